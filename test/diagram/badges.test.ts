import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asShown } from '../../src/diagram/as-shown';
import { BADGE_RADIUS, groupColour } from '../../src/diagram/badges';
import { renderSvg } from '../../src/diagram/svg';
import { explainRounds } from '../../src/explain/rounds';
import { layOutHere } from '../../src/formats/pictures';
import { dfas } from '../support/arbitraries';
import { build } from '../support/product';

async function lastRound(json) {
  const { steps, diagrams } = explainRounds(build(json), 'M').explanation;
  const [figure] = steps.at(-1).figures;
  return asShown(await layOutHere(diagrams[figure.diagram]), figure);
}

const numbersIn = (text) => text.match(/-?[\d.]+/g).map(Number);

/** The corners of every arrowhead in the drawing itself. */
function arrowheadCorners(svg) {
  return svg.split(/(?=<g class="(?:state|edge))/).flatMap((group) => {
    const path = /class="arrowhead" d="([^"]+)"/.exec(group)?.[1];
    const [dx, dy] = numbersIn(/^<g class="state[^>]*translate\(([^)]+)\)/.exec(group)?.[1] ?? '0 0');
    return path
      ? path
          .split('L')
          .map(numbersIn)
          .map(([x, y]) => ({ x: x + dx, y: y + dy }))
      : [];
  });
}

test('no badge covers an arrowhead', () =>
  fc.assert(
    fc.asyncProperty(dfas({ alphabet: ['a', 'b', 'c'] }), async (json) => {
      const layout = await lastRound(json);
      const corners = arrowheadCorners(renderSvg(layout, 'M', 'paper'));
      expect(corners).toHaveLength(4 * (layout.edges.length + 1));
      for (const { badge } of layout.states) {
        expect(corners.filter(({ x, y }) => Math.hypot(x - badge.x, y - badge.y) < BADGE_RADIUS)).toEqual([]);
      }
    }),
    { numRuns: 30 },
  ));

test('two states share a colour exactly when they share a letter', () =>
  fc.assert(
    fc.asyncProperty(dfas(), async (json) => {
      const { states } = await lastRound(json);
      for (const one of states) {
        for (const other of states) expect(one.colour === other.colour).toBe(one.badge.text === other.badge.text);
      }
    }),
    { numRuns: 20 },
  ));

test('as many groups as can be explained have a colour each', () => {
  expect(new Set(Array.from({ length: 101 }, (_, group) => groupColour(group))).size).toBe(101);
});
