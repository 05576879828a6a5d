import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { subsetName } from '../../src/core/names';
import { parseTextbookRegex } from '../../src/core/regex/parse-textbook';
import { explainElimination } from '../../src/explain/elimination';
import { judgeCell, judgeSplit, solutionOf } from '../../src/explain/practice';
import { explainRounds } from '../../src/explain/rounds';
import { plainText } from '../../src/explain/sentence';
import { explainSubsets } from '../../src/explain/subsets';
import { workSteps } from '../../src/server/preview/steps';
import { anyAutomata, awkwardAutomata, nfas } from '../support/arbitraries';
import { closureOf, languageOf, minimalSizeOf, reachableSubsets } from '../support/oracle';
import { automatonOf, build, example, expectSameLanguage, modelOf, now, plain, problemsOf } from '../support/product';

const property = (name, ...args) => test(name, () => fc.assert(fc.property(...args)));
const get = (name) => automatonOf(example('conversions'), name);
const sentences = ({ explanation }) => explanation.steps.map(({ sentence }) => plainText(sentence));
const work = (text, name, method) =>
  now(workSteps(modelOf(text), { subject: { target: { name } }, choice: { method } }));

describe('subsets', () => {
  test('show the move, and then its ε-closure', () => {
    const worked = explainSubsets(get('Zeros'), 'Zeros');
    expect(sentences(worked).slice(1, 3)).toEqual([
      'From {A,B,D}, 0 moves to {A,C,D} and 1 moves to ∅.',
      'With the ε-closure of each move, 0 leads to {A,B,C,D} (new) and 1 leads to ∅ (new).',
    ]);
    const [, move, closure] = worked.explanation.steps;
    expect([move.table.pending, closure.table.pending]).toEqual([[2, 4], undefined]);
    expect([move.figures[1].only.states, closure.figures[1].only.states]).toEqual([[0], [0, 1, 2]]);
  });

  property('have a column for each move and one for its closure', nfas(), (json) => {
    fc.pre(json.transitions.some(([, symbol]) => symbol === null));
    const expected = reachableSubsets(json).map((subset) => [
      subsetName([...subset]),
      ...json.alphabet.flatMap((symbol) => {
        const moves = json.transitions.filter(([from, on]) => subset.has(from) && on === symbol);
        const reached = new Set(moves.map(([, , to]) => to));
        return [subsetName([...reached]), subsetName([...closureOf(json, reached)])];
      }),
    ]);
    const [{ rows }] = explainSubsets(build(json), 'M').explanation.tables;
    expect(rows.map(([heading, ...cells]) => [heading.replace(/^[→ *]+/, ''), ...cells])).toEqual(expected);
  });

  test('start from the very NFA that induction built', () => {
    const text = 'regex R = $(a + b)*a$';
    const built = work(text, 'R', 'build');
    const subsets = work(text, 'R', 'determinize-built');
    expect(plain(subsets.drawn[subsets.explanation.steps[0].figures[0].diagram].automaton)).toEqual(
      plain(built.result),
    );
    expect(sentences(subsets)[0]).toContain('starts in {q0,q2,q4,q6,q7,q8}, the ε-closure of {q6}');
    expect(languageOf(plain(subsets.result), 2)).toEqual(['a', 'aa', 'ba']);
  });
});

describe('the end of state elimination', () => {
  test("names Derive regex's shorter result, and calls it shorter only if it is", () => {
    const text = 'dfa D { start p; accept q, r; p -> q on a; p -> r on b; q -> r on a, b; r -> q on a; r -> r on b }';
    expect(sentences(work(text, 'D', 'regex')).at(-1)).toMatch(/finds the shorter (Σ|\(a \+ b\))⁺\. The two are equal/);
    expect(sentences(work('regex R = /ab/', 'R', 'regex')).at(-1)).toContain('finds this same regex.');
  });

  test('really compares the two', () => {
    const wrong = (function* () {
      yield 0;
      return parseTextbookRegex('(a + b)*').regex;
    })();
    expect(sentences(now(explainElimination(get('Kleene'), 'Kleene', [], wrong))).at(-1)).toContain('differ on "bb"');
  });

  property('shows two regexes for the language, and its minimal DFA', nfas({ most: 4 }), (json) => {
    const worked = now(explainElimination(build(json), 'M'));
    const { figures, table } = worked.explanation.steps.at(-1);
    expect(sentences(worked).at(-1)).toContain('The two are equal');
    for (const [, regex] of worked.explanation.tables[table.index].rows) {
      const text = `regex R over {a, b} = $${regex}$`;
      expect(problemsOf(text)).toEqual([]);
      expectSameLanguage(automatonOf(text, 'R'), json);
    }
    const minimal = figures[1] && worked.drawn[figures[1].diagram].automaton;
    expect(minimal?.size).toBe(minimalSizeOf(json) <= 12 ? minimalSizeOf(json) : undefined);
  });
});

describe('an open question', () => {
  property('points at the row that it asks about, and hides its cells', anyAutomata, (json) => {
    const { steps, tables, diagrams } = explainSubsets(build(json), 'M').explanation;
    const asking = steps.filter(({ question }) => question);
    expect(asking).toHaveLength(reachableSubsets(json).length);
    for (const { question, posed } of asking) {
      const { index, rows, lit, pending } = posed.table;
      const [heading, ...cells] = tables[index].rows[rows - 1];
      expect(heading.replace(/^[→ *]+/, '')).toBe(question.subset);
      expect(lit).toEqual([rows - 1]);
      expect(pending).toHaveLength(cells.length);
      const [nfa, dfa] = posed.figures;
      const drawnEdges = dfa.only?.edges ?? diagrams[dfa.diagram].edges.map(({ from }) => `${from}>`);
      expect(subsetName(nfa.lit.states.map((state) => json.states[state]))).toBe(question.subset);
      expect(dfa.lit.states).toEqual([rows - 1]);
      expect(drawnEdges.filter((edge) => edge.startsWith(`${rows - 1}>`))).toEqual([]);
    }
  });

  test('about a round shows the groups before it, and points at no earlier split', () => {
    const { steps } = explainRounds(get('Kleene'), 'Kleene').explanation;
    const { figures, table } = steps[3].posed;
    expect([figures[0].groups, figures[0].lit, table.lit]).toEqual([steps[3].question.before, undefined, undefined]);
  });

  property('has a solution that is judged right', fc.oneof(anyAutomata, awkwardAutomata()), (json) => {
    const steps = [explainSubsets, explainRounds].flatMap((explain) => explain(build(json), 'M').explanation.steps);
    for (const { question } of steps.filter((step) => step.question)) {
      const faults = solutionOf(question).map((answer, field) =>
        question.kind === 'row' ? judgeCell(question, field, answer) : judgeSplit(question, answer),
      );
      expect(faults.filter(Boolean).map(plainText)).toEqual([]);
    }
  });
});
