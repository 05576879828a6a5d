// The plain data that a construction is told in, its recorder, and the limits on what is explained.

import type { Automaton } from '../core/automaton';
import { LimitError } from '../core/limits';
import type { Dialect } from '../core/regex/regex';
import { diagramOf, showName, type Diagram, type DiagramPart } from '../diagram/diagram';
import type { Table } from '../diagram/transition-table';
import type { Drawn, DrawnGnfa } from './drawn';
import type { Equations } from './equation-text';
import type { Pair } from './pair-marks';
import type { Question } from './questions';
import type { Sentence } from './sentence';
import type { Triangle } from './triangle';

export interface Figure {
  readonly title: string;
  /** An index into the explanation's diagrams. */
  readonly diagram: number;
  /** The part that exists so far. The rest keeps its room, so nothing moves as it grows. */
  readonly only?: DiagramPart;
  readonly lit?: DiagramPart;
  /** A tag for each state, by id. */
  readonly badges?: readonly string[];
  /** Each state's group, by id. A group has a colour. */
  readonly groups?: readonly number[];
  /** For each state by id, the states of the figure before it that it stands for. */
  readonly origins?: readonly (readonly number[])[];
}

export type StepTable = (Table & { readonly shape?: undefined }) | Triangle | Equations;

export interface TableSoFar {
  /** An index into the explanation's tables. */
  readonly index: number;
  /** How many of its rows exist so far. */
  readonly rows?: number;
  readonly lit?: readonly number[];
  /** The columns that the last of those rows has yet to fill in. */
  readonly pending?: readonly number[];
  /** The names of the groups by number, if its cells hold those. */
  readonly groupNames?: readonly string[];
  /** How many of a triangle's marks exist so far. */
  readonly marks?: number;
  readonly litPairs?: readonly Pair[];
  /** The marked pair that the lit one owes its mark to. */
  readonly cause?: Pair;
}

export interface Scene {
  readonly figures: readonly Figure[];
  readonly table?: TableSoFar;
}

export interface Step extends Scene {
  readonly sentence: Sentence;
  /** What a student may be asked before this step is shown. */
  readonly question?: Question;
  /** What is on show while the question is open. It points at what is asked, and gives nothing away. */
  readonly posed?: Scene;
}

/** A textbook construction as plain data. Steps share diagrams and tables by index, which keeps it small. */
export interface Explanation {
  readonly title: string;
  readonly diagrams: readonly Diagram[];
  readonly tables: readonly StepTable[];
  readonly steps: readonly Step[];
  /** For state elimination and equations: the states in the order in which the steps remove them. */
  readonly order?: readonly number[];
  /** The step at which each of those removals begins, if one may take several. */
  readonly turns?: readonly number[];
  /** The notation of its regexes, if the other one can be asked for. */
  readonly dialect?: Dialect;
}

/** An explanation with the value that it arrives at, which tests hold against the core. */
export interface Worked<T = Automaton> {
  readonly explanation: Explanation;
  readonly result: T;
  /** What each of the explanation's diagrams is a picture of. */
  readonly drawn: readonly Drawn[];
}

export class StepRecorder {
  private readonly diagrams: Diagram[] = [];
  private readonly drawn: Drawn[] = [];
  private readonly tables: StepTable[] = [];
  private readonly steps: Step[] = [];

  constructor(private readonly title: string) {}

  get stepCount(): number {
    return this.steps.length;
  }

  /** Records a diagram of the automaton, or of a part of it, and returns its index. */
  automaton(automaton: Automaton, diagram: Diagram = diagramOf(automaton)): number {
    this.drawn.push({ automaton });
    return this.diagrams.push(diagram) - 1;
  }

  gnfa(gnfa: DrawnGnfa, diagram: Diagram): number {
    this.drawn.push({ gnfa });
    return this.diagrams.push(diagram) - 1;
  }

  table(table: StepTable): number {
    return this.tables.push(table) - 1;
  }

  step(step: Step): void {
    this.steps.push(step);
  }

  finish<T>(result: T, details: Pick<Explanation, 'order' | 'turns' | 'dialect'> = {}): Worked<T> {
    return {
      explanation: { title: this.title, diagrams: this.diagrams, tables: this.tables, steps: this.steps, ...details },
      result,
      drawn: this.drawn,
    };
  }
}

export function nameOf(automaton: Automaton, state: number): string {
  return showName(automaton.nameOf(state));
}

export const MOST_STATES_EXPLAINED = 100;
export const MOST_ROWS_EXPLAINED = 256;

export function checkExplainable(count: number, most: number = MOST_STATES_EXPLAINED, noun = 'states'): void {
  if (count > most) throw tooLargeToExplain(most, noun);
}

export function tooLargeToExplain(most: number = MOST_STATES_EXPLAINED, noun = 'states'): LimitError {
  return new LimitError('fixed', `steps are shown for up to ${most} ${noun}, and this has more`);
}
