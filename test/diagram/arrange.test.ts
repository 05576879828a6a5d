import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../src/core/collections';
import { arrange, layOut } from '../../src/diagram/arrange';
import { withoutTrap } from '../../src/diagram/diagram';
import { route } from '../../src/diagram/route';
import { LABEL_FONT_SIZE } from '../../src/diagram/text-metrics';
import { layOutHere } from '../../src/formats/pictures';
import { automatonOf } from '../support/product';
import {
  chain,
  counter,
  COURSE,
  divisibleBy,
  eliminations,
  inductive,
  minimal,
  modulo,
  sketched,
  twoCounters,
  upTo,
} from './course';
import {
  coveredParts,
  crossedStates,
  diagrams,
  doubtfulLabels,
  overlappingStates,
  pictureOf,
  placed,
  placedDiagrams,
  placesOf,
  stateNamed,
} from './pictures';

const distinct = (values) => [...new Set(values)];
const apart = (a, b) => Math.hypot(a.at.x - b.at.x, a.at.y - b.at.y);

test.each(Object.keys(COURSE))('%s is drawn cleanly, and the same when pinned', (name) => {
  const diagram = COURSE[name]();
  const layout = pictureOf(diagram);
  expect([...crossedStates(layout), ...overlappingStates(layout), ...coveredParts(layout)]).toEqual([]);
  expect(pictureOf(COURSE[name]())).toEqual(layout);
  expect(route(placed(diagram, placesOf(layout)))).toEqual(layout);
  for (const value of Object.values(placesOf(layout)).flat()) expect(String(value)).toMatch(/^-?\d+(\.\d\d?)?$/);
});

test.each(Object.keys(COURSE))('in %s, each label is clearly nearer its own arrow than any other', (name) => {
  expect(doubtfulLabels(pictureOf(COURSE[name]()))).toEqual([]);
});

test('a picture with many crowded labels gets more room', () => {
  const { states } = pictureOf(COURSE['base 3 mod 5']());
  const gaps = states.flatMap((a) => states.filter((b) => b !== a).map((b) => apart(a, b)));
  expect(Math.min(...gaps)).toBeGreaterThan(1.2);
});

describe('while states are eliminated', () => {
  /** The picture of each step, as the preview holds it from the step before. */
  function picturesOf(automaton) {
    const pictures = [];
    for (const diagram of eliminations(automaton)) pictures.push(pictureOf(diagram, pictures.at(-1)));
    return pictures;
  }

  const upAndDown = (size) =>
    range(size).map((n) => `${n} -> ${n} on a; ${n} -> ${(n + 1) % size} on b; ${n} -> ${(n + size - 1) % size} on c`);

  test.each([3, 4, 5])('of a DFA with %i, the last labels are over 9 pixels high in a pane of 500', (size) => {
    const automaton = automatonOf(`dfa M { start 0; accept 0, 2; ${upAndDown(size).join('; ')} }`, 'M');
    const small = picturesOf(automaton).filter(({ states }) => states.length <= 3);
    expect(small.map(({ states }) => states.length)).toContain(3);
    for (const { width } of small) expect((LABEL_FONT_SIZE * 500) / width).toBeGreaterThan(9);
  });
});

test('in any small diagram, no arrow crosses a state and no states overlap', () =>
  fc.assert(
    fc.property(diagrams(12), (diagram) => {
      const layout = pictureOf(diagram);
      expect([...crossedStates(layout), ...overlappingStates(layout)]).toEqual([]);
    }),
    { numRuns: 40 },
  ));

test('placed states never move, and the others find room', () =>
  fc.assert(
    fc.property(placedDiagrams(12, 0.5), (diagram) => {
      const layout = pictureOf(diagram);
      expect(crossedStates(layout)).toEqual([]);
      for (const { id, at } of diagram.states) {
        const state = layout.states[id];
        if (at) expect(state.at).toEqual(at);
        else expect(layout.states.filter((other) => apart(state, other) < 0.9)).toEqual([state]);
      }
    }),
    { numRuns: 40 },
  ));

test('a state without a place goes next to its neighbour', () => {
  const layout = pictureOf(placed(sketched('p a q', 'q a r'), { p: [-3, 2], q: [5, 7] }));
  expect(placesOf(layout).r).toEqual([6, 7]);
});

