// An automaton made of parts in series and in parallel, such as a regex's NFA by induction: left to right, with
// alternatives stacked. Moves back, and moves that skip a part, are left to be arcs.

import { getOrCreate } from '../../core/collections';
import { snapped, type Point } from '../geometry';
import { hasMove, type Candidate, type Graph } from './graph';

/** The rows that the arcs round a star take. */
const ARC_ROOM = 0.5;

interface Member extends Point {
  readonly state: number;
}

/** What lies between two states, which are at (0, 0) and (width, 0). A bare move has no members. */
interface Block {
  readonly width: number;
  readonly height: number;
  readonly members: readonly Member[];
}

const BARE: Block = { width: 1, height: 0, members: [] };
/** Two states that are not drawn, before every start and after every end. */
const SOURCE = -1;
const SINK = -2;

/** The blocks side by side from each state to each other. */
type Network = Map<number, Map<number, Block[]>>;

export function nested(graph: Graph): Candidate[] {
  const network = forwardMoves(graph);
  const waiting = new Set(graph.order);
  let before = Infinity;
  while (waiting.size < before) {
    before = waiting.size;
    for (const state of waiting) if (absorb(graph, network, state)) waiting.delete(state);
  }
  if (waiting.size > 0) return [];

  const { members } = inParallel(network.get(SOURCE)!.get(SINK)!, { isOpenEnded: true });
  const origin = members.find(({ state }) => state === graph.order[0])!;
  const places = new Array<Point | undefined>(graph.size).fill(undefined);
  for (const { state, x, y } of members) places[state] = snapped({ x: x - origin.x, y: y - origin.y }, 4);
  const moves = graph.movesFrom.flat();
  const isInductive = 3 * moves.filter(({ label }) => label === 'ε').length >= moves.length;
  return [{ places, standing: isInductive ? 'customary' : 'regular' }];
}

/** Depth first, without the moves that close a cycle. */
function forwardMoves({ order, movesFrom }: Graph): Network {
  const network: Network = new Map();
  const open = new Set<number>();
  const entered = new Set<number>();
  function visit(state: number): void {
    const onward = new Map<number, Block[]>();
    network.set(state, onward);
    open.add(state);
    for (const { to } of movesFrom[state]) {
      if (open.has(to)) continue;
      onward.set(to, [BARE]);
      entered.add(to);
      if (!network.has(to)) visit(to);
    }
    open.delete(state);
    if (onward.size === 0) onward.set(SINK, [BARE]);
  }
  for (const state of order) if (!network.has(state)) visit(state);
  const roots = order.filter((state) => !entered.has(state));
  return network.set(SOURCE, new Map(roots.map((state) => [state, [BARE]])));
}

/** If the state has one way in and one way out, it becomes part of a block between its neighbours. */
function absorb(graph: Graph, network: Network, state: number): boolean {
  const onward = network.get(state)!;
  if (onward.size !== 1) return false;
  const sources = [...network].filter(([, targets]) => targets.has(state));
  if (sources.length !== 1) return false;
  const [[source, targets]] = sources;
  const [[next, after]] = onward;
  const first = inParallel(targets.get(state)!, { hasMoveBack: hasMove(graph, state, source) });
  const second = inParallel(after, {
    hasMoveBack: next !== SINK && hasMove(graph, next, state),
    isOpenEnded: next === SINK,
  });
  const block = inSeries(first, state, second);
  getOrCreate(targets, next, () => []).push(block);
  targets.delete(state);
  network.delete(state);
  return true;
}

function inSeries(first: Block, state: number, second: Block): Block {
  const shifted = second.members.map((member) => ({ ...member, x: member.x + first.width }));
  return {
    width: first.width + second.width,
    height: Math.max(first.height, 1, second.height),
    members: [...first.members, { state, x: first.width, y: 0 }, ...shifted],
  };
}

interface Ends {
  /** It runs down the middle, so the parts leave it a lane. */
  readonly hasMoveBack?: boolean;
  /** Otherwise shorter parts are stretched to the longest. */
  readonly isOpenEnded?: boolean;
}

function inParallel(blocks: readonly Block[], { hasMoveBack, isOpenEnded }: Ends): Block {
  if (blocks.length === 1) return blocks[0];
  const firstState = ({ members }: Block): number => Math.min(...members.map(({ state }) => state));
  const parts = blocks.filter((block) => block !== BARE).sort((a, b) => firstState(a) - firstState(b));
  const width = Math.max(...parts.map((part) => part.width));
  const lane = hasMoveBack && parts.length === 2 ? ARC_ROOM : 0;
  const height = parts.reduce((sum, part) => sum + part.height, lane);
  const members: Member[] = [];
  let top = -height / 2;
  for (const part of parts) {
    for (const { state, x, y } of part.members) {
      members.push({ state, x: isOpenEnded ? x : stretched(x, part.width, width), y: y + top + part.height / 2 });
    }
    top += part.height + lane;
  }
  return { width, height: parts.length < blocks.length ? height + ARC_ROOM : height, members };
}

/** The first and last members stay one unit from the ends. */
function stretched(x: number, from: number, to: number): number {
  return from === 2 ? to / 2 : 1 + ((x - 1) * (to - 2)) / (from - 2);
}
