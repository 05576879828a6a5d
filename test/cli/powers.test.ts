import { expect, test } from 'vitest';
import { fsa } from '../support/cli';

test('run reads powers only when it is asked to, and says so', () => {
  const literal = fsa(['run', '/a*/', 'a^2']);
  expect([literal.status, literal.stdout]).toEqual([1, 'reject "a^2": "^" is not in the alphabet\n']);
  expect(literal.stderr).toContain('Add --powers');
  expect(fsa(['run', '/a*/', 'a^2', 'a³', '--powers'])).toEqual({
    status: 0,
    stdout: 'accept "aa"\naccept "aaa"\n',
    stderr: '',
  });
  expect(fsa(['run', '/a*/', 'a^p', '--powers'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('`p` has no value'),
  });
});
