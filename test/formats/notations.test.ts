// Other people's ways to write tables and AT&T text.

import { describe, expect, test } from 'vitest';
import { writeSymbolTable } from '../../src/formats/att-write';
import { read, write } from '../support/formats';
import { automatonOf, build, expectSameLanguage, plain, shapeOf } from '../support/product';

async function expectReading(reading, expression, warnings) {
  const machine = await reading;
  expectSameLanguage(machine.automaton, plain(automatonOf(`let L = ${expression}`, 'L')));
  expect(machine.warnings).toEqual(warnings.map((words) => expect.stringContaining(words)));
}

describe('tables', () => {
  const TITLES = [
    '',
    'Title',
    'Ends in b',
    'My DFA for ending in b',
    'DFA, ends in b',
    'Exercise 2\nthe table; by me',
    'State table',
  ];
  const BODIES = [
    '->p  p  q\n*q  p  q',
    '⇒ p  p  q\n← q  p  q',
    'p (start)  p  q\nq (accepting state)  p  q',
    'r  p  q\n-> p  r  q\n* q  r  q',
    'Q  p  q\n-> p  Q  q\n@ q  Q  q',
    '-> p  p  q\n∗ q  p  q',
  ];

  test.each(TITLES)('columns that are lined up with spaces are read under the title %j', async (title) => {
    for (const body of BODIES) await expectReading(read(`${title}\nstate  a  b\n${body}`, 'csv'), '/[ab]*b/', []);
  });

  test.each(TITLES.filter((title) => title !== 'Ends in b'))(
    'a header with a blank corner is read under the title %j',
    async (title) => {
      for (const body of BODIES) await expectReading(read(`${title}\n   a  b\n${body}`, 'csv'), '/[ab]*b/', []);
    },
  );

  test('a title that could be the header, over a row that could be a state with a mistake, is refused', () =>
    expect(read('Ends in b\n   a  b\n->p  p  q\n*q  p  q', 'csv')).rejects.toThrow('Line 2 leads to "b"'));

  test.each(['state', 'STATES', 'sTate', 'Delta', 'δ', 'Δ', 'Q'])('%s heads the column of states', (corner) =>
    expectReading(read(`My DFA for ending in b\n${corner}  a  b\n->p  p  q\n*q  p  q`, 'csv'), '/[ab]*b/', []),
  );

  test.each([',', '\t', '  '])('an unmarked first state is no header, with %j between cells', (separator) => {
    const text = 'a b\nr s q\ns r q\n->p r q\n*q p q'.replaceAll(' ', separator);
    return expectReading(read(text, 'csv'), '/[ab]*b/', []);
  });

  test.each([
    ['x a\nstate p\n->*p p', '/a*/', 'Line 2 is read as the state "state"'],
    ['a b\nQ p q\n->p p q\n*q p q', '/[ab]*b/', 'Line 2 is read as the state "Q"'],
    ['Unary 1\na\n->*p p', '/1*/', 'Line 2 is read as the state "a"'],
    ['State b\na\n->*p p', '/b*/', 'Line 2 is read as the state "a"'],
    ['Exercise 2\nstate 0 1\n->0 0 1\n*1 0 1', '/[01]*1/', 'Line 2 is read as the header'],
  ])('a row that may be the header or a state gets a warning: %j', (text, language, warning) =>
    expectReading(read(text, 'csv'), language, [warning]),
  );

  test('states that come last leave no doubt of the header', () =>
    expectReading(read('b,a,state\nq,p,->p\nq,p,r\nq,r,*q', 'csv'), '/[ab]*b/', ['taken from column 3']));

  test('a title may be as wide as the table', () =>
    expectReading(read('Ends in b\nQ  a  b\n->p  p  q\n*q  p  q', 'csv'), '/[ab]*b/', []));

  test('a tab in the header does not hide the columns below it', () =>
    expectReading(read('state\ta  b\n->p  p  q\n*q  p  q', 'tsv'), '/[ab]*b/', []));

  test('one column is a table only over the empty alphabet', async () => {
    const { automaton, warnings } = await read('state\n->*first one\nsecond one', 'csv');
    expect(plain(automaton).states).toEqual(['first one', 'second one']);
    expect(warnings).toEqual([expect.stringContaining('its alphabet is empty')]);
    await expect(read('Title\n->p\n*q', 'csv')).rejects.toThrow('The header on line 1 has no symbols.');
  });

  test.each(['∈', 'ɛ', 'є', '𝜀', '𝝀', '&', 'Epsilon'])('%s heads the ε column, with a warning', (sign) =>
    expectReading(read(`,x,${sign}\n->p,p,q\n*q,,`, 'csv'), '/x*/', ['is read as ε']),
  );

  test.each([
    ['csv', 'state,δ(q,x),δ(q,y)\n->p,q,\n*q,,q'],
    ['csv', 'q,"δ(q, x)","δ(q, y)"\n->p,q,\n*q,,q'],
    ['md', '| q | δ(q,x) | $\\delta(q, y)$ |\n|-|-|-|\n| → p | q | φ |\n| \\*q | phi | q |'],
    ['csv', 'state,x,y\np→,q,Φ\nq (accepting),⌀,q'],
    ['csv', 'state,x,y\np (Start),q,\nq (final state),,q'],
    ['csv', ',x,y\n>p,q,\n@q,,q'],
  ])('%s: %j', (format, text) => expectReading(read(text, format), '/xy*/', []));

  test.each([
    ['x,y,state\nq,,->p\n,q,*q', ['from column 3']],
    ['x,y,\nq,,>p\n,q,@q', ['from column 3']],
    ['#,state,x,y\n1,->p,q,\n2,*q,,q', ['from column 2', '"#" has no moves']],
    ['state,x,y,Notes\n->p,q,,begin\n*q,,q,', ['"Notes" has no moves']],
    ['state,why,x,y\n->p,nothing read yet,q,\n*q,read an x,,q', ['"why" has no moves']],
  ])('%j is brought into shape', (text, warnings) => expectReading(read(text, 'csv'), '/xy*/', warnings));

  test('a column of misspelled targets is an error, which names the nearest row', () =>
    expect(read('state,coin\n->q0,Q1\n*q1,Q1', 'csv')).rejects.toThrow('The nearest row is "q1"'));

  test.each(['csv', 'tsv', 'md'])('names that look like these notations survive %s', async (format) => {
    const states = ['p→', 'q (final)', '@r', 'φ', 'phi'];
    const alphabet = ['&', '∈', 'δ(q', 'x)', 'notes'];
    const transitions = states.flatMap((from, row) =>
      alphabet.map((on, column) => [from, on, states[(row + column) % 5]]),
    );
    const automaton = build({ alphabet, states, start: ['φ'], accept: ['phi'], transitions });
    const { text } = await write({ automaton }, format);
    expect(shapeOf((await read(text, format)).automaton)).toEqual(shapeOf(automaton));
  });
});

