// TikZ pictures that are drawn by the author's own macros.

import { expect, test } from 'vitest';
import { read } from '../support/formats';
import { plain } from '../support/product';

const picture = (body) => String.raw`\begin{tikzpicture} ${body} \end{tikzpicture}`;
const STATES = String.raw`\node[state, initial] (p) {p}; \node[state, accepting] (q) {q};`;
const MOVE = String.raw`\newcommand{\move}[3]{\path (#1) edge node {\small#2} (#3);}`;
const CALL = String.raw`\move{p}{a} {q}`;
const ALL_BY_MACROS = String.raw`${MOVE}
  \newcommand\place[2][accepting]{\node[state, #1] (#2) {#2};}
  \newcommand{\machine}[1]{${picture('#1')}}
  \machine{\place[initial]{p} \place{q} ${CALL}}`;

test.each([
  ['in the preamble', MOVE + picture(STATES + CALL)],
  ['in the picture', picture(MOVE + STATES + CALL)],
  [
    'for part of a path',
    String.raw`\def\go#1#2{edge node {#1} (#2)}` + picture(String.raw`${STATES} \path (p) \go{a}{q};`),
  ],
  ['for the whole picture', ALL_BY_MACROS],
  ['before one that is never closed', String.raw`${MOVE} \def\site{\url{a%20b}}${'\n'}` + picture(STATES + CALL)],
])('a macro %s is expanded', async (_, text) => {
  const { automaton, warnings } = await read(text, 'tikz');
  expect(plain(automaton)).toMatchObject({ start: ['p'], accept: ['q'], transitions: [['p', 'a', 'q']] });
  expect(warnings).toEqual([]);
});

test.each([
  ['is defined twice', String.raw`${MOVE} \renewcommand{\move}[3]{}`, 'only LaTeX'],
  ['calls itself', String.raw`\def\move#1#2#3{\path (#1); \move{#1}{#2}{#3}}`, 'only LaTeX'],
  ['grows too long', String.raw`\def\move{\path; ${'\\move'.repeat(50)}}`, 'more than 1,000,000 characters'],
])('a macro that %s is refused', (_, preamble, words) =>
  expect(read(preamble + picture(STATES + CALL), 'tikz')).rejects.toThrow(words),
);

test('a picture whose states all come from macros does not count beside one with states of its own', async () => {
  const text = ALL_BY_MACROS + picture(String.raw`\node[state, initial, accepting] (r) {r};`);
  expect(plain((await read(text, 'tikz', { picture: 1 })).automaton).states).toEqual(['r']);
});
