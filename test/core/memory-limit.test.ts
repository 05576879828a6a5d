import { expect, onTestFinished, test, vi } from 'vitest';
import { AutomatonBuilder } from '../../src/core/builder';
import { complete } from '../../src/core/construct/complete';
import { determinize } from '../../src/core/construct/determinize';
import { power } from '../../src/core/construct/rational';
import { findIsomorphism } from '../../src/core/decide/isomorphism';
import { searchWithAntichains } from '../../src/core/decide/subset-search';
import { firstWords } from '../../src/core/decide/words';
import { DEFAULT_BUDGET } from '../../src/core/limits';
import { parseLiteral } from '../../src/core/regex/notation';
import { compile } from '../../src/core/regex/to-automaton';
import { Alphabet } from '../../src/core/symbols/alphabet';
import { SymbolClasses } from '../../src/core/symbols/symbol-classes';
import { symbolRange } from '../../src/core/symbols/symbol-set';
import { explainRun } from '../../src/explain/run';
import { now } from '../support/product';

// Every input here keeps within these states, and needs more than the million entries that they allow.
const budget = { ...DEFAULT_BUDGET, maxStates: 50_000 };
const TOO_MUCH = 'it needs more memory than a limit of 50,000 states allows';

function classesOf(count) {
  const symbols = Array.from({ length: count }, (_, index) => String.fromCodePoint(0x4e00 + index));
  return new SymbolClasses(
    Alphabet.of(symbols),
    symbols.map((symbol) => symbolRange(symbol)),
  );
}

/** States in a row, each with a move to the next on the first `labels` of the symbols. */
function chain(length, { symbols = 1, labels = symbols, starts = 1 } = {}) {
  const builder = new AutomatonBuilder(classesOf(symbols));
  builder.addStates(length + 1);
  builder.addAccepting(length);
  for (let state = 0; state < starts; state++) builder.addStart(state);
  for (let state = 0; state < length; state++) {
    for (let label = 0; label < labels; label++) builder.addMove(state, label, state + 1);
  }
  return builder.build();
}

/** How far a task gets, in slices of work, which do not depend on the clock. */
function slicesUntilRefused(task) {
  let slices = 0;
  expect(() => {
    while (!task.next().done) slices++;
  }).toThrow(TOO_MUCH);
  return slices;
}

/** The builder would refuse it too, but only after a million moves. */
function expectRefusedUnbuilt(construct) {
  const addMove = vi.spyOn(AutomatonBuilder.prototype, 'addMove').mockImplementation(() => {
    throw new Error('It began to build.');
  });
  onTestFinished(() => addMove.mockRestore());
  expect(construct).toThrow(TOO_MUCH);
}

test('a builder refuses too many moves', () => {
  const wide = chain(2_000, { symbols: 600 });
  expect(() => new AutomatonBuilder(wide.classes, budget).addCopy(wide)).toThrow(TOO_MUCH);
});

test('completion refuses too many missing moves', () => {
  const sparse = chain(2_000, { symbols: 600, labels: 1 });
  expect(() => complete(sparse, budget)).toThrow(TOO_MUCH);
});

test('determinization refuses few subsets that are large', () => {
  const everyStateStarts = chain(5_000, { starts: 5_000 });
  expect(() => now(determinize(everyStateStarts, budget))).toThrow(TOO_MUCH);
});

test('a power with too many moves is refused before it is built', () => {
  const part = chain(1, { symbols: 600 });
  expectRefusedUnbuilt(() => power(part, 2_000, budget));
});

test('a regex with too many moves is refused before it is built', () => {
  const { regex } = parseLiteral('/.{2000}/');
  expectRefusedUnbuilt(() => now(compile(regex, classesOf(600), budget)));
});

test('a comparison refuses to keep too many pairs of subsets', () => {
  const long = chain(30_000);
  expect(() => now(searchWithAntichains(long, long, 'either', budget))).toThrow(TOO_MUCH);
});

test('a search for an isomorphism refuses too many rounds', () => {
  const nfa = chain(600, { starts: 2 });
  expect(() => now(findIsomorphism(nfa, nfa, budget))).toThrow(TOO_MUCH);
});

test('a list of long words stops at the limit, however many more are wanted', () => {
  const slicesFor = (wanted) => slicesUntilRefused(firstWords(chain(2_000, { symbols: 2 }), wanted, budget));
  expect(slicesFor(1_200)).toBe(slicesFor(600));
});

test('the search for a first word stops at the limit, however much longer the word is', () => {
  const slicesFor = (length) => slicesUntilRefused(firstWords(chain(length), 1, budget));
  expect(slicesFor(49_000)).toBe(slicesFor(32_000));
});

test('a run refuses a long word on many states', () => {
  const word = new Array(600).fill('一');
  expect(() => explainRun(chain(2_000), word, budget)).toThrow(TOO_MUCH);
});
