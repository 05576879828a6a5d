// Linear equations between languages, with an unknown for each state. `arden.ts` tells their solution as steps.

import { EPSILON, forEachMove, statesWhere, type Automaton } from '../core/automaton';
import { range } from '../core/collections';
import type { Simplifier } from '../core/derive/simplifier';
import type { Term } from '../core/derive/term';

/**
 * With `outgoing`, an unknown is the words accepted from its state, and X = aY + ε.
 * With `incoming`, it is the words that lead to its state, and X = Ya + ε.
 */
export type Direction = 'outgoing' | 'incoming';

/** The right side of an equation. */
export interface Sum {
  /** By unknown. One that does not occur has ∅. */
  readonly coefficients: readonly Term[];
  readonly constant: Term;
}

export class Algebra {
  constructor(
    readonly terms: Simplifier,
    readonly direction: Direction,
  ) {}

  /** A sum for each state, and the sum that is the automaton's language. */
  equationsOf(automaton: Automaton): { sums: Sum[]; language: Sum } {
    const { terms } = this;
    const isOutgoing = this.direction === 'outgoing';
    const states = range(automaton.size);
    const labels = states.map(() => states.map((): Term[] => []));
    forEachMove(automaton, (from, label, to) => {
      const cell = isOutgoing ? labels[from][to] : labels[to][from];
      cell.push(label === EPSILON ? terms.epsilon : terms.label(label));
    });
    const accepting = statesWhere(automaton.accepting);
    const withEpsilon = isOutgoing ? accepting : automaton.starts;
    const wanted = isOutgoing ? automaton.starts : accepting;
    const epsilonIf = (condition: boolean): Term => (condition ? terms.epsilon : terms.nothing);
    return {
      sums: states.map((state) => ({
        coefficients: labels[state].map((cell) => terms.union(cell)),
        constant: epsilonIf(withEpsilon.includes(state)),
      })),
      language: { coefficients: states.map((state) => epsilonIf(wanted.includes(state))), constant: terms.nothing },
    };
  }

  unknownsOf({ coefficients }: Sum): number[] {
    return range(coefficients.length).filter((unknown) => coefficients[unknown] !== this.terms.nothing);
  }

  without(sum: Sum, unknown: number): Sum {
    return { ...sum, coefficients: sum.coefficients.with(unknown, this.terms.nothing) };
  }

  /** Arden's rule. Where the loop has ε there are other solutions, and this least one is the state's language. */
  solve(sum: Sum, unknown: number): Sum {
    return this.times(this.terms.star(sum.coefficients[unknown]), this.without(sum, unknown));
  }

  substitute(sum: Sum, unknown: number, value: Sum): Sum {
    const rest = this.without(sum, unknown);
    const added = this.times(sum.coefficients[unknown], value);
    return {
      coefficients: rest.coefficients.map((term, other) => this.terms.union([term, added.coefficients[other]])),
      constant: this.terms.union([rest.constant, added.constant]),
    };
  }

  /** The factor goes on the side where the coefficients are. */
  private times(factor: Term, { coefficients, constant }: Sum): Sum {
    const multiply = (term: Term): Term =>
      this.terms.concat(this.direction === 'outgoing' ? [factor, term] : [term, factor]);
    return { coefficients: coefficients.map(multiply), constant: multiply(constant) };
  }
}
