import { overAlphabet } from '../core/align';
import type { Automaton } from '../core/automaton';
import { complement, difference, intersection } from '../core/construct/boolean';
import { image, preimage, type Homomorphism } from '../core/construct/homomorphism';
import { withTrap } from '../core/construct/minimize';
import { concatenate, optional, plus, power, star, union, wordAutomaton } from '../core/construct/rational';
import { trim } from '../core/construct/restrict';
import { describedBy, formOver, isIn, isOutside } from '../core/description/boolean';
import { compile } from '../core/description/compile';
import {
  automatonIn,
  isDescribed,
  type Condition,
  type Description,
  type LanguageForm,
} from '../core/description/description';
import { checkFootprint, footprintOf, NO_FOOTPRINT, pauseFor, together } from '../core/footprint';
import { Language } from '../core/language';
import type { Budget } from '../core/limits';
import { numberedAutomaton } from '../core/regex/literal-language';
import type { Regex } from '../core/regex/regex';
import type { Alphabet } from '../core/symbols/alphabet';
import type { Word } from '../core/symbols/symbol-set';
import type { Task } from '../core/task';
import type { BinaryOperator } from '../syntax/tree';
import { BINARY_FUNCTIONS, UNARY_FUNCTIONS, type BinaryFunctionName, type UnaryFunctionName } from './functions';

/** An expression with its names resolved. It holds no positions, so its results outlive edits elsewhere. */
export type Formula =
  | { readonly op: 'language'; readonly language: Language }
  | { readonly op: 'word'; readonly word: Word }
  | { readonly op: 'regex'; readonly regex: Regex; readonly literal?: string }
  | { readonly op: 'complement'; readonly operand: Formula }
  | { readonly op: 'description'; readonly description: Description; readonly operands: readonly Formula[] }
  | UnaryCall
  | { readonly op: BinaryFunctionName; readonly operands: readonly Formula[] }
  | { readonly op: 'repeat'; readonly operand: Formula; readonly times: '*' | '+' | '?' | number }
  | { readonly op: 'chain'; readonly operands: readonly Formula[]; readonly operators: readonly BinaryOperator[] }
  | {
      readonly op: 'image' | 'preimage';
      readonly homomorphism: Homomorphism;
      readonly operand: Formula;
      readonly operandAlphabet: Alphabet;
    };

interface UnaryCall {
  readonly op: UnaryFunctionName;
  readonly operand: Formula;
}

/** One side of an assertion. */
export interface Operand {
  /** Its text, or words for it when that is long. */
  readonly title: string;
  readonly formula: Formula;
  readonly language: Language;
}

export function languageOf(
  formula: Formula,
  alphabet: Alphabet,
  budget: Budget,
  dependencies: readonly Language[],
): Language {
  if (formula.op === 'language' && formula.language.alphabet === alphabet) return formula.language;
  const written = formula.op === 'language' ? formula.language.written : undefined;
  const given = formula.op === 'regex' ? formula : undefined;
  return new Language(alphabet, evaluate(formula, alphabet, budget), budget, { dependencies, written, given });
}

const REPETITIONS = { '*': star, '+': plus, '?': optional };

/** Every part is taken over the statement's alphabet, which is what `~`, `minimize` and `complete` range over. */
function* evaluate(formula: Formula, alphabet: Alphabet, budget: Budget): Task<LanguageForm> {
  yield 0;
  const form = yield* construct(formula, alphabet, budget);
  yield* pauseFor(footprintOf(form));
  return form;
}

