import { describe, expect, test } from 'vitest';
import { decodeText, encodeLike } from '../../src/formats/encoding';
import { readTable } from '../../src/formats/table/read';
import { read, write } from '../support/formats';
import { languageOf } from '../support/oracle';
import { automatonOf, budget, build, expectSameLanguage, plain, shapeOf } from '../support/product';

const expectLanguage = ({ automaton }, expression) =>
  expectSameLanguage(automaton, plain(automatonOf(`let L = ${expression}`, 'L')));

describe('encodings', () => {
  const text = 'nfa État { start “q” }\n';
  const utf16 = Buffer.from(text, 'utf16le');
  const files = {
    'UTF-8': Buffer.from(text),
    'UTF-8 with a mark': Buffer.from(`\ufeff${text}`),
    'UTF-16LE': Buffer.concat([Buffer.from([0xff, 0xfe]), utf16]),
    'UTF-16BE': Buffer.concat([Buffer.from([0xff, 0xfe]), utf16]).swap16(),
    'UTF-16 without a mark': utf16,
    'Windows-1252': Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1'),
  };

  test.each(Object.keys(files))('%s is read, and written back as it was', (name) => {
    const warnings = [];
    const decoded = decodeText(files[name], (message) => warnings.push(message));
    expect(decoded.text).toEqual(text);
    expect(warnings.length).toEqual(name === 'Windows-1252' ? 1 : 0);
    expect(Buffer.from(encodeLike(decoded, text))).toEqual(files[name]);
  });

  test('a binary file is refused', () => {
    expect(() =>
      decodeText(Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 73]), () => undefined),
    ).toThrow('binary');
  });
});

describe('JSON', () => {
  const json = {
    alphabet: ['0', '1'],
    states: ['p', 'q'],
    start: ['p'],
    accept: ['q'],
    transitions: [
      ['p', '0', 'q'],
      ['p', null, 'q'],
    ],
  };

  test('has its documented shape, and spells out the moves to a trap', async () => {
    const machine = await read(JSON.stringify({ ...json, other: 1 }), 'json');
    const { text } = await write(machine, 'json');
    expect(JSON.parse(text)).toEqual({
      version: 1,
      name: 'M',
      kind: 'nfa',
      ...json,
      transitions: json.transitions.toReversed(),
    });
    expect(plain(automatonOf('dfa M over {a} { start p; accept p; trap t }', 'M')).transitions).toEqual([
      ['p', 'a', 't'],
      ['t', 'a', 't'],
    ]);
  });

  test('spells out up to 256 symbols', () => {
    const alphabetOf = (last) => plain(automatonOf(`nfa M over {"\\u0100".."${last}"} { start p }`, 'M')).alphabet;
    expect(alphabetOf('\\u01ff').length).toBe(256);
    expect(alphabetOf('\\u0200')).toEqual([{ from: '\u0100', to: '\u0200' }]);
  });

  test.each([
    [{ version: 2 }, '"version" is 2'],
    [{ states: undefined }, '"states" is missing'],
    [{ states: ['p', 'p'] }, 'repeats'],
    [{ accept: ['z'] }, 'accept[0] names "z"'],
    [{ transitions: [['p', '2', 'q']] }, 'not in "alphabet"'],
    [{ transitions: [['p', 'q']] }, 'list of three'],
    [{ alphabet: [{ from: 'z', to: 'a' }] }, 'range'],
  ])('refuses %j', (change, words) =>
    expect(read(JSON.stringify({ ...json, ...change }), 'json')).rejects.toThrow(words),
  );
});

describe('AT&T text', () => {
  test('0 is a symbol unless a table says otherwise', async () => {
    const text = '0 1 0 0\n1 2 1 1\n2\n';
    expectLanguage(await read(text, 'att'), '"01"');
    expectLanguage(await read(text, 'att', { symbols: '<eps> 0\nx 1\n' }), '"x"');
    expectLanguage(await read(text, 'att', { symbols: '<eps> 0\n0 1\n1 2\n' }), '"01"');
  });

  test("the start is the first line's state, with a warning", async () => {
    const machine = await read('7\t1000000\ta\ta\r\n1000000\t7\t@0@\t@0@\r\n\r\n1000000\r\n3\tInfinity', 'att');
    expectLanguage(machine, '/a+/');
    expect(plain(machine.automaton).states).toEqual(['3', '7', '1000000']);
    expect(machine.warnings).toEqual([expect.stringContaining('start is state 7')]);
  });

  test('long files read the same on the quick path and the general one', async () => {
    const text = Array.from({ length: 200 }, (_, state) => {
      const symbol = 'ab'[state % 2];
      const arc = `${state}\t${(state * 7 + 1) % 200}\t${symbol}\t${symbol}\n`;
      return state % 3 === 0 ? `${arc}${state}\n` : arc;
    }).join('');
    const quick = await read(text, 'att');
    const general = await read(text.replaceAll('\t', ' '), 'att');
    expect(plain(quick.automaton)).toEqual(plain(general.automaton));
    await expect(read(`${text}1\t2\ta\tb\n${text}`, 'att')).rejects.toThrow('Line 268');
  });

  test.each([
    ['0 1 a b', 'transducer'],
    ['p q a a', 'not a state number'],
    ['0\t0\t@_IDENTITY_SYMBOL_@\t@_IDENTITY_SYMBOL_@', 'any other symbol'],
  ])('refuses %j', (text, words) => expect(read(text, 'att')).rejects.toThrow(words));
});

