import { automatonOf, type Formula } from '../../checker/formula';
import type { LanguageDefinition, Model } from '../../checker/model';
import { LimitError, OpenLanguageError } from '../../core/limits';
import type { Alphabet } from '../../core/symbols/alphabet';
import { orLimit, type Task } from '../../core/task';
import { asPlaced } from '../../explain/as-placed';
import type { Operation, Part } from '../../explain/closure-constructions';
import { CONSTRUCTIONS, workConstruction, type Input } from '../../explain/constructions';
import { MOST_STATES_EXPLAINED, tooLargeToExplain, type Worked } from '../../explain/steps';
import type { ParamsOf } from '../../protocol/queries';
import { textOf } from '../../syntax/spans';
import type { Expression } from '../../syntax/tree';
import { childrenOf } from '../../syntax/walk';
import { Refusal } from '../refusal';
import { statesNamed } from './states-named';
import { requireLanguage, showDefinition, showSubject } from './subjects';

/** The construction that the Steps view asks for. */
export function* workSteps(
  model: Model,
  { subject: { target }, choice, states, dialect }: ParamsOf<'steps'>,
): Task<Worked<unknown>> {
  const [first, second] = yield* showSubject(model, { target });
  const { name, title, automaton, regex, language } = first;
  const input: Input = {
    name: title,
    automaton,
    regex,
    dialect,
    states: states && (yield* statesNamed(automaton, states)),
    parts: () => partsOf(model, requireLanguage(model, name)),
    // The language keeps its regex, so choosing another order of elimination does not derive it again.
    derivedRegex: () => language.regex(),
  };
  if (CONSTRUCTIONS[choice.method].operands === 1) {
    return asPlaced(yield* workConstruction(choice.method, input), [first]);
  }
  const other = second ?? (yield* showDefinition(requireLanguage(model, choice.other)));
  const worked = yield* workConstruction(choice.method, input, { name: other.title, automaton: other.automaton });
  return asPlaced(worked, [first, other]);
}

/** Every part of a `let` with its machine, innermost first. */
function* partsOf({ source, budget }: Model, { node, formula: whole, value }: LanguageDefinition): Task<Part[]> {
  if (node.kind === 'automaton' || node.kind === 'question' || !whole) {
    throw new Refusal(`${node.name.text} is written out, so there is nothing to build.`);
  }
  const parts: Part[] = [];

  function* visit(expression: Expression, formula: Formula, alphabet: Alphabet): Task<Part> {
    const operands: Part[] = [];
    const innerFormulas = operandFormulas(formula);
    const innerAlphabet = 'operandAlphabet' in formula ? formula.operandAlphabet : alphabet;
    for (const [index, inner] of innerFormulas.entries()) {
      operands.push(yield* visit(childrenOf(expression).at(index - innerFormulas.length)!, inner, innerAlphabet));
    }
    const automaton = yield* orLimit(
      automatonOf(formula, alphabet, { ...budget, maxStates: 100 * MOST_STATES_EXPLAINED }),
    );
    if (automaton instanceof OpenLanguageError) throw automaton;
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

/** They are those of the expression's last children, since a homomorphism may come first. */
function operandFormulas(formula: Formula): readonly Formula[] {
  if (formula.op === 'description') return [];
  if ('operands' in formula) return formula.operands;
  return 'operand' in formula ? [formula.operand] : [];
}

function operationOf(formula: Formula): Operation {
  if (formula.op === 'repeat') return typeof formula.times === 'number' ? 'power' : formula.times;
  return formula.op === 'chain' ? formula.operators[formula.operators.length - 1] : formula.op;
}
