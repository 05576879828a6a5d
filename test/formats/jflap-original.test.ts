import { describe, expect, test } from 'vitest';
import { describeLostRemarks } from '../../src/formats/jflap/overwrite';
import { originalName } from '../../src/formats/original-name';
import { readMachine } from '../../src/formats/registry';
import { budget } from '../support/product';

const jflap = (content) =>
  `<structure><type>fa</type><state id="0" name="p"><label>even</label><initial/></state>${content}</structure>`;

test.each([
  ['hw_1.jff', 'hw 1.fsa', ['hw 1.jff', 'hw 1.fsa'], 'hw 1.jff'],
  ['hw_1.jff', 'hw 1-2.fsa', ['hw 1.jff', 'hw 2.jff'], 'hw 1.jff'],
  ['hw_1.png', 'hw-1.fsa', ['hw 1.jff', 'hw-1.jff'], 'hw-1.png'],
  ['hw_1.jff', 'mine.fsa', ['hw 1.jff', 'hw_1.jff'], 'hw_1.jff'],
  ['Q1_2_final.jff', 'Q1.2 (final).jflap', ['Q1.2 (final).jflap'], 'Q1.2 (final).jff'],
  ['hw_1-minimize.jff', 'hw 1.fsa', ['hw 1.jff'], undefined],
  ['hw_1.jff', 'hw 1.fsa', ['hw 1.fsa'], undefined],
])('%s from %s among %j is proposed as %s', (fileName, origin, neighbours, expected) => {
  expect(originalName(fileName, origin, neighbours)).toBe(expected);
});

test('writing over a JFLAP file names the remarks that it loses', () => {
  const old = jflap('<note><text>Due &#13;\nFriday </text></note><note><text/></note>');
  expect(describeLostRemarks(old, ['even', 'Due\nFriday'])).toBeUndefined();
  expect(describeLostRemarks(old, ['Due\nFriday'])).toBe('the note or caption "even"');
  expect(describeLostRemarks(old, [])).toBe('the notes and captions "Due\\nFriday", "even"');
  expect(describeLostRemarks('not XML', [])).toBeUndefined();
});

describe('guessing how to read labels', () => {
  async function read(label, options) {
    const warnings = [];
    const text = jflap(`<transition><from>0</from><to>0</to><read>${label}</read></transition>`);
    const warn = (_, details) => warnings.push(details?.guessedLabels);
    const { automaton } = await readMachine(text, 'jff', { budget, warn, ...options });
    return { states: automaton.size, guess: warnings.find(Boolean) };
  }

  test.each([
    ['a,b', 'list'],
    ['0, 1', 'list'],
    ['a-z,_', 'list'],
    ['a,λ', 'list'],
    ['digit', 'symbol'],
    ['Letter, Digit', 'symbol'],
  ])("%s keeps its author's states, and asks", async (label, guess) => {
    expect(await read(label, { guessesLabels: true })).toEqual({ states: 1, guess });
  });

  test.each(['a', ',', 'abcab', '[aeiou]', 'a,', ', ', '[0,9]'])('%j is read as JFLAP reads it', async (label) => {
    expect(await read(label, { guessesLabels: true })).toEqual(await read(label, { labels: 'jflap' }));
  });

  test('nothing is guessed by default, or against a choice', async () => {
    expect(await read('a,b', {})).toEqual({ states: 3 });
    expect(await read('a,b', { guessesLabels: true, labels: 'jflap' })).toEqual({ states: 3 });
  });
});
