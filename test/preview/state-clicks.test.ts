import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainText } from '../../src/explain/sentence';
import { writeFsa } from '../../src/formats/fsa';
import { clickOnState } from '../../src/preview/tabs/state-clicks';
import { workSteps } from '../../src/server/preview/steps';
import { nfas } from '../support/arbitraries';
import { build, modelOf, now } from '../support/product';

const THREE = 'dfa M over {a} { start p; accept r; p -> q on a; q -> r on a; r -> p on a }';
const explain = (text, method, states?) =>
  now(workSteps(modelOf(text), { subject: { target: { name: 'M' } }, choice: { method }, states })).explanation;
const click = (method, explanation, position, name) =>
  clickOnState(
    method,
    explanation,
    position,
    explanation.diagrams[0].states.find((state) => state.name === name),
  );

test("a click on the last of Arden's unknowns says why it waits, and solves for it in its turn", () => {
  const arden = explain(THREE, 'arden');
  expect(click('arden', arden, 0, 'p').remark).toContain('is the language, so it is solved for last');
  const { position } = click('arden', arden, 2, 'p');
  expect(plainText(arden.steps[position].sentence)).toContain("Arden's rule solves p =");
});

test('a click on a state that has had its turn takes no other step', () => {
  expect(click('arden', explain(THREE, 'arden', ['q']), 1, 'q')).toEqual({
    remark: '`q` has had its turn. Step back to choose another order.',
  });
});

test('every click takes its state next, moves on, or says why not', () => {
  const methods = fc.constantFrom('regex', 'arden', 'arden-incoming');
  fc.assert(
    fc.property(nfas({ most: 3 }), methods, fc.nat(), fc.nat(), (json, method, step, index) => {
      const text = [...writeFsa({ automaton: build(json), name: 'M' })].join('\n');
      const explanation = explain(text, method);
      const before = step % explanation.steps.length;
      const drawn = explanation.diagrams[explanation.steps[before].figures[0].diagram].states;
      const state = drawn[index % drawn.length];
      const { states, position, remark } = clickOnState(method, explanation, before, state);
      expect(position > before).toBe(remark === undefined);
      if (states) expect(explain(text, method, states).order[states.length - 1]).toBe(state.id);
    }),
  );
});

test('an order keeps to its states when an edit adds or removes one', () => {
  const edited = 'nfa M over {a} { start n, p; accept r; n -> p on a; p -> r on a; r -> p on a }';
  expect(plainText(explain(edited, 'regex', ['q', 'r']).steps[1].sentence)).toMatch(/^Removing r /);
});
