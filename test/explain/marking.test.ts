import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minimize } from '../../src/core/construct/minimize';
import { findIsomorphism } from '../../src/core/decide/isomorphism';
import { explainMarking } from '../../src/explain/marking';
import { judgeMarks } from '../../src/explain/practice';
import { plainText } from '../../src/explain/sentence';
import { writeSteps } from '../../src/formats/steps';
import { anyAutomata, dfas } from '../support/arbitraries';
import { firstWitness, minimalSizeOf, oracleAccepts, reachableSubsets, statesAfter } from '../support/oracle';
import { automatonOf, budget, build, expectSameLanguage, now, plain } from '../support/product';

const CHAIN =
  'dfa M over {a} { start p; accept s, t; p -> q on a; q -> r on a; r -> s on a; s -> t on a; t -> s on a }';
const explain = (text) => explainMarking(automatonOf(text, 'M'), 'M');
const sentences = ({ explanation }) => explanation.steps.map(({ sentence }) => plainText(sentence));
const questions = ({ explanation }) => explanation.steps.flatMap(({ question }) => question ?? []);
const written = async (format) => (await writeSteps(explain(CHAIN).explanation, format, expect.fail)).join('\n');

test('the merged DFA is the minimal one', () => {
  fc.assert(
    fc.property(anyAutomata, (json) => {
      fc.pre(reachableSubsets(json).length <= 20);
      const { result, explanation } = explainMarking(build(json), 'M');
      expectSameLanguage(result, json);
      expect(result.size).toBe(minimalSizeOf(json));
      expect(now(findIsomorphism(result, now(minimize(build(json), budget)), budget))).toBeDefined();
      expect(JSON.parse(JSON.stringify(explanation))).toEqual(explanation);
    }),
  );
});

test('each cell, reason and question agrees with the first word that tells its pair apart', () => {
  fc.assert(
    fc.property(dfas(), (json) => {
      const worked = explainMarking(build(json), 'M');
      const dfa = plain(worked.drawn[0].automaton);
      const triangle = worked.explanation.tables.findLast(({ shape }) => shape === 'triangle');
      const witness = ([p, q]) =>
        firstWitness({ ...dfa, start: [dfa.states[p]] }, { ...dfa, start: [dfa.states[q]] })?.join('');
      for (let q = 1; q < dfa.states.length; q++) {
        for (let p = 0; p < q; p++) {
          const word = witness([p, q]);
          expect(triangle.rows[q - 1][p + 1]).toBe(word === undefined ? '' : `×${'₀₁₂₃₄₅₆₇'[word.length]}`);
          if (!word) continue;
          const names = [dfa.states[p], dfa.states[q]];
          const targets = names.flatMap((name) => [...statesAfter(dfa, word[0], [name])]);
          const acceptor = names.find((name) => oracleAccepts(dfa, word, [name]));
          expect(sentences(worked)).toContain(
            `Pass ${word.length} marks (${names.join(', ')}): on ${word[0]} they go to (${targets.join(', ')}), ` +
              `which pass ${word.length - 1} marked, so "${word}" is accepted from ${acceptor} only.`,
          );
        }
      }
      for (const { pass, cells } of questions(worked)) {
        for (const { pair, isDue } of cells) expect(isDue).toBe(witness(pair)?.length === pass);
      }
    }),
  );
});

test('unreachable states are dropped, and missing moves get a trap', () => {
  const worked = explain('dfa M over {a} { start p; accept q, lost; p -> q on a; lost -> p on a }');
  expect(sentences(worked)[0]).toContain('the unreachable state lost of M is dropped and M gets a trap');
  expect(worked.explanation.tables[1].header).toEqual(['', 'p', 'q']);
  expect(worked.result.size).toBe(3);
});

test('one state has no table of pairs, and states of one kind get no mark', () => {
  expect(sentences(explain('dfa M over {a} { start p; p -> p on a }'))).toHaveLength(2);
  expect(sentences(explain('dfa M over {a} { start p; p -> q on a; q -> p on a }')).slice(2)).toEqual([
    expect.stringContaining('Pass 0 marks nothing, since every state rejects'),
    expect.stringContaining('Merging {p,q} gives the minimal DFA'),
  ]);
});

test('a DFA with too many pairs is refused', () => {
  expect(() => explain('regex M = /[ab]*a[ab]{4}/')).toThrow('up to 20 DFA states');
});

test.each([
  [0, ['0,1'], '(p, q) gets no mark in this pass: both reject.'],
  [0, [], '(p, s) needs a mark: only one of the two accepts.'],
  [1, ['0,2'], '(q, r) needs a mark: see where the two go on a.'],
  [1, ['3,4'], '(s, t) gets no mark in this pass: no symbol takes them to a marked pair.'],
  [1, ['0,1', '0,2', '1,2'], expect.stringContaining('(q, r), whose mark counts only from the next pass on')],
  [1, ['0,2', '1,2'], undefined],
  [3, [], undefined],
])('Practise judges pass %i with the marks %j', (pass, picked, expected) => {
  const fault = judgeMarks(questions(explain(CHAIN))[pass], new Set(picked));
  expect(fault && plainText(fault.sentence)).toEqual(expected);
});

test('the table is a staircase in text and LaTeX, and keeps its shape in Markdown', async () => {
  const lines = async (format) => (await written(format)).split('\n').map((line) => line.trim());
  expect((await lines('text')).join('\n')).toContain(
    [
      '┌────┐',
      'q │ ×₂ │',
      '├────┼────┐',
      'r │ ×₁ │ ×₁ │',
      '├────┼────┼────┐',
      's │ ×₀ │ ×₀ │ ×₀ │',
      '├────┼────┼────┼────┐',
      't │ ×₀ │ ×₀ │ ×₀ │    │',
      '└────┴────┴────┴────┘',
      'p    q    r    s',
    ].join('\n'),
  );
  // The last pass marks nothing, so its table is not printed again.
  expect((await written('text')).match(/└/g)).toHaveLength(3);
  expect(await lines('md')).toEqual(
    expect.arrayContaining(['| q   | ×₂  |     |     |     |', '| t   | ×₀  | ×₀  | ×₀  | ·   |']),
  );
  expect(await lines('latex')).toContain('q & \\makebox[1.5em]{$\\times$${}_2$} \\\\ \\cline{2-3}');
});
