import { Analysis } from '../../../src/server/analysis';
import { gestureChange } from '../../../src/server/preview/drawing/gesture-change';
import { refusalOf } from '../../../src/server/refusal';
import { applyEdits } from '../../../src/syntax/spans';
import { modelOf, now } from '../../support/product';

/** Makes a gesture on the automaton M, as the server does. Gives the new text, or the refusal. */
export function draw(text, gesture, shown = []) {
  const analysis = new Analysis('file:///test.fsa', 1, modelOf(text));
  try {
    const { edits } = now(gestureChange(analysis, { declaration: 'M', version: 1, gesture, shown }));
    return { text: applyEdits(text, edits), edits };
  } catch (error) {
    return { refusal: refusalOf(error) };
  }
}
