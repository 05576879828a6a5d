import { expect, test } from 'vitest';
import { withoutTrap } from '../../src/diagram/diagram';
import { route } from '../../src/diagram/route';
import { renderSvg } from '../../src/diagram/svg';
import { layOutHere } from '../../src/formats/pictures';
import { tikzPicture } from '../../src/formats/tikz';
import { recordPlaces, withShownPlaces } from '../../src/preview/export/shown-places';
import { minimal, sketched } from './course';
import { pictureOf, placed, placesOf } from './pictures';

const diagram = placed(sketched('p a q', 'q b p', 'q c q'), { p: [-1, 0.25], q: [1, 0.25] });
const BENDS = [0, -35, 270];
const layout = route({ ...diagram, edges: diagram.edges.map((edge, index) => ({ ...edge, bend: BENDS[index] })) });

test('SVG has each state where it is placed, inside its view box', () => {
  const svg = renderSvg(layout, 'M', 'paper');
  expect(svg).toContain('<g class="state start" transform="translate(-100 25)" data-name="p">');
  expect(svg).toContain(`viewBox="${layout.left} ${layout.top} ${layout.width} ${layout.height}"`);
});

test('TikZ has positions in units and bends in degrees', () => {
  expect(tikzPicture(layout, (text) => text).filter((line) => /\\(node|draw)/.test(line))).toEqual([
    '  \\node[state, initial] (s0) at (-1, 0.25) {p};',
    '  \\node[state, accepting] (s1) at (1, 0.25) {q};',
    '  \\draw[->] (s0) edge node {a} (s1);',
    '  \\draw[->] (s1) edge[bend right=35] node[swap] {b} (s0);',
    '  \\draw[->] (s1) edge[loop at=270] node {c} (s1);',
  ]);
});

test('an export is the picture on show, whatever edits led to it, and with the trap hidden too', async () => {
  const whole = minimal('abc');
  const before = route(placed(withoutTrap(whole), { q0: [0, 0], q1: [1, 0], q2: [1, 1], q3: [0, 1] }));
  const shown = pictureOf(withoutTrap(whole), before);
  expect(placesOf(shown)).not.toEqual(placesOf(pictureOf(withoutTrap(whole))));
  recordPlaces(withoutTrap(whole), shown);
  const sent = JSON.parse(JSON.stringify(withShownPlaces({ diagram: withoutTrap(whole) })));
  expect(await layOutHere(sent.diagram)).toEqual(shown);
});
