// The functions that an expression may call. Completion, hovers and signature help read this table too.

import type { Automaton } from '../core/automaton';
import { complete } from '../core/construct/complete';
import { determinize } from '../core/construct/determinize';
import { prefixes, subsequences, substrings, suffixes } from '../core/construct/factors';
import { minimize } from '../core/construct/minimize';
import { leftQuotient, rightQuotient } from '../core/construct/quotients';
import { reverse } from '../core/construct/rational';
import { removeEpsilon } from '../core/construct/remove-epsilon';
import { trim } from '../core/construct/restrict';
import { rotations } from '../core/construct/rotations';
import { shuffle } from '../core/construct/shuffle';
import type { Budget } from '../core/limits';
import type { Task } from '../core/task';

export interface FunctionInfo {
  readonly parameters: readonly string[];
  readonly summary: string;
  readonly givesMachine: boolean;
}

type Construction = (automaton: Automaton, budget: Budget) => Task<Automaton>;

function unary(givesMachine: boolean, apply: Construction, summary: string): FunctionInfo & { apply: Construction } {
  return { parameters: ['A'], summary, givesMachine, apply };
}

function linear(construct: (automaton: Automaton, budget: Budget) => Automaton): Construction {
  return function* (automaton, budget) {
    yield automaton.size;
    return construct(automaton, budget);
  };
}

export const UNARY_FUNCTIONS = {
  determinize: unary(true, determinize, 'The DFA of the reachable subsets of states.'),
  minimize: unary(true, minimize, 'The minimal complete DFA. Its size counts the trap.'),
  removeEpsilon: unary(true, removeEpsilon, 'The same states without ε-moves.'),
  trim: unary(true, linear(trim), 'Only the states that lie on an accepting path, and always a start state.'),
  complete: unary(true, linear(complete), 'The same machine with every missing move sent to a trap.'),
  reverse: unary(false, linear(reverse), 'Every word of A, backwards.'),
  prefixes: unary(false, linear(prefixes), 'Every beginning of a word of A.'),
  suffixes: unary(false, linear(suffixes), 'Every ending of a word of A.'),
  substrings: unary(false, linear(substrings), 'Every unbroken part of a word of A.'),
  subsequences: unary(false, linear(subsequences), 'Every word of A with any of its symbols left out.'),
  rotations: unary(false, rotations, 'Every word of A with some beginning moved to its end.'),
};

export type UnaryFunctionName = keyof typeof UNARY_FUNCTIONS;

type BinaryConstruction = (first: Automaton, second: Automaton, budget: Budget) => Task<Automaton>;

function binary(apply: BinaryConstruction, summary: string): FunctionInfo & { apply: BinaryConstruction } {
  return { parameters: ['A', 'B'], summary, givesMachine: false, apply };
}

export const BINARY_FUNCTIONS = {
  shuffle: binary(shuffle, 'Every way to interleave a word of A with a word of B.'),
  leftQuotient: binary(leftQuotient, 'What is left of a word of A when a word of B is taken off its beginning.'),
  rightQuotient: binary(rightQuotient, 'What is left of a word of A when a word of B is taken off its end.'),
};

export type BinaryFunctionName = keyof typeof BINARY_FUNCTIONS;

export const FUNCTIONS: ReadonlyMap<string, FunctionInfo> = new Map([
  ...Object.entries<FunctionInfo>(UNARY_FUNCTIONS),
  ...Object.entries<FunctionInfo>(BINARY_FUNCTIONS),
  [
    'image',
    {
      parameters: ['h', 'A'],
      givesMachine: false,
      summary: 'The words of A with each symbol replaced as the homomorphism h says.',
    },
  ],
  [
    'preimage',
    {
      parameters: ['h', 'A'],
      givesMachine: false,
      summary: 'The words that the homomorphism h turns into a word of A.',
    },
  ],
]);

export const FUNCTIONS_THAT_KEEP_STATES: ReadonlySet<string> = new Set<UnaryFunctionName>([
  'removeEpsilon',
  'trim',
  'complete',
]);
