import fc from 'fast-check';
import { expect, test } from 'vitest';
import { route } from '../../src/diagram/route';
import { SMALLEST_RADIUS } from '../../src/diagram/sizes';
import { freshStateName, NOTHING, onlyState, stillThere } from '../../src/preview/canvas/board';
import { clickChip } from '../../src/preview/canvas/chips';
import { ALL_COMMANDS } from '../../src/preview/canvas/commands';
import { commit, confirm, isOutdated } from '../../src/preview/canvas/fields';
import { cornerOfField } from '../../src/preview/canvas/float-placing';
import { pressKey } from '../../src/preview/canvas/keyboard-tool';
import { isMenuKey } from '../../src/preview/canvas/menu-clicks';
import { drag, press, release, spotAt } from '../../src/preview/canvas/pointer-tool';
import { targetAt } from '../../src/preview/canvas/targets';
import { IDLE } from '../../src/preview/canvas/tool';

const UNIT = 100;
const names = ['p', 'q', 'r'];
const state = (id, x, y) => ({ id, name: names[id], start: id === 0, accepting: false, at: { x, y } });
const diagram = { states: [state(0, 0, 0), state(1, 2, 0), state(2, 1.1, 2)], edges: [{ from: 0, to: 1, label: 'a' }] };
const drawable = { names, isDeterministic: true, labels: { '0>1': 'a' }, offers: [], freshOffers: [], clashes: {} };
const board = { layout: route(diagram, UNIT), drawable, names };

/** Runs inputs through the tool, and gives where it ends and the gestures on the way. */
function perform(inputs, selection = NOTHING) {
  let situation = { board, selection, tool: IDLE };
  const gestures = [];
  for (const input of inputs) {
    const outcome = input(situation);
    if (!outcome) continue;
    if (outcome.gesture) gestures.push(outcome.gesture);
    situation = {
      board,
      selection: stillThere(board, outcome.selection ?? situation.selection),
      tool: outcome.tool ?? IDLE,
    };
  }
  return { ...situation, gestures };
}

const pointer = ([x, y], isShifted = false) => ({
  point: { x, y },
  target: targetAt(board, { x, y }, 9),
  isShifted,
  slop: 4,
});
const down = (at, isShifted?) => (situation) => press(situation, pointer(at, isShifted));
const over = (at) => (situation) => drag(situation, pointer(at));
const up =
  (at, isSecond = false) =>
  (situation) =>
    release(situation, pointer(at), isSecond);
const key =
  (name, shiftKey = false) =>
  (situation) =>
    pressKey(situation, { key: name, shiftKey });
const stroke = (from, to, isShifted?) => [down(from, isShifted), over(to), up(to)];

test.each([
  ['to the nearest quarter', [247, 78], { x: 2.5, y: 0.75 }],
  ["to a neighbour's column", [120, 52], { x: 1.1, y: 0.5 }],
  ['to a whole unit', [314, -86], { x: 3, y: -1 }],
])('a dragged state snaps %s', (_, to, place) => {
  expect(perform(stroke([200, 0], to)).gestures).toEqual([{ type: 'move', states: [{ name: 'q', ...place }] }]);
});

test('states that are boxed move together', () => {
  const { gestures } = perform([...stroke([-50, -50], [250, 50], true), ...stroke([0, 0], [0, -100])]);
  expect(gestures).toEqual([
    {
      type: 'move',
      states: [
        { name: 'p', x: 0, y: -1 },
        { name: 'q', x: 2, y: -1 },
      ],
    },
  ]);
});

test.each([
  ['its rim to a state', stroke([110, 221], [200, 0]), { arrow: { from: 'r', to: 'q' } }],
  ['its middle to a state', stroke([110, 200], [205, 5]), { arrow: { from: 'r', to: 'q' } }],
  ['its middle, with Shift, to itself', stroke([110, 200], [110, 170], true), { arrow: { from: 'r', to: 'r' } }],
  [
    'its rim to the canvas',
    stroke([110, 221], [302, 196]),
    { arrow: { from: 'r', to: 's' }, newTargetAt: { x: 3, y: 2 } },
  ],
])('a drag from %s asks for a label', (_, inputs, field) => {
  expect(perform(inputs).tool.field).toMatchObject({ purpose: 'addMove', ...field });
});

test('an arrow that is dragged upwards bends to its left', () => {
  expect(perform(stroke([60, 0], [100, -40])).gestures[0].degrees).toBeGreaterThan(0);
  expect(perform(stroke([60, 0], [100, 40])).gestures[0].degrees).toBeLessThan(0);
});

test('a click on a selected name waits to rename, and a second click toggles accepting instead', () => {
  const click = [down([0, 0]), up([0, 0])];
  expect(perform(click, onlyState('p')).tool.name).toBe('awaitingRename');
  const { tool, gestures } = perform([...click, down([0, 0]), up([0, 0], true)], onlyState('p'));
  expect(tool).toBe(IDLE);
  expect(gestures).toEqual([{ type: 'setAccepting', states: ['p'], isAccepting: true }]);
});

test('whatever is under way, Esc leaves the tool idle, and letting go then changes nothing', () => {
  const places = fc.constantFrom([0, 0], [0, 21], [200, 0], [60, 0], [170, 0], [100, -10], [400, 400]);
  const keys = fc.constantFrom('m', 'r', 'e', 'n', 'Enter', 'F2', 'Tab', 'ArrowRight');
  const inputs = fc.oneof(
    fc.tuple(places, fc.boolean()).map(([at, isShifted]) => down(at, isShifted)),
    places.map(over),
    places.map((at) => up(at)),
    keys.map((name) => key(name)),
  );
  const seen = new Set();
  fc.assert(
    fc.property(fc.array(inputs, { maxLength: 8 }), places, (before, at) => {
      const interrupted = perform(before);
      seen.add(interrupted.tool.name);
      const cancelled = perform([...before, key('Escape'), over(at), up(at)]);
      expect(cancelled.tool).toBe(IDLE);
      expect(cancelled.gestures).toEqual(interrupted.gestures);
    }),
    { numRuns: 3000 },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining(['pressing', 'moving', 'aiming', 'bending', 'boxing', 'choosing', 'typing']),
  );
});

