import { CompositeCstNodeImpl } from 'langium';
import { expect, onTestFinished, test, vi } from 'vitest';
import { grade } from '../../src/library/grade';
import { parseSource } from '../../src/syntax/services';
import { listOf } from './support/costly';

const HOMEWORK = 'question P over {0}\nassert P == "0"\nquestion Q over {0}\nassert Q == "0"';

test('a file with too many words and signs is not parsed, and spoils only its own question', async () => {
  const crowded = `nfa P { start s; s -> s on ${listOf(900_000, () => '0', ',')} }`;
  const [{ questions }] = await grade(HOMEWORK, { 'lee/p.fsa': crowded, 'lee/q.fsa': 'let Q = "0"' });
  expect(questions).toMatchObject([
    { status: 'unknown', message: expect.stringContaining('more than 250,000 words and signs') },
    { status: 'pass' },
  ]);
});

test('a long line is parsed without a search through its items for each of them', () => {
  const siblings = Object.getPrototypeOf(new CompositeCstNodeImpl().content);
  const search = vi.fn(Array.prototype.indexOf);
  siblings.indexOf = search;
  onTestFinished(() => void delete siblings.indexOf);
  expect(parseSource(`nfa P { start s; s -> s on ${listOf(100, () => '0')} }`).problems).toEqual([]);
  expect(search.mock.calls.length).toBe(0);
});
