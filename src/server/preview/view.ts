// Answers the preview's main query: what to show, and all that is known of it.

import { namesUsedBy } from '../../checker/definition-order';
import { faultPlaces, type FaultPlace } from '../../checker/fault-places';
import type { Operand } from '../../checker/formula';
import { declaredAs } from '../../checker/machines';
import { languagesOf, type LanguageDefinition, type Model } from '../../checker/model';
import { CONVERSIONS } from '../../core/conversions';
import { isDescribed } from '../../core/description/description';
import type { Language } from '../../core/language';
import { LimitError } from '../../core/limits';
import { delimit } from '../../core/regex/notation';
import { showAlphabet } from '../../core/symbols/spelling';
import { exampleSymbols, typedWord } from '../../core/symbols/typed-word';
import { orLimit, type Task } from '../../core/task';
import { edgeKey, type DiagramPart } from '../../diagram/diagram';
import { offersFor, offersForComparison } from '../../explain/constructions';
import type { OpenLanguage, Pane, ParamsOf, Subject, Target, View } from '../../protocol/queries';
import { findAt } from '../../syntax/spans';
import type { Declaration, Name } from '../../syntax/tree';
import type { Analysis } from '../analysis';
import { insertedResults } from '../conversion-text';
import { conversionsFor, dialectsFor } from '../conversions';
import { assertionLabel, verdictOf } from '../features/assertions';
import { refusalOf } from '../refusal';
import { withDrawable } from './drawing/drawable';
import { originsOf, paneOf } from './panes';
import { describeDoubt, describeMistake, findLanguage, showDefinition, showSubject, type Shown } from './subjects';

type Params = ParamsOf<'view'>;

export function* view(analysis: Analysis, params: Params): Task<View> {
  const { model } = analysis;
  const cursor = params.cursor && analysis.offsetAt(params.cursor);
  const subject = chooseSubject(analysis, params, cursor);
  const names = new Set(languagesOf(model).map(({ node }) => node.name.text));
  const languages = [...names].filter((name) => findLanguage(model, name));
  const base = { subject, languages, title: subject?.target.name ?? '', panes: [], conversions: [], methods: [] };
  if (!subject) {
    const isBroken = model.source.problems.length > 0;
    return { ...base, problem: isBroken ? { message: describeMistake(model, undefined), isBroken } : undefined };
  }
  const paneAt = (shown: Omit<Shown, 'language'>, index: number): Pane => paneOf(shown, params.focus?.[index], cursor);
  const details =
    subject.target.name === undefined ? assertionView(analysis, subject, paneAt) : languageView(model, subject, paneAt);
  const result = yield* orLimit(details);
  if (result instanceof LimitError) return { ...base, problem: tooLarge(result) };
  const doubt = describeDoubt(model, subject.target);
  return { ...base, ...result, doubt, panes: withDrawable(analysis, subject, result.panes ?? []) };
}

function tooLarge(error: LimitError): View['problem'] {
  return { message: refusalOf(error), isBroken: false };
}

/** What is at the cursor if it is followed, or else what was shown before, or else a language or assertion. */
function chooseSubject(
  analysis: Analysis,
  { subject, follow }: Params,
  cursor: number | undefined,
): Subject | undefined {
  const { model, source } = analysis;
  const node = follow && cursor !== undefined ? analysis.declarationAt(cursor) : undefined;
  const target = node && targetOf(model, node);
  if (target) return subject && isSameTarget(target, subject.target) ? subject : { target };
  if (subject) {
    // While an assertion does not parse, its place in the list belongs to the next one.
    const isInBroken = cursor !== undefined && findAt(source.brokenDeclarations, cursor) !== undefined;
    if (isInBroken && subject.target.assertion !== undefined) return { target: { assertion: model.assertions.length } };
    const isMidEdit = source.brokenDeclarations.length > 0;
    if (isMidEdit || isInFile(model, subject.target)) return subject;
  }
  const languages = languagesOf(model);
  const nearest = languages.findLast((definition) => definition.node.start <= (cursor ?? 0)) ?? languages.at(0);
  if (nearest) return { target: { name: nearest.node.name.text } };
  return model.assertions.length > 0 ? { target: { assertion: 0 } } : undefined;
}

function targetOf(model: Model, node: Declaration): Target | undefined {
  if (node.kind === 'assert') {
    // Whoever states the exercise first keeps the canvas on which to answer it.
    const isBlank = ({ text }: Name): boolean => findLanguage(model, text)?.table?.states.length === 0;
    const blank = namesUsedBy(node).find(isBlank);
    return blank
      ? { name: blank.text }
      : { assertion: model.assertions.findIndex((assertion) => assertion.node === node) };
  }
  const name = node.name.text;
  return findLanguage(model, name) && { name };
}

function isSameTarget(a: Target, b: Target): boolean {
  return a.name === b.name && a.assertion === b.assertion;
}

function isInFile(model: Model, target: Target): boolean {
  if (target.name === undefined) return target.assertion < model.assertions.length;
  return findLanguage(model, target.name) !== undefined;
}

type PaneMaker = (shown: Omit<Shown, 'language'>, index: number) => Pane;

