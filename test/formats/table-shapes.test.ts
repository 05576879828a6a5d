// Tables in LaTeX, with a column for acceptance, and with one move to a row.

import { describe, expect, test } from 'vitest';
import { mayBeStartRow } from '../../src/formats/table/marks';
import { readTable } from '../../src/formats/table/read';
import { read, write } from '../support/formats';
import { budget, build, plain, shapeOf } from '../support/product';

const WANTED = {
  alphabet: ['a', 'b'],
  states: ['p', 'r'],
  start: ['p'],
  accept: ['r'],
  transitions: [
    ['p', 'a', 'p'],
    ['p', 'a', 'r'],
    ['r', 'b', 'p'],
  ],
};

async function expectWanted(text: string, format: string, options = {}): Promise<void> {
  const { automaton, warnings } = await read(text, format, options);
  expect(shapeOf(automaton)).toEqual(shapeOf(build(WANTED)));
  expect(warnings).toEqual([]);
}

describe('LaTeX', () => {
  test.each([
    String.raw`$\star r$`,
    String.raw`$\space\space \ast r$`,
    String.raw`$\quad *r$`,
    String.raw`$\phantom{\to}\;r^{\star}$`,
    String.raw`$\hspace{1em}{}^*\mathit{r}$`,
  ])('the Markdown row %s', (row) =>
    expectWanted(`| | $a$ | $b$ |\n|-|-|-|\n| $\\to p$ | $\\{p, r\\}$ | $\\emptyset$ |\n| ${row} | | $p$ |`, 'md'),
  );

  const tabular = String.raw`\begin{tabular}[t]{r||p{1cm}|c} \toprule
    \multirow{2}{*}{State} & \multicolumn{2}{c}{Input} \\ \cline{2-3}
    & \textbf{a} & $b$ \\[2pt] \hline
    $\rightarrow p$ & $\{p, r\}$ & -- \\ % $s$ & $s$ & $s$ \\
    $\star r$ & $\varnothing$ & $p$ \\ \bottomrule
  \end{tabular}`;
  const marks = String.raw`\begin{tabular}{cc} Task & Points \\ 1 & 5 \end{tabular}`;

  test.each([
    tabular,
    `\\documentclass{article}\n${marks}\n${tabular}`,
    String.raw`\[\begin{array}{cc|cc} & \delta & a & b \\ \hline \to & p & \{p,r\} & \\ * & r & & p \end{array}\]`,
  ])('the table in %s', (text) => expectWanted(text, 'tikz'));

  test('a table with no start is told how to mark one', () =>
    expect(read(tabular.replace('\\rightarrow', ''), 'tikz')).rejects.toThrow('Put $\\to$ in front'));

  test('a tabular can be pasted', () => {
    expect(tabular.split('\n').some(mayBeStartRow)).toBe(true);
    expect(shapeOf(readTable(tabular, 'any', { budget, warn: () => undefined }).automaton)).toEqual(
      shapeOf(build(WANTED)),
    );
  });

  test('of two tables, either can be read, and a refusal has the line of the file', async () => {
    const text = `${tabular.replace('$p$', '$z$')}\n${tabular}`;
    await expectWanted(text, 'tikz', { picture: 2 });
    await expect(read(`\n${text}`, 'tikz')).rejects.toThrow('Line 6 leads to "z"');
  });
});

describe('a column of yes and no', () => {
  test.each([
    'state,a,b,accepting\n->p,"{p,r}",,no\nr,,p,yes',
    'Final?,state,a,b\nFALSE,->p,"{p,r}"\nTRUE,r,,p',
    'Exercise 1\nstate,start,accept,a,b\nr,0,1,,p\np,1,0,"{p,r}"',
    ',a,b,is final\n->p,"{p,r}"\nr,,p,✓',
  ])('%j', (text) => expectWanted(text, 'csv'));

  test('answers that are also states get a warning', async () => {
    const { automaton, warnings } = await read('state,a,final\n->0,1,0\n1,0,1', 'csv');
    expect(plain(automaton)).toMatchObject({ alphabet: ['a'], accept: ['1'] });
    expect(warnings).toEqual([expect.stringContaining('read as yes or no')]);
  });
});

describe('one move to a row', () => {
  test.each([
    ['from,symbol,to\n->p,a,p\np,a,*r\nr,b,p', 'csv'],
    ['from,symbol,to,Remarks\n->p,a,p r,both\n*r,b,->p', 'csv'],
    ['My NFA\nSource\tTarget\tInput\n→p\t{p, r}\ta\n*r\tp\tb\nr\t-\ta', 'tsv'],
    ['| Current state | Input | Next state |\n|-|-|-|\n| p | a | p, r |\n| r | b | p |\n| ->p |\n| *r |', 'md'],
  ])('%j', (text, format) => expectWanted(text, format));

  test('a state may be only a target, and a symbol may be ε', async () => {
    const { automaton } = await read('from,on,to\n->p,ε,*the end', 'csv');
    expect(plain(automaton)).toMatchObject({ accept: ['the end'], transitions: [['p', null, 'the end']] });
  });

  test.each([
    ['from,symbol,to,output\n->p,a,p,1', 'only three columns'],
    ['from,symbol,to\n->p,a,-> q', 'a start mark on a target'],
    ['a,b,c\n->p,p,p\np,p,p', 'head the columns from, symbol and to'],
    ['from,symbol,to\n->p,,p', 'For the empty word, write ε'],
    ['from,symbol,to\n->p,a,p\n,b,p', 'Line 3 has no state'],
  ])('%j is refused', (text, reason) => expect(read(text, 'csv')).rejects.toThrow(reason));
});

test.each(['csv', 'md'])('symbols that look like such headings come back from %s', async (format) => {
  const alphabet = ['on', 'to', 'accept'];
  const transitions = alphabet.map((symbol) => ['0', symbol, '1']);
  const automaton = build({ alphabet, states: ['0', '1'], start: ['0'], accept: ['0'], transitions });
  const back = await read((await write({ automaton }, format)).text, format);
  expect(shapeOf(back.automaton)).toEqual(shapeOf(automaton));
});
