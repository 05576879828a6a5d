// Places from Graphviz, for large diagrams. It leaves room for arrows and labels, which are then drawn as any others.

import type { Diagram } from '../diagram';
import { snapped, type Point } from '../geometry';
import { labelOf, shapeOf, unitOf } from '../sizes';
import { leftToRight } from './left-to-right';

/** Runs Graphviz on DOT text and returns its `json0` output. */
export type Graphviz = (dot: string) => Promise<string>;

const POINTS_PER_INCH = 72;
/** Past this many edges, Graphviz's search for the best positions is cut short. */
const CROWDED = 80;

/** Only sizes reach Graphviz, never the user's text. Diagrams of one shape give the same DOT. */
export function shapeAsDot({ states, edges }: Diagram): string {
  const effort = edges.length > CROWDED ? 'nslimit=2; mclimit=0.5;' : '';
  const lines = [
    `digraph { rankdir=LR; splines=false; nodesep=0.6; ranksep=0.6; ${effort}`,
    'node [shape=ellipse, fixedsize=true, label=""];',
  ];
  const indexOf = new Map(states.map(({ id }, index) => [id, index]));
  for (const { id, name, start } of states) {
    const { rx, ry } = shapeOf(name);
    const node = `s${indexOf.get(id)}`;
    lines.push(`${node} [width=${(2 * rx) / POINTS_PER_INCH}, height=${(2 * ry) / POINTS_PER_INCH}];`);
    if (start) lines.push(`{ rank=source; in_${node} [shape=point, width=0.01] } in_${node} -> ${node} [weight=50];`);
  }
  const placeOf = leftToRight({ states, edges });
  for (const { from, to, label } of edges) {
    const { width, height } = labelOf(label);
    const cell = `<td fixedsize="true" width="${12 * Math.ceil((width + 4) / 12)}" height="${height + 4}"></td>`;
    const box = `<<table border="0" cellpadding="0" cellspacing="0"><tr>${cell}</tr></table>>`;
    const [tail, head] = placeOf.get(to)! < placeOf.get(from)! ? [to, from] : [from, to];
    lines.push(`s${indexOf.get(tail)} -> s${indexOf.get(head)} [label=${box}];`);
  }
  return `${lines.join('\n')}\n}`;
}

interface GraphvizOutput {
  readonly objects?: readonly { name: string; pos?: string }[];
}

/** In quarter units, with the first state at the origin. */
export function placesFromGraphviz(diagram: Diagram, json: string): Point[] {
  const { objects } = JSON.parse(json) as GraphvizOutput;
  const centres = new Map(objects?.map(({ name, pos }) => [name, pos]));
  const points = diagram.states.map((_, index) => centres.get(`s${index}`)!.split(',').map(Number));
  const unit = unitOf(diagram);
  return points.map(([x, y]) => snapped({ x: (x - points[0][0]) / unit, y: (points[0][1] - y) / unit }, 4));
}
