// DOT, TikZ and other tools' JSON as input.

import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FormatError } from '../../src/formats/format';
import { formatOfFile, READABLE_FORMATS } from '../../src/formats/names';
import { nfas } from '../support/arbitraries';
import { HOSTILE, read, write } from '../support/formats';
import { automatonOf, build, CORPUS, expectSameLanguage, hasCorpus, plain } from '../support/product';

const expectLanguage = ({ automaton }, expression) =>
  expectSameLanguage(automaton, plain(automatonOf(`let L = ${expression}`, 'L')));

const dot = (body) => `digraph { i [shape=point]; q [peripheries=2]; i -> p; ${body} }`;
const tikz = (body) => String.raw`\begin{tikzpicture}[final/.style={state, accepting}]
  \node[state, initial left] (p) {$q_0$}; % \node[state] (old) {};
  \node[final] (q) [below=of p] {$q_{1}$};
  ${body}
\end{tikzpicture}`;
const XYZ = String.raw`\path (p) edge node {x-z} (q);`;
const automatarium = {
  projectType: 'FSA',
  initialState: 7,
  states: [{ id: 3, isFinal: true }, { id: 7 }],
  transitions: [{ from: 7, to: 3, read: 'x[y-z]' }],
};
const automataLib = {
  states: ['p', 'q', 'r'],
  input_symbols: ['x', 'y', 'z'],
  transitions: { p: { '': ['q'], x: ['r'] }, q: { y: 'r', z: 'r' }, r: {} },
  initial_state: 'p',
  final_states: ['r'],
};
const fsmDesigner = {
  nodes: [{ text: 'q_1', isAcceptState: true }, { text: 'q_0' }],
  links: [
    { type: 'StartLink', node: 1, text: 'start' },
    { type: 'Link', nodeA: 1, nodeB: 0, text: 'x,y, z' },
    { type: 'SelfLink', node: 0, text: '\\epsilon' },
  ],
};

const READINGS = [
  ['dot', dot('p [label="1/2"]; q [label="3/4"]; p -> q [label="x-z"]')],
  ['dot', dot('p -> q [label="x, y,z"]')],
  ['dot', dot('q -> p [label="[x-z]", dir=back]; q -> p [style=invis]; layout=neato')],
  ['dot', dot('p -> r [label=<&epsilon;>]; r -> q [label=<x<br/>y<br/>z>]')],
  ['tikz', tikz(String.raw`\path[->] (p) edge node {$x$} (q) edge[bend left] node {\small $y, z$} (q);`)],
  ['tikz', tikz(String.raw`\draw[<-] (q.west) -- (1,1) -- (p) node[midway] {x-z};`)],
  ['tikz', tikz(String.raw`\draw (p) to["{x,y,z}"] (q); \path (q) edge[loop above] node {$\varepsilon$} (p);`)],
  ['tikz', tikz(String.raw`\tikzset{every edge/.style={draw, triangle 45-}} \path (q) edge node {x-z} (p);`)],
  ['tikz', tikz(String.raw`\begin{comment} \path (p) edge node {a} (q); \end{comment} ${XYZ}`)],
  ['tikz', tikz(String.raw`\iffalse \path (p) edge node {a} (q); \fi ${XYZ}`)],
  ['tikz', tikz(String.raw`\path (q) edge[draw=none] (p); \path (p) -- (q); ${XYZ}`)],
  ['tikz', tikz(String.raw`\path[line] (p) -- node {x-z} (q);`)],
  ['dot', dot('p -> q [label=x, dir=both, arrowtail=none]; q -> p [label="y,z", dir=both, arrowhead=none]')],
  ['tikz', String.raw`\begin{tikzpicture}[s/.style={state}]\end{tikzpicture}` + tikz(XYZ)],
  ['tikz', tikz(String.raw`\path (p) edge node {\(x\), \(y, z\)} (q) edge[loop] node {\(\epsilon\)} ();`)],
  ['tikz', tikz(String.raw`\path[->] (p.5.00) edge node {x-z} (q.175.00);`)],
  ['json', JSON.stringify(automatarium)],
  ['json', JSON.stringify(automataLib)],
  ['json', JSON.stringify({ ...automataLib, transitions: [...'xyz'].map((symbol) => ['p', symbol, 'r']) })],
  ['json', JSON.stringify(fsmDesigner)],
  [
    'json',
    '```json\n{"version": "1", // the format\n"alphabet": ["x", "y", "z",], "states": ["//", "q"], "start": "//",\n"accept": "q", "transitions": [["//", {"from": "x", "to": "z"}, "q"], /* end */ ],}\n```',
  ],
];

