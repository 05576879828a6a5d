// Turns an automaton into a pane of the preview: its summary, its table, and as much as can be drawn.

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

/** What is drawn. A declared automaton is drawn as written, without the states inside its regex labels. */
export function drawnAutomaton({ automaton, table }: Pick<Shown, 'automaton' | 'table'>): Automaton {
  return table?.skeleton ?? automaton;
}

export function paneOf(shown: Omit<Shown, 'language'>, focus?: number | null, cursor?: number): Pane {
  const { title, table } = shown;
  const automaton = drawnAutomaton(shown);
  const options: DiagramOptions = {
    markOf: table ? writtenMarksOf(table) : getOrCreate(knownMarks, automaton, () => marksOf(automaton)),
    placement: shown.placement,
    remarks: shown.remarks,
    lacksOf: table && ((state) => lackedSymbols(table, state)),
    edgesFrom: table && ((state) => writtenEdgesFrom(table, state)),
  };
  const atCursor = table && cursor !== undefined ? selectionAt(table, cursor) : undefined;
  const whole = wholeDiagram(automaton, options);
  const centre = chooseCentre(automaton, focus, atCursor);
  const diagram = whole ?? diagramOf(automaton, { ...options, states: neighbourhood(automaton, centre) });
  const kind = table?.node.declaredKind ?? kindToWrite(shown);
  const isBranching = !kind.endsWith('dfa') || kindOf(automaton) === 'nfa';
  const drawn = diagram.states.map(({ id }) => id);
  const summary = [
    KIND_NAMES[kind],
    kind === 'gnfa' ? counted(automaton.size, 'state') : sizeSummary(automaton),
    ...(whole ? [] : [counted(countTransitions(automaton), 'transition')]),
    ...stillToWrite(table),
    `over ${showAlphabet(automaton.classes.alphabet)}`,
  ];
  return {
    title,
    summary: summary.join(' · '),
    diagram,
    table: kind === 'gnfa' ? labelTable(diagram) : transitionTable(automaton, isBranching, drawn),
    isBranching,
    focus: whole ? undefined : centre,
    declaration: table?.node.name.text,
    atCursor,
  };
}

/** Undefined if it is too large to draw. */
function wholeDiagram(automaton: Automaton, options: DiagramOptions): Diagram | undefined {
  if (automaton.size > MOST_STATES_DRAWN) return undefined;
  const diagram = diagramOf(automaton, options);
  return isDrawable(diagram) ? diagram : undefined;
}

/** The state whose neighbourhood stands for an automaton that is too large to draw. */
function chooseCentre({ size, starts }: Automaton, focus?: number | null, atCursor?: DiagramPart): number {
  if (typeof focus === 'number' && focus < size) return focus;
  return atCursor?.states[0] ?? starts[0] ?? 0;
}

function sizeSummary(automaton: Automaton): string {
  return getOrCreate(knownSummaries, automaton, () => describeSize(automaton));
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
  let source = 0;
  for (let move = targets.indexOf(centre); move >= 0 && near.size < most; move = targets.indexOf(centre, move + 1)) {
    while (source < size && offsets[source + 1] <= move) source++;
    near.add(source);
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
  if (name) return { states: numbers([name]), edges: [] };
  switch (member.kind) {
    case 'transition': {
      const targets = numbers(member.targets);
      const edges = numbers([member.source]).flatMap((from) => targets.map((to) => edgeKey({ from, to })));
      return { states: [], edges };
    }
    case 'bend': {
      const [from, to] = numbers(statesIn(member));
      return { states: [], edges: [edgeKey({ from, to })] };
    }
    case 'layout': {
      const entry = findAt(member.entries, offset);
      return { states: numbers(entry ? [entry.state] : []), edges: [] };
    }
    case 'states':
    case 'start':
    case 'accept':
    case 'trap':
      return { states: numbers(member.states), edges: [] };
  }
}

/** For each state of a DFA made from `original`, the old states that some word reaches together with it. */
export function* originsOf(original: Automaton, dfa: Automaton, budget: Budget): Task<number[][]> {
  const { pairs } = yield* product(original, dfa, budget);
  const origins = range(dfa.size).map((): number[] => []);
  for (let pair = 0; pair < pairs.count; pair++) origins[pairs.right.data[pair]].push(pairs.left.data[pair]);
  return origins;
}
