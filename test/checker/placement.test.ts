import { expect, test } from 'vitest';
import { ResultCache } from '../../src/checker/result-cache';
import { formatSource } from '../../src/syntax/format';
import { parseSource } from '../../src/syntax/services';
import { applyEdits } from '../../src/syntax/spans';
import { check, checkFix } from '../support/annotated';
import { startClient } from '../support/lsp-client';
import { modelOf } from '../support/product';

const nfa = (lines) => `nfa M {\n  start p\n  accept q\n  p -> q on a\n${lines}}\n`;

test('numbers may be negative or have decimals, and a list goes on after a comma', () => {
  const { placement } = modelOf(nfa('  layout p (-1.25, 0),\n    q (2, -0.5)\n  bend p -> q by -30\n')).byName.get('M');
  expect(Object.fromEntries(placement.positions)).toEqual({ p: { x: -1.25, y: 0 }, q: { x: 2, y: -0.5 } });
  expect(placement.bends).toEqual([{ from: 'p', to: 'q', degrees: -30 }]);
});

test('the new words are still names', () => {
  check(`nfa layout over {by, bend} {
    start layout; accept bend, by
    layout -> bend, by on by
    bend -> layout on bend
    layout layout (0, 0), by (1, 0); bend bend -> layout by 10
  }`);
});

test.each([
  ['layout «syntax:p»', 'Expected a position such as `(0, 1)` after `p`.'],
  ['layout p (0«syntax:)»', 'Expected `,` after `0`, but found `)`.'],
  ['layout p («syntax:x», 0)', 'Expected a number, but found `x`.'],
  ['layout p («syntax:100001», 0)', 'This is more than 100,000 units either way, which is the limit.'],
  ['bend p -> «syntax:q»', 'Expected `by` and a number of degrees after `q`.'],
  ['bend p -> q «syntax:by»', 'Expected a number after `by`.'],
  ['layout «unreachable-state:island» (0, 0)', 'No word leads to `island`.'],
])('%s', (line, message) => expect(check(nfa(`  ${line}\n`))[0].message).toBe(message));

test('what has no effect is a warning with a fix', () => {
  checkFix(
    nfa('  layout p (0, 0), «useless-placement:p (1, 0)»\n'),
    'Remove this position',
    nfa('  layout p (0, 0)\n'),
  );
  checkFix(nfa('  «useless-placement:bend q -> p by 9»\n'), 'Remove this bend', nfa(''));
});

test('removing a state takes its position and bends along', () => {
  const marked = nfa('  p -> «dead-state:x» on b\n  layout p (0, 0), x (1, 0)\n  bend p -> x by 9\n');
  checkFix(marked, 'Remove x and its moves', nfa('  layout p (0, 0)\n').replace('M', 'M over {a, b}'));
});

test('placing and moving states keeps the results, and declaring one does not', () => {
  const cache = new ResultCache();
  const valueOf = (lines) => modelOf(nfa(lines), { cache }).byName.get('M').value;
  const first = valueOf('');
  expect(valueOf('  layout q (0, 0), p (1, 0)\n')).toBe(first);
  expect(valueOf('  layout q (5, 0), p (1, 0)\n  bend p -> q by 5\n')).toBe(first);
  expect(valueOf('  layout island (0, 0)\n')).not.toBe(first);
});

test('only the functions that keep the states keep the positions', () => {
  const { byName } = modelOf(
    `${nfa('  layout p (3, 4)\n')}let Kept = complete(trim(removeEpsilon(M)))\nlet New = minimize(M)`,
  );
  expect(byName.get('Kept').placement.positions.get('p')).toEqual({ x: 3, y: 4 });
  expect(byName.get('New').placement).toBeUndefined();
});

test('the formatter keeps a number whole', () => {
  const text = nfa('  layout p(- 1 . 5,0),q  ( 2,-3 )\n  bend p->q by-30\n');
  const formatted = applyEdits(text, formatSource(parseSource(text)));
  expect(formatted).toBe(nfa('  layout p (-1.5, 0), q (2, -3)\n  bend p -> q by -30\n'));
});

test('renaming, renumbering and removing ε-moves keep these lines right', async () => {
  const client = await startClient();
  const file = client.open(nfa('  p -> q on eps\n  layout ‸p (0, 0), q (1, 0)\n  bend p -> q by 9\n'));
  const renamed = file.after(await file.request('rename', { newName: 'r' }));
  expect(renamed).toContain('layout r (0, 0), q (1, 0)\n  bend r -> q by 9');
  expect(await file.apply('Rename states to q0…q1')).toContain('layout q0 (0, 0), q1 (1, 0)\n  bend q0 -> q1 by 9');
  expect((await file.apply('Remove ε-moves from M')).split('MNoEpsilon')[1]).toContain('layout p (0, 0), q (1, 0)');
});
