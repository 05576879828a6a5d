import { expect, test } from 'vitest';
import { startClient } from '../support/lsp-client';

test('a failed assertion is reported with the move at fault', async () => {
  const text = `dfa M over {a} {
  start even
  accept even
  even -> odd on a
  odd -> odd on a
}
assert M == /(aa)*/
assert M accepts ""`;
  const { connection } = await startClient();
  expect(await connection.sendRequest('fsa/assertions', { text, run: true })).toMatchObject([
    {
      status: 'fails',
      faults: [{ range: { start: { line: 4 } }, message: expect.stringContaining('the move from `odd` on `a`') }],
    },
    { status: 'holds', faults: [] },
  ]);
});
