import type { Placement } from '../core/placement';
import type { Word } from '../core/symbols/symbol-set';
import { textOf } from '../syntax/spans';
import type { Expression, ExpressionDeclaration, HomDeclaration, Name, NamedDeclaration } from '../syntax/tree';
import { checkSymbolList } from './alphabets';
import { checkAutomaton } from './automaton/check-automaton';
import { code } from './diagnostic';
import { ExpressionChecker } from './expressions';
import { languageOf } from './formula';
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
      return checkExpressionDeclaration(context, node);
  }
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

function checkExpressionDeclaration(context: CheckContext, node: ExpressionDeclaration): LanguageDefinition {
  const { reporter, cache, source, budget } = context;
  const errorsBefore = reporter.errorCount;
  const checker = new ExpressionChecker(context, node);
  const formula = checker.resolve(node.value);
  const alphabet = checker.settleAlphabet();
  const definition = { kind: 'language', node, alphabet, isMachine: checker.isMachine(node.value) } as const;
  if (!formula || !alphabet || reporter.errorCount > errorsBefore) return definition;
  const inputs = node.over ? [...checker.inputs, alphabet] : checker.inputs;
  const value = cache.get(textOf(source, node), inputs, () =>
    languageOf(formula, alphabet, budget, checker.dependencies),
  );
  return { ...definition, alphabet: value.alphabet, value, formula, placement: placementKeptBy(context, node.value) };
}

function placementKeptBy(context: CheckContext, expression: Expression): Placement | undefined {
  if (expression.kind === 'call' && FUNCTIONS_THAT_KEEP_STATES.has(expression.name.text)) {
    return placementKeptBy(context, expression.arguments[0]);
  }
  const named = expression.kind === 'reference' ? context.byName.get(expression.name.text) : undefined;
  return named?.kind === 'language' ? named.placement : undefined;
}
