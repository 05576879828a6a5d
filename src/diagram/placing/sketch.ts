// A quick estimate of a picture's score, with every arrow a straight line, for trying thousands of places.

import { distance, distanceToSegment, leftOf, segmentsCross, type Point } from '../geometry';
import { COST } from '../routing/scene';
import { otherEnd, type Graph, type Link, type Places } from './graph';

/** In units. States that are nearer have no room for an arrow and its label. */
const NEAREST = 0.95;
/** A line nearer than this to a state's centre has to bend. */
const BERTH = 0.38;
const LENGTH_COST = 4;
const SLANT_COST = 1.5;
const BACKWARD_COST = 2;
const BEFORE_START_COST = 4;
const BLOCKED_COST = 13;
const FAINT_SHARE = 0.4;
const TRAP_ABOVE_COST = 0.5;

/** Short, level or upright, and away from the start to the right. The trap is best underneath. */
export function linkCost({ isFaint }: Link, near: Point, far: Point): number {
  const dx = far.x - near.x;
  const dy = far.y - near.y;
  let cost = LENGTH_COST * distance(near, far);
  if (isFaint) return FAINT_SHARE * cost + (dy > 0 ? 0 : TRAP_ABOVE_COST);
  if (dx !== 0 && dy !== 0) cost += isCommonSlant(dx, dy) ? SLANT_COST : 2 * SLANT_COST;
  if (dx <= 0) cost += dx < 0 ? BACKWARD_COST : BACKWARD_COST / 4;
  return cost;
}

/** Across a square, or along a side of a triangle that stands upright or points along the row. */
function isCommonSlant(dx: number, dy: number): boolean {
  const shorter = Math.min(Math.abs(dx), Math.abs(dy));
  const longer = Math.max(Math.abs(dx), Math.abs(dy));
  return shorter === longer || (2 * shorter === longer && longer <= 1.5);
}

/** Reading begins at the left, and the start arrow needs room there. */
export function startCost(start: Point, other: Point): number {
  if (other.x >= start.x) return 0;
  const isOnArrow = Math.abs(other.y - start.y) < 0.5 && start.x - other.x < 1.25;
  return isOnArrow ? 3 * BEFORE_START_COST : BEFORE_START_COST;
}

/** All that the estimate owes to one state's place. It stops adding up at `limit`. */
export function costAt(graph: Graph, places: Places, state: number, place: Point, limit = Infinity): number {
  let cost = 0;
  for (const link of graph.linksAt[state]) {
    const end = places[otherEnd(link, state)];
    if (end) cost += link.near === state ? linkCost(link, place, end) : linkCost(link, end, place);
  }
  if (cost >= limit) return cost;

  const start = graph.starts[0];
  for (let other = 0; other < graph.size; other++) {
    const otherPlace = places[other];
    if (other === state || !otherPlace) continue;
    if (distance(place, otherPlace) < NEAREST) return Infinity;
    if (state === start) cost += startCost(place, otherPlace);
    if (other === start) cost += startCost(otherPlace, place);
  }
  for (const link of graph.linksAt[state]) {
    if (cost >= limit) return cost;
    cost += obstructionCost(graph, places, link, state, place);
  }
  for (const { near, far } of graph.links) {
    const from = places[near];
    const to = places[far];
    if (near === state || far === state || !from || !to) continue;
    if (isInTheWay(place, from, to)) cost += BLOCKED_COST;
  }
  return cost;
}

/** For the states and lines in the way of one of the state's links. */
function obstructionCost(graph: Graph, places: Places, link: Link, state: number, place: Point): number {
  const neighbour = otherEnd(link, state);
  const end = places[neighbour];
  if (!end) return 0;
  let cost = 0;
  for (let other = 0; other < graph.size; other++) {
    const otherPlace = places[other];
    if (other === state || other === neighbour || !otherPlace) continue;
    if (isInTheWay(otherPlace, place, end)) cost += BLOCKED_COST;
  }
  for (const { near, far, isFaint } of graph.links) {
    if (near === state || far === state || near === neighbour || far === neighbour) continue;
    const from = places[near];
    const to = places[far];
    if (from && to && segmentsCross(place, end, from, to)) {
      cost += isFaint || link.isFaint ? COST.faintCrossing : COST.crossing;
    }
  }
  return cost;
}

function isInTheWay(place: Point, from: Point, to: Point): boolean {
  // Most places are far from the whole line, which is quicker to tell.
  const squaredLength = (to.x - from.x) ** 2 + (to.y - from.y) ** 2;
  if (leftOf(from, to, place) ** 2 > BERTH * BERTH * squaredLength) return false;
  return distanceToSegment(place, from, to) < BERTH;
}

/** For ranking candidates. What two states share counts twice. */
export function estimate(graph: Graph, places: readonly Point[]): number {
  return places.reduce((sum, place, state) => sum + costAt(graph, places, state, place), 0);
}
