import type { Automaton } from '../../core/automaton';
import type { Regex } from '../../core/regex/regex';
import type { AutomatonDeclaration, Label, Name, Transition } from '../../syntax/tree';

export interface DeclaredState {
  readonly name: string;
  /** Its entry in the `states` line, or else its first use. */
  readonly declaration: Name;
}

/** One label and one target of one line. */
export interface WrittenMove {
  readonly from: number;
  readonly to: number;
  /** The symbol classes that it reads, or just `EPSILON`. Empty for a regex. */
  readonly labels: readonly number[];
  readonly regex?: Regex;
  readonly line: Transition;
  readonly label: Label;
  readonly target: Name;
}

/** An automaton as it is written, with each part tied to its text. */
export interface StateTable {
  readonly node: AutomatonDeclaration;
  readonly mustBeDeterministic: boolean;
  readonly states: readonly DeclaredState[];
  readonly numberOf: ReadonlyMap<string, number>;
  /** By source state. */
  readonly moves: readonly (readonly WrittenMove[])[];
  readonly trap?: number;
  /** The states, with the moves that `trap` implies. A regex that may match some word stands in it as an ε-move. */
  readonly skeleton: Automaton;
  /** States that a faulty line mentions. Their moves are not all known, so nothing is concluded from what they lack. */
  readonly doubtful: ReadonlySet<number>;
  readonly hasFaultyLines: boolean;
}
