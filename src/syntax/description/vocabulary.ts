// The words of descriptions. The reader, the checker, completion and hovers all go by these tables.

import type { Phrase } from '../tree';

export type Sort = 'word' | 'number' | 'condition';

export interface DescriptionFunction {
  readonly parameters: readonly string[];
  readonly gives: Sort;
  readonly summary: string;
}

export const DESCRIPTION_FUNCTIONS: ReadonlyMap<string, DescriptionFunction> = new Map([
  ['len', { parameters: ['w'], gives: 'number', summary: 'The number of symbols in w.' }],
  [
    'count',
    { parameters: ['w', '"01"'], gives: 'number', summary: 'How often a word occurs in w, overlaps included.' },
  ],
  ['value', { parameters: ['w', 'base'], gives: 'number', summary: 'w as a numeral, highest digit first. ε is 0.' }],
  ['abs', { parameters: ['n'], gives: 'number', summary: 'The number without its sign.' }],
  ['reverse', { parameters: ['w'], gives: 'word', summary: 'The word backwards.' }],
]);

/** What each keyword means. */
export const KEYWORD_HELP: ReadonlyMap<string, string> = new Map([
  ['|', 'such that: the condition follows'],
  ['starts with', 'some prefix of the word is this word, or is in this language'],
  ['ends with', 'some suffix of the word is this word, or is in this language'],
  ['contains', 'some unbroken part of the word is this word, or is in this language'],
  ['contains subsequence', 'leaving out some symbols gives this word, or a word of this language'],
  ['in', 'the whole word is in this language'],
  ['not in', 'the word is outside this language'],
  ['does not contain', 'no unbroken part of the word is this word, or is in this language'],
  ['is', 'a property of a number: even, odd or prime'],
  ['even', 'a multiple of 2, as 0 is'],
  ['odd', 'not a multiple of 2'],
  ['prime', 'at least 2, with no smaller factor but 1'],
  ['==', 'equal'],
  ['!=', 'different'],
  ['<', 'less'],
  ['<=', 'at most'],
  ['>', 'more'],
  ['>=', 'at least'],
  ['mod', 'the remainder, which is never negative'],
  ['and', 'both hold'],
  ['or', 'one or both hold'],
  ['implies', 'if the left holds, so does the right'],
  ['not', 'the opposite'],
  ['every', 'all of the parts meet the condition after the colon'],
  ['some', 'one or more of the parts meet the condition after the colon'],
  ['no', 'none of the parts meets the condition after the colon'],
  ['exactly', 'just this many parts, counted by position, meet the condition after the colon'],
  ['at least', 'this many parts or more, counted by position, meet the condition after the colon'],
  ['at most', 'this many parts or fewer, counted by position, meet the condition after the colon'],
  ['prefix', 'a beginning of the word, from ε to the whole'],
  ['suffix', 'an ending of the word, from ε to the whole'],
  ['substring', 'an unbroken part of the word, from ε to the whole'],
  ['run', 'a longest block of one symbol, such as each of 00, 111 and 0 in 001110'],
  ['of', 'the word whose parts are meant'],
  ['where', 'only the parts that meet this are looked at'],
]);

// In these two tables, a space separates the tokens of a spelling.

/** Spellings that are as good as the usual one. */
export const ALIASES: Record<string, readonly string[] | undefined> = {
  '!=': ['≠'],
  '<=': ['≤', '⩽'],
  '>=': ['≥', '⩾'],
  mod: ['%'],
  prefix: ['prefixes'],
  suffix: ['suffixes'],
  substring: ['substrings'],
  run: ['runs'],
};

/** Spellings that get a fix. The longer come first, and are tried before the usual one that they may begin with. */
export const MISSPELLINGS: Record<string, readonly string[] | undefined> = {
  '==': ['== =', '=', 'equals'],
  '!=': ['!= =', '< >'],
  '<=': ['= <'],
  '-': ['−', '–'],
  '*': ['×', '·'],
  and: ['& &', '&', '∧', ',', 'but', 'AND'],
  or: ['| |', '∨', 'OR'],
  not: ['!', '¬', '~', 'NOT'],
  implies: ['= >', '->', '→', '⇒', '⟹'],
  in: ['∈', 'is in'],
  'not in': ['∉', 'is not in'],
  'starts with': ['begins with', 'start with', 'begin with', 'starts in', 'startsWith', 'startswith'],
  'ends with': ['ends in', 'end with', 'ends on', 'endsWith', 'endswith'],
  contains: ['contains the substring', 'contains substring', 'has substring', 'contain', 'includes'],
  'contains subsequence': ['contains the subsequence', 'has subsequence'],
  'does not contain': ['not contains', 'does not include'],
  'does not start with': ['does not begin with', 'not starts with'],
  'does not end with': ['does not end in', 'not ends with'],
  every: ['for every', 'for each', 'for all', 'each', 'all', '∀'],
  some: ['for some', 'there is a', 'exists', '∃'],
  '|': ['such that', 'where', '∣'],
  ':': [','],
};

/** Undefined where a mistake hides it, and for a language. */
export function sortOf(phrase: Phrase): Sort | undefined {
  switch (phrase.kind) {
    case 'word':
    case 'index':
      return 'word';
    case 'numeral':
    case 'bars':
    case 'negative':
    case 'arithmetic':
      return 'number';
    case 'name':
      return phrase.variable?.sort;
    case 'apply':
      return DESCRIPTION_FUNCTIONS.get(phrase.name.text)?.gives;
    case 'group':
      return sortOf(phrase.operand);
    case 'comparison':
    case 'match':
    case 'property':
    case 'not':
    case 'and':
    case 'or':
    case 'implies':
    case 'quantifier':
      return 'condition';
    case 'language':
    case 'slip':
      return undefined;
  }
}
