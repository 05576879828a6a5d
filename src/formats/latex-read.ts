// A LaTeX document holds an automaton as a TikZ picture, or else as a table.

import type { Machine } from '../core/machine';
import { checkPictureLength } from './cost';
import { FormatError, type ReadOptions } from './format';
import { choosePicture } from './sketch/choice';
import { readTable } from './table/read';
import { tabularsIn } from './table/tabular';
import { readTikz } from './tikz-read/read';

export function readLatex(text: string, options: ReadOptions): Machine {
  checkPictureLength(text);
  const drawn = readTikz(text, options);
  if (drawn) return drawn;
  const tables = tabularsIn(text);
  if (tables.length > 0) return readTabular(choosePicture(tables, options, 'table')(), options);
  const hasBareCircles = /\)\s*circle\s*\(/.test(text);
  const reason = hasBareCircles
    ? " Bare circles and lines, as in FSM Designer's LaTeX, do not say which states an arrow joins. That tool's JSON can be read."
    : '';
  throw new FormatError(
    `It has no TikZ picture with a \\node[state], or with round nodes, labelled arrows and a start arrow, and no tabular.${reason}`,
  );
}

function readTabular(latex: string, options: ReadOptions): Machine {
  const machine = readTable(latex, 'tex', options);
  if (machine.automaton.starts.length > 0) return machine;
  throw new FormatError('Its table has no start state. Put $\\to$ in front of its name.');
}