function* construct(formula: Formula, alphabet: Alphabet, budget: Budget): Task<LanguageForm> {
  if (isUnaryCall(formula)) return yield* applyFunction(formula, alphabet, budget);
  switch (formula.op) {
    case 'language':
      return formOver(yield* formula.language.form(), alphabet);
    case 'word':
      return wordAutomaton(formula.word, alphabet, budget);
    case 'regex':
      return yield* numberedAutomaton(formula.regex, alphabet, budget);
    case 'description': {
      const operands = yield* evaluateAll(formula.operands, alphabet, budget);
      return yield* compile({ ...formula.description, operands, alphabet }, budget);
    }
    case 'complement': {
      const operand = yield* evaluate(formula.operand, alphabet, budget);
      if (isDescribed(operand)) return yield* compile(describedBy(isOutside(0), [operand], alphabet), budget);
      return yield* complement(operand, budget);
    }
    case 'repeat': {
      const { times } = formula;
      const operand = yield* automatonOf(formula.operand, alphabet, budget);
      return typeof times === 'number' ? power(operand, times, budget) : REPETITIONS[times](operand, budget);
    }
    case 'chain': {
      const { operators } = formula;
      const operands = yield* evaluateAll(formula.operands, alphabet, budget);
      const staysExact = operators[0] !== 'concat' && operands.some(isDescribed);
      if (staysExact) return yield* compile(describedBy(conditionOf(operators), operands, alphabet), budget);
      return yield* combine(operands.map(automatonIn), operators, budget);
    }
    case 'shuffle':
    case 'leftQuotient':
    case 'rightQuotient': {
      const [first, second] = (yield* evaluateAll(formula.operands, alphabet, budget)).map(automatonIn);
      return yield* BINARY_FUNCTIONS[formula.op].apply(first, second, budget);
    }
    case 'image':
    case 'preimage': {
      const operand = yield* automatonOf(formula.operand, formula.operandAlphabet, budget);
      const { op, homomorphism } = formula;
      const result =
        op === 'image' ? image(homomorphism, operand, budget) : yield* preimage(homomorphism, operand, budget);
      return overAlphabet(result, alphabet);
    }
  }
}

export function* automatonOf(formula: Formula, alphabet: Alphabet, budget: Budget): Task<Automaton> {
  return automatonIn(yield* evaluate(formula, alphabet, budget));
}

function* evaluateAll(formulas: readonly Formula[], alphabet: Alphabet, budget: Budget): Task<LanguageForm[]> {
  const forms: LanguageForm[] = [];
  let kept = NO_FOOTPRINT;
  for (const formula of formulas) {
    checkFootprint(kept, budget);
    const form = yield* evaluate(formula, alphabet, budget);
    forms.push(form);
    kept = together(kept, footprintOf(form));
  }
  return forms;
}

/** What a chain of unions, or of intersections and differences, asks of a word. */
function conditionOf(operators: readonly BinaryOperator[]): Condition {
  const rest = operators.map((operator, index) => (operator === 'difference' ? isOutside : isIn)(index + 1));
  return { kind: operators[0] === 'union' ? 'or' : 'and', operands: [isIn(0), ...rest] };
}

function isUnaryCall(formula: Formula): formula is UnaryCall {
  return Object.hasOwn(UNARY_FUNCTIONS, formula.op);
}

function* applyFunction({ op, operand }: UnaryCall, alphabet: Alphabet, budget: Budget): Task<Automaton> {
  // A named language keeps its minimal DFA.
  if (op === 'minimize' && operand.op === 'language') {
    return withTrap(overAlphabet(yield* operand.language.minimalTrim(), alphabet), budget);
  }
  return yield* UNARY_FUNCTIONS[op].apply(yield* automatonOf(operand, alphabet, budget), budget);
}

function* combine(operands: Automaton[], operators: readonly BinaryOperator[], budget: Budget): Task<Automaton> {
  if (operators[0] === 'union') return union(operands, budget);
  if (operators[0] === 'concat') return concatenate(operands, budget);
  let result = operands[0];
  for (const [index, operator] of operators.entries()) {
    // Dead pairs would multiply along a chain.
    const left = index === 0 ? result : trim(result);
    const operate = operator === 'intersection' ? intersection : difference;
    result = yield* operate(left, operands[index + 1], budget);
  }
  return result;
}
