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

  test('has no hints, and draws the arrows into a trap like any others', async () => {
    const automaton = automatonOf('dfa M over {a, b} { start p; accept p; trap t; p -> p on a; lost -> p on a }', 'M');
    const { text } = await write({ automaton }, format);
    expect(text).toContain('lost');
    expect(text).not.toMatch(/trap|unreachable|dasharray|gray|faint/);
  });

  test('does not warn of text that only takes several lines', async () => {
    expect(await warningsFor(`p -> "{q0, q1, q2}" on ${[...'acegikmoqs'].join(', ')}`)).toEqual([]);
  });
});