test.each(READINGS)('%s: %s', async (format, text) => {
  const machine = await read(text, format);
  expectLanguage(machine, '/[xyz]/');
  expect(machine.warnings).toEqual([]);
});

test.each([
  ['dot', dot('p -> q'), 'no label'],
  ['dot', dot('p -> q [label="a, e"]'), 'and not as ε'],
  ['dot', dot('p -> q [label="ab"]'), '"ab" was read as one symbol'],
  ['dot', dot('p -> q [label="a"]; q -> q [label="Σ"]'), 'Σ was read as'],
  ['dot', `${dot('p -> q [label=a]')} digraph {}`, '2 pictures'],
  ['tikz', tikz('').repeat(2), '2 pictures'],
  ['json', JSON.stringify({ ...fsmDesigner, links: fsmDesigner.links.slice(1) }), '"q0" was read as the start'],
  ['tikz', tikz(String.raw`\node[state, initial, accept] (r) {};`), '"accept" is not defined'],
  ['tikz', tikz(String.raw`\path (p) -- node {a} (q);`), 'not drawn'],
  ['tikz', tikz(String.raw`\draw ([yshift=1mm]p.east) -- node {a} ([yshift=1mm]q.west);`), 'joins no states'],
  ['dot', dot('p -> q [label="a, #"]'), '"#" was read as a symbol, and not as ε'],
  ['dot', dot('p -> q [label="0, E"]'), '"E" was read as a symbol, and not as ε'],
  ['dot', dot('p -> q [label="a, *"]'), 'and not as any symbol'],
  ['dot', dot('p -> q [label="/*"]'), 'one symbol'],
  ['dot', dot('p -> q [label="∅"]'), '"∅" was read as a symbol'],
  ['dot', dot('p -> q [label="{a}"]'), 'one symbol'],
])('%s warns of a guess: %s', async (format, text, words) =>
  expect((await read(text, format)).warnings).toEqual([expect.stringContaining(words)]),
);

test.each([
  ['dot', dot('p -> q [label="a / 0"]'), 'Mealy'],
  ['dot', dot('p [label="p/0"]; q [label="q/1", peripheries=1]; p -> q [label=a]'), 'Moore'],
  ['dot', dot('p -> q [label="a, ε → A"]'), 'pushdown'],
  ['dot', dot('p -> q [label="0,1,L"]'), 'Turing'],
  ['dot', dot('p -> q [label="[^a]"]'), 'List them'],
  ['dot', 'digraph { a -> }', 'syntax error in line 1'],
  ['dot', 'graph { a -- b }', 'undirected'],
  ['tikz', tikz(String.raw`\path (p) edge node {$0/1;R$} (q);`), 'Turing'],
  ['tikz', tikz(String.raw`\move{p}{q}{a}`), 'only LaTeX can expand'],
  ['tikz', tikz(String.raw`\foreach \s in {a, b} \path (p) edge node {\s} (q);`), 'foreach'],
  ['tikz', tikz(String.raw`\foreach \s in {a} {\path (p) edge node {\s} (q);}`), String.raw`by "\foreach"`],
  ['tikz', tikz(String.raw`\path (p) edge node {a} (old);`), 'one end only'],
  ['json', JSON.stringify({ ...automatarium, projectType: 'TM' }), 'Turing'],
  ['json', JSON.stringify({ ...automataLib, stack_symbols: [] }), 'pushdown'],
  ['dot', dot('p -> q [label="a|0"]; q -> q [label="b | 1"]'), 'with outputs'],
  ['dot', dot('p -> q [label="(0+1)1"]'), 'is an expression'],
  ['tikz', tikz(String.raw`\path (p) edge node {$ab^*$} (q);`), 'is an expression'],
  ['tikz', tikz(String.raw`\path (p) edge node {$\neg a$} (q);`), 'is an expression'],
  ['tikz', String.raw`\draw [black] (5,-5) circle (3); \draw (5,-5) node {$p$};`, 'FSM Designer'],
  ['tikz', tikz(String.raw`\path (p) edge (q) (q) edge node {} (p);`), 'no arrow has a label'],
])('%s refuses %s', (format, text, words) => expect(read(text, format)).rejects.toThrow(words));

