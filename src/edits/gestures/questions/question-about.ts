// What to ask before a gesture that brings a new symbol, or takes one away that is in use.

import type { AutomatonDeclaration, SourceFile } from '../../../syntax/tree';
import { Draft } from '../draft';
import type { Gesture, Question } from '../gesture';
import { aboutHeading } from './new-alphabet';
import { aboutLabel } from './new-symbols';

/** Undefined if the gesture is clear as it is. Throws `GestureRefusal`. */
export function questionAbout(source: SourceFile, node: AutomatonDeclaration, gesture: Gesture): Question | undefined {
  if (gesture.type === 'setHeading') return aboutHeading(new Draft(source, node), gesture);
  const isLabelling = gesture.type === 'addMove' || gesture.type === 'relabel';
  return isLabelling && gesture.alphabet === undefined ? aboutLabel(new Draft(source, node), gesture) : undefined;
}
