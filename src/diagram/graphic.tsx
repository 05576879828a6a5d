// The one drawing of the preview and every export. Its attributes are enough to show it, and styles add to them.

import type { JSX } from 'preact';
import { BADGE_RADIUS } from './badges';
import { round, rounded, type Point } from './geometry';
import type { Layout, PlacedEdge, PlacedState, Sticky } from './layout';
import { ARROWHEAD_LENGTH, START_ARROW_LENGTH, STICKY_PADDING } from './sizes';
import {
  CAPTION_FONT_SIZE,
  LABEL_FONT_SIZE,
  LINE_HEIGHT,
  REMARK_FONT_SIZE,
  REMARK_LINE_HEIGHT,
  STATE_FONT_SIZE,
} from './text-metrics';

export type GroupAttributes = JSX.IntrinsicElements['g'] & { class?: string };

export interface GraphicProps {
  readonly layout: Layout;
  readonly stateAttributes?: (state: PlacedState) => GroupAttributes;
  readonly edgeAttributes?: (edge: PlacedEdge) => GroupAttributes;
}

const STROKE = { fill: 'none', stroke: 'currentColor', 'stroke-width': 1.4 };
const RING_GAP = 4;
const FAINT_OPACITY = 0.5;
const ARROW_HALF_WIDTH = 3.4;
const PLAIN_BADGE = '#d0d7de';
const BADGE_INK = '#111111';
const NOTE_PAPER = { fill: '#e3b341', 'fill-opacity': 0.14, stroke: '#e3b341', 'stroke-opacity': 0.6 };
const REMARK_TYPE = { size: REMARK_FONT_SIZE, lineHeight: REMARK_LINE_HEIGHT, style: 'white-space:pre' };
const DASHES = { unreachable: '2 3', dead: '6 3', trap: undefined };

export function Graphic({ layout, stateAttributes, edgeAttributes }: GraphicProps): JSX.Element {
  // Keys are names, which outlast an edit where numbers do not, so that a state glides to its new place.
  const names = new Map(layout.states.map(({ id, name }) => [id, name]));
  return (
    <g text-anchor="middle" fill="currentColor">
      {layout.notes?.map((note, index) => (
        <StickyText key={index} sticky={note} />
      ))}
      {layout.edges.map((edge) => (
        <Edge
          key={JSON.stringify([names.get(edge.from), names.get(edge.to)])}
          edge={edge}
          attributes={edgeAttributes?.(edge)}
        />
      ))}
      {layout.states.map((state) => (
        <State key={state.name} state={state} attributes={stateAttributes?.(state)} />
      ))}
    </g>
  );
}

function State({ state, attributes }: { state: PlacedState; attributes?: GroupAttributes }): JSX.Element {
  const { x, y, rx, ry, mark, caption, sticky, badge, colour } = state;
  const classes = [
    'state',
    state.start && 'start',
    state.accepting && 'accepting',
    mark,
    colour && 'grouped',
    attributes?.class,
  ]
    .filter(Boolean)
    .join(' ');
  const dashes = mark && DASHES[mark];
  return (
    <g {...attributes} class={classes} transform={`translate(${x} ${y})`} data-name={state.name}>
      <title>{state.name}</title>
      {state.start && <path class="entry" {...STROKE} d={`M${-rx - START_ARROW_LENGTH} 0H${-rx - ARROWHEAD_LENGTH}`} />}
      {state.start && <path class="arrowhead" d={arrowhead({ x: -rx - ARROWHEAD_LENGTH, y: 0 }, { x: -rx, y: 0 })} />}
      <ellipse class="outline" {...STROKE} rx={rx} ry={ry} stroke-dasharray={dashes} />
      {colour && <ellipse class="tint" rx={rx - 1} ry={ry - 1} fill={colour} fill-opacity={0.3} />}
      {state.accepting && (
        <ellipse class="ring" {...STROKE} rx={rx - RING_GAP} ry={ry - RING_GAP} stroke-dasharray={dashes} />
      )}
      <Lines class="name" lines={state.lines} at={{ x: 0, y: 0 }} size={STATE_FONT_SIZE} />
      {caption && (
        <text
          class="caption"
          x={round(caption.x - x)}
          y={round(caption.y - y + 3)}
          font-size={CAPTION_FONT_SIZE}
          font-style="italic"
        >
          {caption.text}
        </text>
      )}
      {sticky && <StickyText sticky={sticky} origin={state} />}
      {badge && (
        <g class="badge" transform={`translate(${round(badge.x - x)} ${round(badge.y - y)})`}>
          <circle r={BADGE_RADIUS} fill={colour ?? PLAIN_BADGE} stroke="currentColor" stroke-width={0.8} />
          <text y={3.5} font-size={10} font-weight={700} fill={BADGE_INK}>
            {badge.text}
          </text>
        </g>
      )}
    </g>
  );
}

