import { isDescribed } from '../core/description/description';
import { LimitError, OpenLanguageError } from '../core/limits';
import { orLimit, type Task } from '../core/task';
import { spanOf, textOf } from '../syntax/spans';
import type { Declaration, Span } from '../syntax/tree';
import { expressionsOf, wordsTestedBy } from '../syntax/walk';
import { inFileOrder } from './check';
import { findEquivalentStates } from './checks/equivalent-states';
import { code, diagnostic, limitMessage, type Diagnostic } from './diagnostic';
import { faultPlaces } from './fault-places';
import { languagesOf, type Assertion, type LanguageDefinition, type Model } from './model';

/** A check that may be costly, and so runs in slices. */
export interface DeepCheck {
  readonly node: Declaration;
  /** What to call it while it runs. */
  readonly title: string;
  readonly task: Task<Diagnostic[]>;
}

export function deepChecks(model: Model): DeepCheck[] {
  const languages = languagesOf(model)
    .filter(({ value }) => value)
    .map((definition) => ({
      node: definition.node,
      title: definition.node.name.text,
      task: checkLanguage(definition),
    }));
  const assertions = model.assertions
    .filter(({ failures }) => failures)
    .map((assertion) => ({
      node: assertion.node,
      title: textOf(model.source, assertion.node),
      task: checkClaimAndSides(assertion),
    }));
  return [...languages, ...assertions];
}

export function* allDiagnostics(model: Model): Task<Diagnostic[]> {
  const found = [model.diagnostics];
  for (const { task } of deepChecks(model)) found.push(yield* task);
  return inFileOrder(found.flat());
}

function* checkLanguage({ node, value, table }: LanguageDefinition): Task<Diagnostic[]> {
  const form = yield* orLimit(value!.form());
  const name = code(node.name.text);
  if (form instanceof LimitError) {
    const severity = form instanceof OpenLanguageError ? 'error' : 'warning';
    return [diagnostic(form.code, node.name, limitMessage(`${name} could not be built`, form), { severity })];
  }
  if (isDescribed(form)) return [openLanguage(node.name, name)];
  return table?.mustBeDeterministic ? yield* findEquivalentStates(table) : [];
}

function openLanguage(span: Span, title: string): Diagnostic {
  const message =
    `No finite automaton was found for ${title}. ` +
    'Its words are still tested exactly, and comparisons search for a counterexample.';
  return diagnostic('open-language', span, message);
}

function* checkClaimAndSides(assertion: Assertion): Task<Diagnostic[]> {
  return [...(yield* assertionDiagnostics(assertion)), ...(yield* checkDescribedSides(assertion))];
}

/** A description that has a name is reported where it is declared. */
function* checkDescribedSides({ node, sides }: Assertion): Task<Diagnostic[]> {
  const found: Diagnostic[] = [];
  for (const [index, expression] of expressionsOf(node).entries()) {
    const { formula, language } = sides[index];
    if (formula.op !== 'description') continue;
    const form = yield* orLimit(language.form());
    if (!(form instanceof LimitError) && isDescribed(form)) found.push(openLanguage(expression, 'this description'));
  }
  return found;
}

export function* assertionDiagnostics({ node, failures, accused, alphabet }: Assertion): Task<Diagnostic[]> {
  const found = yield* orLimit(failures!.result());
  const claim = { start: node.subject.start, end: node.claim.end };
  if (found instanceof LimitError) {
    const message = limitMessage('Whether this holds is unknown', found);
    return [diagnostic(found.code, claim, message, { severity: 'error' })];
  }
  const places = accused && found.length > 0 ? yield* faultPlaces(accused, alphabet!) : [];
  const related = places.length > 0 ? places.map(({ span, message }) => ({ span: spanOf(span), message })) : undefined;
  return found.map(({ message, witness, wordIndex }) => {
    const span = wordIndex === undefined ? claim : wordsTestedBy(node.claim)[wordIndex];
    return diagnostic('assertion-failed', span, message, { witness, related });
  });
}
