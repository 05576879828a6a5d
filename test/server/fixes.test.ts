import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { applyEdits } from '../../src/syntax/spans';
import { checkFix, fixTitles } from '../support/annotated';
import { dfas } from '../support/arbitraries';
import { startClient } from '../support/lsp-client';
import { automatonOf, diagnosticsOf, expectSameLanguage, modelOf } from '../support/product';

let client;
beforeAll(async () => {
  client = await startClient();
});

/** The text after each preferred fix in the file, by the fix's title. */
async function afterPreferred(text) {
  const file = client.open(text);
  const range = { start: { line: 0, character: 0 }, end: { line: 1e6, character: 0 } };
  const actions = await file.request('codeAction', { range, context: { diagnostics: [], only: ['quickfix'] } });
  return actions.filter(({ isPreferred }) => isPreferred).map(({ title, edit }) => [title, file.after(edit)]);
}

const errorCodes = (text) =>
  modelOf(text)
    .diagnostics.filter(({ severity }) => severity === 'error')
    .map(({ code }) => code);

describe('a label outside the alphabet', () => {
  const machine = (kind, alphabet, lines) => `${kind} M over {${alphabet}} { start s; accept s; ${lines} }`;
  const ADD = 'Add c to the alphabet';
  const REMOVE = 'Remove this move';

  test.each([
    ['dfa', 'a, b', 's -> s on a', ['Change to b', ADD, REMOVE]],
    ['dfa', 'a, b, d', 's -> s on a', ['Change to b', 'Change to d', ADD, REMOVE]],
    ['dfa', 'a, b', 's -> s on a..b', [ADD, REMOVE]],
    ['dfa', 'a, b', 's -> s on any', [ADD, REMOVE]],
    ['dfa', 'a, b', 's -> s on a; s -> s on else', ['Change to b', ADD, REMOVE]],
    ['dfa', 'a, b, C', 's -> s on a', ['Change to C', 'Change to b', ADD, REMOVE]],
    ['dfa', 'b, C', 's -> s on C', ['Change to b', ADD, REMOVE]],
    ['nfa', 'b, C', 's -> s on C', ['Change to C', 'Change to b', ADD, REMOVE]],
    ['nfa', 'd..z', 's -> s on d', [ADD, REMOVE]],
  ])('in a %s over {%s}, beside %s', (kind, alphabet, others, titles) => {
    expect(fixTitles(machine(kind, alphabet, `${others}; s -> s on «unknown-symbol:c»`))).toEqual(titles);
  });

  test('is removed from its line, or with it', () => {
    const text = (lines) => machine('dfa', 'a', lines);
    checkFix(text('s -> s on «unknown-symbol:c», a'), REMOVE, text('s -> s on a'));
    checkFix(text('s -> s on a; s -> s on «unknown-symbol:c»'), REMOVE, text('s -> s on a'));
  });
});

const NAMES = ['p', 'q', 'r', 's', 't', 'u', 'v', 'w'];

/** A complete DFA as text, with `c` in place of one label, and what that label was. */
const mistypedDfas = fc.tuple(dfas({ most: 5, partial: false }), fc.nat()).map(([json, choice]) => {
  const name = (state) => NAMES[json.states.indexOf(state)];
  const wrong = choice % json.transitions.length;
  const lines = [
    `start ${name(json.start[0])}`,
    ...json.accept.map((state) => `accept ${name(state)}`),
    ...json.transitions.map(([from, on, to], index) => `${name(from)} -> ${name(to)} on ${index === wrong ? 'c' : on}`),
  ];
  const meant = json.transitions[wrong][1];
  const mend = (text) => text.replace('on c', `on ${meant}`);
  return { json, meant, mend, text: `dfa M over {a, b} {\n  ${lines.join('\n  ')}\n}\n` };
});

test('the preferred fix for one mistyped label of a dfa gives back the label', () =>
  fc.assert(
    fc.asyncProperty(mistypedDfas, async ({ text, meant, mend }) => {
      expect(await afterPreferred(text)).toContainEqual([`Change to ${meant}`, mend(text)]);
    }),
  ));

test('beside a mistyped label, useless states have fixes, which keep the language that was meant', () =>
  fc.assert(
    fc.property(mistypedDfas, ({ text, json, mend }) => {
      const useless = diagnosticsOf(text).filter(({ code }) => code === 'unreachable-state' || code === 'dead-state');
      for (const { fixes } of useless) {
        expect(fixes()).not.toEqual([]);
        for (const { edits } of fixes()) expectSameLanguage(automatonOf(mend(applyEdits(text, edits)), 'M'), json);
      }
    }),
  ));

test('a dead state is not made the trap while a faulty line declares another', () => {
  const text = 'dfa M over {a} { states p, «dead-state:d»; start p; accept p; p -> d on a; trap «unknown-state:xyz» }';
  expect(fixTitles(text)).toEqual(['Remove d and its moves']);
});

const state = fc.constantFrom('p', 'q', 'r', 'P');
const label = fc.constantFrom('a', 'b', 'a', 'b', 'c', 'A', 'ab', 'a, c', 'eps', 'any', 'else', 'b..a', 'a..d', '/a*/');
const line = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(state, state, label).map(([from, to, on]) => `${from} -> ${to} on ${on}`) },
  fc.tuple(fc.constantFrom('start', 'accept', 'trap', 'states p,'), state).map((words) => words.join(' ')),
  fc.tuple(state, state).map(([from, to]) => `${from} -a-> ${to}`),
);
const faultyFiles = fc
  .tuple(
    fc.constantFrom('dfa', 'partial dfa', 'nfa'),
    fc.constantFrom('', 'over {a, b}', 'over S'),
    fc.array(line, { maxLength: 6 }),
    fc.constantFrom(
      '',
      'let L = N',
      'let M = L\nlet L = K',
      'assert M accepts [c]',
      'let L over {a} = M',
      'let L = /./',
    ),
  )
  .map(([kind, over, lines, rest]) => `alphabet S = {a, b}\n${kind} M ${over} {\n${lines.join('\n')}\n}\n${rest}`);

test('a preferred fix never adds an error', () =>
  fc.assert(
    fc.asyncProperty(faultyFiles, async (text) => {
      for (const [title, fixed] of await afterPreferred(text)) {
        const unmatched = errorCodes(text);
        for (const code of errorCodes(fixed)) {
          expect(unmatched, `${title} gives\n${fixed}`).toContain(code);
          unmatched.splice(unmatched.indexOf(code), 1);
        }
      }
    }),
  ));

test('a later fix is preferred where the first would add an error', async () => {
  const text = 'dfa M over {a} { start p; accept p, q; p -> q on a, c; q -> p on a }';
  expect(await afterPreferred(text)).toEqual([['Remove this move', text.replace(', c', '')]]);
});
