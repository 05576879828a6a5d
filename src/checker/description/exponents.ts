// An exponent must grow with each of its variables. A word's length then bounds the values that have to be tried.

import type { Phrase } from '../../syntax/tree';

export interface Shrinking {
  readonly culprit: Phrase;
  readonly message: string;
}

const RULE = 'An exponent must grow with each of its variables';
const WAY_OUT = 'Use a new variable, and say what it is in the condition.';

function childrenOf(phrase: Phrase): Phrase[] {
  if (phrase.kind === 'arithmetic') return [phrase.left, phrase.right];
  return phrase.kind === 'group' ? [phrase.operand] : [];
}

function partsOf(phrase: Phrase): Phrase[] {
  const all = [phrase];
  for (const part of all) all.push(...childrenOf(part));
  return all;
}

function namesIn(phrase: Phrase): Set<string> {
  return new Set(partsOf(phrase).flatMap((part) => (part.kind === 'name' ? [part.text] : [])));
}

/** What a phrase is with every variable at 0, or 2 if it is more. */
function leastValue(phrase: Phrase): number {
  if (phrase.kind === 'numeral') return Math.min(2, Number(phrase.digits));
  if (phrase.kind === 'group') return leastValue(phrase.operand);
  if (phrase.kind !== 'arithmetic') return 0;
  const left = leastValue(phrase.left);
  const right = leastValue(phrase.right);
  if (phrase.operator === '+') return Math.min(2, left + right);
  return Math.min(2, phrase.operator === '*' ? left * right : left ** right);
}

export function findShrinking(exponent: Phrase): Shrinking | undefined {
  for (const culprit of partsOf(exponent)) {
    const reason = whyNotGrowing(culprit);
    if (reason) return { culprit, message: `${RULE}, ${reason}. ${WAY_OUT}` };
  }
  return undefined;
}

function whyNotGrowing(phrase: Phrase): string | undefined {
  if (phrase.kind === 'negative') return 'so it has no subtraction';
  if (phrase.kind === 'apply' || phrase.kind === 'bars') return 'so it has only numbers, variables, `+`, `*` and `^`';
  if (phrase.kind !== 'arithmetic' || phrase.operator === '+') return undefined;
  if (phrase.operator === '-') return 'so it has no subtraction';
  if (phrase.operator === '%') return 'so it has no remainder';
  const left = namesIn(phrase.left);
  const right = namesIn(phrase.right);
  if (left.size > 0 && right.size > 0) {
    if (phrase.operator === '^') return 'so a power in it has a fixed base or a fixed exponent';
    return new Set([...left, ...right]).size > 1 ? 'so it has no product of two different ones' : undefined;
  }
  if (left.size + right.size === 0) return undefined;
  const isBaseFixed = phrase.operator === '^' && left.size === 0;
  const fixed = leastValue(left.size === 0 ? phrase.left : phrase.right);
  return fixed < (isBaseFixed ? 2 : 1) ? 'and this stays the same' : undefined;
}
