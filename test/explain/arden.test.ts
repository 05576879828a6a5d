import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findDifference } from '../../src/core/decide/compare';
import { Simplifier } from '../../src/core/derive/simplifier';
import { termToRegex } from '../../src/core/derive/term-to-regex';
import { parseJsRegex } from '../../src/core/regex/parse-js';
import { parseTextbookRegex } from '../../src/core/regex/parse-textbook';
import { regexToAutomaton } from '../../src/core/regex/to-automaton';
import { explainArden } from '../../src/explain/arden';
import { workConstruction } from '../../src/explain/constructions';
import { checkAgainst } from '../../src/explain/regex-comparison';
import { plainText } from '../../src/explain/sentence';
import { writeSteps } from '../../src/formats/steps';
import { anyAutomata, nfas } from '../support/arbitraries';
import { languageOf } from '../support/oracle';
import { automatonOf, budget, build, expectSameLanguage, now, plain } from '../support/product';

const ENDS_IN_B = 'dfa M over {a, b} { start p; accept q; p -> p on a; p -> q on b; q -> p on a; q -> q on b }';
const directions = fc.constantFrom('outgoing', 'incoming');
const orders = fc.shuffledSubarray([0, 1, 2, 3, 4]);
const explain = (text, options = {}) =>
  now(explainArden(automatonOf(text, 'M'), 'M', { direction: 'outgoing', ...options }));
const sentences = ({ explanation }) => explanation.steps.map(({ sentence }) => plainText(sentence));
const systems = ({ explanation }) => explanation.tables.map(({ rows }) => rows.map((row) => row.join(' = ').trim()));

test('the regex has the language, in either direction and any order', () => {
  fc.assert(
    fc.property(anyAutomata, directions, orders, (json, direction, order) => {
      const automaton = build(json);
      const worked = now(explainArden(automaton, 'M', { direction, order }));
      fc.pre(worked.result.size <= 300);
      const { classes } = automaton;
      const back = now(regexToAutomaton(termToRegex(worked.result, classes), classes.alphabet, budget));
      expectSameLanguage(back, json);
      expect(now(findDifference(back, automaton, budget))).toBeUndefined();
      expect(sentences(worked).at(-1)).toContain('It is checked');
      const chosen = order.filter((state) => worked.explanation.order.includes(state));
      expect(worked.explanation.order.slice(0, chosen.length)).toEqual(chosen);
    }),
  );
});

test('every line that is written is true of the languages of the states', () => {
  const LENGTH = 3;
  const dialects = fc.constantFrom('js', 'textbook');
  fc.assert(
    fc.property(nfas({ most: 3 }), directions, orders, dialects, (json, direction, order, dialect) => {
      const automaton = build(json);
      const wordsOf = (unknown) => {
        if (unknown === 'L') return languageOf(json, LENGTH);
        return languageOf({ ...json, [direction === 'outgoing' ? 'start' : 'accept']: [unknown] }, LENGTH);
      };
      // Longer words of an unknown cannot be part of a short word of the whole.
      const spell = (unknown) => {
        const words = wordsOf(unknown);
        if (dialect === 'js') return words.length > 0 ? `(${words.join('|')})` : '[]';
        return `(${words.map((word) => word || 'ε').join('+') || '∅'})`;
      };
      const { tables } = now(explainArden(automaton, 'M', { direction, order, dialect })).explanation;
      const lines = tables.flatMap(({ rows }) => rows.map(([left, right], row) => [left || rows[row - 1][0], right]));
      for (const [left, right] of new Map(lines.map((line) => [line.join(), line])).values()) {
        const pattern = right.replace(/s\d/g, spell).replaceAll(' ', '');
        const { regex } = dialect === 'js' ? parseJsRegex(pattern, '') : parseTextbookRegex(pattern);
        const side = plain(now(regexToAutomaton(regex, automaton.classes.alphabet, budget)));
        expect(languageOf(side, LENGTH), `${left} = ${right}`).toEqual(wordsOf(left));
      }
    }),
  );
});

test('each substitution and each use of the rule is shown with its working', () => {
  const worked = explain(ENDS_IN_B);
  expect(systems(worked).slice(0, 3)).toEqual([
    ['p = a p + b q', 'q = a p + b q + ε'],
    ['p = a p + b q', 'q = b* (a p + ε)', '= b*a p + b*'],
    ['p = a p + b (b*a p + b*)', '= b*a p + b⁺'],
  ]);
  expect(sentences(worked)[1]).toBe("Arden's rule solves q = α q + β as q = α*β, with α = b and β = a p + ε.");
  expect(worked.explanation).toMatchObject({ order: [1], turns: [1] });
});

test('by moves in, the coefficients are on the right and the start has ε', () => {
  expect(systems(explain(ENDS_IN_B, { direction: 'incoming' }))[0]).toEqual(['p = p a + q a + ε', 'q = p b + q b']);
});

test('states that look like symbols get other names, and several starts a sum', () => {
  expect(systems(explain('nfa M { start 0, 1; accept 1; 0 -> 1 on 0, 1 }'))[0]).toEqual([
    'X₀ = (0 + 1) X₁',
    'X₁ = ε',
    'L = X₀ + X₁',
  ]);
});

test('a loop with ε is said to have a least solution', () => {
  expect(sentences(explain('nfa M { start p; accept p; p -> p on eps, a }'))[1]).toContain('this least one');
});

test("the notation is the regex's own unless another is asked for, or a symbol is long", () => {
  const input = { name: 'M', automaton: automatonOf(ENDS_IN_B, 'M'), regex: { dialect: 'js' } };
  expect(systems(now(workConstruction('arden', input)))[0][0]).toBe('p = a p | b q');
  expect(systems(now(workConstruction('arden', { ...input, dialect: 'textbook' })))[0][0]).toBe('p = a p + b q');
  const long = explain('nfa M { start p; accept p; p -> p on coin }', { dialect: 'js' });
  expect(systems(long)[0]).toEqual(['p = "coin" p + ε']);
});

test('the check finds a wrong regex', () => {
  const automaton = automatonOf(ENDS_IN_B, 'M');
  const { nothing } = new Simplifier(automaton.classes);
  expect(plainText(now(checkAgainst(nothing, automaton, 'M')))).toContain('differs from M on "b"');
});

test('equations line up in text and Markdown', async () => {
  const { explanation } = explain(ENDS_IN_B);
  const working = '   q = b* (a p + ε)\n     = b*a p + b*\n';
  expect((await writeSteps(explanation, 'text', expect.fail)).join('\n')).toContain(working);
  expect((await writeSteps(explanation, 'md', expect.fail)).join('\n')).toContain(`${working}   \`\`\``);
});
