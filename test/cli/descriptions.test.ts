import { expect, test } from 'vitest';
import { folderWith, fsa } from '../support/cli';

const MATCHED = '{ "a"^n "b"^n | n >= 0 }';

test('a description is a source', () => {
  expect(fsa(['regex', '{ w | len(w) is odd }', '--over', '0']).stdout).toMatch(/^(0\(00\)\*|\(00\)\*0)\n$/);
  expect(fsa(['equiv', 'tour.fsa#ByThree', '{ w | value(w, 2) % 3 == 0 }', '--over', '0,1']).status).toBe(0);
});

test('its mistakes are shown in its own text', () => {
  const unquoted = fsa(['minimize', '{ w | w contains 11 }', '--over', '0,1']);
  expect(unquoted.status).toBe(2);
  expect(unquoted.stderr).toContain('description:1:18: error[type-mismatch]');
  expect(fsa(['minimize', '{ w | len(w) is odd }']).stderr).toContain('--over 0,1');
  expect(fsa(['minimize', '{ "a"^n }; let X = "b"']).stderr).toContain('nothing more after the description');
});

test('an open one runs, lists and compares words', () => {
  expect(fsa(['run', MATCHED, 'aabb', 'aab'])).toMatchObject({ status: 1, stdout: 'accept "aabb"\nreject "aab"\n' });
  expect(fsa(['words', MATCHED, '--limit', '3'])).toMatchObject({ status: 0, stdout: '\nab\naabb\n' });
  const { stdout } = fsa(['equiv', '/|ab|aabb/', MATCHED, '--json']);
  expect(JSON.parse(stdout)).toEqual({ equivalent: false, witness: [...'aaabbb'], acceptedBy: 'right' });
});

test('a list that the search cannot finish says where it stopped', () => {
  const { status, stdout, stderr } = fsa(['words', '{ "a"^(10^n) }', '--max-states', '100000']);
  expect(status).toBe(2);
  expect(stdout).toMatch(/^a\na{10}\na{100}\n/);
  expect(stderr).toMatch(/too-large: .*no other word of up to [\d,]+ symbols/);
});

test('what needs an automaton has no answer, and an open language alone is no fault', () => {
  expect(fsa(['minimize', MATCHED])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('open-language'),
  });
  const cwd = folderWith({ 'open.fsa': `let M = ${MATCHED}`, 'refused.fsa': `let M = minimize(${MATCHED})` });
  expect(fsa(['check', '--strict', 'open.fsa'], { cwd }).status).toBe(0);
  expect(fsa(['check', 'refused.fsa'], { cwd }).status).toBe(2);
});

test('explain says what the table and the game show, and never that the language is not regular', () => {
  const table = fsa(['explain', 'nerode', MATCHED]);
  const won = fsa(['explain', 'pumping', MATCHED, '--word', '"a"^p "b"^p', '--i', '2']);
  const lost = fsa([
    'explain',
    'pumping',
    '{ w | count(w, "a") == count(w, "b") }',
    '--over',
    'a,b',
    '--word',
    '"ab"^p',
  ]);
  expect(table.stdout).toContain('any DFA needs at least 20 states');
  expect(won.stdout).toContain('xy²z = a⁶b⁵ is not in the language');
  expect(lost.stdout).toContain('y = ab');
  expect(lost.stdout).toContain('the word loses');
  expect(table.stdout + won.stdout + lost.stdout).not.toMatch(/regular|prove[sn]/);
  expect(fsa(['explain', 'pumping', MATCHED]).stderr).toContain('--word');
});
