import { EPSILON, hasEpsilonMoves, targetsOn, type Automaton } from '../core/automaton';
import { range } from '../core/collections';
import { EMPTY_SET, stateSetName } from '../core/names';
import { showSymbol } from '../core/symbols/spelling';
import { symbolRange, type SymbolSet } from '../core/symbols/symbol-set';
import { showLabels, showName } from './diagram';

/** Ready to show. The first cell of a row is its heading. */
export interface Table {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Column {
  readonly heading: string;
  readonly label: number;
  /** Absent for ε. */
  readonly set?: SymbolSet;
}

/** A column for each symbol of a small alphabet, and otherwise for each class. */
export function symbolColumns(automaton: Automaton, mostSymbols = 12): Column[] {
  const { classes } = automaton;
  if (classes.alphabet.size > mostSymbols) {
    return classes.sets.map((set, label) => ({ heading: showLabels(automaton, [label]), label, set }));
  }
  return Array.from(classes.alphabet.symbols(), (symbol) => ({
    heading: showSymbol(symbol),
    label: classes.labelOf(symbol),
    set: symbolRange(symbol),
  }));
}

export function columnsOf(automaton: Automaton, mostSymbols?: number): Column[] {
  return [
    ...symbolColumns(automaton, mostSymbols),
    ...(hasEpsilonMoves(automaton) ? [{ heading: 'ε', label: EPSILON }] : []),
  ];
}

/** `→ *q0`, as a textbook marks a start state that accepts. */
export function markedName(name: string, start: boolean, accepting: boolean): string {
  return `${start ? '→ ' : ''}${accepting ? '*' : ''}${name}`;
}

export function rowHeading(automaton: Automaton, state: number): string {
  return markedName(
    showName(automaton.nameOf(state)),
    automaton.starts.includes(state),
    automaton.accepting[state] === 1,
  );
}

export function showStates(automaton: Automaton, states: Iterable<number>): string {
  return showName(stateSetName(automaton, states));
}

export function transitionTable(
  automaton: Automaton,
  asSets: boolean,
  states: readonly number[] = range(automaton.size),
): Table {
  const columns = columnsOf(automaton);
  const cell = (targets: Int32Array): string => {
    if (targets.length === 0) return asSets ? EMPTY_SET : '–';
    return asSets ? showStates(automaton, targets) : showName(automaton.nameOf(targets[0]));
  };
  return {
    header: ['State', ...columns.map(({ heading }) => heading)],
    rows: states.map((state) => [
      rowHeading(automaton, state),
      ...columns.map(({ label }) => cell(targetsOn(automaton, state, label))),
    ]),
  };
}
