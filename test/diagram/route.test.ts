import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bendThrough, route } from '../../src/diagram/route';
import { renderSvg } from '../../src/diagram/svg';
import { sketched } from './course';
import {
  coveredParts,
  crossedStates,
  depthIn,
  edgeBetween,
  placed,
  placedDiagrams,
  pointsAlong,
  stateNamed,
} from './pictures';

const ROW = { p: [0, 0], q: [1, 0], r: [2, 0] };
const inRow = (...moves) => placed(sketched(...moves), ROW);
const bent = (diagram, bend) => ({ ...diagram, edges: diagram.edges.map((edge) => ({ ...edge, bend })) });
const middleOf = (edge) => pointsAlong(edge)[50];

describe('between placed states', () => {
  test('a state is at its place times the unit, and the frame holds everything', () =>
    fc.assert(
      fc.property(placedDiagrams(8), (diagram) => {
        const { unit, left, top, width, height, states, edges } = route(diagram);
        expect(states.map(({ x, y }) => [x, y])).toEqual(diagram.states.map(({ at }) => [at.x * unit, at.y * unit]));
        const points = [...states, ...edges.flatMap((edge) => [...pointsAlong(edge), edge.labelAt])];
        expect(points.filter(({ x, y }) => x < left || x > left + width || y < top || y > top + height)).toEqual([]);
      }),
      { numRuns: 30 },
    ));

  test('an arrow runs from rim to rim, and crosses no state', () =>
    fc.assert(
      fc.property(placedDiagrams(20), (diagram) => {
        const layout = route(diagram);
        expect(crossedStates(layout)).toEqual([]);
        for (const { from, to, curve, tip } of layout.edges) {
          expect(depthIn(layout.states[from], curve[0])).toBeCloseTo(1, 1);
          expect(depthIn(layout.states[to], tip)).toBeCloseTo(1, 1);
        }
      }),
    ));

  test('an arrow winds round a wall that no arc clears', () => {
    const wall = [-0.9, -0.45, 0, 0.45, 0.9];
    const diagram = sketched('p a q', ...wall.map((_, index) => `w${index} a w${index}`));
    const places = { p: [0, 0], q: [2, 0], ...Object.fromEntries(wall.map((y, index) => [`w${index}`, [1, y]])) };
    const layout = route({ ...placed(diagram, places), edges: diagram.edges.slice(0, 1) });
    expect(crossedStates(layout)).toEqual([]);
    expect(layout.edges[0].curve.length).toBeGreaterThan(4);
  });

  test('an arrow is straight if it can be, and a move back passes underneath', () => {
    const layout = route(inRow('p a q', 'q a r', 'r b p'));
    expect(layout.edges.map(({ degrees }) => Math.sign(degrees))).toEqual([0, 0, 1]);
    expect(middleOf(edgeBetween(layout, 'r', 'p')).y).toBeGreaterThan(30);
  });

  test('a pair is two mirrored arcs, with their labels outside', () => {
    const [there, back] = route(inRow('p a q', 'q b p')).edges;
    expect(there.degrees).toBe(back.degrees);
    expect(middleOf(there).y).toBeLessThan(-5);
    expect(there.labelAt.y).toBeLessThan(middleOf(there).y);
    expect(back.labelAt.y).toBeCloseTo(-there.labelAt.y);
  });

  test('the unit follows the texts and not the places', () => {
    const unitAt = (label, q) => route(placed(sketched(`p ${label} q`), { p: [0, 0], q })).unit;
    expect(unitAt('ab', [7, 3])).toBe(unitAt('a', [1, 0]));
    expect(unitAt('(a|b)*abb(a|b)*', [1, 0])).toBeGreaterThan(unitAt('a', [1, 0]));
  });

  test.each([
    ['no states', { states: [], edges: [] }],
    ['states on top of each other', placed(sketched('p a q', 'q a p', 'p b p'), { p: [0, 0], q: [0, 0] })],
    ['states that touch', placed(sketched('p a q', 'q a r', 'r a p'), { p: [0, 0], q: [0.44, 0], r: [0.1, 0.1] })],
    ['a state very far off', placed(sketched('p a q', 'q a p'), { p: [0, 0], q: [1e9, 1e9] })],
  ])('%s can be drawn', (_, diagram) => {
    expect(renderSvg(route(diagram), 'M', 'paper')).not.toMatch(/NaN|Infinity/);
  });
});

