import type { Placement } from '../core/placement';
import { Alphabet } from '../core/symbols/alphabet';
import type { Word } from '../core/symbols/symbol-set';
import { insertAt } from '../edits/text-edits';
import { textOf } from '../syntax/spans';
import type {
  Expression,
  ExpressionDeclaration,
  HomDeclaration,
  Name,
  NamedDeclaration,
  QuestionDeclaration,
} from '../syntax/tree';
import { checkOver, checkSymbolList } from './alphabets';
import { checkAutomaton } from './automaton/check-automaton';
import { code } from './diagnostic';
import { ExpressionChecker } from './expressions';
import { languageOf, type Formula } from './formula';
import { FUNCTIONS_THAT_KEEP_STATES } from './functions';
import type { CheckContext, Definition, HomDefinition, LanguageDefinition } from './model';
import { wordOf } from './words';

export function checkDefinition(context: CheckContext, node: NamedDeclaration): Definition {
  switch (node.kind) {
    case 'alphabet':
      return { kind: 'alphabet', node, value: checkSymbolList(context, node.symbols, node.name.text) };
    case 'hom':
      return checkHomomorphism(context, node);
    case 'automaton':
      return checkAutomaton(context, node);
    case 'regex':
    case 'let':
      return checkExpressionDeclaration(context, node, node.value);
    case 'question':
      return checkQuestion(context, node);
  }
}

/** For a declaration that could not be checked. */
export function withoutMeaning(node: NamedDeclaration): Definition {
  if (node.kind === 'alphabet') return { kind: 'alphabet', node };
  if (node.kind === 'hom') return { kind: 'hom', node };
  return { kind: 'language', node, isMachine: node.kind === 'automaton' || node.kind === 'question' };
}

/** Claims about states are meant for the students' machines, so a question always counts as one. */
function checkQuestion(context: CheckContext, node: QuestionDeclaration): LanguageDefinition {
  if (node.value) return checkExpressionDeclaration(context, node, node.value);
  const over = checkOver(context, node, () => Alphabet.covering([]));
  if (over === 'absent') {
    context.reporter.report(
      'needs-alphabet',
      node.name,
      'A question needs `over` and its alphabet, or a model answer.',
      {
        fixes: () => [{ title: 'Add "over {0, 1}"', edits: [insertAt(node.end, ' over {0, 1}')] }],
      },
    );
  }
  return { kind: 'language', node, isMachine: true, alphabet: typeof over === 'object' ? over.alphabet : undefined };
}

function checkHomomorphism({ reporter, cache, source }: CheckContext, node: HomDeclaration): HomDefinition {
  const keys = new Map<string, Name>();
  for (const { key } of node.entries) {
    const earlier = keys.get(key.text);
    if (earlier) {
      reporter.report('duplicate-name', key, `${code(key.text)} already has a value.`, {
        related: [{ span: earlier, message: 'It is given here.' }],
      });
    } else keys.set(key.text, key);
  }
  if (keys.size < node.entries.length) return { kind: 'hom', node };
  const create = (): Map<string, Word> => new Map(node.entries.map(({ key, value }) => [key.text, wordOf(value)]));
  return { kind: 'hom', node, value: cache.get(textOf(source, node), [], create) };
}

function checkExpressionDeclaration(
  context: CheckContext,
  node: ExpressionDeclaration | QuestionDeclaration,
  expression: Expression,
): LanguageDefinition {
  const { reporter, cache, source, budget } = context;
  const errorsBefore = reporter.errorCount;
  const checker = new ExpressionChecker(context, node);
  const isMachine = checker.isMachine(expression);
  const isMinimized = node.kind === 'question' && !isMachine;
  const written = checker.resolve(expression);
  const formula: Formula | undefined = written && isMinimized ? { op: 'minimize', operand: written } : written;
  const alphabet = checker.settleAlphabet();
  const definition = { kind: 'language', node, alphabet, isMachine: isMachine || isMinimized, isMinimized } as const;
  if (!formula || !alphabet || reporter.errorCount > errorsBefore) return definition;
  const inputs = node.over ? [...checker.inputs, alphabet] : checker.inputs;
  const value = cache.get(textOf(source, node), inputs, () =>
    languageOf(formula, alphabet, budget, checker.dependencies),
  );
  return { ...definition, alphabet: value.alphabet, value, formula, placement: placementKeptBy(context, expression) };
}

function placementKeptBy(context: CheckContext, expression: Expression): Placement | undefined {
  if (expression.kind === 'call' && FUNCTIONS_THAT_KEEP_STATES.has(expression.name.text)) {
    return placementKeptBy(context, expression.arguments[0]);
  }
  const named = expression.kind === 'reference' ? context.byName.get(expression.name.text) : undefined;
  return named?.kind === 'language' ? named.placement : undefined;
}
