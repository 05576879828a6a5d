// Places for the states that have none, near their neighbours, without moving any other.

import { range } from '../../core/collections';
import { boxOf, centreOf, distance, snapped, type Box, type Point } from '../geometry';
import { otherEnd, type Graph, type Places } from './graph';
import { costAt } from './sketch';

const ORIGIN = { x: 0, y: 0 };
/** Half units, up to 2 units away, nearest first. */
const OFFSETS = range(81)
  .map((index) => ({ x: (4 - (index % 9)) / 2, y: (4 - Math.floor(index / 9)) / 2 }))
  .sort((a, b) => distance(a, ORIGIN) - distance(b, ORIGIN));
/** Among equals, a state goes near to the middle of its neighbours. */
const PULL = 0.3;

export function withFreeSpots(graph: Graph, given: Places): Point[] {
  const places = range(graph.size).map((state) => given[state]);
  const waiting = graph.order.filter((state) => !places[state]);
  while (waiting.length > 0) {
    const next = waiting.findIndex((state) => neighbourPlaces(graph, places, state).length > 0);
    const [state] = waiting.splice(Math.max(0, next), 1);
    places[state] = freeSpot(graph, places, state);
  }
  if (graph.trap !== undefined) places[graph.trap] ??= freeSpot(graph, places, graph.trap);
  return places as Point[];
}

function freeSpot(graph: Graph, places: Places, state: number): Point {
  const taken = places.filter((place) => place !== undefined);
  if (taken.length === 0) return ORIGIN;
  const neighbours = neighbourPlaces(graph, places, state);
  // A state that nothing leads to yet is most likely the next in line.
  const last = taken[taken.length - 1];
  const anchor = snapped(neighbours.length > 0 ? centreOf(boxOf(neighbours)) : { x: last.x + 1, y: last.y }, 4);
  const box = boxOf(taken);
  const outside = spotsOutside(box, anchor);
  const isInside = ({ x, y }: Point): boolean => x < box.right && box.top <= y && y < box.bottom;
  const nearby = spotsNear(anchor).filter((spot) => state !== graph.trap || !isInside(spot));

  let best = outside[0];
  let least = Infinity;
  for (const spot of [...nearby, ...outside]) {
    const pull = PULL * distance(spot, anchor);
    const cost = pull + costAt(graph, places, state, spot, least - pull);
    if (cost >= least) continue;
    best = spot;
    least = cost;
  }
  return best;
}

function spotsNear(anchor: Point): Point[] {
  return OFFSETS.map(({ x, y }) => ({ x: anchor.x + x, y: anchor.y + y }));
}

/** Under the picture and to its right, where there is always room. A fan of many arrows needs the further ones. */
function spotsOutside({ left, top, right, bottom }: Box, anchor: Point): Point[] {
  const below = (gap: number): Point => ({ x: anchor.x, y: bottom + gap });
  const beside = (gap: number): Point => ({ x: right + gap, y: anchor.y });
  const spots = [below(1.1), beside(1.1), below(1.1 + (right - left) / 4), beside(1.1 + (bottom - top) / 4)];
  return spots.map((spot) => snapped(spot, 4));
}

/** The nearest place on quarter units that is a unit from every other. */
export function nearestRoom(places: Places, wanted: Point): Point {
  const hasRoom = (spot: Point): boolean => places.every((place) => !place || distance(place, spot) >= 1);
  let anchor = snapped(wanted, 4);
  for (;;) {
    const spot = spotsNear(anchor).find(hasRoom);
    if (spot) return spot;
    anchor = { x: anchor.x, y: anchor.y + 2 };
  }
}

function neighbourPlaces(graph: Graph, places: Places, state: number): Point[] {
  return graph.linksAt[state].flatMap((link) => places[otherEnd(link, state)] ?? []);
}
