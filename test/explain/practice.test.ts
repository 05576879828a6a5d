import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { explainMarking } from '../../src/explain/marking';
import { judgeCell, judgeSplit } from '../../src/explain/practice';
import { explainRounds } from '../../src/explain/rounds';
import { plainText } from '../../src/explain/sentence';
import { explainSubsets } from '../../src/explain/subsets';
import { automatonOf, build } from '../support/product';

const machine = (kind, members) => automatonOf(`${kind} M over {a, b} { ${members} }`, 'M');
const firstQuestion = ({ explanation }) => explanation.steps.find(({ question }) => question).question;
const said = (sentence) => sentence && plainText(sentence);

describe('a set of states', () => {
  const row = firstQuestion(explainSubsets(machine('nfa', 'start q0; q0 -> q1, q2 on a'), 'M'));

  test.each(['[q1,q2]', '(q2, q1)', '{q1 q2}'])('may be %s', (answer) => {
    expect(judgeCell(row, 0, answer)).toBeUndefined();
  });

  test.each(['Ø', 'ø', 'φ', 'ϕ', 'Φ', '[]', '∅'])('is empty as %s', (answer) => {
    expect([said(judgeCell(row, 0, answer)), judgeCell(row, 1, answer)]).toEqual([
      expect.stringContaining('Something is missing'),
      undefined,
    ]);
  });

  test('has the state φ if there is one', () => {
    const withPhi = firstQuestion(explainSubsets(machine('nfa', 'start p; p -> φ on a'), 'M'));
    expect(judgeCell(withPhi, 0, 'φ')).toBeUndefined();
  });
});

describe('minimizing', () => {
  const lettered = machine('dfa', 'start A; accept C; A -> B on a, b; B -> C on a, b; C -> C on a, b; D -> C on a, b');

  test.each([explainRounds, explainMarking])('%o names the state that it drops', (explain) => {
    expect(said(explain(lettered, 'M').explanation.steps[0].sentence)).toContain(
      'the unreachable state D of M is dropped',
    );
  });

  test('tells whoever places a dropped state why it is gone', () => {
    expect(said(judgeSplit(firstQuestion(explainRounds(lettered, 'M')), '{A, B, D} {C}'))).toBe(
      'D was dropped, since no word leads to it. Leave it out.',
    );
  });

  test.each(['[A,B] [C]', '(A B)(C)'])('takes the groups %s', (answer) => {
    expect(judgeSplit(firstQuestion(explainRounds(lettered, 'M')), answer)).toBeUndefined();
  });

  test('takes the states of a determinized automaton in either brackets', () => {
    const moves = '"{q0}" -> "{q1,q2}" on a; "{q0}" -> "∅" on b; "{q1,q2}" -> "∅" on a, b; "∅" -> "∅" on a, b';
    const split = firstQuestion(explainRounds(machine('dfa', `start "{q0}"; accept "{q1,q2}"; ${moves}`), 'M'));
    expect(judgeSplit(split, '{[q0], Ø} {[q2, q1]}')).toBeUndefined();
    expect(said(judgeSplit(split, '{[q0]} {φ, {q1, q2}}'))).toContain('{q0} and ∅ stay together');
  });

  test('calls no group what a state is called', () => {
    const names = fc.shuffledSubarray(['A', 'B', 'C', 'H', 'G1', 'G2', 'GG1', 'p', 'q'], { minLength: 2 });
    fc.assert(
      fc.property(names, (states) => {
        const transitions = states.slice(2).map((state, index) => [states[index + 1], 'a', state]);
        const json = { alphabet: ['a'], states, start: [states[1]], accept: [states.at(-1)], transitions };
        const { steps } = explainRounds(build(json), 'M').explanation;
        const badges = steps.flatMap(({ figures }) => figures[0].badges ?? []);
        expect(badges.length).toBeGreaterThan(0);
        expect(badges.filter((badge) => states.includes(badge))).toEqual([]);
      }),
    );
  });
});
