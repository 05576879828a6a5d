// The states of the canvas's one tool. Whatever is under way is in here and nowhere else, so Esc can always drop it.

import type { Position } from '../../core/placement';
import type { Point } from '../../diagram/geometry';
import type { Arrow, Gesture, Question, StateAt } from '../../edits/gestures/gesture';
import type { FileAction } from '../../protocol/preview-messages';
import { NOTHING, type Board, type Selected } from './board';
import type { Target } from './targets';

/** Text that is being typed in place. */
export type Field = {
  readonly text: string;
  /** Whether the user has changed it since it opened. */
  readonly isTouched?: boolean;
  /** Why the text was not taken as it is. */
  readonly question?: Question;
} & (
  | { readonly purpose: 'addMove'; readonly arrow: Arrow; readonly newTargetAt?: Position }
  | { readonly purpose: 'relabel'; readonly arrow: Arrow; readonly was: string }
  | { readonly purpose: 'rename'; readonly state: string }
  | { readonly purpose: 'caption'; readonly state: string }
);

export type LabelField = Field & { readonly purpose: 'addMove' | 'relabel' };

/** An arrow whose head is looking for a state. With `redirected`, it is one that exists. */
export interface LooseArrow {
  readonly from: string;
  readonly redirected?: Arrow;
  readonly to?: string;
}

export type Tool =
  | { readonly name: 'idle' }
  /** Down, and not yet moved far enough to be a drag. */
  | { readonly name: 'pressing'; readonly target: Target; readonly origin: Point; readonly isShifted: boolean }
  /** `from` is where the states were, with the one that is held first. */
  | {
      readonly name: 'moving';
      readonly origin: Point;
      readonly from: readonly StateAt[];
      readonly to: readonly StateAt[];
    }
  | ({ readonly name: 'aiming'; readonly pointer: Point } & LooseArrow)
  /** Aiming by keys, or by a click after the menu. */
  | ({ readonly name: 'choosing'; readonly to: string } & LooseArrow)
  | { readonly name: 'bending'; readonly arrow: Arrow; readonly degrees: number }
  | { readonly name: 'boxing'; readonly origin: Point; readonly pointer: Point }
  /** A selected state's name was clicked, which may yet be the first half of a double click. */
  | { readonly name: 'awaitingRename'; readonly state: string }
  | { readonly name: 'typing'; readonly field: Field };

export const IDLE: Tool = { name: 'idle' };

export interface Situation {
  readonly board: Board;
  readonly selection: Selected;
  readonly tool: Tool;
}

export type ViewEffect = 'help' | 'heading' | 'fit' | 'zoomIn' | 'zoomOut';

/** What an input leads to. Without a `tool`, the tool is idle again. */
export interface Outcome {
  readonly tool?: Tool;
  readonly selection?: Selected;
  readonly gesture?: Gesture;
  readonly notice?: string;
  readonly effect?: ViewEffect;
  readonly file?: FileAction;
  /** The place on the canvas that (0, 0) is to have from now on. */
  readonly origin?: Position;
}

/** Esc drops what is under way, and otherwise the selection. */
export function cancel({ tool }: Situation): Outcome {
  return tool.name === 'idle' ? { selection: NOTHING } : {};
}

/** What the picture should show while the tool is at work, as if it had been done. */
export function draftOf(tool: Tool): Gesture | undefined {
  if (tool.name === 'moving') return { type: 'move', states: tool.to };
  if (tool.name === 'bending') return { type: 'bend', arrow: tool.arrow, degrees: tool.degrees };
  if (tool.name !== 'typing' || tool.field.purpose !== 'addMove') return undefined;
  return { type: 'addMove', arrow: tool.field.arrow, newTargetAt: tool.field.newTargetAt, label: '?' };
}

/** Whether it is on its way to changing the text. */
export function isEditing({ name }: Tool): boolean {
  return name !== 'idle' && name !== 'pressing' && name !== 'boxing';
}

/** The states that the tool cannot go on without. */
export function statesInHand(tool: Tool): string[] {
  switch (tool.name) {
    case 'idle':
    case 'boxing':
      return [];
    case 'pressing':
      if (tool.target.kind === 'canvas') return [];
      return tool.target.kind === 'state' ? [tool.target.name] : endsOf(tool.target.arrow);
    case 'moving':
      return tool.from.map(({ name }) => name);
    case 'aiming':
    case 'choosing':
      return [tool.from, tool.to ?? tool.from];
    case 'bending':
      return endsOf(tool.arrow);
    case 'awaitingRename':
      return [tool.state];
    case 'typing': {
      const { field } = tool;
      if ('state' in field) return [field.state];
      return field.purpose === 'addMove' && field.newTargetAt ? [field.arrow.from] : endsOf(field.arrow);
    }
  }
}

function endsOf({ from, to }: Arrow): string[] {
  return [from, to];
}
