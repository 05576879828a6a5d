import { EPSILON, type Automaton } from '../core/automaton';
import { AutomatonBuilder } from '../core/builder';
import { getOrCreate, Numbering } from '../core/collections';
import { IntList } from '../core/int-list';
import type { Budget } from '../core/limits';
import { freshName } from '../core/names';
import { Alphabet } from '../core/symbols/alphabet';
import { SymbolClasses } from '../core/symbols/symbol-classes';
import { keyOf, unionOf, type SymbolSet } from '../core/symbols/symbol-set';

/** Builds an automaton from a file that gives states by name, before its symbol classes can be known. */
export class NamedBuilder {
  readonly states = new Numbering<string>();
  readonly starts = new Set<number>();
  readonly accepting = new Set<number>();
  private readonly sets: SymbolSet[] = [];
  private readonly setIds = new Map<string, number>();
  private readonly moves = new IntList();

  /** A state with this name, or a similar one if that is taken. */
  addFreshState(wanted: string): number {
    return this.states.add(freshName(wanted, (name) => this.states.find(name) !== undefined));
  }

  /** Without `set`, an ε-move. */
  addMove(from: number, set: SymbolSet | undefined, to: number): void {
    this.moves.push(from);
    this.moves.push(set ? this.idOf(set) : EPSILON);
    this.moves.push(to);
  }

  get usedSymbols(): SymbolSet {
    return unionOf(this.sets);
  }

  build(budget: Budget, alphabet: Alphabet = Alphabet.inferred(this.usedSymbols)): Automaton {
    const builder = new AutomatonBuilder(new SymbolClasses(alphabet, this.sets), budget);
    const labelsOfSet = this.sets.map((set) => builder.classes.labelsOf(set));
    const names = this.states.keys;
    builder.addStates(names.length);
    for (const state of this.starts) builder.addStart(state);
    for (const state of this.accepting) builder.addAccepting(state);
    const moves = this.moves.view();
    for (let index = 0; index < moves.length; index += 3) {
      for (const label of labelsOfSet[moves[index + 1]] ?? [EPSILON]) {
        builder.addMove(moves[index], label, moves[index + 2]);
      }
    }
    return builder.build((state) => names[state]);
  }

  private idOf(set: SymbolSet): number {
    return getOrCreate(this.setIds, keyOf(set), () => {
      this.sets.push(set);
      return this.sets.length - 1;
    });
  }
}
