// How bad a picture is. docs/layout.md states this score.

import type { Diagram } from '../diagram';
import { boxOf, type Point, type Size } from '../geometry';
import { flawsOf, type Flaws } from '../route';
import { unitOf } from '../sizes';
import type { Graph } from './graph';
import { linkCost, startCost } from './sketch';

/** In units: what half a window shows at a legible size. */
const PANE = { width: 8, height: 5 };
/** For each state, and each further pane that the picture would need. */
const OVERFLOW_COST = 3;
/** For each unit by which the picture is taller than it is wide. */
const UPRIGHT_COST = 3;

export interface Scored extends Flaws {
  readonly places: readonly Point[];
  readonly score: number;
}

export function scored(diagram: Diagram, graph: Graph, places: readonly Point[]): Scored {
  const { flaws, crowded } = flawsOf(diagram, places, unitOf(diagram));
  return { places, flaws, crowded, score: flaws + formCost(graph, places) };
}

/** The part of the score that takes no drawing to know. */
export function formCost({ size, starts, links }: Graph, places: readonly Point[]): number {
  let cost = 0;
  for (const link of links) cost += linkCost(link, places[link.near], places[link.far]);
  if (starts.length > 0) for (const place of places) cost += startCost(places[starts[0]], place);
  const { width, height } = extentOf(places);
  const overflow = Math.max(1, width / PANE.width, height / PANE.height) - 1;
  return cost + OVERFLOW_COST * size * overflow + UPRIGHT_COST * Math.max(0, height - width);
}

export function fitsPane(places: readonly Point[]): boolean {
  const { width, height } = extentOf(places);
  return width <= PANE.width && height <= PANE.height;
}

function extentOf(places: readonly Point[]): Size {
  const { left, top, right, bottom } = boxOf(places);
  return { width: right - left + 1, height: bottom - top + 1 };
}
