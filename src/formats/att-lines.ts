// Splits AT&T text into arcs and final states. It is the hot loop of reading a large automaton.

import { Numbering } from '../core/collections';
import { IntList } from '../core/int-list';
import { excerpt, FormatError } from './format';

export const ATT_EPSILON = '@0@';
export const EPSILON_NAMES: ReadonlySet<string> = new Set([ATT_EPSILON, '@_EPSILON_SYMBOL_@']);

/** One space after a tab is a symbol, and so is not among them. */
const TRAILING_SPACES = /(?<=[^\t ]) +$|(?<=\t) {2,}$/;

const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const ZERO = 48;
const NINE = 57;
const LARGEST_STATE = 2 ** 31 - 1;

/** The file's numbers and label names, read without a string or array per line where a line is of the usual shape. */
export class AttLines {
  readonly sources: IntList;
  readonly targets: IntList;
  readonly labels: IntList;
  readonly finals = new IntList();
  /** States that are listed only to say that they are not final. */
  readonly others = new IntList();
  readonly labelNames = new Numbering<string>();
  firstState?: number;
  hasWeights = false;
  hasEmptyLabels = false;
  /** foma writes a space twice, so a single one may be an empty label with a stray space after it. */
  hasLoneSpaces = false;
  /** The number of a one-character label, plus one. */
  private readonly shortLabels = new Int32Array(128);
  private lineNumber = 0;

  constructor(private readonly text: string) {
    // Untouched pages cost nothing, so room for the most arcs that could fit beats growing.
    const mostArcs = Math.ceil(text.length / 6);
    this.sources = new IntList(mostArcs);
    this.targets = new IntList(mostArcs);
    this.labels = new IntList(mostArcs);
    for (let position = 0; position < text.length;) position = this.readUsualLines(position);
  }

  /** Takes `12⇥3⇥a⇥a` and `12` in a tight loop, up to and including one line of any other shape. */
  private readUsualLines(position: number): number {
    const { text, shortLabels } = this;
    while (this.firstState !== undefined && position < text.length - 32) {
      let cursor = position;
      let source = 0;
      let code = text.charCodeAt(cursor++);
      while (code >= ZERO && code <= NINE && cursor - position < 10) {
        source = source * 10 + code - ZERO;
        code = text.charCodeAt(cursor++);
      }
      if (cursor === position + 1) break;
      if (code === LINE_FEED) this.finals.push(source);
      else {
        const targetStart = cursor;
        if (code !== TAB) break;
        let target = 0;
        code = text.charCodeAt(cursor++);
        while (code >= ZERO && code <= NINE && cursor - targetStart < 10) {
          target = target * 10 + code - ZERO;
          code = text.charCodeAt(cursor++);
        }
        if (cursor === targetStart + 1 || code !== TAB) break;
        const label = text.charCodeAt(cursor);
        if (label >= 128 || shortLabels[label] === 0) break;
        const isRepeated = text.charCodeAt(cursor + 1) === TAB && text.charCodeAt(cursor + 2) === label;
        if (!isRepeated || text.charCodeAt(cursor + 3) !== LINE_FEED) break;
        cursor += 4;
        this.addArc(source, target, shortLabels[label] - 1);
      }
      position = cursor;
      this.lineNumber++;
    }
    return this.readAnyLine(position);
  }

  private readAnyLine(position: number): number {
    const { text } = this;
    let end = position;
    while (end < text.length && text.charCodeAt(end) !== LINE_FEED && text.charCodeAt(end) !== CARRIAGE_RETURN) end++;
    this.lineNumber++;
    const line = text.slice(position, end);
    const unlabelled = unlabelledArc(line);
    this.hasLoneSpaces ||= /^\d+\t\d+\t $/.test(line);
    this.hasEmptyLabels ||= unlabelled !== undefined;
    const fields = withOutputLabel(unlabelled ?? fieldsOf(line));
    if (fields.length > 0) this.readFields(fields);
    return end + (text.startsWith('\r\n', end) ? 2 : 1);
  }

  private readFields(fields: string[]): void {
    if (fields.length > 5) this.refuse(`it has ${fields.length} fields, and an arc has at most 5`);
    const source = this.stateOf(fields[0]);
    const weight = fields.length === 2 || fields.length === 5 ? Number(fields.at(-1)) : 0;
    if (Number.isNaN(weight)) this.refuse(`${excerpt(fields.at(-1)!)} is not a weight`);
    this.firstState ??= source;
    this.hasWeights ||= weight !== 0 && weight !== Infinity;
    if (fields.length <= 2) {
      if (weight === Infinity) this.others.push(source);
      else this.finals.push(source);
      return;
    }
    const [, target, input, output = input] = fields;
    if (input !== output && !(EPSILON_NAMES.has(input) && EPSILON_NAMES.has(output))) {
      this.refuse(
        `it reads ${excerpt(input)} and writes ${excerpt(output)}, so this is a transducer or a weighted acceptor, and not a plain automaton`,
      );
    }
    const label = this.labelNames.add(input);
    if (input.length === 1 && input.charCodeAt(0) >= SPACE && input.charCodeAt(0) < 128) {
      this.shortLabels[input.charCodeAt(0)] = label + 1;
    }
    if (weight !== Infinity) this.addArc(source, this.stateOf(target), label);
  }

  private addArc(source: number, target: number, label: number): void {
    this.sources.push(source);
    this.targets.push(target);
    this.labels.push(label);
  }

  private stateOf(field: string): number {
    if (!/^\d+$/.test(field) || Number(field) > LARGEST_STATE) this.refuse(`${excerpt(field)} is not a state number`);
    return Number(field);
  }

  private refuse(reason: string): never {
    throw new FormatError(`Line ${this.lineNumber} is not AT&T text for an automaton: ${reason}.`);
  }
}

/** Between tabs, an empty field is how some tools write ε. */
function unlabelledArc(line: string): string[] | undefined {
  const arc = /^(\d+)\t(\d+)\t(?:\t\t([-+\d.e]*)|\t(-?\d*\.\d+)?)?$/.exec(line.replace(TRAILING_SPACES, ''));
  if (!arc) return undefined;
  const [, source, target, fifthField, fourthField] = arc;
  return [source, target, ATT_EPSILON, ATT_EPSILON, fifthField || fourthField || '0'];
}

/** An acceptor's arc has its weight in the fourth field. A whole number there could as well be an output. */
function withOutputLabel(fields: string[]): string[] {
  const [source, target, input, last] = fields;
  const isWeighted = fields.length === 4 && last !== input && /^-?(?:\d*\.\d+(?:e[-+]?\d+)?|Infinity)$/.test(last);
  return isWeighted ? [source, target, input, input, last] : fields;
}

function fieldsOf(line: string): string[] {
  // Between tabs, a lone space is foma's way to write that symbol.
  const byTabs = line
    .split('\t')
    .map((field, index) => (field === ' ' && (index === 2 || index === 3) ? field : field.trim()))
    .filter(Boolean);
  const usesTabs = byTabs.length > 1 && !/\s/.test(byTabs[0] + byTabs[1]);
  return usesTabs ? byTabs : line.split(/\s+/).filter(Boolean);
}
