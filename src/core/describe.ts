// Counts, lists and sizes in words, for messages.

import { findTrap, kindOf, type Automaton, type AutomatonKind } from './automaton';
import { isComplete } from './construct/complete';
import { sizeWithTrap } from './construct/minimize';
import { formatCount } from './limits';

export const KIND_NAMES: Record<AutomatonKind | 'gnfa', string> = {
  dfa: 'DFA',
  'partial dfa': 'partial DFA',
  nfa: 'NFA',
  gnfa: 'GNFA',
};

export function counted(count: number | bigint, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${Number(count) === 1 ? noun : plural}`;
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: readonly string[], conjunction = 'and'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}` : items.join('');
}

function withTrapNote(size: number, hasTrap: boolean): string {
  const states = counted(size, 'state');
  if (!hasTrap) return states;
  return size === 1 ? `${states}, the trap` : `${states}, one is the trap`;
}

/** Courses differ on whether the trap counts, so a size always says when it does. */
export function describeSize(automaton: Automaton): string {
  return withTrapNote(automaton.size, kindOf(automaton) === 'dfa' && findTrap(automaton) !== undefined);
}

/** The size of the minimal complete DFA, given the trim one. */
export function describeMinimalSize(minimalTrim: Automaton): string {
  return withTrapNote(sizeWithTrap(minimalTrim), !isComplete(minimalTrim) || !minimalTrim.accepting.includes(1));
}
