import { getOrCreate, groupBy } from '../../core/collections';
import type { Diagram } from '../diagram';

/** Up to this many columns, a diagram is legible in half a window. */
const MOST_UNFOLDED_COLUMNS = 9;
/** A folded diagram is this many times as wide, in columns, as the square root of its states. */
const FOLDED_WIDTH = 1.2;

/**
 * A place for each state, by id. Every edge is laid out from the lower place to the higher, whichever way it points.
 * Words read rightwards from the start, and a diagram that would be a long ribbon turns back and forth instead.
 */
export function leftToRight(diagram: Diagram): Map<number, number> {
  const order = breadthFirst(diagram);
  const position = placesOf(order);
  const earlier = new Map<number, number[]>();
  for (const { from, to } of diagram.edges) {
    const [first, second] = position.get(from)! < position.get(to)! ? [from, to] : [to, from];
    if (first !== second) getOrCreate(earlier, second, () => []).push(first);
  }
  const depth = new Map<number, number>();
  for (const state of order) {
    depth.set(state, Math.max(-1, ...(earlier.get(state) ?? []).map((other) => depth.get(other)!)) + 1);
  }

  const turn = Math.max(4, Math.round(FOLDED_WIDTH * Math.sqrt(order.length)));
  // With a trap, every row would reach across the others to it.
  const hasTrap = diagram.states.some(({ mark }) => mark === 'trap');
  if (hasTrap || Math.max(0, ...depth.values()) < Math.max(MOST_UNFOLDED_COLUMNS, 1.6 * turn)) return position;
  const column = (state: number): number => turn - Math.abs((depth.get(state)! % (2 * turn)) - turn);
  return placesOf(order.toSorted((a, b) => column(a) - column(b)));
}

function placesOf(order: readonly number[]): Map<number, number> {
  return new Map(order.map((state, index) => [state, index]));
}

/** From the start states, then whatever they do not reach, and the trap last. */
function breadthFirst({ states, edges }: Diagram): number[] {
  const successors = groupBy(edges, ({ from }) => from);
  const order = new Set<number>();
  for (const roots of [states.filter(({ start }) => start), ...states.map((state) => [state])]) {
    const found = new Set(roots.map(({ id }) => id).filter((id) => !order.has(id)));
    for (const state of found) {
      order.add(state);
      for (const { to } of successors.get(state) ?? []) if (!order.has(to)) found.add(to);
    }
  }
  const trap = states.find(({ mark, start }) => mark === 'trap' && !start)?.id;
  return [...order].sort((a, b) => Number(a === trap) - Number(b === trap));
}
