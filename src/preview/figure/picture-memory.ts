// Which earlier picture the states of a diagram should hold on to.

import { edgeKey, type Diagram } from '../../diagram/diagram';
import type { Layout } from '../../diagram/layout';

const MOST_PICTURES_KEPT = 30;

/** The pictures of one automaton, as it is edited. */
export class PictureMemory {
  private last?: { diagram: Diagram; layout?: Layout };
  /** Where a state without a position goes depends on the edits before, so an undo could not work it out again. */
  private readonly unplaced = new Map<string, Layout>();

  /** `layout` is what the next picture holds on to. */
  record(diagram: Diagram, layout: Layout | undefined): void {
    this.last = { diagram, layout };
    if (!layout || hasPositions(diagram)) return;
    const shape = shapeOf(diagram);
    this.unplaced.delete(shape);
    this.unplaced.set(shape, layout);
    if (this.unplaced.size > MOST_PICTURES_KEPT) this.unplaced.delete(this.unplaced.keys().next().value!);
  }

  /** A diagram that loses all its positions goes back to the picture that it had without them, or starts afresh. */
  pictureBefore(diagram: Diagram): Layout | undefined {
    const hasLostPositions = this.last && hasPositions(this.last.diagram) && !hasPositions(diagram);
    return hasLostPositions ? this.unplaced.get(shapeOf(diagram)) : this.last?.layout;
  }
}

function hasPositions({ states }: Diagram): boolean {
  return states.some(({ at }) => at);
}

function shapeOf({ states, edges }: Diagram): string {
  return JSON.stringify([states.map(({ name }) => name), edges.map(edgeKey)]);
}
