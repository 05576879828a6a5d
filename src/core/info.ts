import { countTransitions, type AutomatonKind } from './automaton';
import { sizeWithTrap } from './construct/minimize';
import { findCycleMove } from './decide/pumping';
import type { Language } from './language';
import { kindToWrite } from './machine';
import type { Task } from './task';

export interface Info {
  readonly kind: AutomatonKind | 'gnfa';
  /** For a GNFA, this and `transitions` count what is written, and nothing inside its labels. */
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

export function* infoOf(language: Language, declared?: AutomatonKind): Task<Info> {
  const automaton = yield* language.automaton();
  const minimal = yield* language.minimalTrim();
  const { written } = language;
  const empty = !minimal.accepting.includes(1);
  const minimalStates = sizeWithTrap(minimal);
  return {
    kind: written ? 'gnfa' : kindToWrite({ automaton, kind: declared }),
    states: written?.states ?? automaton.size,
    transitions: written?.transitions ?? countTransitions(automaton),
    symbols: language.alphabet.size,
    minimalStates,
    minimalHasTrap: empty || minimalStates > minimal.size,
    empty,
    finite: !findCycleMove(minimal),
    universal: minimalStates === 1 && !empty,
  };
}
