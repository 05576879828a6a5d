import { parseXml } from '@rgrove/parse-xml';
import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { determinize } from '../../src/core/construct/determinize';
import { minimize } from '../../src/core/construct/minimize';
import { findDifference } from '../../src/core/decide/compare';
import { writeSymbolTable } from '../../src/formats/att-write';
import { FormatError } from '../../src/formats/format';
import { AWKWARD_NAMES, AWKWARD_SYMBOLS, awkwardAutomata } from '../support/arbitraries';
import { HOSTILE, read, write } from '../support/formats';
import { automatonOf, budget, build, diagnosticsOf, expectSameLanguage, now, plain, shapeOf } from '../support/product';

const machines = fc
  .tuple(awkwardAutomata(), fc.boolean())
  .map(([json, asDfa]) => (asDfa ? now(determinize(build(json), budget)) : build(json)));

test('fsa text parses back to the same automaton, with no error', () =>
  fc.assert(
    fc.asyncProperty(machines, async (automaton) => {
      const { text } = await write({ automaton }, 'fsa');
      expect(diagnosticsOf(text).filter(({ severity }) => severity === 'error')).toEqual([]);
      expect(shapeOf(automatonOf(text, 'M'))).toEqual(shapeOf(automaton));
      const minimal = await write({ automaton: now(minimize(automaton, budget)) }, 'fsa');
      expect(diagnosticsOf(minimal.text).filter(({ code }) => code !== 'empty-language')).toEqual([]);
    }),
  ));

test.each(['json', 'csv', 'tsv', 'md'])('%s keeps everything, in order', (format) =>
  fc.assert(
    fc.asyncProperty(machines, async (automaton) => {
      const { text, warnings } = await write({ automaton }, format);
      const back = await read(text, format);
      expect(shapeOf(back.automaton), text).toEqual(shapeOf(automaton));
      expect(plain(back.automaton).states, text).toEqual(plain(automaton).states);
      expect(plain(back.automaton).alphabet, text).toEqual(plain(automaton).alphabet);
      expect([...warnings, ...back.warnings]).toEqual(
        format === 'json' || automaton.accepting.includes(1) ? [] : [expect.stringContaining('No state is accepting')],
      );
    }),
  ),
);

test('JFLAP keeps the language, and everything else unless it says otherwise', () => {
  const writable = AWKWARD_SYMBOLS.filter((symbol) => [...symbol].length === 1 && !'[λ'.includes(symbol));
  return fc.assert(
    fc.asyncProperty(awkwardAutomata(AWKWARD_NAMES, writable), async (json) => {
      const { text, warnings } = await write({ automaton: build(json) }, 'jff');
      const { automaton } = await read(text, 'jff');
      expectSameLanguage(automaton, json);
      if (warnings.length === 0) expect(shapeOf(automaton)).toEqual(shapeOf(build(json)));
    }),
  );
});

test('AT&T text keeps the language, and its table the alphabet', () => {
  const writable = AWKWARD_SYMBOLS.filter((symbol) => !/[\t\n]/.test(symbol));
  return fc.assert(
    fc.asyncProperty(awkwardAutomata(AWKWARD_NAMES, writable), async (json) => {
      const { text } = await write({ automaton: build(json) }, 'att');
      expectSameLanguage((await read(text, 'att')).automaton, json);
      const withTable = await read(text, 'att', { symbols: writeSymbolTable({ automaton: build(json) }).join('\n') });
      expectSameLanguage(withTable.automaton, json);
      expect(plain(withTable.automaton).alphabet.sort()).toEqual(json.alphabet.toSorted());
    }),
  );
});

test.each(['fsa', 'json', 'csv', 'md'])('ranges stay ranges in %s', async (format) => {
  const automaton = now(minimize(automatonOf('regex R over unicode = /"[^"\\\\]*"|[a-z😀-😎]./', 'R'), budget));
  const { text } = await write({ automaton }, format);
  expect(text.length).toBeLessThan(4000);
  const back = format === 'fsa' ? automatonOf(text, 'M') : (await read(text, format)).automaton;
  expect(now(findDifference(back, automaton, budget))).toBeUndefined();
  expect(back.classes.alphabet.size).toBe(0x110000);
});

