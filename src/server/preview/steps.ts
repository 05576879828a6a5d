import { evaluate, type Formula } from '../../checker/formula';
import type { LanguageDefinition, Model } from '../../checker/model';
import { LimitError } from '../../core/limits';
import type { Alphabet } from '../../core/symbols/alphabet';
import { orLimit, type Task } from '../../core/task';
import { explainConstruction, type Operation, type Part } from '../../explain/closure-constructions';
import { explainElimination } from '../../explain/elimination';
import { explainInduction } from '../../explain/induction';
import { workMethod } from '../../explain/methods';
import { explainIsomorphism, explainProduct } from '../../explain/pairs';
import { MOST_STATES_EXPLAINED, tooLargeToExplain, type Worked } from '../../explain/steps';
import { explainSubsets } from '../../explain/subsets';
import type { ParamsOf } from '../../protocol/queries';
import { textOf } from '../../syntax/spans';
import type { Expression } from '../../syntax/tree';
import { Refusal } from '../refusal';
import { requireLanguage, showDefinition, showSubject, type Shown } from './subjects';

/** The construction that the Steps view asks for. */
export function* workSteps(
  model: Model,
  { subject: { target }, choice, states }: ParamsOf<'steps'>,
): Task<Worked<unknown>> {
  const [first, second] = yield* showSubject(model, { target });
  const { automaton, title, language } = first;
  if (choice.other !== undefined) {
    const other = second ?? (yield* showDefinition(requireLanguage(model, choice.other)));
    const operands = [
      { name: title, automaton },
      { name: other.title, automaton: other.automaton },
    ] as const;
    return choice.method === 'isomorphism'
      ? explainIsomorphism(...operands)
      : explainProduct(...operands, choice.method);
  }
  const chosen = states?.filter((state) => state < automaton.size);
  switch (choice.method) {
    case 'build':
      return yield* build(model, first);
    case 'determinize-built':
      return explainSubsets((yield* build(model, first)).result, `NFA of ${title}`);
    case 'regex':
      // The language keeps its regex, so choosing another order does not derive it again.
      return yield* explainElimination(automaton, title, chosen, language.regex());
    default:
      return workMethod(choice.method, automaton, title, chosen);
  }
}

function* build(model: Model, { name, title, regex, language }: Shown): Task<Worked> {
  if (regex) return explainInduction(regex.value, language.alphabet, regex.dialect, title);
  return explainConstruction(yield* partsOf(model, requireLanguage(model, name)), title);
}

/** Every part of a `let` with its machine, innermost first. */
function* partsOf({ source, budget }: Model, { node, formula: whole, value }: LanguageDefinition): Task<Part[]> {
  if (node.kind === 'automaton' || !whole) {
    throw new Refusal(`${node.name.text} is written out, so there is nothing to build.`);
  }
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
