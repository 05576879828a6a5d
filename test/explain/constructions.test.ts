import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { determinize } from '../../src/core/construct/determinize';
import { minimize } from '../../src/core/construct/minimize';
import { removeEpsilon } from '../../src/core/construct/remove-epsilon';
import { findIsomorphism } from '../../src/core/decide/isomorphism';
import { termToRegex } from '../../src/core/derive/term-to-regex';
import { parseJsRegex } from '../../src/core/regex/parse-js';
import { parseTextbookRegex } from '../../src/core/regex/parse-textbook';
import { regexToAutomaton } from '../../src/core/regex/to-automaton';
import { Alphabet } from '../../src/core/symbols/alphabet';
import { explainElimination } from '../../src/explain/elimination';
import { explainClosure, explainEpsilonRemoval } from '../../src/explain/epsilon';
import { explainInduction } from '../../src/explain/induction';
import { explainKleene } from '../../src/explain/kleene';
import { explainIsomorphism, explainProduct } from '../../src/explain/pairs';
import { judgeCell, judgeSplit } from '../../src/explain/practice';
import { explainRounds } from '../../src/explain/rounds';
import { explainRun } from '../../src/explain/run';
import { plainText } from '../../src/explain/sentence';
import { explainSubsets } from '../../src/explain/subsets';
import { writeSteps } from '../../src/formats/steps';
import { anyAutomata, asTextbook, jsPatterns, nfas, trees } from '../support/arbitraries';
import {
  closureOf,
  languageOf,
  minimalSizeOf,
  oracleAccepts,
  statesAfter,
  treeMatches,
  wordsUpTo,
} from '../support/oracle';
import {
  automatonOf,
  budget,
  build,
  example,
  expectSameLanguage,
  namesOf,
  now,
  nthFromEnd,
  plain,
  problemsOf,
  stateOf,
} from '../support/product';

const property = (name, ...args) => test(name, () => fc.assert(fc.property(...args)));
const get = (name) => automatonOf(example('conversions'), name);
const sentences = ({ explanation }) => explanation.steps.map(({ sentence }) => plainText(sentence));
const AB = Alphabet.of('ab');

/** Steps past their stated limit are refused, which is no failure of the property. */
function withinLimits(explain) {
  try {
    return explain();
  } catch (error) {
    fc.pre(error.name !== 'LimitError');
    throw error;
  }
}

