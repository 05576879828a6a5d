// A label with a symbol that the automaton does not have yet.

import { Alphabet, predefinedNameOf } from '../../../core/symbols/alphabet';
import { mayMean } from '../../../core/symbols/notation';
import { listSet, showAlphabet, spellRun, spellSymbol } from '../../../core/symbols/spelling';
import { isEmptySet, subtract } from '../../../core/symbols/symbol-set';
import type { Transition } from '../../../syntax/tree';
import { isShared, labelsOn, linesOfArrow, symbolsInUse } from '../arrows';
import type { Draft } from '../draft';
import type { Choice, Gesture, Question } from '../gesture';
import { readTypedLabels, symbolsOf, type LooseLabel } from '../labels';
import { aboutJoinedSymbols } from './joined-symbols';

type Labelling = Gesture & { type: 'addMove' | 'relabel' };

/** In a larger alphabet, most symbols are unused for a good reason. */
const LARGEST_ALPHABET_REPLACED = 10;

export function aboutLabel(draft: Draft, gesture: Labelling): Question | undefined {
  const labels = readTypedLabels(gesture.label, draft.alphabet);
  const known = draft.alphabet?.set ?? symbolsInUse(draft);
  const joined = aboutJoinedSymbols(labels, known, (label) => ({ ...gesture, label }));
  // Under `over`, a word such as `coin` is asked about once, as a new symbol.
  if (joined && (joined.isLikely || !draft.alphabet)) return joined;
  const aboutSymbols = draft.alphabet && aboutNewSymbols(draft, draft.alphabet, gesture, labels);
  return aboutSymbols ?? aboutEpsilon(draft, gesture, labels);
}

function aboutEpsilon({ node }: Draft, gesture: Labelling, labels: readonly LooseLabel[]): Question | undefined {
  const kind = node.declaredKind;
  const isDfa = kind === 'dfa' || kind === 'partial dfa';
  if (!isDfa || gesture.kind || !labels.some(({ word }) => word === 'epsilon')) return undefined;
  return {
    message: 'This automaton is a DFA, and only an NFA has ε-moves.',
    choices: [{ title: 'Make it an NFA', gesture: { ...gesture, kind: 'nfa' } }],
  };
}

function aboutNewSymbols(
  draft: Draft,
  alphabet: Alphabet,
  gesture: Labelling,
  labels: readonly LooseLabel[],
): Question | undefined {
  const outside = subtract(symbolsOf(labels), alphabet.set);
  if (isEmptySet(outside) || predefinedNameOf(alphabet)) return undefined;
  const added = Alphabet.inferred(outside);
  const shown = listSet(outside);
  const joining = {
    title: `Add ${shown} to the alphabet`,
    gesture: { ...gesture, alphabet: [...alphabet.runs(), ...added.runs()].map(spellRun).join(', ') },
  };
  const replacing = spareSymbols(draft, alphabet, gesture, labels, added).map((spare): Choice => ({
    title: `Use ${shown} instead of ${spare.map(spellSymbol).join(', ')}`,
    gesture: { ...gesture, alphabet: withReplaced(alphabet, spare, [...added.symbols()]) },
  }));
  // Letters among letters are more of the same, but a letter among unused digits is another alphabet.
  const isOtherAlphabet = replacing.length > 0 && !isOfOneSort([...alphabet.symbols(), ...added.symbols()]);
  const choices = isOtherAlphabet ? [...replacing, joining] : [joining, ...replacing];
  const mayBeEpsilon = labels.length === 1 && mayMean(labels[0].text.replaceAll('"', ''), 'epsilon');
  return {
    message: `\`${shown}\` is not in the alphabet ${showAlphabet(alphabet)}.`,
    choices: mayBeEpsilon ? [epsilonChoice(gesture), ...choices] : choices,
  };
}

function epsilonChoice(gesture: Labelling): Choice {
  return { title: 'Make it an ε-move', gesture: { ...gesture, label: 'eps' } };
}

/** The ways to choose as many unused symbols as are added. Those of another sort than the new ones come first. */
function spareSymbols(
  draft: Draft,
  alphabet: Alphabet,
  { type, arrow }: Labelling,
  labels: readonly LooseLabel[],
  added: Alphabet,
): string[][] {
  const relabelled = type === 'relabel' ? linesOfArrow(draft, arrow) : [];
  const stays = (line: Transition): boolean => isShared(line) || !relabelled.includes(line);
  const staying = [...labelsOn(draft, draft.lines('transition').filter(stays)), ...labels];
  const mayReadAnything = staying.some(({ symbols, word }) => !symbols && word !== 'epsilon');
  if (mayReadAnything || Math.max(alphabet.size, added.size) > LARGEST_ALPHABET_REPLACED) return [];
  const isAlike = (symbol: string): boolean => isOfOneSort([symbol, ...added.symbols()]);
  const unused = [...alphabet.symbols(subtract(alphabet.set, symbolsOf(staying)))];
  const inOrder = [...unused.filter((symbol) => !isAlike(symbol)), ...unused.filter(isAlike)];
  if (added.size === 1) return inOrder.slice(0, 2).map((symbol) => [symbol]);
  return inOrder.length > 0 ? [inOrder.slice(0, added.size)] : [];
}

function withReplaced(alphabet: Alphabet, spare: readonly string[], added: readonly string[]): string {
  const symbols = [...alphabet.symbols()].flatMap((symbol) => {
    if (symbol === spare[0]) return added;
    return spare.includes(symbol) ? [] : [symbol];
  });
  return (isOfOneSort(symbols) ? symbols.toSorted() : symbols).map(spellSymbol).join(', ');
}

function isOfOneSort(symbols: readonly string[]): boolean {
  return [/^\p{L}$/u, /^\d$/, /^.{2}/u].some((sort) => symbols.every((symbol) => sort.test(symbol)));
}
