import { LimitError } from '../core/limits';
import { orLimit, type Task } from '../core/task';
import { textOf } from '../syntax/spans';
import type { Declaration } from '../syntax/tree';
import { wordsTestedBy } from '../syntax/walk';
import { inFileOrder } from './check';
import { findEquivalentStates } from './checks/equivalent-states';
import { code, diagnostic, limitMessage, type Diagnostic } from './diagnostic';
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
      task: assertionDiagnostics(assertion),
    }));
  return [...languages, ...assertions];
}

export function* allDiagnostics(model: Model): Task<Diagnostic[]> {
  const found = [model.diagnostics];
  for (const { task } of deepChecks(model)) found.push(yield* task);
  return inFileOrder(found.flat());
}

function* checkLanguage({ node, value, table }: LanguageDefinition): Task<Diagnostic[]> {
  const automaton = yield* orLimit(value!.automaton());
  if (automaton instanceof LimitError) {
    return [diagnostic('too-large', node.name, limitMessage(`${code(node.name.text)} could not be built`, automaton))];
  }
  return table?.mustBeDeterministic ? yield* findEquivalentStates(table) : [];
}

export function* assertionDiagnostics({ node, failures }: Assertion): Task<Diagnostic[]> {
  const found = yield* orLimit(failures!.result());
  const claim = { start: node.subject.start, end: node.claim.end };
  if (found instanceof LimitError) {
    const message = limitMessage('Whether this holds is unknown', found);
    return [diagnostic('too-large', claim, message, { severity: 'error' })];
  }
  return found.map(({ message, witness, wordIndex }) => {
    const span = wordIndex === undefined ? claim : wordsTestedBy(node.claim)[wordIndex];
    return diagnostic('assertion-failed', span, message, { witness });
  });
}
