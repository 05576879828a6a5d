// What the built command adds to the readers: its options, and Graphviz in a bundle of its own.

import { expect, test } from 'vitest';
import { folderWith, fsa } from '../support/cli';

test("--over gives foma's identity symbol its meaning", () => {
  const cwd = folderWith({ 'any.att': '0\t1\t@_IDENTITY_SYMBOL_@\t@_IDENTITY_SYMBOL_@\n1\t2\ta\ta\n2\n' });
  expect(fsa(['equiv', 'any.att', '/[bc]a/', '--over', 'a,b,c'], { cwd }).stdout).toBe('equivalent\n');
});

test('a graph that exhausts Graphviz is unknown, and the next one is graded', () => {
  const cwd = folderWith({
    'spec.fsa': 'regex A = /a*/\nassert A == /a*/',
    '1.dot': `digraph { ${'p -> q [label=a] '.repeat(40_000)} }`,
    '2.dot': 'digraph { i [shape=point]; p [shape=doublecircle]; i -> p; p -> p [label=a] }',
  });
  const { stdout } = fsa(['grade', 'spec.fsa', '--as', 'A', '1.dot', '2.dot', '--json'], { cwd });
  expect(JSON.parse(stdout).map(({ status }) => status)).toEqual(['unknown', 'pass']);
});