test.each([
  ['without braces', String.raw`\tikzset{s/.style=accepting}`, '', '', true],
  ['appended to', String.raw`\tikzset{s/.style={accepting}, s/.append style={red}}`, '', '', true],
  ['added to', String.raw`\tikzstyle{s}=[accepting] \tikzstyle{s}+=[red]`, '', '', true],
  ['replaced in the picture', String.raw`\tikzset{s/.style={accepting}}`, String.raw`\tikzstyle{s}=[red]`, '', false],
  ['defined later', '', '', String.raw`\tikzset{s/.style={accepting}}`, false],
  ['of another picture', String.raw`\begin{tikzpicture}[s/.style={accepting}]\end{tikzpicture}`, '', '', false],
  ['of an open scope', '', String.raw`\begin{scope}[s/.style={accepting}]`, '', true],
  ['for every state', '', String.raw`\tikzset{every state/.style={accepting}}`, '', true],
  ['with a double border', String.raw`\tikzset{s/.style={double distance=2pt}}`, '', '', true],
  ['with a coloured gap', String.raw`\tikzset{s/.style={double=red}}`, '', '', true],
  ['with no double border', String.raw`\tikzset{s/.style={double=none}}`, '', '', false],
  ['of a closed scope', '', String.raw`\begin{scope}[s/.style={accepting}]\end{scope}`, '', false],
])('a TikZ style %s', async (_, preamble, inside, after, accepts) => {
  const text = preamble + tikz(String.raw`${inside} \node[state, s] (r) {r};`) + after;
  expect(plain((await read(text, 'tikz')).automaton).accept).toEqual(accepts ? ['q1', 'r'] : ['q1']);
});

test('a sign among others of its kind is not doubted', async () =>
  expect((await read(dot('p -> q [label="D, E, |, #, *"]'), 'dot')).warnings).toEqual([]));

test.each([
  ['x + y ∪ z', 'a choice'],
  ['x|y|z', 'a choice'],
  ['{x, y, z}', 'its members'],
  ['x,,,y,z', 'empty place'],
])('the label %s is read with a warning', async (label, words) => {
  const machine = await read(dot(`p -> q [label="${label}"]`), 'dot');
  expectLanguage(machine, '/[xyz]/');
  expect(machine.warnings).toEqual([expect.stringContaining(words)]);
});

test('a macro is dropped if it is around every symbol, and only then', async () => {
  const labelled = (label) => read(tikz(String.raw`\path (p) edge node {${label}} (q);`), 'tikz');
  const machine = await labelled(String.raw`\letter{x}, $\letter{y}$, \letter{z}`);
  expectLanguage(machine, '/[xyz]/');
  expect(machine.warnings).toEqual([String.raw`\letter{x} was read as x.`]);
  expect(plain((await labelled(String.raw`\primed{x}, x`)).automaton).alphabet).toHaveLength(2);
});

test.each([
  ['start -> p', ['p'], 'mark of the start'],
  ['"" -> p [label=start]', ['p'], 'mark of the start'],
  ['p -> p [label=x]', ['p'], 'No start is marked'],
  ['p [label="p (start)"]; q -> p [label=x]', ['p (start)'], 'its name says so'],
  ['p -> p [label=x]; s -> r -> p [label=x]', ['s'], 'alone leads'],
])('the start of a graph with %s is guessed', async (edges, start, words) => {
  const machine = await read(`digraph { q [peripheries=2]; ${edges}; p -> q [label="x-z"] }`, 'dot');
  expect(plain(machine.automaton).start).toEqual(start);
  expect(machine.warnings).toEqual([expect.stringContaining(words)]);
});

