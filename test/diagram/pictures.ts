// Random diagrams, and what can be seen in a picture, worked out without the product's geometry.

import fc from 'fast-check';
import { range } from '../../src/core/collections';
import { arrange } from '../../src/diagram/arrange';
import { LABEL_FONT_SIZE, textWidth } from '../../src/diagram/text-metrics';

export const pictureOf = (diagram, before?) => arrange(diagram, { before }).layout;
export const placesOf = ({ states }) => Object.fromEntries(states.map(({ name, at }) => [name, [at.x, at.y]]));
export const stateNamed = ({ states }, name) => states.find((state) => state.name === name);

export function edgeBetween(layout, from, to) {
  return layout.edges.find(
    (edge) => edge.from === stateNamed(layout, from).id && edge.to === stateNamed(layout, to).id,
  );
}

/** `places` has `[x, y]` by name. */
export function placed(diagram, places) {
  const at = (name) => places[name] && { x: places[name][0], y: places[name][1] };
  return { ...diagram, states: diagram.states.map((state) => ({ ...state, at: at(state.name) })) };
}

export function diagrams(mostStates) {
  return fc.integer({ min: 1, max: mostStates }).chain((size) => {
    const state = fc.nat(size - 1);
    const edge = fc.record({ from: state, to: state, label: fc.constantFrom('a', 'b', 'ε', '0, 1') });
    const edges = fc.uniqueArray(edge, {
      selector: ({ from, to }) => from * size + to,
      maxLength: 2 * size,
      size: 'max',
    });
    const names = fc.array(fc.constantFrom('q', 'q', 'q', 'waiting'), { minLength: size, maxLength: size });
    return fc.record({ edges, names }).map(({ edges, names }) => ({
      states: range(size).map((id) => ({ id, name: names[id] + id, start: id === 0, accepting: id === 1 })),
      edges,
    }));
  });
}

/** On a tight lattice, where many states are in line. About `share` of them have a place. */
export function placedDiagrams(mostStates, share = 1) {
  const cells = fc.shuffledSubarray(range(25), { minLength: mostStates });
  return fc.tuple(diagrams(mostStates), cells).map(([diagram, cell]) => {
    const at = (id) => ({ x: (cell[id] % 5) - 2, y: 0.75 * Math.floor(cell[id] / 5) });
    const states = diagram.states.map((state) =>
      cell[state.id] < 25 * share ? { ...state, at: at(state.id) } : state,
    );
    return { ...diagram, states };
  });
}

export function pointsAlong({ curve, tip }) {
  const pieces = range((curve.length - 1) / 3).map((piece) => curve.slice(3 * piece, 3 * piece + 4));
  const casteljau = (points, t) => {
    if (points.length === 1) return points[0];
    const mix = (a, b) => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });
    return casteljau(
      points.slice(1).map((point, before) => mix(points[before], point)),
      t,
    );
  };
  return [...pieces.flatMap((piece) => range(101).map((step) => casteljau(piece, step / 100))), tip];
}

/** 1 on the outline, and less inside. */
export const depthIn = ({ x, y, rx, ry }, point) => Math.hypot((point.x - x) / rx, (point.y - y) / ry);

export function crossedStates({ states, edges }) {
  return edges.flatMap((edge) => {
    const points = pointsAlong(edge);
    const crossed = states.filter((state) => points.some((point) => depthIn(state, point) < 0.98));
    return crossed.map(({ name }) => `${edge.from} -> ${edge.to} crosses ${name}`);
  });
}

export function overlappingStates({ states }) {
  const overlap = (a, b) => Math.abs(a.x - b.x) < a.rx + b.rx && Math.abs(a.y - b.y) < a.ry + b.ry;
  return states.flatMap((a) => states.filter((b) => a.id < b.id && overlap(a, b)).map((b) => `${a.name} on ${b.name}`));
}

/** A box of about the size of the letters themselves. */
export function isOnText(centre, text, point) {
  return Math.abs(point.x - centre.x) < 2.5 * text.length + 1 && Math.abs(point.y - centre.y) < 5;
}

/** Labels that are not clearly nearer their own arrow: some other arrow is less than twice as far. */
export function doubtfulLabels({ edges }) {
  const lines = edges.map(pointsAlong);
  return edges.flatMap(({ from, to, label, labelAt, lines: rows }, own) => {
    const halfWidth = Math.max(...rows.map((row) => textWidth(row, LABEL_FONT_SIZE))) / 2;
    const halfHeight = 8 * rows.length - 2;
    const gapTo = ({ x, y }) =>
      Math.hypot(Math.max(0, Math.abs(x - labelAt.x) - halfWidth), Math.max(0, Math.abs(y - labelAt.y) - halfHeight));
    const gaps = lines.map((points) => Math.min(...points.map(gapTo)));
    const isDoubtful = gaps.some((gap, other) => other !== own && gap < 2 * gaps[own]);
    return isDoubtful ? [`${label} of ${from} -> ${to}`] : [];
  });
}

/** Labels and captions that a line or another text runs over, and arrowheads that another line does. */
export function coveredParts({ states, edges }) {
  const lines = edges.map(pointsAlong);
  const texts = [
    ...edges.map(({ labelAt, label }) => ({ ...labelAt, text: label })),
    ...states.flatMap(({ caption }) => caption ?? []),
  ];
  const coveredTexts = texts.filter((text) => {
    const others = [...lines.flat(), ...texts.filter((other) => other !== text)];
    return others.some((point) => isOnText(text, text.text, point)) || states.some((state) => depthIn(state, text) < 1);
  });
  const coveredHeads = edges.filter(({ curve }, index) => {
    const base = curve.at(-1);
    const others = lines.filter((_, other) => other !== index).flat();
    return others.some(({ x, y }) => Math.hypot(x - base.x, y - base.y) < 4);
  });
  return [...coveredTexts.map(({ text }) => text), ...coveredHeads.map(({ from, to }) => `head of ${from} -> ${to}`)];
}
