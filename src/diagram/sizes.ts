// How much room each part of a picture takes, in pixels.

import { getOrCreate } from '../core/collections';
import { linesOfRemark } from '../core/remarks';
import { trapOf, type Diagram, type DiagramState } from './diagram';
import type { Radii, Size } from './geometry';
import {
  CAPTION_FONT_SIZE,
  LABEL_FONT_SIZE,
  LINE_HEIGHT,
  REMARK_FONT_SIZE,
  REMARK_LINE_HEIGHT,
  STATE_FONT_SIZE,
  textWidth,
  wrap,
} from './text-metrics';

export const START_ARROW_LENGTH = 30;
export const ARROWHEAD_LENGTH = 9;
export const SMALLEST_RADIUS = 22;
export const STICKY_PADDING = { x: 4, y: 2 };
const LARGEST_CIRCLE = 42;
/** A multiple of 4, so that quarter units are whole pixels. */
const UNIT_STEP = 20;
const SHORTEST_ARROW = 56;
/** What an arrow needs besides the width of its label. */
const LABEL_ROOM = 22;
const MOST_MEASURES_KEPT = 2000;

export interface Shape extends Radii {
  readonly lines: readonly string[];
}

export interface Text extends Size {
  readonly lines: readonly string[];
}

export const shapeOf = remembered((name): Shape => {
  const lines = wrap(name, Math.max(7, Math.ceil(Math.sqrt(name.length * 3.5))), 4);
  const halfWidth = Math.max(...lines.map((line) => textWidth(line, STATE_FONT_SIZE))) / 2;
  // Sizes go up in steps, so that most renamings move nothing.
  const stepped = (radius: number): number =>
    SMALLEST_RADIUS + 4 * Math.max(0, Math.ceil((radius - SMALLEST_RADIUS) / 4));
  const rx = stepped(halfWidth * (lines.length > 1 ? 1.12 : 1) + 8);
  const ry = stepped(lines.length * LINE_HEIGHT * 0.62 + 12);
  return rx <= LARGEST_CIRCLE ? { rx: Math.max(rx, ry), ry: Math.max(rx, ry), lines } : { rx, ry, lines };
});

export const labelOf = remembered((label): Text => {
  const lines = wrap(label, 22, 3);
  const width = Math.max(...lines.map((line) => textWidth(line, LABEL_FONT_SIZE)));
  return { lines, width, height: lines.length * LINE_HEIGHT - 2 };
});

export function captionOf({ name, mark, lacks, hasMore }: DiagramState): string | undefined {
  if (hasMore) return '⋯';
  if (mark && mark !== name) return mark;
  return lacks ? `needs ${lacks}` : undefined;
}

export function captionSize(caption: string): Size {
  return { width: 0.9 * textWidth(caption, CAPTION_FONT_SIZE), height: CAPTION_FONT_SIZE + 1 };
}

/** The caption that a state's author gave it. */
export const remarkOf = remembered((text): Text => stickyText(text, 22, 6));

export const noteOf = remembered((text): Text => stickyText(text, 56, 40));

/** With its frame. */
function stickyText(text: string, columns: number, mostLines: number): Text {
  const all = linesOfRemark(text).flatMap((line) => wrap(line.replaceAll('\t', '  '), columns, mostLines));
  const lines = all.length > mostLines ? [...all.slice(0, mostLines - 1), '…'] : all;
  const width = Math.ceil(Math.max(...lines.map((line) => textWidth(line, REMARK_FONT_SIZE))));
  return {
    lines,
    width: width + 2 * STICKY_PADDING.x,
    height: lines.length * REMARK_LINE_HEIGHT + 2 * STICKY_PADDING.y,
  };
}

/** Pixels to a unit: enough for the widest label between two of the widest states. */
export function unitOf({ states, edges }: Diagram): number {
  const radius = Math.max(SMALLEST_RADIUS, ...states.map(({ name }) => shapeOf(name).rx));
  const trap = trapOf(states)?.id;
  // Loops and arrows into the trap do not run between neighbours, so their labels have about twice the room.
  const widths = edges.map(({ from, to, label }) => labelOf(label).width / (to === from || to === trap ? 2 : 1));
  const arrow = Math.max(SHORTEST_ARROW, ...widths.map((width) => width + LABEL_ROOM));
  return UNIT_STEP * Math.ceil((2 * radius + arrow) / UNIT_STEP);
}

/** A drag measures the same texts on every move of the pointer. */
function remembered<T>(measure: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (known.size > MOST_MEASURES_KEPT) known.clear();
    return getOrCreate(known, text, () => measure(text));
  };
}