describe('a loop', () => {
  const sideOf = (diagram) => edgeBetween(route(diagram), 'q', 'q').degrees;
  const underNeighbour = placed(sketched('p a q', 'q b q'), { p: [0, 0], q: [0, 1] });

  test('is above, or else away from the other arrows', () => {
    expect(sideOf(inRow('p a q', 'q b q'))).toBe(90);
    expect(sideOf(underNeighbour)).toBe(270);
  });

  test('keeps clear of a caption, and of the start arrow', () => {
    const states = underNeighbour.states.map((state) => ({ ...state, lacks: '0, 1' }));
    expect(sideOf({ ...underNeighbour, states })).toBe(0);
    const hemmedIn = placed(sketched('q b q', 'q a n', 'q a e', 'q a s'), {
      q: [0, 0],
      n: [0, -1],
      e: [1, 0],
      s: [0, 1],
    });
    expect(Math.abs(sideOf(hemmedIn) - 180)).toBeGreaterThanOrEqual(45);
  });
});

test('a caption is under its state, unless an arrow is', () => {
  const diagram = placed(sketched('p a q'), { p: [0, 0], q: [0, 1] });
  const layout = route({ ...diagram, states: diagram.states.map((state) => ({ ...state, lacks: '0, 1' })) });
  expect(layout.edges[0].degrees).toBe(0);
  expect(coveredParts(layout)).toEqual([]);
  expect(stateNamed(layout, 'q').caption).toMatchObject({ text: 'needs 0, 1', x: 0 });
});

describe('a bend', () => {
  test.each([40, -40, 0])('of %i leaves at that angle to the left, even through a state', (bend) => {
    const diagram = inRow('p a r', 'q a q');
    const [{ degrees, curve }] = route(bent(diagram, bend)).edges;
    expect(degrees).toBe(bend);
    expect((Math.atan2(-curve[0].y, curve[0].x) * 180) / Math.PI).toBeCloseTo(bend, 0);
  });

  test.each([
    [90, [0, -1]],
    [0, [1, 0]],
    [180, [-1, 0]],
    [270, [0, 1]],
  ])('of %i is the side of a loop', (bend, side) => {
    const { labelAt } = route(bent(placed(sketched('p a q', 'q a q'), { p: [3, 3], q: [0, 0] }), bend)).edges[1];
    expect([Math.sign(labelAt.x), Math.sign(labelAt.y)]).toEqual(side);
  });

  test('is found again from a point of its arrow', () => {
    const cases = fc.tuple(fc.integer({ min: -85, max: 85 }), fc.nat(359), fc.integer({ min: 30, max: 70 }));
    fc.assert(
      fc.property(cases, ([bend, heading, percent]) => {
        const radians = (heading * Math.PI) / 180;
        const places = { p: [0, 0], waiting: [2 * Math.cos(radians), 2 * Math.sin(radians)] };
        const { states, edges } = route(bent(placed(sketched('p a waiting'), places), bend));
        expect(Math.abs(bendThrough(states[0], states[1], pointsAlong(edges[0])[percent]) - bend)).toBeLessThanOrEqual(
          1,
        );
      }),
    );
  });

  test('of a loop faces the point', () => {
    const state = { x: 5, y: 5, rx: 22, ry: 22 };
    expect(bendThrough(state, state, { x: 5, y: 60 })).toBe(270);
  });
});