test.each([
  ['a cycle through all', 'q [peripheries=2]; p -> q -> p'],
  ['two roots', 'q [peripheries=2]; p -> q; r -> q'],
  ['a root that comes late', 'q [peripheries=2]; p -> q; r -> p'],
  ['nothing that accepts', 'p -> q'],
])('no start is guessed for %s', async (_, body) =>
  expect((await read(`digraph { edge [label=a]; ${body} }`, 'dot')).automaton.starts).toHaveLength(0),
);

test('a node called final marks what accepts, unless a double border does', async () => {
  const machine = await read(dot('q [peripheries=1]; p -> q [label="x-z"]; q -> final'), 'dot');
  expectLanguage(machine, '/[xyz]/');
  expect(machine.warnings).toContainEqual(expect.stringContaining('mark of acceptance'));
  expect(plain((await read(dot('p -> q [label=x]; p -> final'), 'dot')).automaton).accept).toEqual(['q']);
});

test('the start of a TikZ picture is guessed too', async () => {
  const machine = await read(tikz(XYZ).replace(', initial left', ''), 'tikz');
  expectLanguage(machine, '/[xyz]/');
  expect(machine.warnings).toEqual([expect.stringContaining('No start is marked')]);
});

test('a picture with too many styles is refused', () => {
  const styles = Array.from({ length: 1000 }, (_, index) => `s${index}/.style=red`);
  return expect(read(tikz(String.raw`\tikzset{${styles.join()}}`), 'tikz')).rejects.toThrow('999 styles');
});

test('a picture keeps its displayed names, positions and bends, and is chosen by number', async () => {
  const text = tikz('') + tikz(String.raw`\path (p) edge[bend right=45] node {a} (q);`);
  const { placement } = await read(text, 'tikz', { picture: 2 });
  expect(Object.fromEntries(placement.positions)).toEqual({ q0: { x: 0, y: 0 }, q1: { x: 0, y: 1 } });
  expect(placement.bends).toEqual([{ from: 'q0', to: 'q1', degrees: -45 }]);
  await expect(read(text, 'tikz', { picture: 3 })).rejects.toThrow('no #3');
});

test.each(['dot', 'tikz'])('%s that FSA writes is read back', async (format) => {
  const expectRoundTrip = async (json) => {
    const { text } = await write({ automaton: build(json) }, format);
    const { automaton } = await read(text, format);
    expectSameLanguage(automaton, json);
    expect(plain(automaton).states).toEqual(json.states);
  };
  await expectRoundTrip(HOSTILE);
  await fc.assert(fc.asyncProperty(nfas({ most: 4 }), expectRoundTrip), { numRuns: 15 });
});

test.each(['dot', 'tikz'])('%s that FSA writes says what its Σ is', async (format) => {
  const text =
    'nfa M over ascii { start p; accept q; p -> q on "\\"", "}"; p -> p on else; q -> q on any; q -> p on eps, any }';
  const automaton = automatonOf(text, 'M');
  const back = await read((await write({ automaton }, format)).text, format);
  expect(back.warnings).toEqual([]);
  expect(plain(back.automaton)).toEqual(plain(automaton));
});

test.each(['dot', 'tikz'])('%s that FSA writes keeps symbols that look like notation', async (format) => {
  const text = 'nfa M { start p; accept q; p -> q on "a|b", "a+b", "ab*", "in/out", "∅", "λ"; q -> q on "[", "]" }';
  const automaton = automatonOf(text, 'M');
  const back = await read((await write({ automaton }, format)).text, format);
  expect(back.warnings).toEqual([]);
  expect(plain(back.automaton)).toEqual(plain(automaton));
});

