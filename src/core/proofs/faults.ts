// Says where a DFA goes wrong, given a word on which it does.

import { withClasses } from '../align';
import { forEachMove, type Automaton } from '../automaton';
import { range } from '../collections';
import { minimize } from '../construct/minimize';
import { ShortestWords } from '../decide/shortest-words';
import { isDescribed, type LanguageForm } from '../description/description';
import type { Budget } from '../limits';
import { SymbolClasses } from '../symbols/symbol-classes';
import type { SymbolSet, Word } from '../symbols/symbol-set';
import { Pacer, type Task } from '../task';
import { Futures } from './futures';

export type Fault =
  /** Another target for this move, or for a missing one any target, would make the DFA right. */
  | { readonly kind: 'move'; readonly from: number; readonly symbols: SymbolSet; readonly to?: number }
  /** Flipping this state would make the DFA right. */
  | { readonly kind: 'flip'; readonly state: number }
  /** Both words lead to the state, but with the suffix only `accepted` is in the language. */
  | {
      readonly kind: 'conflict';
      readonly state: number;
      readonly accepted: Word;
      readonly rejected: Word;
      readonly suffix: Word;
    }
  /** `word` is in the language, and finds no move from the state on the symbol. */
  | { readonly kind: 'stuck'; readonly state: number; readonly symbol: string; readonly word: Word }
  /** The word leads to the state, and should get the other verdict. */
  | { readonly kind: 'acceptance'; readonly state: number; readonly word: Word };

export interface Suspect {
  /** Deterministic, and over the language's alphabet. Moves may be missing. */
  readonly dfa: Automaton;
  /** Whether taking a move away counts as changing it. */
  readonly mayLackMoves: boolean;
  /** A declared trap, whose moves and acceptance cannot be changed. */
  readonly trap?: number;
  readonly counterexample: Word;
}

/** Past this, trying every change takes more than a moment. */
const MOST_STATES_BLAMED = 200;
const MOST_STATES_WANTED = 5000;
const MOST_OPEN_SEARCHES = 40;
const MISSING = -1;

/** Every single change that would mend it, if there is any. Otherwise what is plainly wrong, if that is found. */
export function* findFaults(suspect: Suspect, wanted: LanguageForm, budget: Budget): Task<Fault[]> {
  if (suspect.dfa.size > MOST_STATES_BLAMED) return [];
  const futures = yield* Futures.of(wanted, {
    ...budget,
    maxStates: Math.min(budget.maxStates, 100 * MOST_STATES_WANTED),
  });
  const { form } = futures;
  if (!isDescribed(form) && form.size > MOST_STATES_WANTED) return [];
  const classes = new SymbolClasses(futures.classes.alphabet, [...suspect.dfa.classes.sets, ...futures.classes.sets]);
  const dfa = withClasses(suspect.dfa, classes, budget);
  const repairs = isDescribed(form)
    ? []
    : yield* findRepairs({ ...suspect, dfa }, withClasses(yield* minimize(form, budget), classes, budget));
  return repairs.length > 0 ? repairs : yield* findConfusion(dfa, futures);
}

function targetTable(dfa: Automaton): Int32Array {
  const table = new Int32Array(dfa.size * dfa.classes.count).fill(MISSING);
  forEachMove(dfa, (from, label, to) => (table[from * dfa.classes.count + label] = to));
  return table;
}

