import type { Alphabet } from '../core/symbols/alphabet';
import { SharedTask } from '../core/task';
import { textOf } from '../syntax/spans';
import type { AssertionStatement, Claim, Expression, WordLiteral } from '../syntax/tree';
import { expressionsOf } from '../syntax/walk';
import { checkNormalized } from './checks/lookalikes';
import { code, type Fix } from './diagnostic';
import { ExpressionChecker } from './expressions';
import { changeTo } from './fixes/nearest';
import { languageOf, type Operand } from './formula';
import type { Assertion, CheckContext } from './model';
import { describeStray } from './symbol-scope';
import { findFailures } from './verdict';
import { reportMisquotedWord } from './words';

const LONGEST_TITLE = 40;

export function checkAssertion(context: CheckContext, node: AssertionStatement): Assertion {
  const { reporter, source, cache, budget } = context;
  const { claim } = node;
  const errorsBefore = reporter.errorCount;
  const checker = new ExpressionChecker(context, node);
  const expressions = expressionsOf(node);
  const formulas = expressions.map((expression) => checker.resolve(expression));
  const alphabet = checker.settleAlphabet();
  const need = machineNeed(claim);
  expressions.forEach((expression, index) => {
    if (need && formulas[index] && !checker.isMachine(expression)) reportNotMachine(context, expression, need);
  });
  if (alphabet && 'words' in claim) {
    for (const word of claim.words) checkTestedWord(context, word, claim.kind, alphabet);
  }
  if (!alphabet || !formulas.every((formula) => formula !== undefined) || reporter.errorCount > errorsBefore) {
    return { node, alphabet, sides: [] };
  }

  const checked = cache.get(textOf(source, node), node.over ? [...checker.inputs, alphabet] : checker.inputs, () => {
    const sides = formulas.map((formula, index): Operand => {
      const text = textOf(source, expressions[index])
        .trim()
        .replace(/\s*[\r\n]\s*/g, ' ');
      const position = formulas.length === 1 ? 'the language' : index === 0 ? 'the left side' : 'the right side';
      return {
        title: text.length <= LONGEST_TITLE ? text : position,
        formula,
        language: languageOf(formula, alphabet, budget, checker.dependencies),
      };
    });
    return { sides, failures: new SharedTask(findFailures(claim, sides, budget)) };
  });
  return { node, alphabet, ...checked };
}

function machineNeed(claim: Claim): string | undefined {
  if (claim.kind === 'size') return 'has';
  if (claim.kind === 'comparison') return claim.relation === 'isomorphic' ? 'isomorphic' : undefined;
  return claim.kind === 'property' && (claim.property === 'minimal' || claim.property === 'deterministic')
    ? `is ${claim.property}`
    : undefined;
}

function reportNotMachine({ reporter, source }: CheckContext, expression: Expression, need: string): void {
  const text = textOf(source, expression).trim();
  const fixes = (): Fix[] => [changeTo(expression, `minimize(${text})`)];
  reporter.report(
    'type-mismatch',
    expression,
    `${code(need)} is about a machine's states, and ${code(text)} is a language, which has none of its own.`,
    { fixes },
  );
}

function checkTestedWord(
  context: CheckContext,
  word: WordLiteral,
  verb: 'accepts' | 'rejects',
  alphabet: Alphabet,
): void {
  if (!checkNormalized(context, word) || reportMisquotedWord(context, word, alphabet)) return;
  const stray = verb === 'rejects' && word.symbols.find(({ text }) => !alphabet.has(text));
  if (stray) {
    context.reporter.report(
      'word-outside-alphabet',
      stray,
      `This word is rejected only because ${describeStray(stray.text, alphabet)}.`,
    );
  }
}
