import { edgeKey, type Diagram, type DiagramEdge, type DiagramState } from './diagram';
import { round, type Point } from './geometry';
import { placeLabels } from './label-placement';
import { leftToRight } from './left-to-right';
import { LABEL_FONT_SIZE, LINE_HEIGHT, STATE_FONT_SIZE, textWidth, wrap } from './text-metrics';

export interface PlacedState extends DiagramState, Point {
  readonly rx: number;
  readonly ry: number;
  readonly lines: readonly string[];
  /** A short tag, with the place of its centre. */
  readonly badge?: Point & { readonly text: string };
  /** That of its group. */
  readonly colour?: string;
}

export interface PlacedEdge extends DiagramEdge {
  /** A start point, then two control points and an end point for each cubic piece. */
  readonly curve: readonly Point[];
  readonly tip: Point;
  readonly labelAt: Point;
  readonly lines: readonly string[];
}

/** A diagram with positions, in pixels from its top left corner. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly states: readonly PlacedState[];
  readonly edges: readonly PlacedEdge[];
}

/** Runs Graphviz on DOT text and returns its `json0` output. */
export type Graphviz = (dot: string) => Promise<string>;

export const START_ARROW_LENGTH = 30;
const MARGIN = 16;
const SMALLEST_RADIUS = 22;
const LARGEST_CIRCLE = 42;
const POINTS_PER_INCH = 72;
/** Past this many edges, Graphviz's search for the best positions is cut short. */
const CROWDED = 80;

function shapeOf(name: string): Pick<PlacedState, 'rx' | 'ry' | 'lines'> {
  const lines = wrap(name, Math.max(7, Math.ceil(Math.sqrt(name.length * 3.5))), 4);
  const halfWidth = Math.max(...lines.map((line) => textWidth(line, STATE_FONT_SIZE))) / 2;
  // Sizes go up in steps, so that most renamings move nothing.
  const stepped = (radius: number): number =>
    SMALLEST_RADIUS + 4 * Math.max(0, Math.ceil((radius - SMALLEST_RADIUS) / 4));
  const rx = stepped(halfWidth * (lines.length > 1 ? 1.12 : 1) + 9);
  const ry = stepped(lines.length * LINE_HEIGHT * 0.62 + 12);
  return rx <= LARGEST_CIRCLE ? { rx: Math.max(rx, ry), ry: Math.max(rx, ry), lines } : { rx, ry, lines };
}

function labelLines(label: string): string[] {
  return wrap(label, 22, 3);
}

function labelWidth(lines: readonly string[]): number {
  return Math.max(...lines.map((line) => textWidth(line, LABEL_FONT_SIZE)));
}

/** Only sizes reach Graphviz, never the user's text. Diagrams of one shape give the same DOT. */
export function shapeAsDot({ states, edges }: Diagram): string {
  const effort = edges.length > CROWDED ? 'nslimit=2; mclimit=0.5;' : '';
  const lines = [
    `digraph { rankdir=LR; nodesep=0.34; ranksep=0.3; ${effort} node [shape=ellipse, fixedsize=true, label=""]; edge [arrowsize=0.85];`,
  ];
  const indexOf = new Map(states.map(({ id }, index) => [id, index]));
  for (const { id, name, start } of states) {
    const { rx, ry } = shapeOf(name);
    const node = `s${indexOf.get(id)}`;
    lines.push(`${node} [width=${(2 * rx) / POINTS_PER_INCH}, height=${(2 * ry) / POINTS_PER_INCH}];`);
    if (start) lines.push(`{ rank=source; in_${node} [shape=point, width=0.01] } in_${node} -> ${node} [weight=50];`);
  }
  const placeOf = leftToRight({ states, edges });
  edges.forEach(({ from, to, label }, index) => {
    const text = labelLines(label);
    const width = 12 * Math.ceil((labelWidth(text) + 4) / 12);
    const box = `<<table border="0" cellpadding="0" cellspacing="0"><tr><td fixedsize="true" width="${width}" height="${text.length * LINE_HEIGHT + 4}"></td></tr></table>>`;
    const isBack = placeOf.get(to)! < placeOf.get(from)!;
    const [tail, head] = isBack ? [to, from] : [from, to];
    lines.push(
      `s${indexOf.get(tail)} -> s${indexOf.get(head)} [id=${index}, label=${box}${isBack ? ', dir=back' : ''}];`,
    );
  });
  return `${lines.join('\n')}\n}`;
}

interface GraphvizOutput {
  readonly bb?: string;
  readonly objects?: readonly { name: string; pos?: string }[];
  readonly edges?: readonly { id?: string; pos: string; lp: string }[];
}

/** Joins a diagram with the positions that Graphviz gave its shape. */
export function placeDiagram(diagram: Diagram, graphvizJson: string): Layout {
  const output = JSON.parse(graphvizJson) as GraphvizOutput;
  const [, , right, top] = (output.bb ?? '0,0,0,0').split(',').map(Number);
  const point = (text: string): Point => {
    const [x, y] = text.split(',').slice(-2).map(Number);
    return { x: round(x + MARGIN), y: round(top - y + MARGIN) };
  };
  const centres = new Map(output.objects?.map(({ name, pos }) => [name, pos]));
  const splines = new Map(output.edges?.map((edge) => [Number(edge.id), edge]));
  const states = diagram.states.map((state, index) => ({
    ...state,
    ...shapeOf(state.name),
    ...point(centres.get(`s${index}`)!),
  }));
  const edges = diagram.edges.map((edge, index) => {
    const { pos, lp } = splines.get(index)!;
    const [tip, ...points] = pos.split(' ');
    const curve = points.map(point);
    return {
      ...edge,
      curve: tip.startsWith('s') ? curve.reverse() : curve,
      tip: point(tip),
      labelAt: point(lp),
      lines: labelLines(edge.label),
    };
  });
  const labels = placeLabels(
    edges.map(({ labelAt, lines }) => ({ ...labelAt, width: labelWidth(lines), height: lines.length * LINE_HEIGHT })),
    edges.map(({ curve }) => curve),
    states.map(({ x, y, rx, ry }) => ({ x, y, width: 2 * rx, height: 2 * ry })),
  );
  return {
    width: round(right + 2 * MARGIN),
    height: round(top + 2 * MARGIN),
    states,
    edges: edges.map((edge, index) => ({ ...edge, labelAt: { x: round(labels[index].x), y: round(labels[index].y) } })),
  };
}

export async function layOut(diagram: Diagram, graphviz: Graphviz): Promise<Layout> {
  return placeDiagram(diagram, await graphviz(shapeAsDot(diagram)));
}

/** The part of a layout that holds these states and edges, where they are. */
export function partOf(layout: Layout, states: ReadonlySet<number>, edges: ReadonlySet<string>): Layout {
  return {
    ...layout,
    states: layout.states.filter(({ id }) => states.has(id)),
    edges: layout.edges.filter((edge) => edges.has(edgeKey(edge))),
  };
}
