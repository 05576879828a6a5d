// Places from Graphviz, for large diagrams: in layers if the moves mostly lead on, and else by springs.

import { boxOf, centreOf, direction, distance, step, type Point } from '../geometry';
import { nearestRoom, withFreeSpots } from './free-spots';
import { hasMove, type Graph } from './graph';
import { polished } from './search';

/** Runs Graphviz on DOT text and returns its `json0` output. */
export type Graphviz = (dot: string) => Promise<string>;

/** Graphviz is given inches and answers in points. An inch is a unit. */
const POINTS_PER_UNIT = 72;
/** Past this share of moves that close a cycle, layers would be crossed by long arrows back. */
const MOST_MOVES_BACK = 0.12;
/** Past this many links, the search for the best layers is cut short. */
const CROWDED = 80;

/** Only the links reach Graphviz, never the user's text, so renaming and relabelling give the same DOT. */
export function shapeAsDot(graph: Graph): string {
  const links = graph.links.filter(({ isFaint }) => !isFaint);
  const effort = links.length > CROWDED ? 'nslimit=2; mclimit=0.5;' : '';
  const springLength = Math.max(1.5, Math.sqrt(links.length) / 4).toFixed(1);
  const settings = isTangled(graph)
    ? `layout=neato; edge [len=${springLength}];`
    : `rankdir=LR; nodesep=0.25; ranksep=0.5; ${effort}`;
  return [
    `digraph { ${settings} splines=false; node [fixedsize=true, width=0.75, height=0.75, label=""];`,
    ...graph.order.map((state) => `s${state};`),
    ...links.map(({ near, far }) => (hasMove(graph, near, far) ? `s${near} -> s${far};` : `s${far} -> s${near};`)),
    '}',
  ].join('\n');
}

interface GraphvizOutput {
  readonly objects: readonly { name: string; pos: string }[];
}

export function placesFromGraphviz(graph: Graph, json: string): Point[] {
  const { objects } = JSON.parse(json) as GraphvizOutput;
  const positions = new Map(objects.map(({ name, pos }) => [name, pos]));
  const points = graph.order.map((state) => {
    const [x, y] = positions.get(`s${state}`)!.split(',').map(Number);
    return { x: x / POINTS_PER_UNIT, y: -y / POINTS_PER_UNIT };
  });
  // Springs know no left and right, so their picture is turned until the start is on the left.
  const bySprings = isTangled(graph);
  const [start] = points;
  const turn = bySprings ? direction(start, centreOf(boxOf(points))) : 0;
  const places = new Array<Point | undefined>(graph.size).fill(undefined);
  graph.order.forEach((state, index) => {
    const wanted = step({ x: 0, y: 0 }, direction(start, points[index]) - turn, distance(start, points[index]));
    places[state] = nearestRoom(places, wanted);
  });
  return withFreeSpots(graph, bySprings ? polished(graph, places) : places);
}

function isTangled({ order, movesFrom }: Graph): boolean {
  const open = new Set<number>();
  const seen = new Set<number>();
  let movesBack = 0;
  function visit(state: number): void {
    seen.add(state);
    open.add(state);
    for (const { to } of movesFrom[state]) {
      if (open.has(to)) movesBack++;
      else if (!seen.has(to)) visit(to);
    }
    open.delete(state);
  }
  for (const state of order) if (!seen.has(state)) visit(state);
  return movesBack > MOST_MOVES_BACK * movesFrom.flat().length;
}
