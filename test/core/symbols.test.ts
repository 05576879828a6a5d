import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareNaturally, freshName, pairName, subsetName } from '../../src/core/names';
import { Alphabet, ASCII, UNICODE } from '../../src/core/symbols/alphabet';
import { parseAlphabetOption } from '../../src/core/symbols/alphabet-option';
import { quote, showAlphabet, showSet, showSymbol, spellAlphabet, spellWord } from '../../src/core/symbols/spelling';
import { SymbolClasses } from '../../src/core/symbols/symbol-classes';
import {
  hasSymbol,
  intersect,
  isSubset,
  setOf,
  sizeOf,
  subtract,
  symbolRange,
  unionOf,
} from '../../src/core/symbols/symbol-set';
import { readTypedWord, typedWord } from '../../src/core/symbols/typed-word';
import { AWKWARD_NAMES, AWKWARD_SYMBOLS } from '../support/arbitraries';

const SYMBOLS = [...'abcdefgh', '😀', '😁', 'coin', 'push'];
const lists = fc.shuffledSubarray(SYMBOLS);

test('sets of symbols behave as sets, in one canonical form', () =>
  fc.assert(
    fc.property(lists, lists, (a, b) => {
      expect(unionOf([setOf(a), setOf(b)])).toEqual(setOf([...a, ...b]));
      expect(intersect(setOf(a), setOf(b))).toEqual(setOf(a.filter((symbol) => b.includes(symbol))));
      expect(subtract(setOf(a), setOf(b))).toEqual(setOf(a.filter((symbol) => !b.includes(symbol))));
      expect(sizeOf(setOf(a))).toBe(a.length);
      expect(isSubset(setOf(a), setOf(b))).toBe(a.every((symbol) => b.includes(symbol)));
      expect(SYMBOLS.filter((symbol) => hasSymbol(setOf(a), symbol)).sort()).toEqual(a.toSorted());
    }),
  ));

test('symbols share a class exactly when no set tells them apart, and classes follow the declared order', () =>
  fc.assert(
    fc.property(lists, fc.array(lists, { maxLength: 4 }), (declared, sets) => {
      const classes = new SymbolClasses(Alphabet.of([...declared, ...declared.slice(1)]), sets.map(setOf));
      const signature = (symbol) => sets.map((set) => set.includes(symbol)).join();
      const signatures = [...new Set(declared.map(signature))];
      expect([...classes.alphabet.symbols()]).toEqual(declared);
      expect(SYMBOLS.map((symbol) => classes.labelOf(symbol))).toEqual(
        SYMBOLS.map((symbol) => (declared.includes(symbol) ? signatures.indexOf(signature(symbol)) : -1)),
      );
      expect(signatures.map((_, label) => classes.sample(label))).toEqual(
        signatures.map((wanted) => declared.find((symbol) => signature(symbol) === wanted)),
      );
    }),
  ));

test('unicode costs as many classes as are told apart, and its samples can be seen', () => {
  const classes = new SymbolClasses(UNICODE, [symbolRange('a', 'z'), symbolRange('k')]);
  expect(classes.sets.map((_, label) => classes.sample(label))).toEqual(['0', 'a', 'k']);
});

test('an inferred alphabet is ordered by code point, and only long runs become ranges', () => {
  expect(spellAlphabet(Alphabet.inferred(setOf(['😀', 'ｚ', 'push', 'coin', 'c', ...'3210xyz'])))).toBe(
    '{0..3, c, coin, push, x, y, z, ｚ, "😀"}',
  );
});

test('sets are shown briefly', () => {
  expect(showSet(subtract(UNICODE.set, symbolRange('"')), UNICODE)).toBe('Σ − {"}');
  expect(showSet(ASCII.set, ASCII)).toBe('Σ');
  expect(showSet(symbolRange('a', 'z'), ASCII)).toBe('a..z');
  expect(showSet(setOf('acegikmoqsuwy'), ASCII)).toBe('a, c, e, g, i, k, m, o, q, s, u, w, …');
  expect(['ε', ',', ' ', '\n', '<'].map(showSymbol)).toEqual(['"ε"', '","', '" "', '"\\n"', '<']);
  expect([showAlphabet(ASCII), showAlphabet(Alphabet.of('ba'))]).toEqual(['ascii', '{b, a}']);
});

test('quoted text is JSON, is in NFC, and has nothing invisible', () =>
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(JSON.parse(quote(text))).toBe(text);
      expect(quote(text).normalize()).toBe(quote(text));
      expect(quote(text)).not.toMatch(/\p{C}/u);
    }),
  ));

test('words are spelled so that they read back', () => {
  expect(spellWord(['a', 'b'])).toBe('"ab"');
  expect(spellWord(['coin', 'a'])).toBe('[coin, a]');
  expect(spellWord(['\ud83d', '\ude00'])).toBe('["\\ud83d", "\\ude00"]');
  fc.assert(
    fc.property(fc.shuffledSubarray(AWKWARD_SYMBOLS, { maxLength: 5 }), (word) => {
      expect(readTypedWord(typedWord(word, Alphabet.of(word)), Alphabet.of(word))).toEqual(word);
    }),
  );
  expect(readTypedWord('ε', Alphabet.of('ab'))).toEqual([]);
  expect(readTypedWord('e\u0301', Alphabet.of('é'))).toEqual(['é']);
  expect(readTypedWord('[coin, push]', Alphabet.of(['coin', 'push']))).toEqual(['coin', 'push']);
});

test('an alphabet option lists symbols and ranges', () => {
  expect(spellAlphabet(parseAlphabetOption('b, a,0..9,",",coin'))).toBe('{b, a, 0..9, ",", coin}');
  expect([...parseAlphabetOption('"..","a..c"').symbols()]).toEqual(['..', 'a..c']);
  expect(parseAlphabetOption('unicode')).toBe(UNICODE);
  expect(parseAlphabetOption('')).toBeUndefined();
  expect(parseAlphabetOption('z..a')).toBeUndefined();
});

test('generated names are distinct and in natural order', () => {
  const sorted = ['q10', 'q2', 'q', 'p9', '10', '9', 'q02'].sort(compareNaturally);
  expect(sorted).toEqual(['9', '10', 'p9', 'q', 'q02', 'q2', 'q10']);
  const names = [...AWKWARD_NAMES, 'x', 'y', '"x,y"', '(x', 'y)'];
  const sets = [[], ...names.flatMap((a, index) => [[a], ...names.slice(index + 1).map((b) => [a, b])])];
  expect(new Set(sets.map(subsetName)).size).toBe(sets.length);
  expect(new Set(names.flatMap((a) => names.map((b) => pairName(a, b)))).size).toBe(names.length ** 2);
  expect(subsetName(['{q1}', '{q0,q1}'])).toBe('{{q0,q1},{q1}}');
  expect(
    ['M', 'q0', "p'"].map((wanted) => freshName(wanted, (name) => ['M', 'M2', 'q0', "p'"].includes(name))),
  ).toEqual(['M3', 'q0_2', 'p2']);
});