function* assertionView(analysis: Analysis, subject: Subject, paneAt: PaneMaker): Task<Partial<View>> {
  const { model } = analysis;
  const assertion = model.assertions.at(subject.target.assertion!);
  const title = assertion ? assertionLabel(analysis, assertion) : '';
  if (!assertion?.failures) {
    return { title, problem: { message: describeMistake(model, assertion?.node), isBroken: true } };
  }
  const { status, message, witness } = verdictOf(analysis, assertion);
  const shown = yield* showSubject(model, subject);
  const { accused, alphabet, sides } = assertion;
  const places = accused && status === 'fails' ? yield* faultPlaces(accused, alphabet!) : [];
  const atFault = ({ side }: Shown): DiagramPart | undefined =>
    side === accused?.side && places.length > 0 ? partAt(places) : undefined;
  return {
    title,
    panes: shown.map((side, index) => ({ ...paneAt(side, index), atFault: atFault(side) })),
    open: shown.length === 0 ? openLanguage(sides[0]) : undefined,
    methods: shown.length === 2 ? offersForComparison() : [],
    hasLongSymbols: assertion.alphabet!.hasLongSymbols,
    verdict: {
      status,
      message: message ?? (status === 'holds' ? 'This assertion holds.' : 'Checking…'),
      witness: witness && typedWord(witness, assertion.alphabet!),
      hints: places.map((place) => place.message),
    },
  };
}

function partAt(places: readonly FaultPlace[]): DiagramPart {
  return {
    states: places.filter(({ to }) => to === undefined).map(({ state }) => state),
    edges: places.flatMap(({ state, to }) => (to === undefined ? [] : [edgeKey({ from: state, to })])),
  };
}

function openLanguage({ title, language: { alphabet } }: Pick<Operand, 'title' | 'language'>): OpenLanguage {
  return { title, alphabet: showAlphabet(alphabet), symbols: exampleSymbols(alphabet) };
}

function conversionOffers(definition: LanguageDefinition): View['conversions'] {
  return conversionsFor(definition).map((name) => ({ name, title: CONVERSIONS[name].title }));
}

function* languageView(model: Model, subject: Subject, paneAt: PaneMaker): Task<Partial<View>> {
  const definition = findLanguage(model, subject.target.name);
  if (!definition?.value) {
    const table = definition?.table;
    const panes = table
      ? [paneAt({ ...declaredAs(definition), title: table.node.name.text, automaton: table.skeleton, table }, 0)]
      : [];
    // An automaton that only lacks its start is drawn as it grows.
    const lacksOnlyStart = table !== undefined && !table.hasFaultyLines && table.skeleton.starts.length === 0;
    const problem = { message: describeMistake(model, definition?.node), isBroken: !lacksOnlyStart };
    // With their buttons there from the beginning, the canvas keeps its size when the first state is drawn.
    return { panes, problem, conversions: definition && table ? conversionOffers(definition) : [] };
  }
  if (isDescribed(yield* definition.value.form())) {
    const open = openLanguage({ title: definition.node.name.text, language: definition.value });
    return { open, hasLongSymbols: definition.value.alphabet.hasLongSymbols };
  }
  const original = yield* showDefinition(definition);
  const { language } = original;
  const common = {
    conversions: conversionOffers(definition),
    methods: offersFor({
      ...original,
      isBuilt: definition.node.kind === 'let' || definition.node.kind === 'regex',
      hasOthers: languagesOf(model).length > 1,
    }),
    hasLongSymbols: language.alphabet.hasLongSymbols,
  };
  const converted = yield* orLimit(conversionView(model, subject, original, paneAt));
  const details: Partial<View> = converted instanceof LimitError ? { problem: tooLarge(converted) } : converted;
  const { conversion } = subject;
  const inserted = conversion && !details.problem ? yield* insertedResults(model, { definition, conversion }) : [];
  return { ...common, ...details, inserted, panes: details.panes ?? [paneAt(original, 0)] };
}

function* conversionView(model: Model, subject: Subject, original: Shown, paneAt: PaneMaker): Task<Partial<View>> {
  const { conversion } = subject;
  if (conversion === 'regex') return { regexes: yield* regexesOf(original.language) };
  const result = (yield* showSubject(model, subject)).at(1);
  if (!conversion || !result) return {};
  const panes = [paneAt(original, 0), paneAt(result, 1)];
  if (panes.some(({ focus }) => focus !== undefined)) return { panes };
  const origins = CONVERSIONS[conversion].keepsStates
    ? panes[1].diagram.states.map(({ id }) => [id])
    : yield* originsOf(original.automaton, result.automaton, model.budget);
  return { panes: [panes[0], { ...panes[1], origins }] };
}

function* regexesOf(language: Language): Task<View['regexes']> {
  const { alphabet } = language;
  const regexes: View['regexes'] = {};
  for (const dialect of dialectsFor(alphabet)) {
    try {
      regexes[dialect] = delimit(yield* language.pattern(dialect), dialect);
    } catch (error) {
      // The textbook notation has no ranges, so it may be too long where the other is short.
      if (!(error instanceof LimitError) || !regexes.js) throw error;
    }
  }
  return regexes;
}
