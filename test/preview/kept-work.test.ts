import { expect, test } from 'vitest';
import { afterMessage } from '../../src/preview/after-message';
import { keptValue, withKept } from '../../src/preview/kept-work';
import { NEW_SESSION } from '../../src/preview/session';

test('work is kept by file, and only the oldest is forgotten', () => {
  let work = withKept(withKept([], 'a.fsa', 'word', 'aa'), 'b.fsa', 'word', 'bb');
  expect(['a.fsa', 'b.fsa', 'c.fsa'].map((uri) => keptValue(work, uri, 'word'))).toEqual(['aa', 'bb', undefined]);
  for (let count = 0; count < 1000; count++) {
    work = withKept(withKept(work, 'c.fsa', `step ${count}`, count), 'b.fsa', 'word', 'bbb');
  }
  expect(['a.fsa', 'b.fsa'].map((uri) => keptValue(work, uri, 'word'))).toEqual([undefined, 'bbb']);
  expect(work).toHaveLength(200);
});

test('work follows its file through a rename', () => {
  const kept = withKept([], 'a.fsa', 'word', 'aa');
  const session = { ...NEW_SESSION, uri: 'a.fsa', kept, runs: withKept([], 'a.fsa', 'M', { from: 'q' }) };
  const renamed = afterMessage(session, { type: 'renamed', uri: 'a.fsa', to: 'b.fsa' });
  expect(keptValue(renamed.kept, 'b.fsa', 'word')).toBe('aa');
  expect(keptValue(renamed.runs, 'b.fsa', 'M')).toEqual({ from: 'q' });
});
