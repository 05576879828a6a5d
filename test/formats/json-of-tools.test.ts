// The JSON of Automatarium and FLACI, and of no known tool.

import { describe, expect, test } from 'vitest';
import { formatOfFile } from '../../src/formats/names';
import { read } from '../support/formats';
import { plain } from '../support/product';

const readJson = (json: unknown): ReturnType<typeof read> => read(JSON.stringify(json), 'json');

describe('Automatarium', () => {
  const project = (label: string): unknown => ({
    initialState: 0,
    states: [{ id: 0, isFinal: true }],
    transitions: [{ from: 0, to: 0, read: label }],
  });

  test('its files end in .ao', () => expect(formatOfFile('q1.ao')).toBe('json'));

  test.each([
    ['[y-B]', 'AByz'],
    ['[8-b]', '89ab'],
    ['a b', 'ab'],
    ['[+-/]', '+-/[]'],
  ])('the label %s reads any of %s', async (label, symbols) => {
    expect(plain((await readJson(project(label))).automaton).alphabet).toEqual([...symbols]);
  });

  test('a range against its order is refused', () =>
    expect(readJson(project('[A-z]'))).rejects.toThrow('0-9, a-z, A-Z'));
});

describe('FLACI', () => {
  const file = (type: string, labels: unknown[]): unknown => ({
    name: 'Beispiel',
    type,
    automaton: {
      Alphabet: ['a', 'a,b', 'unused'],
      States: [
        {
          ID: 4,
          Name: 'z1',
          x: 300,
          y: 100,
          Start: false,
          Final: true,
          Transitions: [{ Source: 4, Target: 4, Labels: [] }],
        },
        {
          ID: 2,
          Name: 'z0',
          x: 100,
          y: 100,
          Start: true,
          Final: false,
          Transitions: [{ Source: 2, Target: '4', Labels: labels }],
        },
      ],
    },
  });

  test('an automaton keeps its alphabet, names and positions', async () => {
    const { automaton, placement, warnings } = await readJson(file('NEA', ['', 'a', 'a,b']));
    expect(plain(automaton)).toMatchObject({
      alphabet: ['a', 'a,b', 'unused'],
      start: ['z0'],
      accept: ['z1'],
      transitions: [null, 'a', 'a,b'].map((symbol) => ['z0', symbol, 'z1']),
    });
    expect(placement.positions.get('z1')).toEqual({ x: 1, y: 0 });
    expect(warnings).toEqual([]);
  });

  test.each([
    ['NKA', 'pushdown automaton'],
    ['TM', 'Turing machine'],
    ['MEALY', 'Mealy machine'],
    ['DEA', '"Labels" must be a list of strings'],
  ])('%s with tuples on its arrows is refused', (type, reason) =>
    expect(readJson(file(type, [['a', 'b']]))).rejects.toThrow(reason),
  );
});

test.each([
  [{ name: 'x', version: '1.0.0' }],
  [{ alphabet: [], states: [], transitions: {}, finals: [] }],
  [[1]],
  [null],
])('%j is of no known tool', (json) => expect(readJson(json)).rejects.toThrow('not a format that FSA knows'));
