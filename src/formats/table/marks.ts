// The marks around a state's name that make it a start or accepting state.

import { plainText } from '../sketch/latex-text';

const START_MARK = '-+>|=>|[→⇒➔⟶>▶►]|↔|<->';
const ACCEPTING_MARK = '[*∗⋆←@]|<-';
export const LEADING_MARK = `(?:${START_MARK}|${ACCEPTING_MARK})`;
export const START_MARKS = new RegExp(`^(?:${START_MARK})`);
const LEADING_MARKS = new RegExp(`^${LEADING_MARK}`);
const ROLE = '(?:start(?:ing)?|initial|accept(?:ing)?|final)(?: state)?';
/** A mark in words, such as `(start, accepting)`. */
export const SPELLED_MARK = String.raw`\(${ROLE}(?:(?:,| and| ?/) ?${ROLE})?\)`;
export const HAS_SPELLED_MARK = new RegExp(SPELLED_MARK, 'i');
const TRAILING_MARK = new RegExp(`(?:[*∗⋆→←]|->|${SPELLED_MARK})$`, 'i');

export interface MarkedName {
  /** Still quoted, if it was. */
  readonly name: string;
  readonly start: boolean;
  readonly accepting: boolean;
}

function leadingMark(text: string): string | undefined {
  return LEADING_MARKS.exec(text)?.[0];
}

function trailingMark(text: string): string | undefined {
  const mark = TRAILING_MARK.exec(text)?.[0];
  return mark === text ? undefined : mark;
}

export function readMarks(cell: string): MarkedName {
  // A spreadsheet puts an apostrophe before what looks like a formula.
  let name = cell.replace(/^'(?=[-=*@])/, '');
  const marks: string[] = [];
  for (let mark = leadingMark(name); mark; mark = leadingMark(name)) {
    marks.push(mark);
    name = name.slice(mark.length).trim();
  }
  for (let mark = trailingMark(name); mark && !marks.includes(mark); mark = trailingMark(name)) {
    marks.push(mark);
    name = name.slice(0, -mark.length).trim();
  }
  return {
    name,
    start: marks.some((mark) => START_MARKS.test(mark) || /start|initial/i.test(mark)),
    accepting: marks.some((mark) => /[*∗⋆←↔<@]|accept|final/i.test(mark)),
  };
}

/** Whether a line of text, not yet cut into cells, may be a start state's row. */
export function mayBeStartRow(line: string): boolean {
  const spelled = HAS_SPELLED_MARK.exec(line)?.[0] ?? '';
  return readMarks(plainText(line).replace(/^(?:[\s|*"]|\\hline)+/, '')).start || readMarks(`p ${spelled}`).start;
}