test('typing right after a click on a selected name renames it, and runs no command', () => {
  const { tool, gestures } = perform([down([0, 0]), up([0, 0]), key('t')], onlyState('p'));
  expect(tool.field).toMatchObject({ purpose: 'rename', text: 't' });
  expect(gestures).toEqual([]);
});

test('a field that was only looked at changes nothing, and goes when its label does', () => {
  const opened = [key('e'), key('Enter')];
  expect(perform([...opened, down([400, 400])], onlyState('p')).gestures).toEqual([]);
  const { tool } = perform(opened, onlyState('p'));
  expect(commit(tool.field)).toEqual({});
  expect(isOutdated(board, tool)).toBe(false);
  expect(isOutdated({ ...board, drawable: { ...drawable, labels: { '0>1': 'a, b' } } }, tool)).toBe(true);
});

test.each([
  ['b', ['a'], 'a'],
  ['b', ['a', 'b'], 'a, b'],
  ['a, b', ['b'], 'a'],
  ['a, b', ['c', 'a'], 'b, c'],
  ['",", b', ['b'], '","'],
])('the label %s after clicks on the chips %j is %s', (was, chips, text) => {
  const opened = { purpose: 'relabel', arrow: { from: 'p', to: 'q' }, text: was, was };
  expect(chips.reduce((field, chip) => clickChip(field, chip).tool.field, opened).text).toBe(text);
});

test('a move without a label is asked about, and is not dropped in silence', () => {
  const opened = perform(stroke([110, 221], [200, 0]));
  const asked = confirm(opened.tool.field).tool.field;
  expect(asked.question.message).toContain('needs a symbol');
  expect(down([400, 400])(opened).notice).toContain('not added');
});

test('Enter twice on an empty label makes an ε-move', () => {
  const asked = confirm(perform(stroke([110, 221], [200, 0])).tool.field).tool.field;
  expect(confirm(asked).gesture).toMatchObject({ type: 'addMove', label: 'eps' });
});

test('a field covers neither end of its arrow', () => {
  const size = { width: 130, height: 60 };
  const view = { width: 520, height: 600 };
  const centres = fc.record({ x: fc.integer({ min: 0, max: 520 }), y: fc.integer({ min: 0, max: 600 }) });
  fc.assert(
    fc.property(centres, centres, (from, to) => {
      const clearOf = [from, to].map(({ x, y }) => ({ left: x - 30, top: y - 30, right: x + 30, bottom: y + 30 }));
      const at = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
      const { x, y } = cornerOfField({ at, clearOf }, size, view);
      for (const end of [from, to]) {
        const gap = Math.max(x - end.x, end.x - x - size.width, y - end.y, end.y - y - size.height);
        expect(gap).toBeGreaterThanOrEqual(30);
      }
    }),
  );
});

test('a state is never put on top of another', () => {
  expect(perform(stroke([200, 0], [5, 5])).gestures).toEqual([]);
  const crowded = { ...board, layout: route({ states: [state(0, 0, 0), state(1, 0.5, 0)], edges: [] }, UNIT) };
  const { gesture } = key('ArrowRight', true)({ board: crowded, selection: onlyState('p'), tool: IDLE });
  expect(gesture.states).toEqual([{ name: 'p', x: 1, y: 0 }]);
});

test('a new state has room, wherever the pointer asks for it', () => {
  const coordinate = fc.integer({ min: -80, max: 280 });
  const hiddenAt = { x: 1, y: 1 };
  fc.assert(
    fc.property(coordinate, coordinate, (x, y) => {
      const spot = spotAt({ ...board, hiddenAt }, { x, y });
      for (const other of [hiddenAt, ...diagram.states.map(({ at }) => at)]) {
        expect(Math.hypot(spot.x - other.x, spot.y - other.y) * UNIT).toBeGreaterThan(2 * SMALLEST_RADIUS);
      }
      expect(Math.hypot(spot.x - x / UNIT, spot.y - y / UNIT)).toBeLessThan(1);
    }),
  );
});

test.each([
  ['a right click', { button: 2, ctrlKey: false }, false],
  ['Ctrl+click', { button: 0, ctrlKey: true }, false],
  ['a long touch', { button: -1, ctrlKey: false, pointerType: 'touch' }, false],
  ['the menu key', { button: -1, ctrlKey: false }, true],
])("on a Mac, %s is told from the keyboard's menu", (_, event, isKey) => expect(isMenuKey(event, true)).toBe(isKey));

test('no key means two things for one selection', () => {
  for (const selection of [NOTHING, onlyState('p'), { states: [], arrows: [{ from: 'p', to: 'q' }] }]) {
    const keys = ALL_COMMANDS.filter(({ appliesTo }) => appliesTo({ board, selection, tool: IDLE })).flatMap(
      ({ keys }) => keys,
    );
    expect(keys).toEqual([...new Set(keys)]);
  }
});

test.each([
  [[], 'q0'],
  [['q0', 'q2'], 'q1'],
  [['s1', 's2'], 's3'],
  [['1', '2'], '3'],
  [['A', 'B'], 'C'],
  [['even', 'odd'], 'q0'],
])('after %j, a new state is %s', (taken, fresh) => expect(freshStateName({ names: taken })).toBe(fresh));
