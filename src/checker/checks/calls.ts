import { counted } from '../../core/describe';
import type { Expression } from '../../syntax/tree';
import { code } from '../diagnostic';
import { changeToNearest } from '../fixes/nearest';
import { FUNCTIONS } from '../functions';
import type { CheckContext } from '../model';

export type Call = Extract<Expression, { kind: 'call' }>;

const OPERATOR_ADVICE = new Map([
  ['complement', ' Write `~A`.'],
  ['union', ' Write `A | B`.'],
  ['intersection', ' Write `A & B`.'],
  ['intersect', ' Write `A & B`.'],
  ['difference', ' Write `A - B`.'],
  ['concat', ' Write `A . B`.'],
  ['star', ' Write `A*`.'],
]);

/** Whether the function exists and gets as many arguments as it takes. */
export function checkSignature({ reporter }: CheckContext, call: Call): boolean {
  const { name } = call;
  const parameters = FUNCTIONS.get(name.text)?.parameters;
  if (!parameters) {
    const message = `There is no function called ${code(name.text)}.${OPERATOR_ADVICE.get(name.text) ?? ''}`;
    reporter.report('unknown-name', name, message, {
      fixes: () => changeToNearest(name, name.text, FUNCTIONS.keys(), String),
    });
    return false;
  }
  if (call.arguments.length === parameters.length) return true;
  const signature = code(`${name.text}(${parameters.join(', ')})`);
  const message = `${signature} takes ${counted(parameters.length, 'argument')}, not ${call.arguments.length}.`;
  reporter.report('type-mismatch', name, message);
  return false;
}
