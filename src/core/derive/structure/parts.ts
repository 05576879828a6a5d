import type { Automaton } from '../../automaton';
import { getOrCreate } from '../../collections';
import { difference } from '../../construct/boolean';
import { minimalTrimDfa } from '../../construct/minimize';
import { reverse } from '../../construct/rational';
import type { Budget } from '../../limits';
import type { SymbolClasses } from '../../symbols/symbol-classes';
import type { Task } from '../../task';
import { dfaFrom } from './dense';

/** A language that the search has met. Equal ones are the same object. */
export interface Part {
  /** Minimal, trim and numbered from its start. */
  readonly dfa: Automaton;
  readonly isEmpty: boolean;
  reversal?: Part;
}

/** What making any automaton costs, beside its states and moves. */
const OVERHEAD = 30;

/** Makes parts over one set of classes, and counts the work. A part past the budget is a `LimitError`. */
export class Parts {
  work = 0;
  private readonly known = new Map<string, Part>();

  constructor(
    private readonly classes: SymbolClasses,
    readonly budget: Budget,
  ) {}

  *of(automaton: Automaton): Task<Part> {
    this.work += OVERHEAD + automaton.size + automaton.labels.length;
    const dfa = yield* minimalTrimDfa(automaton, this.budget);
    this.work += dfa.labels.length;
    const key = [dfa.accepting, dfa.offsets, dfa.labels, dfa.targets].join(';');
    return getOrCreate(this.known, key, () => ({ dfa, isEmpty: !dfa.accepting.includes(1) }));
  }

  emptyWord(): Task<Part> {
    return this.of(dfaFrom([[]], () => true, this.classes));
  }

  *reversed(part: Part): Task<Part> {
    part.reversal ??= yield* this.of(reverse(part.dfa));
    part.reversal.reversal = part;
    return part.reversal;
  }

  *without(whole: Part, removed: Part): Task<Part> {
    return yield* this.of(yield* difference(whole.dfa, removed.dfa, this.budget));
  }
}
