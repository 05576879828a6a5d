import { EPSILON, movesFrom, statesWhere, type Automaton } from '../automaton';
import { groupBy, range } from '../collections';
import type { Simplifier } from './simplifier';
import { costOf, type Term } from './term';

export interface GnfaEdge {
  readonly from: number;
  readonly to: number;
  readonly term: Term;
}

/** An automaton with a term on each edge, a fresh start and a fresh end. Removing a state keeps its language. */
export class Gnfa {
  /** The sum of the edges' costs. */
  cost = 0;

  private constructor(
    private readonly terms: Simplifier,
    private readonly outgoing: Map<number, Term>[],
    private readonly incoming: Set<number>[],
  ) {}

  /** The automaton's states keep their numbers. */
  static of(automaton: Automaton, terms: Simplifier): Gnfa {
    const slots = range(automaton.size + 2);
    const gnfa = new Gnfa(
      terms,
      slots.map(() => new Map<number, Term>()),
      slots.map(() => new Set<number>()),
    );
    for (const to of automaton.starts) gnfa.setEdge({ from: gnfa.start, to, term: terms.epsilon });
    for (let from = 0; from < automaton.size; from++) {
      for (const [to, moves] of groupBy(movesFrom(automaton, from), (move) => move.to)) {
        const alternatives = moves.map(({ label }) => (label === EPSILON ? terms.epsilon : terms.label(label)));
        gnfa.setEdge({ from, to, term: terms.union(alternatives) });
      }
    }
    for (const from of statesWhere(automaton.accepting)) gnfa.setEdge({ from, to: gnfa.end, term: terms.epsilon });
    return gnfa;
  }

  get start(): number {
    return this.outgoing.length - 2;
  }

  get end(): number {
    return this.outgoing.length - 1;
  }

  between(from: number, to: number): Term {
    return this.outgoing[from].get(to) ?? this.terms.nothing;
  }

  edges(): GnfaEdge[] {
    return this.outgoing.flatMap((row, from) => Array.from(row, ([to, term]) => ({ from, to, term })));
  }

  neighbours(state: number): number[] {
    return [...this.incoming[state], ...this.outgoing[state].keys()];
  }

  copy(): Gnfa {
    const copy = new Gnfa(
      this.terms,
      this.outgoing.map((row) => new Map(row)),
      this.incoming.map((sources) => new Set(sources)),
    );
    copy.cost = this.cost;
    return copy;
  }

  /** How much text removing the state would add, before any simplification (Delgado and Morais). */
  weight(state: number): number {
    const loop = this.outgoing[state].get(state);
    const ins = this.incoming[state].size - (loop ? 1 : 0);
    const outs = this.outgoing[state].size - (loop ? 1 : 0);
    let weight = (loop?.size ?? 0) * (ins * outs - 1);
    for (const from of this.incoming[state]) if (from !== state) weight += this.between(from, state).size * (outs - 1);
    for (const [to, term] of this.outgoing[state]) if (to !== state) weight += term.size * (ins - 1);
    return weight;
  }

  /** The edges that replace the paths through a state: old + in · loop* · out. */
  bypasses(state: number): GnfaEdge[] {
    const { terms } = this;
    const loop = terms.star(this.between(state, state));
    const edges: GnfaEdge[] = [];
    for (const from of this.incoming[state]) {
      for (const [to, exit] of this.outgoing[state]) {
        if (from === state || to === state) continue;
        const through = terms.concat([this.between(from, state), loop, exit]);
        const direct = this.outgoing[from].get(to);
        edges.push({ from, to, term: direct ? terms.union([direct, through]) : through });
      }
    }
    return edges;
  }

  /** What `cost` would be after `remove`. */
  costWithout(state: number, bypasses: readonly GnfaEdge[]): number {
    let { cost } = this;
    for (const from of this.incoming[state]) if (from !== state) cost -= this.edgeCost(from, state);
    for (const to of this.outgoing[state].keys()) cost -= this.edgeCost(state, to);
    for (const { from, to, term } of bypasses) cost += costOf(term) - this.edgeCost(from, to);
    return cost;
  }

  remove(state: number, bypasses: readonly GnfaEdge[]): void {
    const cost = this.costWithout(state, bypasses);
    for (const from of this.incoming[state]) this.outgoing[from].delete(state);
    for (const to of this.outgoing[state].keys()) this.incoming[to].delete(state);
    this.outgoing[state].clear();
    this.incoming[state].clear();
    for (const edge of bypasses) this.setEdge(edge);
    this.cost = cost;
  }

  private setEdge({ from, to, term }: GnfaEdge): void {
    this.cost += costOf(term) - this.edgeCost(from, to);
    this.outgoing[from].set(to, term);
    this.incoming[to].add(from);
  }

  private edgeCost(from: number, to: number): number {
    const term = this.outgoing[from].get(to);
    return term ? costOf(term) : 0;
  }
}