describe('AT&T text', () => {
  test.each(['1\t2\t\t\t0.0', '1\t2\t', '1\t2\t\t', '1\t2\t  ', '1\t2\t\t\t0.0 '])('%j is an ε-move', (arc) =>
    expectReading(read(`0\t1\tx\tx\n${arc}\n2\t3\ty\ty\n3\n`, 'att'), '"xy"', ['ε-move']),
  );

  test('a lone space stays a symbol, with a warning', () =>
    expectReading(read('0\t1\t \n1\n', 'att'), '" "', ['and not as ε']));

  test("an acceptor's weights are ignored", () => expectReading(read('0 1 x 0.5\n1\n', 'att'), '"x"', ['weights']));

  test('a look-alike of ε stays a symbol, with a warning', () =>
    expectReading(read('0 1 ∈ ∈\n1\n', 'att'), '"∈"', ['ordinary symbol']));

  test('flag diacritics are refused by name', () =>
    expect(read('0\t1\t@P.C.A@\t@P.C.A@\n1\n', 'att')).rejects.toThrow('flag diacritic'));

  test('digits come back from their ids in our own table', () => {
    const table = writeSymbolTable({ automaton: automatonOf('nfa M over {0..9} { start p }', 'M') });
    const idOf = Object.fromEntries(table.map((line) => line.split('\t')));
    const text = `0 1 ${idOf[0]}\n1 2 ${idOf[4]}\n2\n`;
    return expectReading(read(text, 'att', { symbols: table.join('\n') }), '"04"', []);
  });

  test("labels that fit both columns of another tool's table get a warning", () =>
    expectReading(read('0 1 1\n1\n', 'att', { symbols: '<eps> 0\n0 1\n1 2\n' }), '"1"', [
      'both the names and the ids',
    ]));
});

test("Mermaid's own limits get a warning", async () => {
  const warningsFor = async (length, nameOf = String) => {
    const states = Array.from({ length }, (_, state) => nameOf(state));
    const transitions = states.slice(1).map((to, from) => [states[from], 'a', to]);
    const automaton = build({ alphabet: ['a'], states, start: [states[0]], accept: [], transitions });
    return (await write({ automaton }, 'mermaid')).warnings;
  };
  expect(await warningsFor(500)).toEqual([]);
  expect(await warningsFor(501)).toEqual([expect.stringContaining('500 arrows')]);
  expect(await warningsFor(60, (state) => `${state}`.padEnd(900, 'x'))).toEqual([expect.stringContaining('50,000')]);
});