describe('tables', () => {
  const expected = shapeOf(
    build({
      alphabet: ['0', '1'],
      states: ['p', 'é'],
      start: ['p'],
      accept: ['é'],
      transitions: [
        ['p', '0', 'p'],
        ['p', '0', 'é'],
        ['p', '1', 'p'],
      ],
    }),
  );

  test.each([
    ['csv', ',0,1\n->p,"{p, é}",p\n*é,∅,-'],
    ['csv', 'state, 0, 1\r→ p, {p, é}, {p}\r* é, ,\r'],
    ['csv', 'sep=;\r\nHomework 3, question 2;;\r\n;;\r\nδ;0;1\r\n\r\n ->\u00a0p ; p,e\u0301 ; p \r\né*;{};\r\n'],
    ['csv', 'Name: Ada,Sheet 3,Part b\nstate,0,1\n->p, "p, é",p\n*é'],
    ['csv', ',,0,1\n->,p,p é,p\n*,é,,'],
    ['tsv', '0\t1\n->p\t{p,é}\tp\n*é\t∅\t∅'],
    [
      'md',
      '# Title\n\nSome text.\n\n| | `0` | 1 |\n|:-|-|-:|\n| → **p** | $\\{p, é\\}$ | p |\n| \\*é | $\\emptyset$ | |\n\nMore text',
    ],
    ['tsv', '      0       1\n-> p  {p,é}   p\n*  é  ∅       ∅'],
    ['csv', '```csv\nstate,0,1\n->p,"p,*é",p\n*é,,\n```\n'],
    ['any', '      0       1\n-> p  {p, é}  p\n*  é  ∅       ∅'],
  ])('%s: %j', (syntax, text) => expect(shapeOf(readTable(text, syntax, { budget }).automaton)).toEqual(expected));

  test.each([
    ['state,a,ε-closure\n->*p,p,{p}', '"ε-closure" is read as one input symbol'],
    ['state,Input 0\n->*p,p', '"Input 0"'],
    ['state,a\n->p,p', 'No state is accepting'],
  ])('warns about %j', async (text, words) => {
    expect((await read(text, 'csv')).warnings).toEqual([expect.stringContaining(words)]);
  });

  test('a cell that spells a row is that state, and ε has a column', async () => {
    expectLanguage(await read('state,a,ε\n"→ {p}","{p, q}",\n"*{p,q}",∅,{p}\n∅,∅,', 'csv'), '/a+/');
  });

  test.each([
    ['state,a\n->p,q', 'Line 2 leads to "q", which has no row'],
    ['state,a\n->p,p\np,p', 'Line 3 is a second row'],
    ['state,a,a\n->p,p,p', '"a" twice'],
    ['hello', 'no transition table'],
    ['state,a,b\nq,q,z\nr,r,p\n->p,p,r', 'Line 2 leads to "z"'],
    ['state,a\n->p,p,p\nq,q,q\n', 'header'],
  ])('refuses %j', (text, words) => expect(read(text, 'csv')).rejects.toThrow(words));
});

