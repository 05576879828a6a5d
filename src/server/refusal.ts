import { limitMessage } from '../checker/diagnostic';
import { LimitError } from '../core/limits';
import { WordError } from '../core/symbols/word-text';
import { GestureRefusal } from '../edits/gestures/refusal';
import { FormatError } from '../formats/format';
import type { Answer } from '../protocol/queries';

/** A request that cannot be met. Its message is for the user. */
export class Refusal extends Error {}

/** Refused because the text has a mistake, as it mostly has while someone types. */
export class BrokenText extends Refusal {}

/** What to tell the user about an error. Anything else is a bug, and is thrown on. */
export function refusalOf(error: unknown): string {
  if (error instanceof LimitError) {
    return limitMessage(error.code === 'too-large' ? 'This is too large' : 'This cannot be done', error);
  }
  if (
    error instanceof Refusal ||
    error instanceof WordError ||
    error instanceof GestureRefusal ||
    error instanceof FormatError
  ) {
    return error.message;
  }
  throw error;
}

export async function answer<T>(compute: () => Promise<T>): Promise<Answer<T>> {
  try {
    return { value: await compute() };
  } catch (error) {
    return error instanceof BrokenText ? { refusal: error.message, isBroken: true } : { refusal: refusalOf(error) };
  }
}
