import { declaredAs } from '../checker/machines';
import { isNameTaken, languagesOf, type LanguageDefinition, type Model } from '../checker/model';
import { hasEpsilonMoves, isDeterministic, type Automaton } from '../core/automaton';
import { getOrCreate } from '../core/collections';
import { determinize } from '../core/construct/determinize';
import { withTrap } from '../core/construct/minimize';
import { removeEpsilon } from '../core/construct/remove-epsilon';
import { tidy } from '../core/construct/tidy';
import type { Language } from '../core/language';
import { formatCount } from '../core/limits';
import { freshName } from '../core/names';
import { defaultDialect } from '../core/regex/notation';
import type { Dialect } from '../core/regex/regex';
import { SharedTask, type Task } from '../core/task';
import { insertBelow } from '../edits/insert';
import { indentationAt, inFileStyle, replace } from '../edits/text-edits';
import { printRegexDeclaration, writeFsa } from '../formats/fsa';
import type { ConversionName } from '../protocol/conversions';
import { commentsWithin } from '../syntax/comments';
import { lineStart, textOf } from '../syntax/spans';
import type { Edit } from '../syntax/tree';
import { Refusal } from './refusal';

const SUFFIXES: Record<ConversionName, string> = {
  automaton: 'Automaton',
  'remove-epsilon': 'NoEpsilon',
  determinize: 'Dfa',
  minimize: 'Min',
  regex: 'Regex',
};

/** More text than this would make the file slow to edit. */
const LONGEST_INSERTION = 1_000_000;

/** It goes by the text alone, so the list stays put while the declaration has a mistake. */
export function conversionsFor({ node, table }: LanguageDefinition): ConversionName[] {
  if (!table || node.kind !== 'automaton') return ['automaton', 'minimize', 'regex'];
  const isOpen = !table.mustBeDeterministic || (table.skeleton.starts.length > 0 && !isDeterministic(table.skeleton));
  const hasEpsilon = node.declaredKind !== 'gnfa' && hasEpsilonMoves(table.skeleton);
  return [
    ...(hasEpsilon ? ['remove-epsilon' as const] : []),
    ...(isOpen ? ['determinize' as const] : []),
    'minimize',
    'regex',
  ];
}

type MachineConversion = Exclude<ConversionName, 'regex'>;

const results = new WeakMap<Language, Map<MachineConversion, SharedTask<Automaton>>>();

/** Computed once for each language, however often the preview asks. */
export function convert(language: Language, conversion: MachineConversion): Task<Automaton> {
  const known = getOrCreate(results, language, () => new Map<MachineConversion, SharedTask<Automaton>>());
  return getOrCreate(known, conversion, () => new SharedTask(construct(language, conversion))).result();
}

function* construct(language: Language, conversion: MachineConversion): Task<Automaton> {
  const { budget } = language;
  if (conversion === 'minimize') return withTrap(yield* language.minimalTrim(), budget);
  const automaton = yield* language.automaton();
  return yield* conversion === 'automaton'
    ? tidy(automaton)
    : (conversion === 'determinize' ? determinize : removeEpsilon)(automaton, budget);
}

/** The automaton that stands for a language in the editor: a machine's own, and otherwise a tidy one. */
export function shownAutomaton(language: Language, isMachine: boolean): Task<Automaton> {
  return isMachine ? language.automaton() : convert(language, 'automaton');
}

export function* resultOf({ value, isMachine }: LanguageDefinition, conversion: MachineConversion): Task<Automaton> {
  return yield* conversion === 'automaton' ? shownAutomaton(value!, isMachine) : convert(value!, conversion);
}

function resultStem({ node }: LanguageDefinition, conversion: ConversionName): string {
  return node.name.text.replace(/['′″‴]+$/, '') + SUFFIXES[conversion];
}

export function resultName(model: Model, definition: LanguageDefinition, conversion: ConversionName): string {
  return freshName(resultStem(definition, conversion), (name) => isNameTaken(model, name));
}

export interface ConversionRequest {
  readonly definition: LanguageDefinition;
  readonly conversion: ConversionName;
  readonly dialect?: Dialect;
}

/** The result as a declaration, with LF line endings. */
export function* resultText(
  { source, budget }: Model,
  { definition, conversion, dialect }: ConversionRequest,
  name: string,
): Task<string> {
  const { node, value } = definition;
  const member =
    node.kind === 'automaton'
      ? node.members.find(({ start }) => lineStart(source.text, start) > node.start)
      : undefined;
  const style = { inPlace: true, indent: (member && indentationAt(source.text, member.start)) || undefined };
  const tooLong = (what: string): Refusal =>
    new Refusal(
      `The result has ${what}, too many to put into a file that you edit. Export it from the preview instead.`,
    );
  if (conversion === 'regex') {
    const { alphabet } = value!;
    return printRegexDeclaration(
      name,
      yield* value!.regex(),
      alphabet.hasLongSymbols ? 'textbook' : (dialect ?? defaultDialect(alphabet)),
      alphabet,
      budget,
      style,
    );
  }
  const automaton = yield* resultOf(definition, conversion);
  if (automaton.labels.length > LONGEST_INSERTION / 10) throw tooLong(`${formatCount(automaton.size)} states`);
  const lines: string[] = [];
  let length = 0;
  for (const line of writeFsa({ name, automaton, kind: conversion === 'remove-epsilon' ? 'nfa' : undefined }, style)) {
    if ((length += line.length) > LONGEST_INSERTION) throw tooLong(`${formatCount(automaton.size)} states`);
    if (lines.push(line) % 256 === 0) yield automaton.size;
  }
  return lines.join('\n');
}

export function* insertResult(model: Model, request: ConversionRequest): Task<Edit[]> {
  const { definition, conversion } = request;
  return [
    insertBelow(
      model.source,
      definition.node,
      yield* resultText(model, request, resultName(model, definition, conversion)),
    ),
  ];
}

/** The result takes the original's name and place. Comments that were inside it move above it. */
export function* replaceWithResult(model: Model, request: ConversionRequest): Task<Edit[]> {
  const { source } = model;
  const { node } = request.definition;
  const comments = commentsWithin(source, node).map((comment) => textOf(source, comment) + inFileStyle(source, '\n'));
  return [replace(node, comments.join('') + inFileStyle(source, yield* resultText(model, request, node.name.text)))];
}

/** The declarations that are what inserting this result would write. It goes by the text, so an undo or an edit shows. */
export function* insertedResults(
  model: Model,
  { definition, conversion }: ConversionRequest,
): Task<{ name: string; dialect?: Dialect }[]> {
  const found: { name: string; dialect?: Dialect }[] = [];
  for (const other of languagesOf(model)) {
    const { name, regex } = declaredAs(other);
    if (!name.startsWith(resultStem(definition, conversion))) continue;
    const dialect = regex?.dialect;
    try {
      const result = yield* resultText(model, { definition, conversion, dialect }, name);
      if (textOf(model.source, other.node) === inFileStyle(model.source, result)) found.push({ name, dialect });
    } catch (error) {
      // A result that is too large to insert has not been inserted.
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return found;
}
