// Short files that stand for a great deal.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../src/core/collections';
import { DEFAULT_BUDGET, LimitError } from '../../src/core/limits';
import { parseDot } from '../../src/diagram/graphviz';
import { SpelledOutLength } from '../../src/formats/cost';
import { measureDot } from '../../src/formats/dot-read/measure';
import { ANSWER_BUDGET } from '../../src/grading/work-limit';
import { read } from '../support/formats';

const many = (count: number, item: (index: number) => string, separator = ' '): string =>
  range(count).map(item).join(separator);
const names = (count: number, stem: string, separator = ' '): string => many(count, (index) => stem + index, separator);
const letter = (index: number): string => String.fromCodePoint(0x20000 + index);

const dot = (body: string): string => `digraph { i [shape=point]; i -> p; p -> p [label=a]; ${body} }`;
const tikz = (body: string): string => String.raw`\begin{tikzpicture} \node[state, initial] (p) {}; ${body}`;
const jflap = (body: string): string => `<structure><type>fa</type><state id="0"><initial/></state>${body}</structure>`;
const loop = (label: string): string => `<transition><from>0</from><to>0</to><read>${label}</read></transition>`;
const square = (side: number): string => `{${names(side, 'a')}} -> {${names(side, 'b')}}`;

describe('whatever the limit on states, these are too large', () => {
  test.each([
    ['two sets of nodes', 'dot', dot(square(4000))],
    ['two lists of nodes', 'dot', dot(`${names(4000, 'a', ',')} -> ${names(4000, 'b', ':n,')}`)],
    ['a subgraph opened again', 'dot', dot(`subgraph s {${names(4000, 'a')}} subgraph s {} -> subgraph "s" {}`)],
    ['lists behind a quote in HTML', 'dot', dot(`p [label=<">]; ${square(4000)} // "\n`)],
    ['nested braces', 'dot', dot('{'.repeat(3000) + '}'.repeat(3000))],
    ['a long default', 'dot', dot(`edge [label="${'a,'.repeat(9000)}"] ${square(100)}`)],
    ['a long label on lists', 'dot', dot(`${square(100)} [label="a" + "${',a'.repeat(9000)}"]`)],
    ['many attributes', 'dot', dot(`${names(9000, 'a')} p [${many(9000, (index) => `k${index}=1`)}]`)],
    ['a name shown many times', 'dot', dot(`${'n'.repeat(9000)} [label="${'\\N'.repeat(9000)}"]`)],
    ['options on many edges', 'tikz', tikz(`\\path[${names(9000, 'o', ',')}] (p) ${'edge (p) '.repeat(9000)};`)],
    ['a long style', 'tikz', tikz(`\\tikzset{s/.style={${'o'.repeat(90_000)}}} ${'\\node[s] {};'.repeat(900)}`)],
    ['nested scopes', 'tikz', tikz('\\begin{scope}'.repeat(3000))],
    ['short rows', 'csv', `state,${names(8000, 'x', ',')}\n->${many(8000, (index) => `q${index},q0`, '\n')}`],
  ])('%s', async (_, format, text) => {
    await expect(read(text, format)).rejects.toThrow(LimitError);
  });
});

describe('these are too large for one answer', () => {
  const ranges = range(3000).map((index) => ({ from: letter(0), to: letter(index) }));
  const json = (symbols: unknown[], states = ['p']): string =>
    JSON.stringify({
      alphabet: [ranges.at(-1)],
      states,
      start: ['p'],
      accept: [],
      transitions: [
        ...symbols.map((symbol) => ['p', symbol, 'p']),
        ...states.map((state) => [state, ranges.at(-1), 'p']),
      ],
    });
  const sparse = many(3000, (index) => letter(2 * index), ',');
  const allBut = many(3000, (index) => `q${index} -> p [label="Σ - {${letter(2 * index)}}"]`);
  test.each([
    ['ranges that overlap', 'json', json(ranges)],
    ['a wide range on many moves', 'json', json(range(3000).map(letter), ['p', ...range(3000).map(String)])],
    ['JFLAP ranges that overlap', 'jff', jflap(ranges.map(({ from, to }) => loop(`[${from}-${to}]`)).join(''))],
    ['a long JFLAP label', 'jff', jflap(loop('a'.repeat(1_000_000)))],
    ['JFLAP states of one name', 'jff', jflap(many(9000, (index) => `<state id="${index + 1}" name="state"/>`))],
    ['a macro of nothing', 'tikz', tikz(`\\def\\m#1{\\path;${'#1'.repeat(90_000)}} ${'\\m{}'.repeat(900)}`)],
    ['many labels with Σ', 'dot', dot(`p -> p [label="${sparse}"] ${allBut}`)],
    ['more arrows on a node than Graphviz can take', 'dot', dot('p -> q [label=a] '.repeat(40_000))],
  ])('%s', async (_, format, text) => {
    await expect(read(text, format, { budget: ANSWER_BUDGET })).rejects.toThrow(LimitError);
  });
});

test.each([
  ['node lists', 'dot', dot(`${square(40)} [label=a]`), 1601],
  ['a long chain', 'dot', dot(many(5000, (index) => `${index} -> ${index + 1} [label=a]`)), 5001],
  ['a wide table', 'csv', `state,${names(8000, 'x', ',')}\n->p${',p'.repeat(8000)}`, 8000],
])('an answer may have %s', async (_, format, text, moves) => {
  const { automaton } = await read(text, format, { budget: ANSWER_BUDGET });
  expect(automaton.labels).toHaveLength(moves);
});

test('the measure of a graph counts every node and arrow that Graphviz makes', async () => {
  const node = fc.constantFrom('a', 'b', '"c"', '1', '<d>', 'e:n', '"f" + "g"', 'h /* { */', '"}"');
  const { statements } = fc.letrec<{ statements: string; operand: string }>((tie) => ({
    operand: fc.oneof(
      { maxDepth: 2 },
      fc.array(node, { minLength: 1, maxLength: 9 }).map((nodes) => nodes.join(', ')),
      fc
        .tuple(fc.constantFrom('', 'subgraph', 'subgraph s', 'SubGraph t'), tie('statements'))
        .map(([head, body]) => `${head} { ${body} }`),
    ),
    statements: fc
      .array(fc.tuple(fc.array(tie('operand'), { minLength: 1, maxLength: 3 }), fc.constantFrom('', ';', '[k=v]')), {
        maxLength: 2,
      })
      .map((all) => all.map(([operands, end]) => `${operands.join(' -> ')} ${end}`).join('\n')),
  }));
  await fc.assert(
    fc.asyncProperty(statements, async (body) => {
      const text = `digraph { ${body} }`;
      let measured = 0;
      const length = new SpelledOutLength(DEFAULT_BUDGET);
      length.add = (characters) => {
        measured += characters;
      };
      measureDot(text, length);
      const graph = await parseDot(text);
      if (typeof graph === 'string') throw new Error(graph);
      expect(measured).toBeGreaterThanOrEqual(50 * (graph.objects.length + graph.edges.length));
    }),
  );
});
