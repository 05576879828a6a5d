// Inside a cell, a name that could be misread is a JSON string.
// That also keeps a spreadsheet from taking it for a formula.

import { mayMean } from '../../core/symbols/notation';
import { LABEL_WORDS, quote } from '../../core/symbols/spelling';
import { readMarks } from './marks';
import { isRoleHeading } from './role-columns';

export function isEmptyCell(text: string): boolean {
  return /^(?:|[-–—−]|\{\s*\})$/.test(text) || mayMean(text, 'nothing');
}

/** Tock heads its ε column with `&`. */
export function mayHeadEpsilon(text: string): boolean {
  return text === '&' || mayMean(text, 'epsilon');
}

/** It heads the targets of a table with one move to a row. */
export function isTargetHeading(text: string): boolean {
  return /^(?:(?:next|to|target|destination)(?:[ _]?states?)?|new[ _]?state)$/i.test(text);
}

function quoteIfNeeded(text: string, isMisread: boolean): string {
  const quoted = quote(text);
  const wouldBeAltered = text === '' || /^\s|\s$|^[=+\-@']/.test(text);
  const needsEscapes = quoted !== `"${text}"`;
  return isMisread || wouldBeAltered || needsEscapes ? quoted : text;
}

export function stateCell(name: string): string {
  return quoteIfNeeded(name, readMarks(name).name !== name || /^<|^[–—]$/.test(name) || !isBalanced(name));
}

export function memberCell(name: string): string {
  return /[\s,;{}]/.test(name) || isEmptyCell(name) ? quote(name) : stateCell(name);
}

export function symbolCell(symbol: string): string {
  const hasOtherMeaning =
    LABEL_WORDS.has(symbol) || mayHeadEpsilon(symbol) || isRoleHeading(symbol) || isTargetHeading(symbol);
  return quoteIfNeeded(symbol, hasOtherMeaning || /[,{}]|.\(|\.\.|^\.|\.$|^\\/.test(symbol));
}

/** Whether the braces outside quotes pair up. */
function isBalanced(text: string): boolean {
  return braceDepth(text) === 0;
}

function depthChange(piece: string): number {
  if (piece === '{') return 1;
  return piece === '}' ? -1 : 0;
}

export function braceDepth(text: string): number {
  let depth = 0;
  for (const [piece] of text.matchAll(/(?<!\\)"(?:[^"\\]|\\.)*"|[{}]/g)) depth += depthChange(piece);
  return depth;
}

export function isQuoted(text: string): boolean {
  return /^"(?:[^"\\]|\\.)*"$/.test(text);
}

export function unquote(text: string): string {
  try {
    return isQuoted(text) ? (JSON.parse(text) as string) : text;
  } catch {
    return text;
  }
}

/** Splits at the separators that are outside quotes and braces. */
export function splitItems(text: string, separator: RegExp): string[] {
  const items = [''];
  let depth = 0;
  for (const [piece] of text.matchAll(/(?<!\\)"(?:[^"\\]|\\.)*"|./gsu)) {
    depth += depthChange(piece);
    if (depth === 0 && piece.length === 1 && separator.test(piece)) items.push('');
    else items[items.length - 1] += piece;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

/** The states that a cell leads to, still quoted. */
export function targetsIn(cell: string, rowNames: ReadonlySet<string>): string[] {
  if (isEmptyCell(cell)) return [];
  const items = splitItems(cell.replace(/^\{(.*)\}$/s, '$1'), /[,;]/);
  // A row such as {p,q} may be referred to with other spacing.
  const mayNameRow = cell.startsWith('{') && !cell.includes('"') && !items.every((item) => rowNames.has(item));
  const spellings = mayNameRow ? [`{${items.join(',')}}`, `{${items.join(', ')}}`] : [];
  const asRow = spellings.find((name) => rowNames.has(name));
  if (asRow) return [asRow];
  return items.flatMap((item) => (rowNames.has(item) ? [item] : splitItems(item, /\s/)));
}
