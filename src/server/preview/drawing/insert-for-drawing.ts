import { code } from '../../../checker/diagnostic';
import type { Model } from '../../../checker/model';
import type { Task } from '../../../core/task';
import { diagramOf, isDrawable, MOST_STATES_DRAWN } from '../../../diagram/diagram';
import type { Subject } from '../../../protocol/queries';
import { insertResult, resultName } from '../../conversion-text';
import { resultOf } from '../../conversions';
import { Refusal } from '../../refusal';
import type { Change } from '../edits';
import { requireLanguage } from '../subjects';

/** Declares the automaton on show for a regex, a `let` or a conversion, whose states are not in the text. */
export function* insertForDrawing(
  model: Model,
  { target, conversion: chosen }: Subject,
): Task<Change & { name: string }> {
  if (target.name === undefined) throw new Refusal('An assertion cannot be drawn on. Choose one of its languages.');
  const definition = requireLanguage(model, target.name);
  const conversion = chosen === undefined || chosen === 'regex' ? 'automaton' : chosen;
  if (definition.table && conversion === 'automaton') {
    throw new Refusal(`${code(target.name)} is a declared automaton already.`);
  }
  const automaton = yield* resultOf(definition, conversion);
  if (automaton.size > MOST_STATES_DRAWN || !isDrawable(diagramOf(automaton))) {
    throw new Refusal('This automaton is too large to draw on.');
  }
  const name = resultName(model, definition, conversion);
  return { name, edits: yield* insertResult(model, { definition, conversion }), report: `Inserted ${name}.` };
}
