import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';
import { findChromium } from '../../scripts/chromium';
import { minimalTrimDfa } from '../../src/core/construct/minimize';
import { diagramOf } from '../../src/diagram/diagram';
import { runToEnd } from '../../src/core/task';
import { workConstruction } from '../../src/explain/constructions';
import { writeSymbolTable } from '../../src/formats/att-write';
import { writeSteps } from '../../src/formats/steps';
import { AWKWARD_NAMES, AWKWARD_SYMBOLS, awkwardAutomata } from '../support/arbitraries';
import { folderWith } from '../support/cli';
import { HOSTILE, read, write } from '../support/formats';
import { automatonOf, budget, build, example, expectSameLanguage, now } from '../support/product';

// Needs foma, OpenFst, Graphviz, pdflatex with TikZ, pdftotext, Chromium and the npm registry.
// See docs/architecture.md.

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const samples = (count, arbitrary = awkwardAutomata()) => [HOSTILE, ...fc.sample(arbitrary, count)];
const labelsOf = (automaton) => {
  const { states, edges } = diagramOf(automaton);
  return [...states.map(({ name }) => name), ...edges.map(({ label }) => label)]
    .map((text) => text.replace(/\s+/g, ' '))
    .sort();
};

test('foma and OpenFst load our AT&T text, and what they write back is the same language', async () => {
  const spaceless = AWKWARD_SYMBOLS.filter((symbol) => !/\s/.test(symbol));
  for (const json of samples(60, awkwardAutomata(AWKWARD_NAMES, spaceless))) {
    const machine = { automaton: build(json) };
    if (!now(minimalTrimDfa(machine.automaton, budget)).accepting.includes(1)) continue;
    const symbols = `${writeSymbolTable(machine).join('\n')}\n`;
    const cwd = folderWith({ 'm.att': (await write(machine, 'att')).text, 'm.syms': symbols });
    // With unreachable states left in, foma may not write the start on the first line.
    const commands = ['read att m.att', 'define M', 'regex M & M;', 'write att foma.att'];
    run(cwd, 'foma', '-q', ...commands.flatMap((command) => ['-e', command]), '-s');
    expectSameLanguage((await read(fs.readFileSync(path.join(cwd, 'foma.att')), 'att')).automaton, json);
    run(cwd, 'fstcompile', '--isymbols=m.syms', '--osymbols=m.syms', 'm.att', 'm.fst');
    run(cwd, 'fstrmepsilon', 'm.fst', 'plain.fst');
    expectSameLanguage((await read(run(cwd, 'fstprint', 'plain.fst'), 'att', { symbols })).automaton, json);
  }
});

test('Graphviz draws every name of our DOT as it is', async () => {
  const texts = (node) =>
    node.name === 'text' ? [node.text.replace(/\s+/g, ' ')] : (node.children ?? []).flatMap(texts);
  for (const automaton of samples(60).map(build)) {
    const cwd = folderWith({ 'm.dot': (await write({ automaton }, 'dot')).text });
    const svg = parseXml(run(cwd, 'dot', '-Tsvg', 'm.dot'));
    expect(texts(svg).sort()).toEqual(labelsOf(automaton));
  }
});

test('Mermaid parses our flowchart, and draws every name as it is', async () => {
  const cwd = folderWith({ 'package.json': '{}' });
  run(cwd, 'npm', 'install', '--ignore-scripts', 'mermaid@11');
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-background-networking'] });
  const page = await browser.newPage();
  await page.addScriptTag({ path: path.join(cwd, 'node_modules/mermaid/dist/mermaid.min.js') });
  for (const automaton of samples(40).map(build)) {
    const drawn = await page.evaluate(
      async (text) => {
        document.body.innerHTML = (await mermaid.render('figure', text)).svg;
        return [...document.querySelectorAll('span.nodeLabel, span.edgeLabel')]
          .map((label) => label.textContent.replace(/\s+/g, ' ').trim())
          .filter(Boolean);
      },
      (await write({ automaton }, 'mermaid')).text,
    );
    expect(drawn.sort()).toEqual(labelsOf(automaton));
  }
  await browser.close();
});

function typeset(tex) {
  const cwd = folderWith({ 'm.tex': tex });
  const log = run(cwd, 'pdflatex', '-interaction=nonstopmode', '-halt-on-error', 'm.tex');
  expect(log).not.toMatch(/Missing character|Overfull \\hbox \(\d{2,}/);
  return run(cwd, 'pdftotext', 'm.pdf', '-');
}

test('pdflatex sets our TikZ', async () => {
  const [hostile] = await Promise.all(
    samples(12).map(async (json) => typeset((await write({ automaton: build(json) }, 'tikz')).text)),
  );
  for (const name of [...HOSTILE.states, ...HOSTILE.alphabet]) expect(hostile).toContain(name);
});

test.each(['determinize', 'minimize', 'mark-pairs', 'remove-epsilon', 'regex', 'arden', 'kleene', 'closure'])(
  'pdflatex sets the steps of %s',
  async (method) => {
    for (const automaton of [automatonOf(example('conversions'), 'Seven'), ...samples(2).map(build)]) {
      const { explanation } = runToEnd(workConstruction(method, { automaton, name: 'a_b%' }));
      const lines = await writeSteps(explanation, 'latex', () => undefined);
      expect(typeset(lines.join('\n'))).toContain(`${explanation.steps.length}.`);
    }
  },
);
