import { movesFrom, statesWhere, type Automaton, type Move } from '../core/automaton';
import { range } from '../core/collections';
import { counted } from '../core/describe';
import { diagramOf, edgeKey, marksOf } from '../diagram/diagram';
import { symbolColumns, transitionTable, type Table } from '../diagram/transition-table';
import type { Question } from './questions';
import { say, sayList, type Sentence } from './sentence';
import { nameOf, type Figure, type StepRecorder } from './steps';

/** How far a row has got: at its own states, after their moves, or after the ε-moves that follow. */
export type Stage = 'asked' | 'moved' | 'closed';

export interface RowByRow {
  /** Complete, and numbered in order of discovery. */
  readonly dfa: Automaton;
  readonly title: string;
  readonly opening: Sentence;
  /** Why a state accepts, to follow "Those accept that". */
  readonly acceptanceRule: Sentence;
  /** What the DFA is made from, with what a row stands for lit. Without a row, nothing is lit. */
  readonly sources: (row?: number, stage?: Stage) => Figure[];
  /** Where there are ε-moves: the set that a symbol leads to before they are followed. */
  readonly beforeClosure?: (row: number, label: number) => string;
  readonly origins?: Figure['origins'];
  readonly question?: (row: number) => Question;
  /** Whether every row is there from the start, and none is discovered. */
  readonly isListed?: boolean;
}

const MOST_STATES_GROWN = 12;

/** The steps of filling in a DFA's table, shared by the subset and product constructions. */
export function recordRows(recorder: StepRecorder, construction: RowByRow): void {
  const { dfa, title, opening, acceptanceRule, sources, beforeClosure, origins, question, isListed } = construction;
  const markOf = marksOf(dfa);
  const result = { title, diagram: recorder.automaton(dfa, diagramOf(dfa, { markOf })), origins };
  const table = tableOf(construction);
  const index = recorder.table(table);
  const cellColumns = range(table.header.length).slice(1);
  const columns = symbolColumns(dfa);
  const [start] = dfa.starts;
  let known = isListed ? dfa.size : 1;
  let edges: string[] = [];

  /** The DFA as far as it is known. A large one would be specks, so only the row's own part of it is drawn. */
  function soFar(row: number, moves: readonly Move[] = []): Figure {
    const lit = { states: [row], edges: [...new Set(moves.map(edgeKey))] };
    if (dfa.size <= MOST_STATES_GROWN) return { ...result, only: { states: range(known), edges }, lit };
    const around = diagramOf(dfa, { states: [...new Set([row, ...moves.map(({ to }) => to)])], markOf });
    const part = {
      states: around.states.map((state) => ({ ...state, hasMore: undefined })),
      edges: around.edges.filter((edge) => lit.edges.includes(edgeKey(edge))),
    };
    return { title: `${title}, this row`, diagram: recorder.automaton(dfa, part), origins, lit };
  }

  function recordRow(row: number): void {
    const name = nameOf(dfa, row);
    const filled = { index, rows: row + 1, lit: [row] };
    if (columns.length === 0) {
      const figures = [...sources(row, 'asked'), soFar(row)];
      recorder.step({ sentence: say`There is no symbol to read from ${name}.`, figures, table: filled });
      return;
    }
    const before = (stage: Stage): Figure[] => [...sources(row, stage), soFar(row)];
    const asking = question && {
      question: question(row),
      posed: { figures: before('asked'), table: { ...filled, pending: cellColumns } },
    };
    if (beforeClosure) {
      const reached = columns.map(({ heading, label }) => say`${heading} moves to ${beforeClosure(row, label)}`);
      recorder.step({
        sentence: say`From ${name}, ${sayList(reached)}.`,
        figures: before('moved'),
        table: { ...filled, pending: cellColumns.filter((column) => column % 2 === 0) },
        ...asking,
      });
    }

    const moves = movesFrom(dfa, row);
    const targets: Sentence[] = [];
    for (const { label } of columns) {
      const { to } = moves[label];
      targets.push(say`${nameOf(dfa, to)}${to >= known ? say` (new)` : []}`);
      known = Math.max(known, to + 1);
    }
    edges = [...new Set([...edges, ...moves.map(edgeKey)])];
    const ways = sayList(columns.map(({ heading }, column) => say`${heading} leads to ${targets[column]}`));
    recorder.step({
      sentence: beforeClosure ? say`With the ε-closure of each move, ${ways}.` : say`From ${name}, ${ways}.`,
      figures: [...sources(row, beforeClosure ? 'closed' : 'moved'), soFar(row, moves)],
      table: filled,
      ...(!beforeClosure && asking),
    });
  }

  recorder.step({ sentence: opening, figures: [...sources(start, 'asked'), soFar(start)], table: { index, rows: 0 } });
  for (const row of range(dfa.size)) recordRow(row);

  const accepting = statesWhere(dfa.accepting);
  const verdict = accepting.length > 0 ? sayList(accepting.map((state) => nameOf(dfa, state))) : say`here, none`;
  recorder.step({
    sentence: say`Every row is filled, which gives ${[counted(dfa.size, 'state')]}, and those accept that ${acceptanceRule}: ${verdict}.`,
    figures: [...sources(), { ...result, lit: { states: accepting, edges: [] } }],
    table: { index },
  });
}

/** With ε-moves, each symbol has two columns: its move, and then the closure of that. */
function tableOf({ dfa, beforeClosure }: RowByRow): Table {
  const plain = transitionTable(dfa, false);
  if (!beforeClosure) return plain;
  const columns = symbolColumns(dfa);
  return {
    header: ['State', ...columns.flatMap(({ heading }) => [`move ${heading}`, 'ε-closure'])],
    rows: plain.rows.map(([heading, ...targets], row) => [
      heading,
      ...columns.flatMap(({ label }, column) => [beforeClosure(row, label), targets[column]]),
    ]),
  };
}
