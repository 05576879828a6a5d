import Papa from 'papaparse';
import { targetsOn } from '../../core/automaton';
import { range } from '../../core/collections';
import { kindToWrite, type Machine } from '../../core/machine';
import { compareNaturally, EMPTY_SET, stateNames } from '../../core/names';
import type { SymbolRun } from '../../core/symbols/alphabet';
import { quote } from '../../core/symbols/spelling';
import { columnsOf, markedName } from '../../diagram/transition-table';
import { markdownTable } from '../markdown-text';
import { memberCell, stateCell, symbolCell } from './cells';

const MOST_SYMBOL_COLUMNS = 100;

function runCell({ from, to }: SymbolRun): string {
  return from === to ? symbolCell(from) : `${symbolCell(from)}..${symbolCell(to)}`;
}

function* tableRows(machine: Machine): Generator<string[]> {
  const { automaton } = machine;
  const { alphabet } = automaton.classes;
  const columns = columnsOf(automaton, MOST_SYMBOL_COLUMNS);
  const names = stateNames(automaton);
  const rowNames = new Set(names.map(stateCell));
  const asSets = kindToWrite(machine) === 'nfa';
  const starts = new Set(automaton.starts);
  const cell = (targets: Int32Array): string => {
    if (targets.length === 0) return asSets && !rowNames.has(EMPTY_SET) ? EMPTY_SET : '';
    if (!asSets) return stateCell(names[targets[0]]);
    const members = Array.from(targets, (target) => names[target]).sort(compareNaturally);
    const set = `{${members.map(memberCell).join(', ')}}`;
    // A cell that spells a row's name means that state.
    return rowNames.has(set) ? `{${members.map(quote).join(', ')}}` : set;
  };
  const headings = columns.map(({ set }) => (set ? alphabet.runs(set).map(runCell).join(', ') : 'ε'));
  yield ['state', ...headings];
  for (const state of range(automaton.size)) {
    yield [
      markedName(stateCell(names[state]), starts.has(state), automaton.accepting[state] === 1),
      ...columns.map(({ label }) => cell(targetsOn(automaton, state, label))),
    ];
  }
}

export function* writeDelimited(machine: Machine, delimiter: ',' | '\t'): Generator<string> {
  for (const row of tableRows(machine)) yield Papa.unparse([row], { delimiter });
}

export function writeMarkdown(machine: Machine): string[] {
  return markdownTable([...tableRows(machine)]);
}
