import { expect, test } from 'vitest';
import { gradesAsCsv } from '../../src/grading/reports';

test('a cell of several lines is no formula either', () => {
  const grade = { file: '=1+1\nx.fsa', status: 'pass' as const, passed: 1, total: 1, warnings: [], assertions: [] };
  expect(gradesAsCsv([grade])[1]).toBe(`"'=1+1\nx.fsa",pass,1,1,,,`);
});
