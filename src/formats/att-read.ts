import { EPSILON } from '../core/automaton';
import { sortMoves } from '../core/builder';
import { getOrCreate, Numbering } from '../core/collections';
import { IntList } from '../core/int-list';
import { checkStates } from '../core/limits';
import type { Machine } from '../core/machine';
import { Alphabet } from '../core/symbols/alphabet';
import { SymbolClasses } from '../core/symbols/symbol-classes';
import { setOf } from '../core/symbols/symbol-set';
import { excerpt, FormatError, type ReadOptions, type Warn } from './format';

export const ATT_EPSILON = '@0@';
const EPSILON_NAMES = new Set([ATT_EPSILON, '@_EPSILON_SYMBOL_@']);
const [TAB, LINE_FEED, CARRIAGE_RETURN, SPACE, ZERO] = [9, 10, 13, 32, 48];
const LARGEST_STATE = 2 ** 31 - 1;

/** AT&T text for an acceptor, as foma or OpenFst writes it. */
export function readAtt(text: string, { budget, warn, symbols }: ReadOptions): Machine {
  const lines = new AttLines(text);
  const { firstState, sources, targets, labels, finals, others } = lines;
  if (firstState === undefined) warn('It has no lines, which is how foma writes the empty language.');
  if (firstState) {
    warn(`The start is state ${firstState}, from the first line, as OpenFst reads it. foma would start from state 0.`);
  }
  if (lines.hasWeights) warn('Its weights are ignored.');

  const start = Int32Array.of(firstState ?? 0);
  const { size, nameOf } = compactStates([start, sources.view(), targets.view(), finals.view(), others.view()]);
  checkStates(size, budget);
  const { meanings, declared } = interpretLabels(lines.labelNames.keys, symbols, warn);
  const classes = SymbolClasses.singletons(
    Alphabet.inferred(setOf([...declared, ...meanings.filter((symbol) => symbol !== undefined)])),
  );
  const classOf = Int32Array.from(meanings, (symbol) => (symbol === undefined ? EPSILON : classes.labelOf(symbol)));
  for (let move = 0; move < labels.length; move++) labels.data[move] = classOf[labels.data[move]];
  const accepting = new Uint8Array(size);
  for (let index = 0; index < finals.length; index++) accepting[finals.data[index]] = 1;
  return {
    automaton: {
      classes,
      size,
      starts: [start[0]],
      accepting,
      ...sortMoves(size, sources.view(), labels.view(), targets.view()),
      nameOf,
    },
  };
}

/** The file's numbers and label names, read without a string or array per line where a line is of the usual shape. */
class AttLines {
  readonly sources: IntList;
  readonly targets: IntList;
  readonly labels: IntList;
  readonly finals = new IntList();
  /** States that are listed only to say that they are not final. */
  readonly others = new IntList();
  readonly labelNames = new Numbering<string>();
  firstState?: number;
  hasWeights = false;
  /** The number of a one-character label, plus one. */
  private readonly shortLabels = new Int32Array(128);
  private lineNumber = 0;

  constructor(private readonly text: string) {
    // Untouched pages cost nothing, so room for the most arcs that could fit beats growing.
    [this.sources, this.targets, this.labels] = [0, 1, 2].map(() => new IntList(Math.ceil(text.length / 6)));
    for (let position = 0; position < text.length;) position = this.readUsualLines(position);
  }

