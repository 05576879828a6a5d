// What the canvas needs to know of a declared automaton, and what it sends when someone draws.

import type { Arrow, Gesture, Heading, Question, StateAt } from '../edits/gestures/gesture';

export interface Drawable {
  /** That of the document which this was read from. */
  readonly version: number;
  /** Why it cannot be drawn on just now. */
  readonly readOnly?: string;
  readonly heading: Heading;
  readonly isDeterministic: boolean;
  /** By state id, exactly as they are in the text less any quotes. The diagram's names are for showing. */
  readonly names: readonly string[];
  /** By `edgeKey`, each arrow's labels as they are written, and those that the trap implies as they would be. */
  readonly labels: Readonly<Record<string, string | undefined>>;
  /** By state id, labels to offer for a new move, as they would be written. The symbols that it lacks come first. */
  readonly offers: readonly (readonly LabelOffer[])[];
  /** The labels to offer for a state that is not in the text yet. */
  readonly freshOffers: readonly LabelOffer[];
  /** The arrows that break the rules of a DFA, by `edgeKey`, each with what is wrong. */
  readonly clashes: Readonly<Record<string, string | undefined>>;
}

export interface LabelOffer {
  readonly text: string;
  /** Whether the state has no move on it yet. */
  readonly isLacking: boolean;
}

/** A declaration in one version of its document. A request for an older version is refused, and changes nothing. */
export interface VersionedDeclaration {
  readonly declaration: string;
  readonly version: number;
}

export interface GestureRequest extends VersionedDeclaration {
  readonly gesture: Gesture;
  /** Where each state was in the picture, for a gesture that has to pin them. */
  readonly shown: readonly StateAt[];
}

/** A state, an arrow, or with neither the automaton as a whole. */
export interface FixRequest extends VersionedDeclaration {
  readonly state?: string;
  readonly arrow?: Arrow;
}

/** The diagnostics of that part, each with the titles of its quick fixes. */
export interface Mistake {
  readonly message: string;
  readonly fixes: readonly string[];
}

/** The canvas's queries, each with its parameters and result. */
export interface DrawingQueries {
  /** Edits the file in one undo step, and answers with its version then: the same if nothing changed. */
  gesture: [GestureRequest, { version: number; question?: Question }];
  mistakes: [FixRequest, Mistake[]];
  /** Applies one of the fixes that `mistakes` lists, and answers with its title. */
  applyFix: [FixRequest & { title: string }, string];
}
