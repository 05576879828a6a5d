import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { CountChart } from '../../src/preview/tabs/count-chart';

test('counts past the largest number have bars to scale', () => {
  const counts = ['0', '9'.repeat(200), '9'.repeat(400)];
  const html = renderToString(CountChart({ counts, firstLength: 0 }));
  const heights = Array.from(html.matchAll(/height:(.*?)px/g), ([, pixels]) => Math.round(Number(pixels)));
  expect(heights).toEqual([0, 18, 36]);
});
