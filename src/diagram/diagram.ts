import { EPSILON, findTrap, kindOf, movesFrom, type Automaton } from '../core/automaton';
import { groupBy, range } from '../core/collections';
import type { Placement } from '../core/placement';
import { liveStates, reachableStates } from '../core/reachability';
import type { Note, Remarks } from '../core/remarks';
import { needsEscape, quote, showSet, showSymbol, type Extent } from '../core/symbols/spelling';
import type { Point } from './geometry';

export type StateMark = 'unreachable' | 'dead' | 'trap';

export interface DiagramState {
  readonly id: number;
  /** Ready to show. */
  readonly name: string;
  readonly start: boolean;
  readonly accepting: boolean;
  readonly mark?: StateMark;
  /** Where its author placed it, in units. */
  readonly at?: Point;
  /** The symbols on which it still needs a move. */
  readonly lacks?: string;
  /** The caption that its author gave it. */
  readonly remark?: string;
  /** Set when only a neighbourhood is drawn and this state has moves that leave it. */
  readonly hasMore?: boolean;
}

/** Every move from one state to another. */
export interface DiagramEdge {
  readonly from: number;
  readonly to: number;
  readonly label: string;
  /** In degrees, as its author bent it: to the left of its direction, or for a loop its side, with 90 above. */
  readonly bend?: number;
}

/** What to draw, as plain data. */
export interface Diagram {
  readonly states: readonly DiagramState[];
  readonly edges: readonly DiagramEdge[];
  readonly notes?: readonly Note[];
}

/** States by id, and edges by `edgeKey`. */
export interface DiagramPart {
  readonly states: readonly number[];
  readonly edges: readonly string[];
}

export function edgeKey({ from, to }: Pick<DiagramEdge, 'from' | 'to'>): string {
  return `${from}>${to}`;
}

/** A name as it is, unless part of it could not be seen. */
export function showName(name: string): string {
  const withoutAccents = Array.from(name.replace(/\p{M}/gu, ''));
  const hasHiddenPart = name === '' || name.trim() !== name || withoutAccents.some(needsEscape);
  return hasHiddenPart ? quote(name) : name;
}

export function showLabels({ classes }: Automaton, labels: readonly number[], extent: Extent = 'brief'): string {
  const symbols = labels.filter((label) => label !== EPSILON);
  const parts = labels.includes(EPSILON) ? ['ε'] : [];
  if (symbols.length > 0) parts.push(showSet(classes.setOf(symbols), classes.alphabet, showSymbol, extent));
  return parts.join(', ');
}

export function marksOf(automaton: Automaton): (state: number) => StateMark | undefined {
  const reachable = reachableStates(automaton);
  const live = liveStates(automaton);
  const trap = kindOf(automaton) === 'dfa' ? findTrap(automaton) : undefined;
  // Without start or accepting states, marking every state would say nothing.
  const hasStart = automaton.starts.length > 0;
  const hasEnd = automaton.accepting.includes(1);
  return (state) => {
    if (hasStart && !reachable[state]) return 'unreachable';
    if (state === trap) return 'trap';
    return hasEnd && !live[state] ? 'dead' : undefined;
  };
}

export interface DiagramOptions {
  /** Draws just these, and the moves among them. */
  readonly states?: readonly number[];
  readonly markOf?: (state: number) => StateMark | undefined;
  readonly placement?: Placement;
  readonly remarks?: Remarks;
  readonly lacksOf?: (state: number) => string | undefined;
  /** Lists all of a state's edges, in place of those that its moves give. */
  readonly edgesFrom?: (state: number) => DiagramEdge[];
}

export function edgesFrom(automaton: Automaton, from: number, extent: Extent = 'brief'): DiagramEdge[] {
  const byTarget = groupBy(movesFrom(automaton, from), ({ to }) => to);
  return Array.from(byTarget, ([to, moves]) => {
    const labels = moves.map(({ label }) => label);
    return { from, to, label: showLabels(automaton, labels, extent) };
  });
}

export function diagramOf(automaton: Automaton, options: DiagramOptions = {}): Diagram {
  const { states = range(automaton.size), markOf = marksOf(automaton), placement, remarks } = options;
  const shown = new Set(states);
  const starts = new Set(automaton.starts);
  const rows = states.map((state) => options.edgesFrom?.(state) ?? edgesFrom(automaton, state));
  const diagram = {
    states: states.map((id, index) => ({
      id,
      name: showName(automaton.nameOf(id)),
      start: starts.has(id),
      accepting: automaton.accepting[id] === 1,
      mark: markOf(id),
      lacks: options.lacksOf?.(id),
      remark: remarks?.captions.get(automaton.nameOf(id)),
      hasMore: rows[index].some(({ to }) => !shown.has(to)) || undefined,
    })),
    edges: rows.flat().filter(({ to }) => shown.has(to)),
    // A note's place is in the whole picture.
    notes: states.length === automaton.size ? remarks?.notes : undefined,
  };
  return placement ? withPlacement(diagram, placement, automaton.nameOf) : diagram;
}

export function withPlacement(
  { states, edges, notes }: Diagram,
  { positions, bends }: Placement,
  nameOf: (id: number) => string,
): Diagram {
  const bendOf = (edge: DiagramEdge): number | undefined =>
    bends.find(({ from, to }) => from === nameOf(edge.from) && to === nameOf(edge.to))?.degrees;
  return {
    states: states.map((state) => ({ ...state, at: positions.get(nameOf(state.id)) })),
    edges: edges.map((edge) => ({ ...edge, bend: bendOf(edge) })),
    notes,
  };
}

/** The trap, unless it is the start state, which is neither hidden nor kept out of the way. */
export function trapOf(states: readonly DiagramState[]): DiagramState | undefined {
  return states.find(({ mark, start }) => mark === 'trap' && !start);
}

/** Where a diagram's states and arrows are, by the names that `nameOf` gives to its ids. */
export function placementOf({ states, edges }: Diagram, nameOf: (id: number) => string): Placement {
  const placed = states.flatMap(({ id, at }) => (at ? [[nameOf(id), at] as const] : []));
  const bent = edges.filter(({ bend }) => bend !== undefined);
  const bends = bent.map(({ from, to, bend }) => ({ from: nameOf(from), to: nameOf(to), degrees: bend! }));
  return { positions: new Map(placed), bends };
}

export function withoutTrap(diagram: Diagram): Diagram {
  const trap = trapOf(diagram.states)?.id;
  return {
    ...diagram,
    states: diagram.states.filter(({ id }) => id !== trap),
    edges: diagram.edges.filter(({ from, to }) => from !== trap && to !== trap),
  };
}

/** Past these, layout takes more than a second or two and the picture says little. */
export const MOST_STATES_DRAWN = 120;
export const MOST_EDGES_DRAWN = 360;

export function isDrawable({ states, edges }: Diagram): boolean {
  return states.length <= MOST_STATES_DRAWN && edges.length <= MOST_EDGES_DRAWN;
}
