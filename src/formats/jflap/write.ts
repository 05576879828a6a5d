import type { Automaton } from '../../core/automaton';
import type { Machine } from '../../core/machine';
import { stateNames } from '../../core/names';
import { placementWithin } from '../../core/placement';
import { textsOf } from '../../core/remarks';
import { quote } from '../../core/symbols/spelling';
import { isCodePoint } from '../../core/symbols/symbol-set';
import type { Point } from '../../diagram/geometry';
import { symbolMoves, usedSymbols, warnOfUnusedSymbols, withOneStart } from '../flatten';
import { excerpt, FormatError, type WriteOptions } from '../format';
import { controlPoint } from '../sketch/placement';
import { sheetOf } from './sheet';
import { escapeXml, isXmlText } from './xml';

const FORMAT_NAME = 'JFLAP';

/** The JFLAP 7 format, with one transition per symbol. */
export async function writeJflap(machine: Machine, { warn, layOut }: WriteOptions): Promise<Iterable<string>> {
  const automaton = withOneStart(machine.automaton, FORMAT_NAME, warn);
  const movesOf = symbolMoves(automaton, FORMAT_NAME);
  checkSymbols(automaton);
  warnOfUnusedSymbols(automaton, FORMAT_NAME, warn);
  const names = stateNames(automaton);
  if (!names.every(isWritable)) {
    warn('Some state names have characters that a JFLAP file cannot keep, so those are written as escapes.');
  }
  const { positionOf, notes } = await sheetOf({ ...machine, automaton }, layOut);
  const bends = placementWithin(machine.placement, automaton).bends;
  const controlOf = (from: number, to: number): string => {
    const bend = bends.find((candidate) => candidate.from === names[from] && candidate.to === names[to]);
    if (!bend || from === to) return '';
    const { x, y } = controlPoint(positionOf(from), positionOf(to), bend.degrees);
    return `<controlx>${Math.round(x)}</controlx><controly>${Math.round(y)}</controly>`;
  };
  if (!textsOf(machine.remarks).every(isXmlText)) {
    warn('Some notes or captions have characters that a JFLAP file cannot keep, so those are written as escapes.');
  }

  return (function* () {
    yield '<?xml version="1.0" encoding="UTF-8" standalone="no"?>';
    yield* ['<structure>', '\t<type>fa</type>', '\t<automaton>'];
    for (const [state, name] of names.entries()) {
      const caption = machine.remarks?.captions.get(name);
      const content = [pointXml(positionOf(state))];
      if (caption) content.push(`<label>${remarkXml(caption)}</label>`);
      if (automaton.starts[0] === state) content.push('<initial/>');
      if (automaton.accepting[state]) content.push('<final/>');
      const written = escapeXml(isWritable(name) ? name : quote(name));
      yield `\t\t<state id="${state}" name="${written}">${content.join('')}</state>`;
    }
    for (let state = 0; state < automaton.size; state++) {
      for (const { symbol, to } of movesOf(state)) {
        const read = symbol === undefined ? '<read/>' : `<read>${escapeXml(symbol)}</read>`;
        yield `\t\t<transition><from>${state}</from><to>${to}</to>${controlOf(state, to)}${read}</transition>`;
      }
    }
    for (const { text, at } of notes) yield `\t\t<note><text>${remarkXml(text)}</text>${pointXml(at)}</note>`;
    yield* ['\t</automaton>', '</structure>'];
  })();
}

function pointXml({ x, y }: Point): string {
  return `<x>${x.toFixed(1)}</x><y>${y.toFixed(1)}</y>`;
}

function remarkXml(text: string): string {
  return escapeXml(isXmlText(text) ? text : quote(text));
}

/** Refuses what `writeJflap` would, without laying anything out. */
export function checkJflapCanHold(automaton: Automaton): void {
  symbolMoves(automaton, FORMAT_NAME);
  checkSymbols(automaton);
}

/** Any of these would change the language, so they are refused and not just warned of. */
function checkSymbols(automaton: Automaton): void {
  for (const symbol of usedSymbols(automaton)) {
    const reason = whyUnwritable(symbol);
    if (reason) {
      throw new FormatError(
        `JFLAP has no way to write the symbol ${excerpt(symbol)}: ${reason}. Map it to a single letter first, with \`hom\` and \`image\`.`,
      );
    }
  }
}

function whyUnwritable(symbol: string): string | undefined {
  if (!isCodePoint(symbol)) return 'it would read it as several characters';
  if (symbol === '[') return 'it starts a range there';
  if (symbol === 'λ') return 'it would look like the empty word';
  return isWritable(symbol) ? undefined : 'XML text cannot keep it';
}

/** Reading joins accents to their letters, so text that is not in NFC would come back changed. */
function isWritable(text: string): boolean {
  return isXmlText(text) && text.normalize() === text;
}
