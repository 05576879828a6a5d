// What foma, HFST and OpenFst write, as AT&T text and as DOT.

import { describe, expect, test } from 'vitest';
import { Alphabet } from '../../src/core/symbols/alphabet';
import { read } from '../support/formats';
import { plain } from '../support/product';

const movesOf = ({ automaton }): string[] =>
  plain(automaton).transitions.map(([from, symbol, to]) => `${from}${symbol ?? '(ε)'}${to}`);
const arcs = (...labels: string[]): string => `${labels.map((label) => `0\t1\t${label}\t${label}\n`).join('')}1\n`;

describe('AT&T text', () => {
  test.each([
    [['120', '0', '121'], undefined, 1],
    [['120', '121'], undefined, 0],
    [['a', '0'], undefined, 0],
    [['1', '0', '@0@'], undefined, 0],
    [['120', '0'], '<eps> 0\nx 120', 0],
  ])('the labels %j with the table %j get %i warnings about 0', async (labels, symbols, count) => {
    const { warnings } = await read(arcs(...labels), 'att', { symbols });
    expect(warnings).toEqual(Array(count).fill(expect.stringContaining('OpenFst means ε by 0')));
  });

  test("HFST's escapes are their characters, in long symbols too", async () => {
    const { automaton } = await read(arcs('@_SPACE_@', '@_TAB_@', 'a@_SPACE_@b@_COLON_@'), 'att');
    expect(plain(automaton).alphabet).toEqual(['\t', ' ', 'a b:']);
  });

  const anyThenA = '0\t1\t@_IDENTITY_SYMBOL_@\t@_IDENTITY_SYMBOL_@\n1\t2\ta\ta\n2\n';

  test('the identity is each symbol of the alphabet that the file does not name', async () => {
    const machine = await read(anyThenA, 'att', { alphabet: Alphabet.of('abc') });
    expect(movesOf(machine)).toEqual(['0b1', '0c1', '1a2']);
    expect(machine.warnings).toEqual([expect.stringContaining('only excluded')]);
    expect(movesOf(await read(anyThenA, 'att', { alphabet: Alphabet.of('a') }))).toEqual(['1a2']);
    const symbols = '<eps> 0\n@_UNKNOWN_SYMBOL_@ 1\na 3\nb 4';
    expect(movesOf(await read(anyThenA, 'att', { alphabet: Alphabet.of('abc'), symbols }))).toEqual(['0c1', '1a2']);
  });

  test('the identity needs an alphabet, and the unknown symbol is a transducer', async () => {
    await expect(read(anyThenA, 'att')).rejects.toThrow('--over');
    await expect(read(arcs('@_UNKNOWN_SYMBOL_@'), 'att', { alphabet: Alphabet.of('a') })).rejects.toThrow('transducer');
  });
});

describe('DOT from fstdraw', () => {
  const drawn = (label: string, finalWeight = ''): string => `digraph FST {
    0 [label = "0${finalWeight}", shape = doublecircle, style = solid]
    1 [label = "1", shape = circle, style = bold]
    1 -> 0 [label = "${label}"]; 0 -> 1 [label = "z:z"];
  }`;

  test.each([
    ['x:x', '1x0', undefined],
    ['x', '1x0', undefined],
    ['<eps>:<eps>', '1(ε)0', undefined],
    [':::', '1:0', undefined],
    [',:,', '1,0', undefined],
    ['1/2:1/2', '11/20', undefined],
    ['\\\\:\\\\', '1\\0', undefined],
    ['x:x/0.5', '1x0', 'weights'],
  ])('the label %s', async (label, move, warning) => {
    const machine = await read(drawn(label), 'dot');
    expect(plain(machine.automaton)).toMatchObject({ start: ['1'], accept: ['0'] });
    expect(movesOf(machine)).toEqual(['0z1', move]);
    expect(machine.warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });

  test('a final weight is no part of a name, and ids get a warning', async () => {
    const machine = await read(drawn('0:0', '/1.5').replace('z:z', '7:7'), 'dot');
    expect(plain(machine.automaton).states).toEqual(['0', '1']);
    expect(machine.warnings).toEqual([expect.stringContaining('weights'), expect.stringContaining('means ε by 0')]);
  });

  test('a transducer is refused', () => expect(read(drawn('x:<eps>'), 'dot')).rejects.toThrow('transducer'));
});

describe('DOT from foma', () => {
  const drawn = (label: string): string => `digraph A {
    node [shape=circle,style=filled] 0
    node [shape=doublecircle,style=filled] 1
    0 -> 1 [label="${label}"]; 1 -> 0 [label="z "];
  }`;

  test.each([
    ['a b ', ['0a1', '0b1']],
    ['ab\\nc\\n', ['0ab1', '0c1']],
    [',   \\" ', ['0 1', '0"1', '0,1']],
    ['0 \\"0\\" ', ['0(ε)1', '001']],
    ['@ a ', ['0a1', '0b1']],
  ])('the label "%s"', async (label, moves) => {
    const machine = await read(drawn(label), 'dot', { alphabet: Alphabet.of('abz') });
    expect(plain(machine.automaton)).toMatchObject({ start: ['0'], accept: ['1'] });
    expect(movesOf(machine)).toEqual([...moves, '1z0']);
  });

  test('a transducer is refused', () => expect(read(drawn('<a:b> '), 'dot')).rejects.toThrow('transducer'));
});
