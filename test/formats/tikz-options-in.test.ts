// TikZ options, read as pdflatex draws them.

import { expect, test } from 'vitest';
import { read } from '../support/formats';
import { plain } from '../support/product';

const STATES = String.raw`\node[state, initial] (p) {p}; \node[state] (q) {q};`;
const picture = (options: string, body: string): string =>
  String.raw`\begin{tikzpicture}[${options}] ${STATES} ${body} \end{tikzpicture}`;
const edge = (onPath = '', onEdge = ''): string => String.raw`\path[${onPath}] (p) edge[${onEdge}] node {a} (q);`;
const line = (options: string): string => String.raw`\draw[${options}] (p) -- node {a} (q);`;
const scope = (options: string, body: string): string => String.raw`\begin{scope}[${options}] ${body} \end{scope}`;
const state = (options = ''): string => String.raw`\node[state, ${options}] (r) {r};`;

test.each([
  ['', edge('{Stealth[length=3mm]}-'), 'qp'],
  ['', edge('{Stealth[length=3mm, width=2mm]}-{Stealth[sep=-1pt]}'), 'pq qp'],
  ['<-', edge('-{Latex[length=3mm]}'), 'pq'],
  ['', edge('arrows={Straight Barb[scale=2]-}'), 'qp'],
  ['', edge('{Bar[]}-{To[]}'), 'pq'],
  ['', edge('-{Stealth[reversed]}'), 'qp'],
  ['', edge('>->'), 'pq'],
  ['<-, my-to/.style={red}', edge('my-to'), 'qp'],
  ['every path/.style={<-}', edge(), 'qp'],
  ['every path/.style={<-}', edge('->'), 'qp'],
  ['every path/.style={<-}', edge('', '->'), 'pq'],
  ['every path/.style={<-}', line('->'), 'pq'],
  ['every path/.style={<-}', scope('->', line('')), 'qp'],
  ['every path/.style={draw, <-}', String.raw`\path (p) -- node {a} (q);`, 'qp'],
  ['every edge/.style={draw, <-}', edge('->'), 'qp'],
  ['back/.style={<-}', edge('back, ->'), 'pq'],
  ['back/.style={<-}', edge('->, style=back'), 'qp'],
  ['tips/.style={#1}', edge('tips=<-'), 'qp'],
  ['', String.raw`\tikzset{<-} ${edge()}`, 'qp'],
  ['', scope('', String.raw`\tikzset{<-}`) + edge(), 'pq'],
])('in a picture with [%s], %s runs %s', async (options, body, moves) => {
  const { automaton } = await read(picture(options, body), 'tikz');
  expect(plain(automaton).transitions.map(([from, , to]) => from + to)).toEqual(moves.split(' '));
});

test.each([
  ['', scope('nodes={accepting}', state()), 'r'],
  ['', scope('every node/.style={accepting}', state()), 'r'],
  ['', scope('every node/.append style=accepting', '') + state(), ''],
  ['', scope('nodes={state, accepting}', String.raw`\node (r) {r};`), 'r'],
  ['', String.raw`\tikzset{nodes=accepting} ${state()}`, 'r'],
  ['', String.raw`\path[nodes={accepting}] node[state] (r) {r};`, 'r'],
  ['', String.raw`\path[accepting] node[state] (r) {r};`, ''],
  ['every node/.style={accepting}', scope('every node/.style={}', state()), 'pq'],
  ['every state/.style={accepting}', state('double=none'), 'pq'],
  ['fin/.style={accepting, fill=#1}', state('fin=red'), 'r'],
  ['fin/.style 2 args={accepting, fill=#1, text=#2}', state('fin={red}{blue}'), 'r'],
  ['role/.style={#1}, role/.default=accepting', state('role'), 'r'],
  ['role/.style={#1}, role/.default=accepting', state('role=red'), ''],
  ['', state('accepting=true'), 'r'],
])('in a picture with [%s] and %s, the accepting states are "%s"', async (options, body, accepting) => {
  const { automaton } = await read(picture(options, body + edge()), 'tikz');
  expect(plain(automaton).accept).toEqual([...accepting]);
});

test('`every node` makes states of the nodes, and not of the labels', async () => {
  const text = String.raw`\begin{tikzpicture}[every node/.style={state}] \node[initial] (p) {p}; \node (q) {q}; ${edge()}`;
  expect(plain((await read(text, 'tikz')).automaton).transitions).toEqual([['p', 'a', 'q']]);
});

test('styles that double at every step are too large', async () => {
  const styles = Array.from({ length: 60 }, (_, step) => `s${step}/.style={s${step + 1}, s${step + 1}}`);
  const budget = { maxStates: 100, maxRegexLength: 100 };
  await expect(read(picture(styles.join(), state('s0')), 'tikz', { budget })).rejects.toThrow('more memory');
});