describe('the textbook methods agree with the core and with brute force', () => {
  property('subsets', anyAutomata, (json) => {
    const { result, explanation } = explainSubsets(build(json), 'M');
    expect(plain(result)).toEqual(plain(now(determinize(build(json), budget))));
    expect(JSON.parse(JSON.stringify(explanation))).toEqual(explanation);
  });

  property('the full powerset', nfas({ most: 4 }), (json) => {
    const { result } = explainSubsets(build(json), 'M', true);
    expect(result.size).toBe(2 ** json.states.length);
    expectSameLanguage(result, json);
  });

  property('ε-closure and ε-removal', nfas(), (json) => {
    expect(namesOf(build(json), explainClosure(build(json), 'M', [0]).result)).toEqual(
      [...closureOf(json, ['s0'])].sort(),
    );
    expect(plain(explainEpsilonRemoval(build(json), 'M').result)).toEqual(
      plain(now(removeEpsilon(build(json), budget))),
    );
  });

  property('rounds', anyAutomata, (json) => {
    const { result } = explainRounds(build(json), 'M');
    expect(result.size).toBe(minimalSizeOf(json));
    expect(now(findIsomorphism(result, now(minimize(build(json), budget)), budget))).toBeDefined();
  });

  property(
    'elimination in any order, and Kleene',
    nfas({ most: 5 }),
    fc.shuffledSubarray([0, 1, 2, 3, 4]),
    (json, order) => {
      const automaton = build(json);
      const elimination = now(explainElimination(automaton, 'M', order));
      const chosen = order.filter((state) => state < automaton.size);
      expect(elimination.explanation.order.slice(0, chosen.length)).toEqual(chosen);
      for (const { result } of [elimination, explainKleene(automaton, 'M')]) {
        expectSameLanguage(now(regexToAutomaton(termToRegex(result, automaton.classes), AB, budget)), json);
      }
    },
  );

  property('the product', nfas({ most: 3 }), nfas({ most: 3, alphabet: ['b', 'c'] }), (left, right) => {
    for (const [operation, rule] of [
      ['intersection', (a, b) => a && b],
      ['union', (a, b) => a || b],
      ['difference', (a, b) => a && !b],
    ]) {
      const { result } = explainProduct(
        { name: 'A', automaton: build(left) },
        { name: 'B', automaton: build(right) },
        operation,
      );
      expect(languageOf(plain(result), 3)).toEqual(
        wordsUpTo('abc', 3).filter((word) => rule(oracleAccepts(left, word), oracleAccepts(right, word))),
      );
    }
  });

  property('induction, with one accepting state in every step', trees, (tree) => {
    const { result, explanation } = withinLimits(() =>
      explainInduction(parseTextbookRegex(asTextbook(tree)).regex, AB, 'textbook', 'R'),
    );
    expect(languageOf(plain(result), 3)).toEqual(wordsUpTo('ab', 3).filter((word) => treeMatches(tree, word)));
    for (const { states } of explanation.diagrams) expect(states.filter(({ accepting }) => accepting)).toHaveLength(1);
  });

  property("induction on the programmer's notation", jsPatterns, (pattern) => {
    const { result } = withinLimits(() => explainInduction(parseJsRegex(pattern).regex, AB, 'js', 'R'));
    expect(languageOf(plain(result), 3)).toEqual(
      wordsUpTo('ab', 3).filter((word) => new RegExp(`^(?:${pattern})$`, 'su').test(word)),
    );
  });

  property(
    'a run, and its tree with one node per state on a level',
    nfas(),
    fc.array(fc.constantFrom('a', 'b'), { maxLength: 5 }),
    (json, word) => {
      const { accepted, moments, tree, path } = explainRun(build(json), word, budget);
      expect(accepted).toBe(oracleAccepts(json, word));
      expect(path !== undefined).toBe(accepted);
      expect(tree.at(-1).some(({ fate }) => fate === 'accepts')).toBe(accepted);
      tree.forEach((nodes, level) => {
        const expected = [...statesAfter(json, word.slice(0, level))].sort();
        expect(nodes.map(({ name }) => name).sort()).toEqual(expected);
        expect(namesOf(build(json), moments[level].states)).toEqual(expected);
        for (const { parent, byEpsilon, name } of nodes.filter((node) => node.parent !== undefined)) {
          expect(json.transitions).toContainEqual([json.states[parent], byEpsilon ? null : word[level - 1], name]);
        }
      });
    },
  );
});