describe('JFLAP', () => {
  const file = (body, type = 'fa') =>
    `<?xml version="1.0"?><structure><type>${type}</type><automaton>${body}</automaton></structure>`;
  const withLabel = (label) =>
    file(
      `<state id="0"><initial/></state><state id="5" name="end"><final/></state><transition><from>0</from><to>5</to><read>${label}</read></transition>`,
    );

  test.each([
    ['a', undefined, '"a"', false],
    ['', undefined, '""', false],
    ['<![CDATA[a]]>', undefined, '""', false],
    ['0,1', undefined, '"0,1"', true],
    ['a ', undefined, '"a "', true],
    ['λ', undefined, '""', true],
    ['ε', undefined, '"ε"', true],
    ['[a-cX]', undefined, '/[a-cX]/', true],
    ['[0-1]', undefined, '/0|1/', false],
    ['[0,1]', undefined, '/0|1/', true],
    ['[a,c]', undefined, '/[a-c]/', true],
    ['[ace]', undefined, '/[a-e]/', true],
    ['[9-0]', undefined, '/a/ & /b/', true],
    ['[a,c]', 'list', '/a|c/', true],
    ['[0, 1]', undefined, '/0|1/', true],
    ['[a,-,x-z]', undefined, '/[-ax-z]/', true],
    ['[', undefined, '"["', false],
    ['0, 1', 'list', '/0|1/', false],
    ['a-c,_', 'list', '/[a-c_]/', false],
    [',', 'list', '","', false],
    ['digit', 'symbol', '[digit]', false],
    ['a + aa*b', 'regex', '/a|a+b/', false],
  ])('the label %j read as %s is %s', async (label, labels, expression, warns) => {
    const machine = await read(withLabel(label), 'jff', { labels });
    expectLanguage(machine, expression);
    expect(machine.warnings.length > 0).toBe(warns);
  });

  test('captions and notes become comments, and a shared name is told apart', async () => {
    const machine = await read(
      file(`<state id="1" name="q"><label>seen */ one</label><initial/></state><state id="2" name="q"><initial/><final>false</final></state>
      <transition><from>2</from><to>1</to><read>a</read></transition><note><text>two&#13;\nlines</text></note>`),
      'jff',
    );
    expect((await write(machine, 'fsa')).text).toBe(
      '// @note two\n// | lines\npartial dfa M over {a} {\n  // @caption seen */ one\n  states q\n  states q2\n  start q2\n  accept q2\n  q2 -> q on a\n}\n',
    );
    expect(machine.warnings).toEqual([
      expect.stringContaining('2 states as initial'),
      expect.stringContaining('share a name'),
    ]);
    expect(await read((await write(machine, 'jff')).text, 'jff')).toMatchObject({
      remarks: { notes: [{ text: 'two\r\nlines' }], captions: machine.remarks.captions },
    });
  });

  test('a version 8 caption goes to the state that it is drawn under', async () => {
    const state = (id) => `<state><name>s${id}</name><id>${id}</id></state>`;
    const point = (x, y) => `<point><x>${x}</x><y>${y}</y></point>`;
    const machine = await read(
      `<structure type="editor_panel"><structure type="transition_graph"><structure type="fsa"><structure type="state_set">${state(0)}${state(1)}</structure></structure>
      <state_point_map><state_point><state>0</state>${point(0, 0)}</state_point><state_point><state>1</state>${point(200, 0)}</state_point></state_point_map></structure>
      <state_label_map><note><value>far</value>${point(190, 30)}</note></state_label_map><note_map><note><value>hello</value>${point(0, 0)}</note></note_map></structure>`,
      'jff',
    );
    expect([...machine.remarks.captions]).toEqual([['s1', 'far']]);
    expect(machine.remarks.notes).toEqual([{ text: 'hello', at: { x: 0, y: 0 } }]);
    expect(machine.automaton.starts).toEqual([]);
  });

  test('in a regex, + is union and only +, * and brackets are operators', async () => {
    const regex = (expression) =>
      read(`<structure><type>re</type><expression>${expression}</expression></structure>`, 'jff');
    expect(languageOf(plain((await regex('(a+λ)b**+!+ø')).automaton), 2)).toEqual(['', 'a', 'b', 'ab', 'bb']);
    expectLanguage(await regex('a|b?'), '"a|b?"');
    expectLanguage(await read('<structure type="regex"><exp>a*+b</exp></structure>', 'jff'), '/a*|b/');
    await expect(regex('a+')).rejects.toThrow('"a+" is not a valid regular expression');
  });

  test.each(
    [
      [file('', 'pda'), 'a pushdown automaton'],
      [file('', 'turing'), 'a Turing machine'],
      [file('', 'mealy'), 'a Mealy machine'],
      [file('', 'grammar'), 'a grammar'],
      [
        '<structure type="editor_panel"><structure type="transition_graph"><structure type="mealy_machine"/></structure></structure>',
        'a Mealy machine',
      ],
      [file('<transition><from>0</from><to>1</to></transition>'), 'no state has'],
      [file('<state id="0"/><state id="00"/>'), 'Two of its states'],
      ['<structure><type>fa', 'not well-formed'],
      ['<html/>', 'not from JFLAP'],
      [`<!DOCTYPE s [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><structure><type>&b;</type></structure>`, 'entities'],
      [`<!DOCTYPE s [<!ENTITY x SYSTEM "beside.txt">]><structure><type>&x;</type></structure>`, 'entities'],
      [`${'<a>'.repeat(50_000)}${'</a>'.repeat(50_000)}`, 'nest too deeply'],
    ].map(([text, words]) => [words, text]),
  )('refuses with "%s"', (words, text) => expect(read(text, 'jff')).rejects.toThrow(words));
});
