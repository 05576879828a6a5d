import { Alphabet, predefinedNameOf, type SymbolRun } from './alphabet';
import { isCodePoint, sizeOf, subtract, type SymbolSet, type Word } from './symbol-set';

// How names, symbols and words are written, in `.fsa` text and wherever the user reads them.

const BARE_NAME = /[\p{L}\p{M}\p{N}_]+['′″‴]*/u;
const WHOLE_BARE_NAME = new RegExp(`^${BARE_NAME.source}$`, 'u');

/** What these mean after `on` unless they are quoted. */
export const LABEL_WORDS: ReadonlyMap<string, 'epsilon' | 'any' | 'else'> = new Map([
  ...['eps', 'ε', 'ϵ', 'epsilon', 'λ', 'Λ', 'lambda'].map((word) => [word, 'epsilon'] as const),
  ['any', 'any'],
  ['Σ', 'any'],
  ['else', 'else'],
]);

const FRAGILE = /[\p{C}\p{Z}\p{M}\u1100-\u11ff]/u;

/** Whether a code point is invisible, or could change or merge with a neighbour when text is normalized. */
export function needsEscape(character: string): boolean {
  if (character >= ' ' && character <= '~') return false;
  return FRAGILE.test(character) || character.normalize() !== character;
}

/** A JSON string in which every character can be seen. */
export function quote(text: string): string {
  const isStable = text.normalize() === text;
  return JSON.stringify(text).replace(/[^ -~]/gu, (character: string, offset: number) => {
    const isAttachedMark = isStable && offset > 1 && /\p{M}/u.test(character);
    if (isAttachedMark || !needsEscape(character)) return character;
    return character
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join('');
  });
}

export function isBareName(name: string): boolean {
  return /^\w+$/.test(name) || (WHOLE_BARE_NAME.test(name) && name.normalize() === name && !/^\p{M}/u.test(name));
}

export function spellName(name: string): string {
  return isBareName(name) ? name : quote(name);
}

export function spellSymbol(symbol: string): string {
  return LABEL_WORDS.has(symbol) ? quote(symbol) : spellName(symbol);
}

export function spellRun({ from, to }: SymbolRun): string {
  return from === to ? spellSymbol(from) : `${spellSymbol(from)}..${spellSymbol(to)}`;
}

export function spellAlphabet(alphabet: Alphabet): string {
  return `{${alphabet.runs().map(spellRun).join(', ')}}`;
}

/** `"abb"`, or `[coin, push]` where a symbol is long. */
export function spellWord(word: Word, alphabet?: Alphabet): string {
  const text = word.join('');
  const readsBack = !alphabet?.hasLongSymbols && word.every(isCodePoint) && Array.from(text).length === word.length;
  return readsBack ? quote(text) : `[${word.map(spellSymbol).join(', ')}]`;
}

/** A symbol as a diagram or table shows it: bare, unless it would be invisible or read as punctuation. */
export function showSymbol(symbol: string): string {
  return /^[εΣ]$|,|\.\.|^ | $/.test(symbol) || Array.from(symbol).some(needsEscape) ? quote(symbol) : symbol;
}

/** Whether a long list is cut short. */
export type Extent = 'brief' | 'whole';

const MOST_RUNS_SHOWN = 12;
const LARGEST_LISTED_SET = 16;

/** A short description such as `a..j, l..z` or `Σ − {"}`. It is for reading, not for parsing. */
export function showSet(
  set: SymbolSet,
  alphabet: Alphabet,
  show: (symbol: string) => string = showSymbol,
  extent: Extent = 'brief',
): string {
  const most = extent === 'brief' ? MOST_RUNS_SHOWN : Infinity;
  const list = (runs: SymbolRun[]): string => {
    const shown = runs.slice(0, most).map(({ from, to }) => (from === to ? show(from) : `${show(from)}..${show(to)}`));
    return [...shown, ...(runs.length > most ? ['…'] : [])].join(', ');
  };
  const runs = alphabet.runs(set);
  if (sizeOf(set) <= LARGEST_LISTED_SET || 2 * sizeOf(set) < alphabet.size) return list(runs);
  const otherRuns = alphabet.runs(subtract(alphabet.set, set));
  if (otherRuns.length === 0) return 'Σ';
  const listsWell = sizeOf(set) < 100 && runs.length <= otherRuns.length + 1;
  return listsWell || otherRuns.length > runs.length + 1 ? list(runs) : `Σ − {${list(otherRuns)}}`;
}

/** The symbols themselves, for a set that belongs to no alphabet, so that Σ would say nothing. */
export function listSet(set: SymbolSet): string {
  return listRuns(Alphabet.inferred(set).runs());
}

/** `unicode`, or the symbols in braces, cut short when they are many. */
export function showAlphabet(alphabet: Alphabet): string {
  return predefinedNameOf(alphabet) ?? `{${listRuns(alphabet.runs())}}`;
}

function listRuns(runs: readonly SymbolRun[]): string {
  const shown = runs.slice(0, MOST_RUNS_SHOWN).map(spellRun);
  if (runs.length > MOST_RUNS_SHOWN) shown.push('…');
  return shown.join(', ');
}
