// An alphabet that is typed for an automaton which may have moves already.

import { Alphabet } from '../../../core/symbols/alphabet';
import { listSet, spellSymbol } from '../../../core/symbols/spelling';
import { isEmptySet, sizeOf, subtract } from '../../../core/symbols/symbol-set';
import { symbolsInUse } from '../arrows';
import { alphabetNamed, type Draft } from '../draft';
import type { Gesture, Question } from '../gesture';
import { headingOf, readTypedAlphabet, replaceSymbols, setAlphabet } from '../heading';
import { GestureRefusal } from '../refusal';
import { aboutJoinedSymbols } from './joined-symbols';

type HeadingChange = Gesture & { type: 'setHeading' };

/** More would not fit on a button. */
const MOST_SYMBOLS_SWAPPED = 10;

export function aboutHeading(draft: Draft, gesture: HeadingChange): Question | undefined {
  const typed = gesture.alphabet.trim();
  const isSettled = gesture.newSymbols || typed === '' || typed === headingOf(draft.source, draft.node).alphabet;
  if (isSettled) return undefined;
  const before = draft.alphabet ?? Alphabet.inferred(symbolsInUse(draft));
  const items = alphabetNamed(draft.file, typed) ? [] : readTypedAlphabet(typed);
  const joined = aboutJoinedSymbols(items, before.set, (alphabet) => ({ ...gesture, alphabet }));
  return joined && items.length === 1 ? joined : aboutLostSymbols(draft, before, gesture);
}

/** Where as many symbols come as go, the moves can be handed from the old ones to the new ones, in order. */
function aboutLostSymbols(draft: Draft, before: Alphabet, gesture: HeadingChange): Question | undefined {
  setAlphabet(draft, gesture.alphabet);
  const after = draft.alphabet!;
  const lost = subtract(symbolsInUse(draft), after.set);
  if (isEmptySet(lost)) return undefined;
  const message = `Some moves read \`${listSet(lost)}\`, which the new alphabet lacks.`;
  const refusal = new GestureRefusal(`${message} Relabel or delete those moves first.`);
  const removed = subtract(before.set, after.set);
  const added = subtract(after.set, before.set);
  if (sizeOf(removed) !== sizeOf(added) || sizeOf(added) > MOST_SYMBOLS_SWAPPED) throw refusal;

  const newcomers = [...after.symbols(added)];
  const newSymbols = [...before.symbols(removed)].map((old, index) => [old, newcomers[index]] as const);
  replaceSymbols(draft, newSymbols);
  const isInRange = !isEmptySet(subtract(symbolsInUse(draft), after.set));
  if (isInRange) throw refusal;
  const changes = newSymbols.map((pair) => pair.map(spellSymbol).join(' to '));
  return { message, choices: [{ title: `Change ${changes.join(' and ')}`, gesture: { ...gesture, newSymbols } }] };
}
