import { kindOf, type Automaton, type AutomatonKind } from './automaton';
import type { Placement } from './placement';
import type { Dialect, Regex } from './regex/regex';
import type { Remarks } from './remarks';

/** The size of a GNFA as its author counts it. Its automaton also has the states and moves inside its labels. */
export interface WrittenSize {
  readonly states: number;
  readonly transitions: number;
}

/** An automaton with what a file says about it. */
export interface Machine {
  readonly name?: string;
  readonly automaton: Automaton;
  /** What it was declared as, which may be looser than what it is. */
  readonly kind?: AutomatonKind;
  /** Set for a GNFA with regexes on its moves. */
  readonly written?: WrittenSize;
  readonly placement?: Placement;
  readonly remarks?: Remarks;
  /** Set when the file holds a regex, from which `automaton` was built. */
  readonly regex?: { readonly value: Regex; readonly dialect: Dialect };
}

/** The declared kind where the automaton fits it, and otherwise the strictest that it does fit. */
export function kindToWrite({ automaton, kind }: Machine): AutomatonKind {
  const actual = kindOf(automaton);
  const isLooser = kind === 'nfa' || (kind === 'partial dfa' && actual === 'dfa');
  return isLooser ? kind : actual;
}