describe('known answers', () => {
  test("Kleene's tables", () => {
    const { tables } = explainKleene(get('Kleene'), 'Kleene').explanation;
    const claims = [
      [1, 1, 1, 'a*'],
      [3, 2, 1, 'a*b'],
      [2, 2, 2, '(a^+b)*'],
      [1, 1, 2, 'a*(ba^+)*'],
      [1, 3, 2, 'a*(ba^+)*bb'],
    ];
    expect(
      problemsOf(claims.map(([p, q, k, regex]) => `assert $${tables[k].rows[p - 1][q]}$ == $${regex}$`).join('\n')),
    ).toEqual([]);
  });

  test('each step is one sentence on what happened', () => {
    expect(sentences(explainSubsets(get('Loops'), 'Loops')).slice(1, 3)).toEqual([
      'From {q0}, 0 leads to {q4} (new) and 1 leads to {q1,q2} (new).',
      'From {q4}, 0 leads to ∅ (new) and 1 leads to ∅.',
    ]);
    expect(sentences(explainRounds(get('Kleene'), 'Kleene')).slice(1, 4)).toEqual([
      '≡₀ puts accepting and rejecting states apart: {1,2} and {3}.',
      'In ≡₁, b splits {1,2} into {1} and {2}.',
      'In ≡₂ no symbol splits any group, so the groups are final.',
    ]);
    const seven = get('Seven');
    const chosen = ['3', '4'].map((name) => stateOf(seven, name));
    expect(sentences(explainClosure(seven, 'Seven', chosen)).at(-1)).toBe(
      'This pass adds nothing, so the closure is {1,2,3,4,5}.',
    );
    expect(
      sentences(explainIsomorphism({ name: 'L', automaton: get('Left') }, { name: 'R', automaton: get('Right') }))[0],
    ).toContain('1 ↦ A, 2 ↦ F, 3 ↦ B, 4 ↦ C, 5 ↦ E and 6 ↦ D');
  });

  test('branches die, reject and accept', () => {
    const { tree } = explainRun(get('Third'), [...'1011'], budget);
    expect(tree.map((nodes) => nodes.map(({ name, fate }) => (fate ? `${name} ${fate}` : name)).join())).toEqual([
      'q0',
      'q0,q1',
      'q0,q2',
      'q0,q1,q3 dies',
      'q0 rejects,q1 rejects,q2 rejects',
    ]);
  });

  test('a machine too large to follow is refused', () => {
    expect(() => explainSubsets(automatonOf(nthFromEnd(40), 'N'), 'N')).toThrow('up to 256 subsets');
    expect(() => explainRounds(automatonOf(nthFromEnd(40), 'N'), 'N')).toThrow('up to 100 DFA states');
  });

  test('the steps as Markdown hold the finished table once', async () => {
    const lines = await writeSteps(explainEpsilonRemoval(get('Zeros'), 'Zeros').explanation, 'md', () => undefined);
    expect(lines.filter((line) => line.includes('→')).map((line) => line.replace(/ +/g, ' '))).toEqual([
      ' | → \\*A | {A} | ∅ | {B} | {A,B,D} | {A,B,C,D} | ∅ |',
    ]);
  });
});

describe('practice', () => {
  const verdict = (fault) => fault && plainText(fault);

  test('a row is judged cell by cell', () => {
    const { question } = explainSubsets(get('Zeros'), 'Zeros').explanation.steps[1];
    expect(
      ['{A,B,C,D}', 'D C B A', 'A, C, D', 'A B C D E', ''].map((answer) => verdict(judgeCell(question, 0, answer))),
    ).toEqual([
      undefined,
      undefined,
      'Something is missing: A has a move on ε to a state that is not in your set.',
      'There is no state E.',
      'Something is missing: A has a move on 0 to a state that is not in your set.',
    ]);
    expect(['', '∅', '{}', 'B'].map((answer) => verdict(judgeCell(question, 1, answer)))).toEqual([
      undefined,
      undefined,
      undefined,
      'No state of {A,B,D} gets to B by reading 1.',
    ]);
  });

  test('a split is judged pair by pair', () => {
    const [, first, second] = explainRounds(get('Kleene'), 'Kleene').explanation.steps.map(({ question }) => question);
    expect(
      ['3 | 2 1', '{1} {2} {3}', '1 2 3', '{1, 2}', '1 2 | 2 3'].map((answer) => verdict(judgeSplit(first, answer))),
    ).toEqual([
      undefined,
      '1 and 2 stay together: both accept.',
      '1 and 3 must be apart: only 1 accepts.',
      '3 is in no group.',
      '2 is there twice, and a state is in exactly one group.',
    ]);
    expect(verdict(judgeSplit(second, '{1, 2} {3}'))).toBe(
      '1 and 2 must be apart: on b they go to 2 and 3, which are in different groups.',
    );
  });

  property('the right split is accepted, even where states are named like sets', nfas({ most: 4 }), (json) => {
    for (const { question } of explainRounds(build(json), 'M').explanation.steps.filter((step) => step.question)) {
      const groups = [...new Set(question.after)].map(
        (group) => `{${question.names.filter((_, state) => question.after[state] === group).join(', ')}}`,
      );
      expect(verdict(judgeSplit(question, groups.join(' ')))).toBeUndefined();
    }
  });
});