describe('what a format cannot hold is said', () => {
  const over = (symbol) => ({
    automaton: build({
      alphabet: [symbol],
      states: ['p'],
      start: ['p'],
      accept: ['p'],
      transitions: [['p', symbol, 'p']],
    }),
  });

  test.each([
    ['jff', 'coin'],
    ['jff', '['],
    ['jff', 'λ'],
    ['jff', '\0'],
    ['att', '\t'],
    ['att', '@0@'],
  ])('%s refuses the symbol %j', async (format, symbol) => {
    await expect(write(over(symbol), format)).rejects.toThrow(FormatError);
  });

  test.each(['jff', 'att'])('%s refuses to spell out unicode, and warns of a new start', async (format) => {
    await expect(write({ automaton: automatonOf('regex R over unicode = /../', 'R') }, format)).rejects.toThrow(
      'has no ranges',
    );
    expect((await write({ automaton: build({ ...HOSTILE, start: ['node', '=1+1'] }) }, format)).warnings[0]).toContain(
      'one start state',
    );
  });

  test('lost names, symbols and notes are warned of', async () => {
    const expectWarning = async (machine, format, words) => {
      const { warnings } = await write(machine, format);
      expect(warnings).toEqual([expect.stringContaining(words)]);
    };
    const withUnusedSymbol = build({ ...HOSTILE, alphabet: [...HOSTILE.alphabet, 'z'] });
    await expectWarning({ automaton: build(HOSTILE) }, 'att', 'names are not kept');
    await expectWarning({ automaton: withUnusedSymbol }, 'jff', 'left out: z');
    await expectWarning(
      { automaton: build(HOSTILE), remarks: { notes: [{ text: 'mine' }], captions: new Map() } },
      'json',
      'notes',
    );
    await expectWarning(over('漢'), 'tikz', '漢');
  });
});

describe("the user's text stays text", () => {
  const written = async (format) => (await write({ automaton: build(HOSTILE) }, format)).text;

  const texts = (node) => (node.name === 'text' ? [node.text] : (node.children ?? []).flatMap(texts));
  const expectLiteral = (svg) =>
    expect(texts(parseXml(svg)).sort()).toEqual([...HOSTILE.alphabet, ...HOSTILE.states].sort());

  test('in SVG', async () => expectLiteral(await written('svg')));

  test('in DOT, as Graphviz draws it', async () =>
    expectLiteral((await instance()).renderString(await written('dot'), { format: 'svg' })));

  test('in Mermaid and TikZ', async () => {
    expect(await written('mermaid')).toContain(
      's1(("#60;#47;script#62;"))\n  s2(("#61;1#43;1"))\n  s3((("a#95;b#37;")))\n  s0 -->|"#60;"| s1',
    );
    for (const piece of [
      '{\\textless{}/script\\textgreater{}}',
      '{a\\texttt{\\char95}b\\%}',
      '{\\&}',
      '{\\textbackslash{}}',
    ]) {
      expect(await written('tikz')).toContain(piece);
    }
  });

  test('in CSV, where no cell is a formula', () =>
    fc.assert(
      fc.asyncProperty(machines, async (automaton) => {
        const { text } = await write({ automaton }, 'csv');
        const cells = Papa.parse(text, { delimiter: ',' }).data.flat();
        expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
      }),
    ));
});

test.each(['json', 'jff', 'att', 'csv', 'md'])(
  'damaged %s is read or refused, and never crashes the reader',
  async (format) => {
    const { text } = await write({ automaton: build(HOSTILE) }, format);
    const damage = fc.array(
      fc.tuple(
        fc.nat(text.length),
        fc.nat(6),
        fc.oneof(
          fc.constantFrom('', '\n', '\t', ',', '"', '{', '[', '|', '<', '-1', '99999999999', 'null', '..'),
          fc.string({ maxLength: 3 }),
        ),
      ),
      { minLength: 1, maxLength: 4 },
    );
    await fc.assert(
      fc.asyncProperty(damage, async (edits) => {
        const damaged = edits.reduce(
          (current, [at, cut, extra]) => current.slice(0, at) + extra + current.slice(at + cut),
          text,
        );
        const outcome = await read(damaged, format).catch((error) => error);
        if (outcome instanceof Error) expect(outcome, outcome.stack).toBeInstanceOf(FormatError);
        else if (outcome.automaton.starts.length > 0) {
          const declaration = (await write(outcome, 'fsa')).text.replace(/(?<=fa )\S+/, 'M');
          expect(shapeOf(automatonOf(declaration, 'M'))).toEqual(shapeOf(outcome.automaton));
        }
      }),
      { numRuns: 2 * fc.readConfigureGlobal().numRuns },
    );
  },
);