  /** Takes `12⇥3⇥a⇥a` and `12` in a tight loop, up to and including one line of any other shape. */
  private readUsualLines(position: number): number {
    const { text, shortLabels } = this;
    while (this.firstState !== undefined && position < text.length - 32) {
      let [cursor, source, target] = [position, 0, 0];
      let code = text.charCodeAt(cursor++);
      for (; code >= ZERO && code <= ZERO + 9 && cursor - position < 10; code = text.charCodeAt(cursor++)) {
        source = source * 10 + code - ZERO;
      }
      if (cursor === position + 1) break;
      if (code === LINE_FEED) this.finals.push(source);
      else {
        const targetStart = cursor;
        if (code !== TAB) break;
        for (
          code = text.charCodeAt(cursor++);
          code >= ZERO && code <= ZERO + 9 && cursor - targetStart < 10;
          code = text.charCodeAt(cursor++)
        ) {
          target = target * 10 + code - ZERO;
        }
        const label = text.charCodeAt(cursor);
        if (cursor === targetStart + 1 || code !== TAB || label >= 128 || shortLabels[label] === 0) break;
        if (
          text.charCodeAt(cursor + 1) !== TAB ||
          text.charCodeAt(cursor + 2) !== label ||
          text.charCodeAt(cursor + 3) !== LINE_FEED
        ) {
          break;
        }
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
    // Between tabs, a lone space is foma's way to write that symbol.
    const byTabs = line
      .split('\t')
      .map((field, index) => (field === ' ' && (index === 2 || index === 3) ? field : field.trim()))
      .filter(Boolean);
    const fields = byTabs.length > 1 && !/\s/.test(byTabs[0] + byTabs[1]) ? byTabs : line.split(/\s+/).filter(Boolean);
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
      (weight === Infinity ? this.others : this.finals).push(source);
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

/** Renumbers the lists in place so that no number is skipped. A state's name is its number in the file. */
function compactStates(lists: Int32Array[]): { size: number; nameOf: (state: number) => string } {
  let [highest, mentions] = [0, 0];
  for (const list of lists) {
    mentions += list.length;
    for (let index = 0; index < list.length; index++) highest = Math.max(highest, list[index]);
  }
  if (highest < mentions) {
    const used = new Uint8Array(highest + 1);
    for (const list of lists) for (let index = 0; index < list.length; index++) used[list[index]] = 1;
    if (!used.includes(0)) return { size: highest + 1, nameOf: String };
  }
  const distinct = new Set<number>();
  for (const list of lists) for (const state of list) distinct.add(state);
  const originals = Int32Array.from(distinct).sort();
  const numberOf = new Map(Array.from(originals, (original, state) => [original, state]));
  for (const list of lists) list.forEach((original, index) => (list[index] = numberOf.get(original)!));
  return { size: originals.length, nameOf: (state) => String(originals[state]) };
}

/** The symbol that each label stands for, undefined for ε, and the symbols that a table declares. */
function interpretLabels(
  names: readonly string[],
  table: string | undefined,
  warn: Warn,
): { meanings: (string | undefined)[]; declared: string[] } {
  const idOf = table === undefined ? undefined : readSymbolTable(table);
  const nameOfId = new Map(Array.from(idOf ?? [], ([name, id]) => [String(id), name]));
  // `fstprint` without a table writes ids in place of names.
  const usesIds = idOf !== undefined && !names.every((name) => idOf.has(name) || EPSILON_NAMES.has(name));
  const symbolOf = (name: string): string => (name === '@_SPACE_@' ? ' ' : name.normalize());
  const meanings = names.map((written) => {
    const name = usesIds ? nameOfId.get(written) : written;
    if (name === undefined) throw new FormatError(`The label ${excerpt(written)} is not in the symbol table.`);
    if (/^@_(?:IDENTITY|UNKNOWN)_SYMBOL_@$/.test(name)) {
      throw new FormatError(`${name} stands for any other symbol, which has no meaning without an alphabet.`);
    }
    const isConventionalEpsilon = !idOf && /^<eps(?:ilon)?>$/.test(name);
    if (isConventionalEpsilon) {
      warn(
        `${name} was read as ε, as is usual with OpenFst. To foma it is a symbol; give a symbol table to say which.`,
      );
    }
    return EPSILON_NAMES.has(name) || idOf?.get(name) === 0 || isConventionalEpsilon ? undefined : symbolOf(name);
  });
  return {
    meanings,
    declared: Array.from(idOf ?? [])
      .filter(([name, id]) => id !== 0 && !EPSILON_NAMES.has(name))
      .map(([name]) => symbolOf(name)),
  };
}

function readSymbolTable(table: string): Map<string, number> {
  const idOf = new Map<string, number>();
  table.split(/\r\n?|\n/).forEach((line, index) => {
    const match = /^( |\S.*?)\s+(\d+)\s*$/.exec(line.trim() === '' || line.startsWith(' \t') ? line : line.trimStart());
    if (match) getOrCreate(idOf, match[1], () => Number(match[2]));
    else if (line.trim() !== '') {
      throw new FormatError(`Line ${index + 1} of the symbol table should be a name and a number.`);
    }
  });
  return idOf;
}
