import { EPSILON, type Automaton } from '../automaton';
import type { AutomatonBuilder } from '../builder';
import { getOrCreate, Numbering, range } from '../collections';
import { complement, intersection } from '../construct/boolean';
import { attach, reverse } from '../construct/rational';
import { trim } from '../construct/restrict';
import { checkEntries, checkStates, type Budget } from '../limits';
import type { SymbolClasses } from '../symbols/symbol-classes';
import { Pacer, type Task } from '../task';
import { assertionLabel } from './lookaround';
import { ANY_SYMBOL, look, type Lookaround, type Regex, type SymbolsRegex } from './regex';

/** A label is kept in a list, and then becomes a move of three numbers. */
const ENTRIES_PER_LABEL = 4;

const EDGES = { start: look('behind', ANY_SYMBOL, true), end: look('ahead', ANY_SYMBOL, true) };

export function labelsMatching({ set, negated }: SymbolsRegex, classes: SymbolClasses): number[] {
  const inside = classes.labelsOf(set);
  if (!negated) return inside;
  const excluded = new Set(inside);
  return range(classes.count).filter((label) => !excluded.has(label));
}

/**
 * Wires a regex between two states.
 * No part adds a move into its `from` or out of its `to`, so parts can share them.
 */
export class Wiring {
  /** Each has a label of its own, until it is resolved. */
  readonly assertions = new Numbering<Lookaround>();
  private readonly pending: [Regex, number, number][] = [];
  private readonly labels = new Map<Regex, number[]>();
  private labelCount = 0;
  private readonly parts = new Map<Regex, Automaton>();

  constructor(
    private readonly builder: AutomatonBuilder,
    private readonly budget: Budget,
    /** Builds the operand of an operator that has no wiring. */
    private readonly compile: (regex: Regex, classes: SymbolClasses, budget: Budget) => Task<Automaton>,
    /** A label that is no symbol, so that not even `.` matches it. */
    private readonly marker?: number,
  ) {}

  *connect(whole: Regex, start: number, end: number): Task<void> {
    const { builder, pending } = this;
    const pacer = new Pacer();
    const { states, moves } = this.leastCost(whole);
    checkStates(states, this.budget);
    checkEntries(moves, this.budget);
    pending.push([whole, start, end]);
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [regex, from, to] = next;
      switch (regex.kind) {
        case 'symbols':
          for (const label of this.labelsOf(regex)) builder.addMove(from, label, to);
          break;
        case 'anchor':
        case 'look':
          builder.addMove(
            from,
            assertionLabel(this.assertions.add(regex.kind === 'look' ? regex : EDGES[regex.edge])),
            to,
          );
          break;
        case 'union':
          for (const item of regex.items) pending.push([item, from, to]);
          break;
        case 'concat':
          this.chain(regex.items, from, to);
          break;
        case 'repeat':
          this.repeat(regex.item, regex.min, regex.max, from, to);
          break;
        case 'intersection':
        case 'complement':
        case 'reverse':
          for (const exit of attach(builder, from, yield* this.part(regex))) builder.addMove(exit, EPSILON, to);
      }
      if (pacer.due(8)) yield builder.size;
    }
  }

  private labelsOf(regex: SymbolsRegex): number[] {
    return getOrCreate(this.labels, regex, () => {
      const labels = labelsMatching(regex, this.builder.classes).filter((label) => label !== this.marker);
      // Every `.` has a list as long as the alphabet.
      this.labelCount += labels.length;
      checkEntries(ENTRIES_PER_LABEL * this.labelCount, this.budget);
      return labels;
    });
  }

  private chain(items: readonly Regex[], from: number, to: number): void {
    if (items.length === 0) this.builder.addMove(from, EPSILON, to);
    items.forEach((item, index) => {
      const next = index === items.length - 1 ? to : this.builder.addStates();
      this.pending.push([item, from, next]);
      from = next;
    });
  }

  private repeat(item: Regex, min: number, max: number, from: number, to: number): void {
    const { builder, pending } = this;
    const copies = max === Infinity ? Math.max(0, min - 1) : max;
    for (let copy = 0; copy < copies; copy++) {
      const next = copy === max - 1 ? to : builder.addStates();
      if (copy >= min) builder.addMove(from, EPSILON, to);
      pending.push([item, from, next]);
      from = next;
    }
    if (max === 0) builder.addMove(from, EPSILON, to);
    if (max !== Infinity) return;
    const entry = builder.addStates();
    const exit = min === 0 ? entry : builder.addStates();
    builder.addMove(from, EPSILON, entry);
    pending.push([item, entry, exit]);
    if (exit !== entry) builder.addMove(exit, EPSILON, entry);
    builder.addMove(exit, EPSILON, to);
  }

  /** An operator that has no wiring of its own is built as a separate automaton. */
  private *part(regex: Regex): Task<Automaton> {
    const { budget } = this;
    const { classes } = this.builder;
    let part = this.parts.get(regex);
    if (part) return part;
    if (regex.kind === 'intersection') {
      for (const item of regex.items) {
        const operand = yield* this.compile(item, classes, budget);
        part = part ? trim(yield* intersection(part, operand, budget)) : operand;
      }
    } else if ('item' in regex) {
      const operand = yield* this.compile(regex.item, classes, budget);
      part = regex.kind === 'reverse' ? reverse(operand) : trim(yield* complement(operand, budget));
    }
    this.parts.set(regex, part!);
    return part!;
  }

  /** Known before anything is built, so that `x{987654321}` is refused at once. */
  private leastCost(regex: Regex): { states: number; moves: number } {
    if (regex.kind === 'symbols') return { states: 0, moves: Math.max(1, this.labelsOf(regex).length) };
    if (regex.kind === 'repeat' && regex.max > 0) {
      const copies = regex.max === Infinity ? Math.max(1, regex.min) : regex.max;
      const { states, moves } = this.leastCost(regex.item);
      // A count too long for a double is infinite, and infinity times zero would pass every check.
      return { states: copies - 1 + (states && copies * states), moves: copies * moves };
    }
    if (regex.kind !== 'concat' && regex.kind !== 'union') return { states: 0, moves: 1 };
    const total = { states: regex.kind === 'concat' ? Math.max(0, regex.items.length - 1) : 0, moves: 1 };
    for (const item of regex.items) {
      const { states, moves } = this.leastCost(item);
      total.states += states;
      total.moves += moves;
    }
    return total;
  }
}
