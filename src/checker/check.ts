import { DEFAULT_BUDGET, LimitError, type Budget } from '../core/limits';
import type { Alphabet } from '../core/symbols/alphabet';
import { Lines } from '../syntax/lines';
import type { NamedDeclaration, SourceFile, Span, SyntaxProblem } from '../syntax/tree';
import { Allowance } from './allowance';
import { checkAssertion } from './assertions';
import { checkUniqueNames } from './checks/unique-names';
import { orderDefinitions } from './definition-order';
import { checkDefinition, withoutMeaning } from './definitions';
import { code, limitMessage, Reporter, type Diagnostic, type Fix } from './diagnostic';
import type { CheckContext, Definition, LanguageDefinition, Model } from './model';
import { ResultCache } from './result-cache';

export interface CheckOptions {
  readonly budget?: Budget;
  /** By default, what the budget allows. */
  readonly allowance?: Allowance;
  /** Pass the same one for each version of a file. It holds results for one budget only. */
  readonly cache?: ResultCache;
  /** Stands in for an `over` that a statement needs and lacks, as an exercise's alphabet does in a submission. */
  readonly impliedAlphabet?: Alphabet;
  /** Gives languages other meanings by name, as grading does with a student's answers. */
  readonly substitutes?: ReadonlyMap<string, Substitute>;
  /** Leaves out every assertion, and every definition that these do not use. Syntax errors are still all reported. */
  readonly only?: readonly NamedDeclaration[];
}

export type Substitute = Pick<LanguageDefinition, 'value' | 'isMachine'>;

/** The checks whose cost is about linear in the text. `deepChecks` has the rest. */
export function checkSource(source: SourceFile, options: CheckOptions = {}): Model {
  const { budget = DEFAULT_BUDGET, cache = new ResultCache(), impliedAlphabet, substitutes, only } = options;
  const allowance = options.allowance ?? new Allowance(budget);
  const reporter = new Reporter();
  for (const problem of source.problems) reportSyntaxProblem(reporter, problem);

  const nodes = source.declarations.filter((node) => node.kind !== 'assert');
  const firstByName = checkUniqueNames(nodes, reporter);
  const byName = new Map<string, Definition>();
  const excusedNames = new Set([...firstByName.keys(), ...source.brokenDeclarations.flatMap(({ names }) => names)]);
  let lines: Lines | undefined;
  const lineOf = (offset: number): number => {
    lines ??= new Lines(source.text);
    return lines.lineNumber(offset);
  };
  const context: CheckContext = {
    source,
    budget,
    allowance,
    impliedAlphabet,
    reporter,
    cache,
    byName,
    excusedNames,
    lineOf,
  };

  cache.nextVersion();
  const definitions = orderDefinitions(only ?? nodes, firstByName, reporter).map((node) => {
    const checked = unlessTooLarge(context, node.name, code(node.name.text), () => checkDefinition(context, node));
    let definition = checked ?? withoutMeaning(node);
    const substitute = substitutes?.get(node.name.text);
    if (definition.kind === 'language' && substitute) {
      definition = { ...definition, ...substitute, table: undefined };
    }
    if (firstByName.get(node.name.text) === node) byName.set(node.name.text, definition);
    return definition;
  });
  const claims = only ? [] : source.declarations.filter((node) => node.kind === 'assert');
  const assertions = claims.map(
    (node) => unlessTooLarge(context, node, 'This', () => checkAssertion(context, node)) ?? { node, sides: [] },
  );
  cache.sweep();
  definitions.sort((a, b) => a.node.start - b.node.start);
  return { source, budget, definitions, byName, assertions, diagnostics: inFileOrder(reporter.diagnostics) };
}

export function inFileOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) => a.span.start - b.span.start);
}

function unlessTooLarge<T>(
  { allowance, reporter }: CheckContext,
  span: Span,
  title: string,
  check: () => T,
): T | undefined {
  allowance.nextStatement();
  try {
    return check();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    reporter.report('too-large', span, limitMessage(`${title} could not be checked`, error), { severity: 'error' });
    return undefined;
  }
}

function reportSyntaxProblem(reporter: Reporter, { fix, isLimit, message, ...span }: SyntaxProblem): void {
  const fixes = fix && ((): Fix[] => [{ title: fix.title, edits: [fix.edit] }]);
  reporter.report(isLimit ? 'too-large' : 'syntax', span, message, { severity: 'error', fixes });
}
