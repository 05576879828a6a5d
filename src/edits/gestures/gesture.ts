// What someone can do to an automaton on the canvas. States go by name, since numbers do not outlast an edit.

import type { Position } from '../../core/placement';
import type { DeclaredKind } from '../../syntax/tree';

export interface StateAt extends Position {
  readonly name: string;
}

/** Every move from one state to another, which is drawn as one arrow. */
export interface Arrow {
  readonly from: string;
  readonly to: string;
}

/** What an automaton's first line says. */
export interface Heading {
  readonly name: string;
  readonly kind: DeclaredKind;
  /** Its symbols as a list, or an alphabet's name. It is empty where the moves alone decide it. */
  readonly alphabet: string;
}

/** What to label an arrow with. */
interface Labelling {
  readonly arrow: Arrow;
  /** What would follow `on` in the text, such as `0, 1`, `a..z` or `eps`. */
  readonly label: string;
  /** A new alphabet that has the label's symbols. */
  readonly alphabet?: string;
  /** The kind that the automaton is to be. */
  readonly kind?: DeclaredKind;
}

export type Gesture =
  /** The first state of an automaton with no start becomes its start. */
  | { readonly type: 'addState'; readonly state: StateAt }
  /** With `newTargetAt`, the target is a new state. */
  | ({ readonly type: 'addMove'; readonly newTargetAt?: Position } & Labelling)
  | ({ readonly type: 'relabel' } & Labelling)
  | { readonly type: 'redirect'; readonly arrow: Arrow; readonly to: string }
  /** Without `degrees`, the arrow goes back to finding its own way. */
  | { readonly type: 'bend'; readonly arrow: Arrow; readonly degrees?: number }
  | { readonly type: 'rename'; readonly state: string; readonly name: string }
  | { readonly type: 'setCaption'; readonly state: string; readonly text: string }
  | { readonly type: 'setAccepting'; readonly states: readonly string[]; readonly isAccepting: boolean }
  /** These become the only start states. */
  | { readonly type: 'setStart'; readonly states: readonly string[] }
  | { readonly type: 'move'; readonly states: readonly StateAt[] }
  | { readonly type: 'delete'; readonly states: readonly string[]; readonly arrows: readonly Arrow[] }
  | { readonly type: 'tidy' }
  /** With `newSymbols`, the moves on each first symbol go on the second instead. */
  | ({ readonly type: 'setHeading'; readonly newSymbols?: readonly (readonly [string, string])[] } & Heading);

/** Why a gesture was not made as it is, and the gestures that it may have meant, with the likeliest first. */
export interface Question {
  readonly message: string;
  readonly choices: readonly Choice[];
}

export interface Choice {
  readonly title: string;
  readonly gesture: Gesture;
}
