import type { StateTable } from '../../checker/automaton/state-table';
import { missingLabels, usefulnessOf } from '../../checker/automaton/usefulness';
import { countTransitions, kindOf, type Automaton } from '../../core/automaton';
import { getOrCreate, range } from '../../core/collections';
import { product } from '../../core/construct/boolean';
import { counted, describeSize, KIND_NAMES } from '../../core/describe';
import type { Budget } from '../../core/limits';
import { kindToWrite } from '../../core/machine';
import { showAlphabet } from '../../core/symbols/spelling';
import { sizeOf } from '../../core/symbols/symbol-set';
import type { Task } from '../../core/task';
import {
  diagramOf,
  edgeKey,
  isDrawable,
  marksOf,
  MOST_STATES_DRAWN,
  type Diagram,
  type DiagramOptions,
  type DiagramPart,
  type StateMark,
} from '../../diagram/diagram';
import { markedName, transitionTable, type Table } from '../../diagram/transition-table';
import type { Pane } from '../../protocol/queries';
import { findAt, touches } from '../../syntax/spans';
import { statesIn } from '../../syntax/walk';
import { writtenEdgesFrom } from '../written-edges';
import { lackedSymbols, writtenMarksOf } from '../written-marks';
import type { Shown } from './subjects';

const NEIGHBOURS_AHEAD = 10;
const NEIGHBOURS_BEHIND = 4;

const knownMarks = new WeakMap<Automaton, (state: number) => StateMark | undefined>();
const knownSummaries = new WeakMap<Automaton, string>();

/** The states and moves that are drawn: as written for a declared automaton, which hides the states inside regex labels. */
export function drawnAutomaton({ automaton, table }: Pick<Shown, 'automaton' | 'table'>): Automaton {
  return table?.skeleton ?? automaton;
}

export function paneOf(shown: Omit<Shown, 'language'>, focus?: number | null, cursor?: number): Pane {
  const { title, table } = shown;
  const automaton = drawnAutomaton(shown);
  const options: DiagramOptions = {
    markOf: table ? writtenMarksOf(table) : getOrCreate(knownMarks, automaton, () => marksOf(automaton)),
    lacksOf: table && ((state) => lackedSymbols(table, state)),
    edgesFrom: table && ((state) => writtenEdgesFrom(table, state)),
  };
  const whole = automaton.size <= MOST_STATES_DRAWN ? diagramOf(automaton, options) : undefined;
  const atCursor = table && cursor !== undefined ? selectionAt(table, cursor) : undefined;
  const centre =
    whole && isDrawable(whole)
      ? undefined
      : (focus ?? Infinity) < automaton.size
        ? focus!
        : (atCursor?.states[0] ?? automaton.starts[0] ?? 0);
  const diagram =
    centre === undefined ? whole! : diagramOf(automaton, { ...options, states: neighbourhood(automaton, centre) });
  const kind = table?.node.declaredKind ?? kindToWrite(shown);
  const size =
    kind === 'gnfa'
      ? counted(automaton.size, 'state')
      : getOrCreate(knownSummaries, automaton, () => describeSize(automaton));
  const isBranching = !kind.endsWith('dfa') || kindOf(automaton) === 'nfa';
  const transitions = centre === undefined ? [] : [counted(countTransitions(automaton), 'transition')];
  return {
    title,
    summary: [
      KIND_NAMES[kind],
      size,
      ...transitions,
      ...stillToWrite(table),
      `over ${showAlphabet(automaton.classes.alphabet)}`,
    ].join(' · '),
    diagram,
    table:
      kind === 'gnfa'
        ? labelTable(diagram)
        : transitionTable(
            automaton,
            isBranching,
            diagram.states.map(({ id }) => id),
          ),
    isBranching,
    focus: centre,
    declaration: table?.node.name.text,
    atCursor,
  };
}

function stillToWrite(table: StateTable | undefined): string[] {
  if (!table) return [];
  const missing = [...usefulnessOf(table).incomplete].map((state) => missingLabels(table, state));
  const count = missing.reduce((sum, labels) => sum + sizeOf(table.skeleton.classes.setOf(labels)), 0);
  return count === 0 ? [] : [`${counted(count, 'move')} to write`];
}

/** A GNFA's table has a column for each target, and labels in its cells. */
function labelTable({ states, edges }: Diagram): Table {
  const labels = new Map(edges.map((edge) => [edgeKey(edge), edge.label]));
  return {
    header: ['From, to', ...states.map(({ name }) => name)],
    rows: states.map(({ id, name, start, accepting }) => [
      markedName(name, start, accepting),
      ...states.map((to) => labels.get(edgeKey({ from: id, to: to.id })) ?? '∅'),
    ]),
  };
}

/** The state, the nearest states that it leads to, and a few that lead to it. */
function neighbourhood({ size, offsets, targets }: Automaton, centre: number): number[] {
  const near = new Set([centre]);
  for (const state of near) {
    for (let move = offsets[state]; move < offsets[state + 1] && near.size <= NEIGHBOURS_AHEAD; move++) {
      near.add(targets[move]);
    }
  }
  const most = near.size + NEIGHBOURS_BEHIND;
  for (
    let move = targets.indexOf(centre), state = 0;
    move >= 0 && near.size < most;
    move = targets.indexOf(centre, move + 1)
  ) {
    while (state < size && offsets[state + 1] <= move) state++;
    near.add(state);
  }
  return [...near];
}

/** On a state's name, that state. Elsewhere on a line, its moves or its states. */
function selectionAt({ node, numberOf }: StateTable, offset: number): DiagramPart | undefined {
  const member = findAt(node.members, offset);
  if (!member) return undefined;
  const numbers = (names: readonly { text: string }[]): number[] =>
    names.flatMap(({ text }) => numberOf.get(text) ?? []);
  const name = statesIn(member).find((candidate) => touches(candidate, offset));
  if (name || member.kind !== 'transition') return { states: numbers(name ? [name] : statesIn(member)), edges: [] };
  return {
    states: [],
    edges: numbers([member.source]).flatMap((from) => numbers(member.targets).map((to) => edgeKey({ from, to }))),
  };
}

/** For each state of a DFA made from `original`, the old states that some word reaches together with it. */
export function* originsOf(original: Automaton, dfa: Automaton, budget: Budget): Task<number[][]> {
  const { pairs } = yield* product(original, dfa, budget);
  const origins = range(dfa.size).map((): number[] => []);
  for (let pair = 0; pair < pairs.count; pair++) origins[pairs.right.data[pair]].push(pairs.left.data[pair]);
  return origins;
}
