import { EPSILON, type Automaton } from '../core/automaton';
import { AutomatonBuilder } from '../core/builder';
import { getOrCreate, Numbering } from '../core/collections';
import { IntList } from '../core/int-list';
import { checkEntries, type Budget } from '../core/limits';
import { freshName } from '../core/names';
import { Alphabet } from '../core/symbols/alphabet';
import { keyOf, unionOf, type SymbolSet } from '../core/symbols/symbol-set';
import { classesWithin } from './cost';

/** Builds an automaton from a file that gives states by name, before its symbol classes can be known. */
export class NamedBuilder {
  readonly states = new Numbering<string>();
  readonly starts = new Set<number>();
  readonly accepting = new Set<number>();
  private readonly sets: SymbolSet[] = [];
  private readonly setIds = new Map<string, number>();
  private readonly moves = new IntList();

  constructor(readonly budget: Budget) {}

  /** A state with this name, or a similar one if that is taken. */
  addFreshState(wanted: string): number {
    return this.states.add(freshName(wanted, (name) => this.states.find(name) !== undefined));
  }

  /** What `addMove` takes for a set of symbols, or without one for ε. It costs as much as the set is large. */
  labelFor(set: SymbolSet | undefined): number {
    return set ? getOrCreate(this.setIds, keyOf(set), () => this.sets.push(set) - 1) : EPSILON;
  }

  addMove(from: number, label: number, to: number): void {
    checkEntries(this.moves.length / 3, this.budget);
    this.moves.push(from);
    this.moves.push(label);
    this.moves.push(to);
  }

  get usedSymbols(): SymbolSet {
    return unionOf(this.sets);
  }

  build(alphabet: Alphabet = Alphabet.inferred(this.usedSymbols)): Automaton {
    const builder = new AutomatonBuilder(classesWithin(this.budget, alphabet, this.sets), this.budget);
    const labelsOfSet = this.sets.map((set) => builder.classes.labelsOf(set));
    const names = this.states.keys;
    builder.addStates(names.length);
    for (const state of this.starts) builder.addStart(state);
    for (const state of this.accepting) builder.addAccepting(state);
    const moves = this.moves.view();
    let count = 0;
    for (let index = 1; index < moves.length; index += 3) count += labelsOfSet[moves[index]]?.length ?? 1;
    checkEntries(count, this.budget);
    for (let index = 0; index < moves.length; index += 3) {
      for (const label of labelsOfSet[moves[index + 1]] ?? [EPSILON]) {
        builder.addMove(moves[index], label, moves[index + 2]);
      }
    }
    return builder.build((state) => names[state]);
  }
}
