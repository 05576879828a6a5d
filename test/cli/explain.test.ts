import fs from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, fsa } from '../support/cli';

const EVEN = 'dfa Even over {a} { start e; accept e; e -> o on a; o -> e on a }';
const THIRDS = 'dfa Thirds over {a} { start 0; accept 0; 0 -> 1 on a; 1 -> 2 on a; 2 -> 0 on a }';
const FILES = { 'even.fsa': EVEN, 'thirds.fsa': THIRDS, 'copy.fsa': EVEN.replace(/\be\b/g, 'x') };
const explain = (...args) => fsa(['explain', ...args], { cwd: folderWith(FILES) });

test.each([
  ['intersection', ['(e,0)']],
  ['union', ['(e,0)', '(e,2)', '(o,0)', '(e,1)']],
  ['difference', ['(e,2)', '(e,1)']],
])('the product for the %s accepts in %j', (construction, expected) => {
  const { diagrams } = JSON.parse(explain(construction, 'even.fsa', 'thirds.fsa', '--to', 'json').stdout);
  const { states } = diagrams.at(-1);
  expect(states).toHaveLength(6);
  expect(states.filter(({ accepting }) => accepting).map(({ name }) => name)).toEqual(expected);
});

test('an isomorphism is shown, and machines that share a name go by their files', () => {
  const { status, stdout } = explain('isomorphism', 'even.fsa', 'copy.fsa');
  expect(status).toBe(0);
  expect(stdout).toContain('Matching even.fsa with copy.fsa');
  expect(stdout).toContain('e ↦ x and o ↦ o');
});

test('where there is no isomorphism, the reason is given', () => {
  expect(explain('isomorphism', 'even.fsa', 'thirds.fsa').stdout).toContain(
    'Even and Thirds are not isomorphic: one has 2 states and the other 3.',
  );
});

test("nfa builds a regex's NFA", () => {
  expect(explain('nfa', '/ab/').stdout).toContain('For ab, an ε-move leads from the end of each part');
});

test.each([
  [['union', 'even.fsa'], 'union takes two sources'],
  [['minimize', 'even.fsa', 'thirds.fsa'], 'minimize takes one source'],
  [['union', '-', '-'], 'Only one of the two can come from standard input'],
  [['nfa', 'even.fsa'], 'Even is not a regex'],
])('%j is refused', (args, cause) => {
  expect(explain(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

test('equations are solved in the order and the notation that are asked for', () => {
  const { stdout } = explain('arden', 'thirds.fsa', '--states', '1', '--dialect', 'js');
  expect(stdout).toContain('X₀ = a X₁ | ()');
  expect(stdout).toContain('2. Substitute X₁ = a X₂');
  expect(stdout).toContain('a regex for Thirds is (aaa)*. It is checked');
});

test('a flag that the construction does not take is warned of', () => {
  const { status, stderr } = explain('kleene', 'even.fsa', '--dialect', 'js');
  expect(status).toBe(0);
  expect(stderr).toContain('--dialect has no effect on kleene. It is for arden and arden-incoming.');
  expect(explain('kleene', 'even.fsa', '--states', 'o').stderr).toContain(
    'It is for regex, arden, arden-incoming and closure.',
  );
  expect(explain('arden', 'even.fsa', '--dialect', 'js', '--states', 'o').stderr).toBe('');
});

test.each([
  ['pumping', '{ "a"^n "b"^n }', '--word', 'a^p b^p'],
  ['pumping', '/a*b*/', '--word', 'a^p b^p'],
  ['nerode', '{ "a"^n "b"^n }'],
  ['nerode', '{ "a"^n "b"^n }', '--family', 'a^n'],
  ['nerode', 'thirds.fsa'],
  ...'determinize minimize mark-pairs remove-epsilon regex arden kleene powerset closure'
    .split(' ')
    .map((name) => [name, 'thirds.fsa']),
  ['nfa', '/a*b|c/'],
  ['isomorphism', 'even.fsa', 'copy.fsa'],
  ['difference', 'even.fsa', 'thirds.fsa'],
])("LaTeX can set all of FSA's own signs in %s for %s", (...args) => {
  const { status, stdout } = explain(...args, '--to', 'latex');
  expect(status).toBe(0);
  expect(stdout).not.toContain('U+');
});

test('the game on a regular language leaves no proof to the student, even when a round is won', () => {
  const { stdout } = explain('pumping', '/aab*/', '--word', 'aab', '--p', '1');
  expect(stdout).toContain('The language is regular');
  expect(stdout).not.toContain('for you to show');
});

test('steps are not written as plain text under the name of a web page', () => {
  const cwd = folderWith(FILES);
  const { status, stderr } = fsa(['explain', 'minimize', 'even.fsa', '-o', 'steps.html'], { cwd });
  expect([status, fs.existsSync(`${cwd}/steps.html`)]).toEqual([2, false]);
  expect(stderr).toContain('cannot be written as .html');
});
