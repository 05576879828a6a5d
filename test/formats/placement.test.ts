import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { machineOfDefinition } from '../../src/checker/machines';
import { decodeText } from '../../src/formats/encoding';
import { readMachine, writeText } from '../../src/formats/registry';
import { budget, CORPUS, hasCorpus, modelOf, now } from '../support/product';

const PLACED = `nfa M over {a} {
  start p
  accept r
  p -> q on a
  q -> r on a
  r -> p on a
  layout p (0, 0), q (1, 0), r (1, 1)
  bend r -> p by 30
}
`;

const options = (warn = () => undefined) => ({ budget, warn });
const machineOf = (text) => now(machineOfDefinition(modelOf(text).definitions[0]));
const write = (machine, format) => writeText(machine, format, options());

test.each(['json', 'jff'])('positions and bends come back from %s', async (format) => {
  const read = await readMachine(await write(machineOf(PLACED), format), format, options());
  expect(await write({ ...read, kind: 'nfa' }, 'fsa')).toBe(PLACED);
});

test('JSON has them by name, and DOT pins them with y upwards', async () => {
  const machine = machineOf(PLACED);
  expect(JSON.parse(await write(machine, 'json')).layout).toEqual({ p: [0, 0], q: [1, 0], r: [1, 1] });
  expect(await write(machine, 'dot')).toContain('[label="r", shape=doublecircle, pos="1.5,-1.5!"]');
});

test('an SVG has the states where they were placed', async () => {
  const svg = await write(machineOf(PLACED), 'svg');
  const [p, q, r] = Array.from(svg.matchAll(/class="state[^>]*translate\((\S+) (\S+)\)/g), ([, x, y]) => [+x, +y]);
  expect(q).toEqual([p[0] + r[1] - q[1], p[1]]);
  expect(r[0]).toBe(q[0]);
});

test.each([['"radial"'], ['{"p": {"x": 1}}'], ['{"ghost": [0, 0]}'], ['{"p": [1e99, 0]}']])(
  'JSON whose layout is %s still opens, with a warning',
  async (layout) => {
    const warn = vi.fn();
    const text = `{"alphabet": [], "states": ["p"], "start": ["p"], "accept": [], "transitions": [], "layout": ${layout}}`;
    const { placement } = await readMachine(text, 'json', options(warn));
    expect(placement.positions.size).toBe(0);
    expect(warn).toHaveBeenCalledOnce();
  },
);

test('the states inside a JFLAP label lie along its arrow, and the picture grows to fit them', async () => {
  const xml = `<structure><type>fa</type>
    <state id="0" name="p"><x>50</x><y>50</y><initial/></state><state id="1" name="q"><x>150</x><y>50</y></state>
    <transition><from>0</from><to>1</to><read>abc</read></transition></structure>`;
  const text = await write(await readMachine(xml, 'jff', options()), 'fsa');
  expect(text).toContain('p -> m1 on a');
  expect(text).toContain('layout p (0, 0), q (2.4, 0), m1 (0.8, 0), m2 (1.6, 0)');
});

describe.skipIf(!hasCorpus)("real JFLAP files keep their authors' shapes", () => {
  const folder = path.join(CORPUS, 'jflap');
  const expected = hasCorpus ? fs.readdirSync(folder).filter((name) => /\.(jff|jflap)$/.test(name)) : [];
  const numbersIn = (text, tag) => Array.from(text.matchAll(new RegExp(`<${tag}>([-\\d.]+)<`, 'g')), ([, n]) => +n);

  /** The points of the states, read without the product's reader, and moved and scaled to a common size. */
  function shapeIn(xml) {
    const states = (xml.match(/<state_point>[^]*?<\/state_point>/g) ?? xml.match(/<state id[^]*?<\/state>/g)).join();
    const ys = numbersIn(states, 'y');
    return numbersIn(states, 'x').map((x, index) => ({ x, y: ys[index] }));
  }

  function normalized(points) {
    const left = Math.min(...points.map(({ x }) => x));
    const top = Math.min(...points.map(({ y }) => y));
    const size = Math.max(...points.map(({ x, y }) => Math.max(x - left, y - top)));
    return points.map(({ x, y }) => ({ x: (x - left) / size, y: (y - top) / size }));
  }

  test('through .fsa text and back to JFLAP', async () => {
    let compared = 0;
    for (const name of expected) {
      const { text } = decodeText(fs.readFileSync(path.join(folder, name)), () => undefined);
      const read = await readMachine(text, 'jff', options()).catch(() => undefined);
      if (!read || read.regex || read.automaton.starts.length === 0 || shapeIn(text).length < 2) continue;
      const original = normalized(shapeIn(text));
      const again = machineOf(await write(read, 'fsa'));
      const drawn = original.map((_, state) => again.placement.positions.get(read.automaton.nameOf(state)));
      const kept = normalized(drawn);
      const gapTo = (points) => (point) => Math.min(...points.map(({ x, y }) => Math.hypot(x - point.x, y - point.y)));
      expect(Math.max(...original.map(gapTo(kept))), name).toBeLessThan(0.01);
      const saved = await write(again, 'jff').catch(() => undefined);
      if (saved && again.automaton.size === original.length) {
        expect(Math.max(...original.map(gapTo(normalized(shapeIn(saved))))), name).toBeLessThan(0.01);
      }
      compared++;
    }
    expect(compared).toBeGreaterThan(30);
  });
});
