import { evaluate, type Formula } from '../../checker/formula';
import type { LanguageDefinition, Model } from '../../checker/model';
import { LimitError } from '../../core/limits';
import type { Alphabet } from '../../core/symbols/alphabet';
import { orLimit, type Task } from '../../core/task';
import { explainConstruction, type Operation, type Part } from '../../explain/closure-constructions';
import { explainInduction } from '../../explain/induction';
import { explainMethod } from '../../explain/methods';
import { explainIsomorphism, explainProduct } from '../../explain/pairs';
import { MOST_STATES_EXPLAINED, tooLargeToExplain, type Explanation } from '../../explain/steps';
import type { ParamsOf } from '../../protocol/queries';
import { textOf } from '../../syntax/spans';
import type { Expression } from '../../syntax/tree';
import type { Analysis } from '../analysis';
import { Refusal } from '../refusal';
import { requireLanguage, showDefinition, showSubject } from './subjects';

export function* steps(
  { model }: Analysis,
  { subject: { target }, choice, states }: ParamsOf<'steps'>,
): Task<Explanation> {
  const [first, second] = yield* showSubject(model, { target });
  const { automaton, title, regex } = first;
  if (choice.other !== undefined) {
    const other = second ?? (yield* showDefinition(requireLanguage(model, choice.other)));
    const operands = [
      { name: title, automaton },
      { name: other.title, automaton: other.automaton },
    ] as const;
    return (
      choice.method === 'isomorphism' ? explainIsomorphism(...operands) : explainProduct(...operands, choice.method)
    ).explanation;
  }
  if (choice.method !== 'build')
    return explainMethod(
      choice.method,
      automaton,
      title,
      states?.filter((state) => state < automaton.size),
    );
  if (regex) return explainInduction(regex.value, first.language.alphabet, regex.dialect, title).explanation;
  return explainConstruction(yield* partsOf(model, requireLanguage(model, target.name)), title).explanation;
}

/** Every part of a `let` with its machine, innermost first. */
function* partsOf({ source, budget }: Model, { node, formula: whole, value }: LanguageDefinition): Task<Part[]> {
  if (node.kind === 'automaton' || !whole)
    throw new Refusal(`${node.name.text} is written out, so there is nothing to build.`);
  const parts: Part[] = [];

  function* visit(expression: Expression, formula: Formula, alphabet: Alphabet): Task<Part> {
    const operands: Part[] = [];
    const inner =
      expression.kind === 'chain'
        ? expression.operands
        : expression.kind === 'call'
          ? expression.arguments.slice(-1)
          : 'operand' in expression
            ? [expression.operand]
            : [];
    for (const [index, operand] of inner.entries()) {
      const innerFormula =
        formula.op === 'chain' ? formula.operands[index] : (formula as Formula & { operand: Formula }).operand;
      operands.push(
        yield* visit(operand, innerFormula, 'operandAlphabet' in formula ? formula.operandAlphabet : alphabet),
      );
    }
    const automaton = yield* orLimit(
      evaluate(formula, alphabet, { ...budget, maxStates: 100 * MOST_STATES_EXPLAINED }),
    );
    if (automaton instanceof LimitError) throw tooLargeToExplain();
    const part = {
      text: textOf(source, expression).trim().replace(/\s+/g, ' '),
      operation: operationOf(formula),
      automaton,
      operands,
    };
    // A name needs no step of its own, unless it is all there is.
    if (formula.op !== 'language' || formula === whole) parts.push(part);
    return part;
  }

  yield* visit(node.value, whole, value!.alphabet);
  return parts;
}

function operationOf(formula: Formula): Operation {
  if (formula.op === 'repeat') return typeof formula.times === 'number' ? 'power' : formula.times;
  return formula.op === 'chain' ? formula.operators[formula.operators.length - 1] : formula.op;
}
