import { movesFrom, statesWhere, type Automaton } from '../core/automaton';
import { range } from '../core/collections';
import { counted } from '../core/describe';
import { diagramOf, edgeKey, marksOf } from '../diagram/diagram';
import { symbolColumns, transitionTable } from '../diagram/transition-table';
import type { Question } from './practice';
import { nameOf, say, sayList, type Figure, type Selection, type Sentence, type StepRecorder } from './steps';

export interface RowByRow {
  /** Complete, and numbered in order of discovery. */
  readonly dfa: Automaton;
  readonly title: string;
  readonly opening: Sentence;
  /** Why a state accepts, to follow "Those accept that". */
  readonly acceptanceRule: Sentence;
  /** What the DFA is made from, with what a row stands for lit. Without a row, nothing is lit. */
  readonly sources: (row?: number, withMoves?: boolean) => Figure[];
  readonly origins?: Figure['origins'];
  readonly question?: (row: number) => Question;
  /** Whether every row is there from the start, and none is discovered. */
  readonly isListed?: boolean;
}

const MOST_STATES_GROWN = 12;

/** The steps of filling in a DFA's table, shared by the subset and product constructions. */
export function recordRows(
  recorder: StepRecorder,
  { dfa, title, opening, acceptanceRule, sources, origins, question, isListed }: RowByRow,
): void {
  const markOf = marksOf(dfa);
  const result = { title, diagram: recorder.diagram(diagramOf(dfa, { markOf })), origins };
  /** The DFA as far as it is known. A large one would be specks, so only the row's own part of it is drawn. */
  const soFar = (only: Selection, lit: Selection, around: readonly number[]): Figure => {
    if (dfa.size <= MOST_STATES_GROWN) return { ...result, only, lit };
    const { states, edges: all } = diagramOf(dfa, { states: [...new Set(around)], markOf });
    const part = {
      states: states.map((state) => ({ ...state, hasMore: undefined })),
      edges: all.filter((edge) => lit.edges.includes(edgeKey(edge))),
    };
    return { title: `${title}, this row`, diagram: recorder.diagram(part), origins, lit };
  };
  const index = recorder.table(transitionTable(dfa, false));
  const columns = symbolColumns(dfa);
  const [start] = dfa.starts;
  let known = isListed ? dfa.size : 1;
  let edges: string[] = [];
  recorder.step({
    sentence: opening,
    figures: [...sources(start), soFar({ states: range(known), edges }, { states: [start], edges }, [start])],
    table: { index, rows: 0 },
  });

  for (const row of range(dfa.size)) {
    const moves = movesFrom(dfa, row);
    const ways = columns.map(({ heading, label }) => {
      const { to } = moves[label];
      const isNew = to >= known;
      known = Math.max(known, to + 1);
      return say`${heading} leads to ${nameOf(dfa, to)}${isNew ? say` (new)` : []}`;
    });
    const added = [...new Set(moves.map(edgeKey))];
    edges = [...edges, ...added];
    recorder.step({
      sentence:
        ways.length > 0
          ? say`From ${nameOf(dfa, row)}, ${sayList(ways)}.`
          : say`There is no symbol to read from ${nameOf(dfa, row)}.`,
      figures: [
        ...sources(row, true),
        soFar({ states: range(known), edges }, { states: [row], edges: added }, [row, ...moves.map(({ to }) => to)]),
      ],
      table: { index, rows: row + 1, lit: [row] },
      question: columns.length > 0 ? question?.(row) : undefined,
    });
  }

  const accepting = statesWhere(dfa.accepting);
  const verdict = accepting.length > 0 ? sayList(accepting.map((state) => nameOf(dfa, state))) : say`here, none`;
  recorder.step({
    sentence: say`Every row is filled, which gives ${[counted(dfa.size, 'state')]}, and those accept that ${acceptanceRule}: ${verdict}.`,
    figures: [...sources(), { ...result, lit: { states: accepting, edges: [] } }],
    table: { index },
  });
}
