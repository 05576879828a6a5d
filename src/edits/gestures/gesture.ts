// What someone can do to an automaton on the canvas. States go by name, since numbers do not outlast an edit.

import type { Position } from '../../core/placement';

export interface StateAt extends Position {
  readonly name: string;
}

/** Every move from one state to another, which is drawn as one arrow. */
export interface Arrow {
  readonly from: string;
  readonly to: string;
}

/** A `label` is what would follow `on` in the text, such as `0, 1`, `a..z` or `eps`. */
export type Gesture =
  /** The first state of an automaton with no start becomes its start. */
  | { readonly type: 'addState'; readonly state: StateAt }
  /** With `newTargetAt`, the target is a new state. */
  | { readonly type: 'addMove'; readonly arrow: Arrow; readonly label: string; readonly newTargetAt?: Position }
  | { readonly type: 'relabel'; readonly arrow: Arrow; readonly label: string }
  | { readonly type: 'redirect'; readonly arrow: Arrow; readonly to: string }
  /** Without `degrees`, the arrow goes back to finding its own way. */
  | { readonly type: 'bend'; readonly arrow: Arrow; readonly degrees?: number }
  | { readonly type: 'rename'; readonly state: string; readonly name: string }
  | { readonly type: 'setAccepting'; readonly states: readonly string[]; readonly isAccepting: boolean }
  /** These become the only start states. */
  | { readonly type: 'setStart'; readonly states: readonly string[] }
  | { readonly type: 'move'; readonly states: readonly StateAt[] }
  | { readonly type: 'delete'; readonly states: readonly string[]; readonly arrows: readonly Arrow[] }
  | { readonly type: 'tidy' };
