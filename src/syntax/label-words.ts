import { LABEL_WORDS } from '../core/symbols/spelling';
import type { Label } from './tree';

/** `eps`, `any` or `else`, in any spelling. */
export function labelWordOf(label: Label): 'epsilon' | 'any' | 'else' | undefined {
  if (label.kind === 'regex' || label.to) return undefined;
  if (label.from.text === '') return 'epsilon';
  return label.from.quoted ? undefined : LABEL_WORDS.get(label.from.text);
}
