// Reads the sets and groups of states that a student types, in the notations of the usual textbooks.

import { EMPTY_SET, subsetName } from '../core/names';
import { quote } from '../core/symbols/spelling';

export type Piece = { readonly state: number } | { readonly separator: string } | { readonly unknown: string };

const PUNCTUATION = String.raw`\s,;|{}[\]()`;
const ONLY_PUNCTUATION = new RegExp(`^[${PUNCTUATION}]*$`);
const SEPARATOR = new RegExp(`^[${PUNCTUATION}∅]`);
/** One separator, or else everything up to the next. */
const NEXT_PIECE = new RegExp(`^[${PUNCTUATION}∅]|^[^${PUNCTUATION}]+`);
/** What keyboards and textbooks have for ∅. */
const LIKE_EMPTY_SET = /^(?:[∅Øø⌀φϕΦ]|phi)$/;
const FLAT_SET = /^(?:\{[^{}[\]]*\}|\[[^{}[\]]*\])/;

/** The states and the separators between them. The longest name wins, so `{q0,q1}` can itself be a state. */
export function* readStates(answer: string, names: readonly string[]): Generator<Piece> {
  const spellings = names
    .flatMap((name, state) => [name, JSON.stringify(name), quote(name)].map((text) => ({ text, state })))
    .filter(({ text }) => !ONLY_PUNCTUATION.test(text))
    .sort((a, b) => b.text.length - a.text.length);
  let rest = answer.normalize();
  while (rest !== '') {
    const match = spellings.find(({ text }) => startsWithWhole(rest, text)) ?? subsetStateAt(rest, names);
    const text = match?.text ?? NEXT_PIECE.exec(rest)![0];
    yield match ? { state: match.state } : otherPiece(text, names);
    rest = rest.slice(text.length);
  }
}

export function endsGroup(separator: string): boolean {
  return /[|;{}[\]()\n]/.test(separator);
}

function startsWithWhole(text: string, name: string): boolean {
  return text === name || (text.startsWith(name) && SEPARATOR.test(text.slice(name.length)));
}

/** `[q2, q1]` is the state `{q1,q2}` of a determinized automaton, unless its members are states too. */
function subsetStateAt(rest: string, names: readonly string[]): { text: string; state: number } | undefined {
  const text = FLAT_SET.exec(rest)?.[0] ?? '';
  const members = text.slice(1, -1).match(/[^\s,]+/g) ?? [];
  const state = members.every((member) => names.includes(member)) ? -1 : names.indexOf(subsetName(members));
  return state < 0 ? undefined : { text, state };
}

function otherPiece(text: string, names: readonly string[]): Piece {
  const isEmptySet = LIKE_EMPTY_SET.test(text);
  if (isEmptySet && names.includes(EMPTY_SET)) return { state: names.indexOf(EMPTY_SET) };
  return isEmptySet || SEPARATOR.test(text) || text === '-' ? { separator: text } : { unknown: text };
}