describe('the customary picture', () => {
  test.each(['[01]*0101[01]*', '[ab]*abb', '[01]*000', '[a-z]*cocoa[a-z]*'])('of %s is a row', (regex) => {
    const { states } = pictureOf(minimal(regex));
    expect(states.map(({ at }) => at.y)).toEqual(states.map(() => 0));
    expect(states.map(({ at }) => at.x)).toEqual(states.map(({ id }) => id * states[1].at.x));
  });

  test.each([3, 4, 5, 8, 40])('of a counter mod %i is a regular polygon', (size) => {
    const { states } = pictureOf(counter(size));
    for (const stride of [1, 2]) {
      const lengths = states.map((state, index) => apart(state, states[(index + stride) % size]));
      expect(Math.max(...lengths) - Math.min(...lengths)).toBeLessThan(0.03);
    }
  });

  test.each([
    ['two parities', modulo(2), modulo(2), 2, 2],
    ['two thresholds', upTo(3), upTo(2), 4, 3],
    ['two remainders', modulo(3), modulo(3), 3, 3],
    ['one of each', upTo(7), modulo(5), 8, 5],
  ])('of %s is an upright grid', (_, onA, onB, columns, rows) => {
    const { states } = pictureOf(twoCounters(onA, onB));
    const lines = (axis, part) => distinct(states.map(({ name, at }) => `${name.split(',')[part]} ${at[axis]}`));
    expect(lines('x', 0)).toHaveLength(columns);
    expect(lines('y', 1)).toHaveLength(rows);
  });

  test('of an NFA by induction runs left to right, with alternatives stacked and a star’s body between its ends', () => {
    expect(placesOf(pictureOf(inductive('(a|b)*')))).toEqual({
      q6: [0, 0],
      q4: [1, 0],
      q0: [2, -0.75],
      q1: [3, -0.75],
      q2: [2, 0.75],
      q3: [3, 0.75],
      q5: [4, 0],
      q7: [5, 0],
    });
  });

  test('has the trap out of the way, and its arrows faint', () => {
    const diagram = minimal('01[01]*10');
    const layout = pictureOf(diagram);
    const trap = stateNamed(layout, 'trap');
    expect(placesOf(layout)).toMatchObject(placesOf(pictureOf(withoutTrap(diagram))));
    expect(trap.at.y).toBeGreaterThanOrEqual(1);
    expect(layout.edges.map(({ isFaint }) => isFaint)).toEqual(layout.edges.map(({ to }) => to === trap.id));
  });
});

describe('Graphviz', () => {
  const refuse = () => Promise.reject(new Error('Graphviz was run.'));

  test('is not run for a small diagram, nor for a large one of a known kind', async () => {
    await expect(layOut(divisibleBy(15), refuse)).resolves.toBeDefined();
    await expect(layOut(chain(100), refuse)).resolves.toBeDefined();
  });

  test.each([
    ['tangled', () => divisibleBy(41)],
    ['branching', () => minimal('while|for|if|else|return|break')],
  ])('places a large %s one, which is the same when pinned', async (_, make) => {
    const diagram = make();
    await expect(layOut(diagram, refuse)).rejects.toThrow('Graphviz was run.');
    const layout = await layOutHere(diagram);
    expect([...crossedStates(layout), ...overlappingStates(layout)]).toEqual([]);
    expect(route(placed(diagram, placesOf(layout)))).toEqual(layout);
  });
});

describe('after an edit', () => {
  const withMove = (diagram, from, to) => ({ ...diagram, edges: [...diagram.edges, { from, to, label: 'c' }] });

  test.each(['ends in abb', 'a’s mod 5', 'divisible by 5', 'a’s mod 3 and b’s mod 2', 'same first and last'])(
    'no new move shifts a state of %s',
    (name) => {
      const diagram = COURSE[name]();
      const before = pictureOf(diagram);
      for (const from of range(diagram.states.length)) {
        for (const to of range(diagram.states.length)) {
          if (diagram.edges.some((edge) => edge.from === from && edge.to === to)) continue;
          expect(placesOf(pictureOf(withMove(diagram, from, to), before))).toEqual(placesOf(before));
        }
      }
    },
  );

  test('a new state shifts no other, and a renamed one stays', () => {
    const before = pictureOf(sketched('p a q', 'q a r', 'r a p'));
    const grown = pictureOf(sketched('p a q', 'q b new', 'q a r', 'r a p'), before);
    expect(placesOf(grown)).toMatchObject(placesOf(before));
    const renamed = pictureOf(sketched('p a q', 'q b newer', 'q a r', 'r a p'), grown);
    expect(Object.values(placesOf(renamed))).toEqual(Object.values(placesOf(grown)));
  });

  test('a picture that has become clearly worse is laid out afresh', () => {
    const moves = ['p a q', 'q a r', 'r a s', 's a t'];
    const scattered = route(placed(sketched(...moves), { p: [6, 0], q: [0, 5], r: [5, 5], s: [0, 0], t: [6, 3] }));
    const edited = sketched(...moves, 't b q');
    expect(pictureOf(edited, scattered)).toEqual(pictureOf(edited));
    const hurried = arrange(edited, { before: scattered, isHurried: true });
    expect([hurried.isProvisional, placesOf(hurried.layout)]).toEqual([true, placesOf(scattered)]);
  });

  test('the move that closes a counter makes its row a polygon', () => {
    const moves = ['p a q', 'q a r', 'r a s', 's a t'];
    const row = pictureOf(sketched(...moves));
    expect(placesOf(pictureOf(sketched(...moves, 't b p'), row))).toEqual(placesOf(row));
    expect(pictureOf(sketched(...moves, 't a p'), row)).toEqual(pictureOf(sketched(...moves, 't a p')));
  });

  test('a product that is typed a move at a time ends as its grid', () => {
    const { states, edges } = twoCounters(upTo(3), upTo(2), '3,2');
    let picture;
    for (const count of range(edges.length)) {
      const typed = edges.slice(0, count + 1);
      const named = states.filter(({ id }) => typed.some(({ from, to }) => from === id || to === id));
      picture = pictureOf({ states: named, edges: typed }, picture);
    }
    expect(picture).toEqual(pictureOf({ states, edges }));
  });

  test('another automaton owes nothing to the last', () => {
    expect(pictureOf(counter(8), pictureOf(divisibleBy(3)))).toEqual(pictureOf(counter(8)));
  });

  test('a large picture holds still without waiting for Graphviz', async () => {
    const diagram = divisibleBy(41);
    const before = await layOutHere(diagram);
    expect(placesOf(arrange(withMove(diagram, 3, 30), { before }).layout)).toEqual(placesOf(before));
  });
});