test('a second graph is chosen by number', async () => {
  const text = `${dot('p -> q [label="} digraph {"]')}\n// Another.\n${dot('p -> q [label="x-z"]')}\n${dot('p ->')}`;
  expectLanguage(await read(text, 'dot', { picture: 2 }), '/[xyz]/');
  await expect(read(text, 'dot', { picture: 3 })).rejects.toThrow('line 4');
});

const jflap8 = (symbols, expression) => `<structure type="regex">
  <structure type="input_alph">${symbols.map((symbol) => `<symbol>${symbol}</symbol>`).join('')}</structure>
  <structure type="exp_comp"><exp>${expression}</exp></structure></structure>`;

test.each([
  [['if', 'i', 'f'], 'if(i+f)*', '$"if"(i+f)*$'],
  [['coin', 'push'], '{ coin push | ! } *', '$("coin" "push" + ε)*$'],
  [['a', '+'], '[a|+]*', '/[a+]*/'],
  [['a', '|'], '(a+|)*', '/[a|]*/'],
])('a JFLAP 8 regex over %j is split against it: %s', async (symbols, expression, meant) => {
  const machine = await read(jflap8(symbols, expression), 'jff');
  expectLanguage(machine, meant);
  expect(machine.warnings).toEqual([]);
});

test.each(['∈', 'є', '𝜀'])('%s in a JFLAP file is warned of', async (sign) => {
  const drawn = `<structure><type>fa</type><state id="0"><initial/></state>
    <transition><from>0</from><to>0</to><read>${sign}</read></transition></structure>`;
  const regex = `<structure><type>re</type><expression>a+${sign}</expression></structure>`;
  for (const text of [drawn, regex]) {
    expect((await read(text, 'jff')).warnings).toEqual([expect.stringContaining(sign)]);
  }
});

test('damaged text is read or refused, and breaks no reader', async () => {
  const machine = { automaton: automatonOf('nfa M { start p; accept q; p -> p, q on a, b; q -> p on eps }', 'M') };
  const written = [];
  for (const format of READABLE_FORMATS.filter((name) => name !== 'fsa')) {
    written.push([format, (await write(machine, format)).text]);
  }
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...READINGS, ...written, ['jff', jflap8(['a', 'bc'], '{a|bc}*')]),
      fc.nat(2000),
      fc.nat(12),
      fc.constantFrom('', '{', ']', '(', '"', '\\', ';', ',', 'null', '[]', '\t', '\n', '|', '<', '→', '-1'),
      async ([format, text], place, cut, inserted) => {
        const offset = place % text.length;
        const damaged = text.slice(0, offset) + inserted + text.slice(offset + cut);
        await read(damaged, format).catch((error) => expect(error).toBeInstanceOf(FormatError));
      },
    ),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 1200) },
  );
});

describe.skipIf(!hasCorpus)('real files (skipped without ../shared)', () => {
  const load = (file) => fs.readFileSync(path.join(CORPUS, 'imports', file));
  test.each(hasCorpus ? JSON.parse(load('expected.json')) : [])(
    '$file',
    async ({ file, picture, outcome, automaton }) => {
      const reading = read(load(file), formatOfFile(file), { picture });
      if (outcome === 'refused') return expect(reading).rejects.toThrow(/It holds a|plain graph|only LaTeX/);
      const machine = await reading;
      expectSameLanguage(machine.automaton, automaton);
      expect(machine.automaton.size).toBe(automaton.states.length);
    },
  );
});

test('an unknown macro is not given the states of the statement after it', async () => {
  const { automaton, warnings } = await read(tikz(String.raw`\foo \path[->] (p) edge node {a} (q);`), 'tikz');
  expect(automaton.labels).toHaveLength(1);
  expect(warnings).toEqual([String.raw`\foo is passed over.`]);
});

test('each mark of a DOT picture gets one warning', async () => {
  const { warnings } = await read(
    'digraph { x [label=""]; x -> p [label=start]; p -> q [label=a]; q -> final }',
    'dot',
  );
  expect(warnings).toEqual([
    'The node with no label was read as the mark of the start, and not as a state.',
    'The node "final" was read as the mark of acceptance, and not as a state.',
  ]);
});
