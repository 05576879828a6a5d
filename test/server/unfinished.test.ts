import { beforeAll, expect, test } from 'vitest';
import { startClient } from '../support/lsp-client';

let client;
beforeAll(async () => {
  client = await startClient();
});

const TWO_MOVES = 'dfa M over {0, 1} {\n start ‸p\n accept r\n p -> q on 0\n p -> p on 1\n}';

async function paneOf(text) {
  const { value } = await client.open(text).query('view', {});
  return value.panes[0];
}

const marksIn = ({ diagram }) => diagram.states.map(({ name, mark, lacks }) => [name, mark, lacks]);

test('an unfinished DFA is drawn with what it still needs, and no state is dead or unreachable', async () => {
  const pane = await paneOf(TWO_MOVES);
  expect(marksIn(pane)).toEqual([
    ['p', undefined, undefined],
    ['r', undefined, '0, 1'],
    ['q', undefined, '0, 1'],
  ]);
  expect(pane.summary).toBe('DFA · 3 states · 4 moves to write · over {0, 1}');
});

test('its text has only the missing moves marked', async () => {
  const file = await client.open(TWO_MOVES).settled();
  expect(file.diagnostics.map(({ code }) => code)).toEqual(['missing-transition', 'missing-transition']);

  const { tokenModifiers } = client.initialized.capabilities.semanticTokensProvider.legend;
  const { data } = await file.request('semanticTokens/full');
  const used = tokenModifiers.filter((_, bit) => data.some((value, index) => index % 5 === 4 && value & (1 << bit)));
  expect(used).toEqual(['declaration', 'start', 'accepting']);

  expect((await file.request('hover')).contents.value).toContain('No word is accepted from it yet.');
});

test('what is finished and useless is still marked', async () => {
  const pane = await paneOf('dfa M over {0, 1} { start p; accept p; p -> t on 0; t -> t on any; x -> p on any }');
  expect(marksIn(pane)).toEqual([
    ['p', undefined, '1'],
    ['t', 'trap', undefined],
    ['x', 'unreachable', undefined],
  ]);
});

test('an NFA that does not reach its accepting state yet has no dead state', async () => {
  const pane = await paneOf('nfa M { start p; accept r; p -> q on 0 }');
  expect(pane.diagram.states.filter(({ mark }) => mark).map(({ name, mark }) => [name, mark])).toEqual([
    ['r', 'unreachable'],
  ]);
});
