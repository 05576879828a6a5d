// Makes the candidates for a diagram without positions, and keeps the best.

import { minBy } from '../../core/collections';
import type { Diagram } from '../diagram';
import { snapped, type Point } from '../geometry';
import { withFreeSpots } from './free-spots';
import { graphOf, type Candidate, type Graph } from './graph';
import { grids } from './grid';
import { nested } from './nested';
import { fullPaths } from './paths';
import { polygons } from './polygon';
import { rows } from './row';
import { fitsPane, formCost, scored, type Scored } from './score';
import { searched } from './search';
import { estimate } from './sketch';

/** Past these, a search is too slow for a key press. */
const MOST_STATES_SEARCHED = 20;
const MOST_LINKS_SEARCHED = 60;
/** A customary picture is kept without a search, unless its flaws cost more than this for each arrow. */
const TOLERABLE_FLAWS = 6;
/** The share of labels that may be crowded. */
const TOLERABLE_CROWDING = 0.25;
const CROWDED_COST = 6;
const UNCROWDING = [1.25, 1.5, 1.75];
/** The share of its score that counts against a candidate. */
const HANDICAP = { customary: 0.7, regular: 0.8, plain: 1 };
const ROOMIER = 1.5;
/** Only the likeliest candidates are drawn to be scored: as many as have about this many arrows in all. */
const ARROWS_DRAWN = 60;

interface Placing extends Candidate {
  readonly places: readonly Point[];
}

/** Undefined if the diagram is large, and of no known kind. */
export function choosePlaces(diagram: Diagram, graph: Graph): readonly Point[] | undefined {
  const names = diagram.states.map(({ name }) => name);
  const paths = fullPaths(graph);
  // The more particular kinds come first: a counter is also a chain.
  const kinds = [grids(graph, names), polygons(graph, paths), rows(graph, paths), nested(graph)];
  const customs = kinds
    .map((kind) => kind.filter(({ standing }) => standing === 'customary'))
    .find((kind) => kind.length > 0);
  const customary = customs && bestOf(diagram, graph, customs);
  if (customary && customary.flaws <= TOLERABLE_FLAWS * diagram.edges.length) {
    return uncrowded(diagram, graph, customary);
  }
  if (graph.size > MOST_STATES_SEARCHED || graph.links.length > MOST_LINKS_SEARCHED) return undefined;

  const others = [...kinds.flat(), ...searched(graph)].filter((candidate) => !customs?.includes(candidate));
  const best = bestOf(diagram, graph, others);
  return uncrowded(diagram, graph, customary && customary.score <= best.score ? customary : best);
}

/** Where many labels are crowded, legibility comes before a small picture, as long as that fits a pane. */
function uncrowded(diagram: Diagram, graph: Graph, tight: Scored): readonly Point[] {
  if (tight.crowded <= TOLERABLE_CROWDING * diagram.edges.length) return tight.places;
  const widenings = UNCROWDING.map((factor) => tight.places.map((place) => widened(place, factor)));
  const roomier = widenings.filter(fitsPane).map((places) => scored(diagram, graph, places));
  return minBy([tight, ...roomier], ({ flaws, crowded }) => flaws + CROWDED_COST * crowded)!.places;
}

/** Whether it is a counter or a product, for which any picture but the polygon or the grid is clearly worse. */
export function isPolygonOrGrid(diagram: Diagram): boolean {
  const graph = graphOf(diagram);
  const size = graph.order.length;
  const hasCycle = graph.links.filter(({ isFaint }) => !isFaint).length >= size;
  if (size < 4 || !hasCycle) return false;
  const names = diagram.states.map(({ name }) => name);
  return [...grids(graph, names), ...polygons(graph, [])].some(({ standing }) => standing === 'customary');
}

/** With its handicap. The best is also tried with more room, in case that mends its flaws. */
function bestOf(diagram: Diagram, graph: Graph, candidates: readonly Candidate[]): Scored {
  function judged({ places, standing }: Placing): Placing & Scored {
    const result = scored(diagram, graph, places);
    return { ...result, standing, score: HANDICAP[standing] * result.score };
  }
  const ranked = candidates.map(({ places, standing }) => {
    const all = withFreeSpots(graph, places);
    return { places: all, standing, guess: HANDICAP[standing] * estimate(graph, all) };
  });
  const shortlist = ranked
    .sort((a, b) => a.guess - b.guess)
    .slice(0, Math.ceil(ARROWS_DRAWN / (diagram.edges.length + 1)));
  const best = minBy(shortlist.map(judged), ({ score }) => score)!;
  const roomier = { places: best.places.map((place) => widened(place, ROOMIER)), standing: best.standing };
  if (HANDICAP[best.standing] * formCost(graph, roomier.places) >= best.score) return best;
  return minBy([best, judged(roomier)], ({ score }) => score)!;
}

function widened({ x, y }: Point, factor: number): Point {
  const isOnQuarters = Number.isInteger(4 * x) && Number.isInteger(4 * y);
  return snapped({ x: factor * x, y: factor * y }, isOnQuarters ? 4 : 100);
}