/** A change that mends the DFA must change its run on the counterexample, so only those are tried. */
function* findRepairs({ dfa, mayLackMoves, trap, counterexample }: Suspect, minimal: Automaton): Task<Fault[]> {
  const { classes } = dfa;
  const trial = new Trial(dfa, minimal);
  const pacer = new Pacer();
  const repairs: Fault[] = [];
  const slots = new Set<number>();
  let state = dfa.starts[0];
  for (const symbol of counterexample) {
    if (state === MISSING || state === trap) break;
    const slot = state * classes.count + classes.labelOf(symbol);
    slots.add(slot);
    state = trial.targets[slot];
  }
  const choices = [...range(dfa.size), ...(mayLackMoves ? [MISSING] : [])];
  for (const slot of slots) {
    const to = trial.targets[slot];
    if (choices.some((target) => trial.isRightWith(trial.targets, slot, target))) {
      const symbols = classes.sets[slot % classes.count];
      repairs.push({
        kind: 'move',
        from: Math.floor(slot / classes.count),
        symbols,
        to: to === MISSING ? undefined : to,
      });
    }
    if (pacer.due(choices.length * trial.targets.length)) yield dfa.size;
  }
  const mendsByFlip =
    state !== MISSING && state !== trap && trial.isRightWith(trial.accepting, state, 1 - trial.accepting[state]);
  return mendsByFlip ? [...repairs, { kind: 'flip', state }] : repairs;
}

/** A DFA that can be changed for a moment, beside the minimal complete DFA that it should agree with. */
class Trial {
  readonly targets: Int32Array;
  readonly accepting: Int32Array;
  private readonly wantedTargets: Int32Array;

  constructor(
    private readonly dfa: Automaton,
    private readonly minimal: Automaton,
  ) {
    this.targets = targetTable(dfa);
    this.accepting = Int32Array.from(dfa.accepting);
    this.wantedTargets = targetTable(minimal);
  }

  isRightWith(cells: Int32Array, index: number, value: number): boolean {
    const written = cells[index];
    cells[index] = value;
    const isRight = this.isRight();
    cells[index] = written;
    return isRight;
  }

  /** It is right just if each of its states stands for one state of the minimal DFA, and accepts as that does. */
  private isRight(): boolean {
    const { dfa, minimal, targets, accepting, wantedTargets } = this;
    const { count } = dfa.classes;
    const standsFor = new Map([[dfa.starts[0], minimal.starts[0]]]);
    for (const [state, wanted] of standsFor) {
      if ((state === MISSING ? 0 : accepting[state]) !== minimal.accepting[wanted]) return false;
      for (let label = 0; label < count; label++) {
        const next = state === MISSING ? MISSING : targets[state * count + label];
        const wantedNext = wantedTargets[wanted * count + label];
        if (!standsFor.has(next)) standsFor.set(next, wantedNext);
        else if (standsFor.get(next) !== wantedNext) return false;
      }
    }
    return true;
  }
}

/** If every move agrees with the shortest word of its target, all words that reach a state have the same futures. */
function* findConfusion(dfa: Automaton, futures: Futures): Task<Fault[]> {
  const { classes } = dfa;
  const targets = targetTable(dfa);
  const shortest = new ShortestWords(dfa);
  const reached = range(dfa.size).flatMap((state) => {
    const word = shortest.to(state);
    return word ? [{ state, word }] : [];
  });
  reached.sort((a, b) => a.word.length - b.word.length);
  let stuck: Fault | undefined;
  let fruitless = 0;
  for (const { state, word: before } of reached) {
    for (let label = 0; label < classes.count && fruitless < MOST_OPEN_SEARCHES; label++) {
      const symbol = classes.sample(label);
      const word = [...before, symbol];
      const target = targets[state * classes.count + label];
      const other = target === MISSING ? undefined : shortest.to(target);
      const separation = yield* futures.separate(word, other);
      const { suffix } = separation;
      if (!suffix) fruitless += Number(separation.checkedUpTo < Infinity);
      else if (!other) stuck ??= { kind: 'stuck', state, symbol, word: [...word, ...suffix] };
      else {
        const isIn = yield* futures.has([...word, ...suffix]);
        return [
          { kind: 'conflict', state: target, accepted: isIn ? word : other, rejected: isIn ? other : word, suffix },
        ];
      }
    }
  }
  if (stuck) return [stuck];
  const faults: Fault[] = [];
  for (const { state, word } of reached) {
    if ((yield* futures.has(word)) !== (dfa.accepting[state] === 1)) faults.push({ kind: 'acceptance', state, word });
  }
  return faults;
}
