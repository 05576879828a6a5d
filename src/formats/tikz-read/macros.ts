// The author's own macros that draw, such as `\newcommand{\move}[3]{\path (#1) edge node {#2} (#3);}`.

import { groupBy } from '../../core/collections';
import { checkPictureLength, type SpelledOutLength } from '../cost';
import { FormatError } from '../format';
import { closingOffset } from './tokens';

interface Macro {
  readonly name: string;
  readonly argumentCount: number;
  /** The default of the first argument, if that one is optional. */
  readonly fallback?: string;
  readonly body: string;
  /** Where its definition stands. */
  readonly start: number;
  readonly end: number;
}

export type Macros = ReadonlyMap<string, Macro>;

const NEWCOMMAND =
  /\\(?:re)?newcommand\*?\s*(?:\{\s*)?(\\[a-zA-Z]+)\s*(?:\}\s*)?(?:\[(\d)\]\s*(?:\[([^[\]]*)\]\s*)?)?(?=\{)/;
const DEF = /\\def\s*(\\[a-zA-Z]+)\s*((?:#\d)*)(?=\{)/;
const ANY_DEFINITION = /\\(?:[gex]?def|let|[a-zA-Z]{1,20}[cC]ommand\*?)[\s{]*(\\[a-zA-Z]+)/g;
const DRAWS = /\\(?:node|path|draw)\b|\bedge\b|\{tikzpicture\}/;
/** Deeper calls, as those of a macro that calls itself, are left as they stand. */
const MOST_NESTED = 8;

/** Only those that are defined once, since which of two definitions holds depends on TeX's groups. */
export function drawingMacrosIn(document: string): Macros {
  const definitionsOf = groupBy(Array.from(document.matchAll(ANY_DEFINITION)), ([, name]) => name);
  const usable = definitionsIn(document).filter(
    ({ name, body }) => definitionsOf.get(name)?.length === 1 && DRAWS.test(body),
  );
  return new Map(usable.map((macro) => [macro.name, macro]));
}

/** With their calls spelled out, and without their definitions. */
export function expanded(latex: string, macros: Macros, length: SpelledOutLength): string {
  if (macros.size === 0) return latex;
  const dropped = definitionsIn(latex).filter(({ name }) => macros.has(name));
  const gapStarts = [0, ...dropped.map(({ end }) => end)];
  let text = gapStarts.map((from, index) => latex.slice(from, dropped.at(index)?.start)).join(' ');
  for (let depth = 0; depth < MOST_NESTED; depth++) text = expandedOnce(text, macros, length);
  return text;
}

function definitionsIn(latex: string): Macro[] {
  const macros: Macro[] = [];
  const head = new RegExp(`${NEWCOMMAND.source}|${DEF.source}`, 'g');
  for (let match = head.exec(latex); match; match = head.exec(latex)) {
    const [, commandName, count, fallback, defName = '', parameters = ''] = match as (string | undefined)[];
    const closing = closingOffsetIfAny(latex, head.lastIndex);
    if (closing === undefined) break;
    macros.push({
      name: commandName ?? defName,
      argumentCount: Number(count ?? parameters.length / 2),
      fallback,
      body: latex.slice(head.lastIndex + 1, closing),
      start: match.index,
      end: closing + 1,
    });
    head.lastIndex = closing + 1;
  }
  return macros;
}

/** A definition that the picture may never use is no reason to refuse it. */
function closingOffsetIfAny(latex: string, start: number): number | undefined {
  try {
    return closingOffset(latex, start);
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

function expandedOnce(latex: string, macros: Macros, length: SpelledOutLength): string {
  const command = /\\[a-zA-Z]+|\\./g;
  let text = '';
  let copied = 0;
  for (let match = command.exec(latex); match; match = command.exec(latex)) {
    const macro = macros.get(match[0]);
    const call = macro && argumentsAt(latex, command.lastIndex, macro);
    if (!call) continue;
    length.add(macro.body.length);
    text += `${latex.slice(copied, match.index)} `;
    for (const [piece] of macro.body.matchAll(/#\d|\\[a-zA-Z]+(?=#)|\\.|[^#\\]+|./gs)) {
      text += substituted(piece, call.values);
      checkPictureLength(text);
    }
    text += ' ';
    copied = call.end;
    command.lastIndex = call.end;
  }
  return text + latex.slice(copied);
}

function substituted(piece: string, values: readonly string[]): string {
  if (/^#\d$/.test(piece)) return values[Number(piece[1]) - 1] ?? piece;
  // The space keeps an argument's letters from joining the command before it.
  return /^\\[a-zA-Z]{2}/.test(piece) ? `${piece} ` : piece;
}

/** Undefined unless each one is in brackets. */
function argumentsAt(latex: string, start: number, macro: Macro): { values: string[]; end: number } | undefined {
  const values: string[] = [];
  let end = start;
  const take = (opener: string): string | undefined => {
    let offset = end;
    while (/\s/.test(latex.charAt(offset))) offset++;
    if (latex[offset] !== opener) return undefined;
    end = closingOffset(latex, offset) + 1;
    return latex.slice(offset + 1, end - 1);
  };
  if (macro.fallback !== undefined) values.push(take('[') ?? macro.fallback);
  while (values.length < macro.argumentCount) {
    const value = take('{');
    if (value === undefined) return undefined;
    values.push(value);
  }
  return { values, end };
}
