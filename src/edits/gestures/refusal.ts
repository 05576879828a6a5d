import { spellName } from '../../core/symbols/spelling';

/** A gesture that cannot be carried out. Its message is a short sentence for the user. */
export class GestureRefusal extends Error {}

export function inMessage(state: string): string {
  return `\`${spellName(state)}\``;
}
