// A diagram as a picture: what the preview draws and the exports write.

import type { Note } from '../core/remarks';
import type { DiagramEdge, DiagramState } from './diagram';
import type { Box, Point } from './geometry';

/** A note or an author's caption. It is framed, as in JFLAP, so that it is not taken for an arrow's label. */
export interface Sticky {
  readonly text: string;
  readonly lines: readonly string[];
  readonly box: Box;
}

export interface PlacedState extends DiagramState, Point {
  /** In units. Its centre, in pixels, is exactly this times the layout's `unit`. */
  readonly at: Point;
  readonly rx: number;
  readonly ry: number;
  readonly lines: readonly string[];
  /** Such as "dead", with the place of its centre. */
  readonly caption?: Point & { readonly text: string };
  /** Its `remark`. */
  readonly sticky?: Sticky;
  /** A short tag, with the place of its centre. */
  readonly badge?: Point & { readonly text: string };
  /** That of its group. */
  readonly colour?: string;
}

export interface LabelPlace {
  /** From 0 at the arrow's tail to 1 at its tip. */
  readonly share: number;
  /** Of the arrow's direction. */
  readonly isLeft: boolean;
}

export interface PlacedEdge extends DiagramEdge {
  /** The bend in effect, or for a loop its side, whether its author chose it or not. */
  readonly degrees: number;
  /** A start point, then two control points and an end point for each cubic piece. Only a detour has several. */
  readonly curve: readonly Point[];
  readonly tip: Point;
  readonly labelAt: Point;
  readonly labelPlace: LabelPlace;
  readonly lines: readonly string[];
  /** Whether it leads into the trap. */
  readonly isFaint: boolean;
}

/** Its `box` is off its author's place if it would cover something there. */
export interface PlacedNote extends Note, Sticky {}

/** In pixels. `left`, `top`, `width` and `height` are the box round everything, with a margin. */
export interface Layout {
  /** Pixels to a unit. */
  readonly unit: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly states: readonly PlacedState[];
  readonly edges: readonly PlacedEdge[];
  readonly notes?: readonly PlacedNote[];
}

export function stickiesOf({ states, notes = [] }: Layout): Sticky[] {
  return [...notes, ...states.flatMap(({ sticky }) => sticky ?? [])];
}
