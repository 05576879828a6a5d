import { describe, expect, test } from 'vitest';
import { write } from '../support/formats';
import { automatonOf } from '../support/product';

describe.each(['tikz', 'svg'])('%s', (format) => {
  const warningsFor = async (body) => {
    const automaton = automatonOf(`nfa M over ascii { start p; accept p; ${body} }`, 'M');
    return (await write({ automaton }, format)).warnings;
  };

  test.each([
    ['a label of many ranges', `p -> p on ${[...'acegikmoqsuwy02468'].join(', ')}`],
    ['a long name', `p -> "${'a long name, '.repeat(20).trim()}" on a`],
  ])('warns that it cuts %s short', async (_, body) => {
    expect(await warningsFor(body)).toEqual([expect.stringContaining('short with "…"')]);
  });

  test('does not warn of text that only takes several lines', async () => {
    expect(await warningsFor(`p -> "{q0, q1, q2}" on ${[...'acegikmoqs'].join(', ')}`)).toEqual([]);
  });
});