function Edge({ edge, attributes }: { edge: PlacedEdge; attributes?: GroupAttributes }): JSX.Element {
  const [start, ...rest] = edge.curve;
  const path = `M${start.x} ${start.y}C${rest.map(({ x, y }) => `${x} ${y}`).join(' ')}`;
  const classes = ['edge', edge.isFaint && 'faint', attributes?.class].filter(Boolean).join(' ');
  return (
    <g {...attributes} class={classes} opacity={edge.isFaint ? FAINT_OPACITY : undefined}>
      {edge.lines.join('') !== edge.label && <title>{edge.label}</title>}
      {attributes && <path class="reach" d={path} fill="none" stroke="transparent" stroke-width={12} />}
      <path class="line" {...STROKE} d={path} />
      <path class="arrowhead" d={arrowhead(rest.at(-1)!, edge.tip)} />
      <Lines class="label" lines={edge.lines} at={edge.labelAt} size={LABEL_FONT_SIZE} />
    </g>
  );
}

function StickyText({
  sticky: { box, lines },
  origin = { x: 0, y: 0 },
}: {
  sticky: Sticky;
  origin?: Point;
}): JSX.Element {
  const corner = rounded({ x: box.left - origin.x, y: box.top - origin.y });
  const height = round(box.bottom - box.top);
  return (
    <g class="sticky" text-anchor="start" transform={`translate(${corner.x} ${corner.y})`}>
      <rect width={round(box.right - box.left)} height={height} rx={3} {...NOTE_PAPER} />
      <Lines class="remark" lines={lines} at={{ x: STICKY_PADDING.x, y: height / 2 }} {...REMARK_TYPE} />
    </g>
  );
}

function Lines({
  lines,
  at,
  size,
  lineHeight = LINE_HEIGHT,
  style,
  class: className,
}: {
  lines: readonly string[];
  at: Point;
  size: number;
  lineHeight?: number;
  style?: string;
  class: string;
}): JSX.Element {
  const firstBaseline = size * 0.35 - ((lines.length - 1) * lineHeight) / 2;
  return (
    <text class={className} font-size={size} style={style} transform={`translate(${at.x} ${at.y})`}>
      {lines.map((line, index) => (
        <tspan key={index} x={0} y={round(firstBaseline + index * lineHeight)}>
          {line}
        </tspan>
      ))}
    </text>
  );
}

function arrowhead(base: Point, tip: Point): string {
  const length = Math.hypot(tip.x - base.x, tip.y - base.y) || 1;
  const dx = (tip.x - base.x) / length;
  const dy = (tip.y - base.y) / length;
  const corner = (side: number): string =>
    `${round(base.x - dx - side * dy * ARROW_HALF_WIDTH)} ${round(base.y - dy + side * dx * ARROW_HALF_WIDTH)}`;
  return `M${tip.x} ${tip.y}L${corner(1)}L${base.x} ${base.y}L${corner(-1)}Z`;
}
