// Pumping and the Myhill–Nerode table, as the preview asks for them of a language with an automaton.

import { expect, test } from 'vitest';
import { GameTeller } from '../../src/explain/pumping-game';
import { plainText } from '../../src/explain/sentence';
import { nerodeTable, pumped, pumpingGame } from '../../src/server/preview/proofs';
import { modelOf, now } from '../support/product';

const REGULAR = 'let L = { "a"^n "b"^m }';
const placed = { subject: { target: { name: 'L' } }, pane: 0 };
const split = (word, text = REGULAR) => now(pumped(modelOf(text), { ...placed, word }));

function play(text, word, p?, where = placed) {
  const { game, separator } = now(pumpingGame(modelOf(text), { ...where, word, p }));
  return new GameTeller(game, separator);
}

test('a word with powers is pumped, and p is the pumping length', () => {
  expect(split('a⁵b⁵')).toMatchObject({ reading: undefined, x: '', y: 'a', z: 'aaaabbbbb' });
  expect(split('a^p b^p')).toMatchObject({ reading: 'With p = 2, the word is `a²b²`.', x: '', y: 'a', z: 'abb' });
});

test.each([
  ['b^p a', 'With p = 2, the word is `b²a`. This word is not accepted'],
  ['a*', 'makes a regex'],
  ['abc', '"c" is not in the alphabet'],
  ['', 'too short'],
  ['a^99999', 'up to 10,000 symbols'],
])('%s is not pumped, for its own reason', (word, reason) => expect(() => split(word)).toThrow(reason));

test('a power that the alphabet makes a symbol is pointed out', () => {
  const text = 'regex L over unicode = /a*/';
  expect(() => split('a⁵', text)).toThrow('⁵ is a symbol of the alphabet');
  expect(plainText(play(text, 'a⁵').opening)).toContain('⁵ is a symbol of the alphabet');
});

test('the game against a regular language says that no word wins, even after a win at a small p', () => {
  expect(plainText(play(REGULAR, 'a^p b^p').outcome)).toBe(
    'This split pumps for every i from 0 to 12. The language is regular, and no word wins once p is 2 or more.',
  );
  expect(plainText(play('regex L = /(aaa)*/', 'a^(3p)', 2).outcome)).toContain(
    'can be broken. But a proof needs every p. The language is regular',
  );
  expect(() => play('let L = { "a"^(40*n) }', 'a^(40p)')).toThrow('the pumping length is 40');
});

test('beside an open language, the game is about the automaton on show', () => {
  const text = `${REGULAR}\nassert L == { "a"^n "b"^n }`;
  const { game } = play(text, 'a^p', undefined, { subject: { target: { assertion: 0 } }, pane: 0 });
  expect(game.flaw).toBeUndefined();
});

test('a family of prefixes meets the classes of a regular language', () => {
  const { conclusion, caveat } = now(nerodeTable(modelOf(REGULAR), { ...placed, family: 'a^n' }));
  expect(plainText(conclusion)).toBe('No suffix at all tells ε and a apart.');
  expect(plainText(caveat)).toContain('the smallest has 3 states');
});
