// How messages and fixes write an automaton's states and symbols.

import { EPSILON } from '../../core/automaton';
import { showSet, spellName, spellRun, spellSymbol } from '../../core/symbols/spelling';
import { code } from '../diagnostic';
import type { StateTable } from './state-table';

export function stateInMessage({ states }: StateTable, state: number): string {
  return code(spellName(states[state].name));
}

export function symbolsInMessage({ skeleton: { classes } }: StateTable, labels: readonly number[]): string {
  return code(labels[0] === EPSILON ? 'ε' : showSet(classes.setOf(labels), classes.alphabet, spellSymbol));
}

/** In full, as they would follow `on`. */
export function spellLabels({ skeleton: { classes } }: StateTable, labels: readonly number[]): string {
  return classes.alphabet.runs(classes.setOf(labels)).map(spellRun).join(', ');
}
