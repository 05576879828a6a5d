import { countTransitions, kindOf, type AutomatonKind } from './automaton';
import { sizeWithTrap } from './construct/minimize';
import { findCycleMove } from './decide/pumping';
import type { Language } from './language';
import type { Task } from './task';

export interface Info {
  readonly kind: AutomatonKind;
  readonly states: number;
  /** One per symbol, those to a trap included. */
  readonly transitions: number;
  readonly symbols: number;
  /** Of the minimal complete DFA, so with its trap. */
  readonly minimalStates: number;
  readonly minimalHasTrap: boolean;
  readonly empty: boolean;
  readonly finite: boolean;
  readonly universal: boolean;
}

export function* infoOf(language: Language): Task<Info> {
  const automaton = yield* language.automaton();
  const minimal = yield* language.minimalTrim();
  const empty = !minimal.accepting.includes(1);
  const minimalStates = sizeWithTrap(minimal);
  return {
    kind: kindOf(automaton),
    states: automaton.size,
    transitions: countTransitions(automaton),
    symbols: language.alphabet.size,
    minimalStates,
    minimalHasTrap: empty || minimalStates > minimal.size,
    empty,
    finite: !findCycleMove(minimal),
    universal: minimalStates === 1 && !empty,
  };
}
