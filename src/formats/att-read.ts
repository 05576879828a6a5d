import { EPSILON } from '../core/automaton';
import { sortMoves } from '../core/builder';
import type { IntList } from '../core/int-list';
import { checkStates } from '../core/limits';
import type { Machine } from '../core/machine';
import { Alphabet } from '../core/symbols/alphabet';
import { SymbolClasses } from '../core/symbols/symbol-classes';
import { symbolRange, unionOf } from '../core/symbols/symbol-set';
import { interpretLabels, warnOfIds } from './att-labels';
import { AttLines } from './att-lines';
import type { ReadOptions } from './format';

/** For an arc on any other symbol, where there is no other. */
const NO_CLASS = EPSILON - 1;

/** AT&T text for an acceptor, as foma or OpenFst writes it. */
export function readAtt(text: string, options: ReadOptions): Machine {
  const { budget, warn } = options;
  const lines = new AttLines(text);
  const { firstState, sources, targets, labels, finals, others } = lines;
  if (firstState === undefined) warn('It has no lines, which is how foma writes the empty language.');
  if (firstState) {
    warn(`The start is state ${firstState}, from the first line, as OpenFst reads it. foma would start from state 0.`);
  }
  if (lines.hasEmptyLabels) warn('An arc whose label is empty was read as an ε-move.');
  if (lines.hasLoneSpaces) warn('A space at the end of an arc was read as its symbol, and not as ε.');
  if (lines.hasWeights) warn('Its weights are ignored.');

  const start = Int32Array.of(firstState ?? 0);
  const { size, nameOf } = compactStates([start, sources.view(), targets.view(), finals.view(), others.view()]);
  checkStates(size, budget);
  warnOfIds(lines.labelNames.keys, options);
  const { meanings, symbols } = interpretLabels(lines.labelNames.keys, options);
  const used = meanings.filter((set) => set !== undefined);
  const named = symbols.map((symbol) => symbolRange(symbol));
  const classes = new SymbolClasses(Alphabet.inferred(unionOf([...named, ...used])), named);
  const classOf = Int32Array.from(meanings, (set) => (set ? (classes.labelsOf(set).at(0) ?? NO_CLASS) : EPSILON));
  for (let move = 0; move < labels.length; move++) labels.data[move] = classOf[labels.data[move]];
  const possible = (list: IntList): Int32Array =>
    classOf.includes(NO_CLASS) ? list.view().filter((_, move) => labels.data[move] !== NO_CLASS) : list.view();
  const accepting = new Uint8Array(size);
  for (let index = 0; index < finals.length; index++) accepting[finals.data[index]] = 1;
  return {
    automaton: {
      classes,
      size,
      starts: [start[0]],
      accepting,
      ...sortMoves(size, possible(sources), possible(labels), possible(targets)),
      nameOf,
    },
  };
}

/** Renumbers the lists in place so that no number is skipped. A state's name is its number in the file. */
function compactStates(lists: Int32Array[]): { size: number; nameOf: (state: number) => string } {
  let highest = 0;
  let mentions = 0;
  for (const list of lists) {
    mentions += list.length;
    for (let index = 0; index < list.length; index++) highest = Math.max(highest, list[index]);
  }
  if (highest < mentions) {
    const used = new Uint8Array(highest + 1);
    for (const list of lists) for (let index = 0; index < list.length; index++) used[list[index]] = 1;
    if (!used.includes(0)) return { size: highest + 1, nameOf: String };
  }
  const distinct = new Set<number>();
  for (const list of lists) for (const state of list) distinct.add(state);
  const originals = Int32Array.from(distinct).sort();
  const numberOf = new Map(Array.from(originals, (original, state) => [original, state]));
  for (const list of lists) {
    for (let index = 0; index < list.length; index++) list[index] = numberOf.get(list[index])!;
  }
  return { size: originals.length, nameOf: (state) => String(originals[state]) };
}
