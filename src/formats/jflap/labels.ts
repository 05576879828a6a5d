import { parseJsRegex } from '../../core/regex/parse-js';
import { EMPTY_WORD, joined, symbols, type Regex } from '../../core/regex/regex';
import { ASCII } from '../../core/symbols/alphabet';
import { mayMean } from '../../core/symbols/notation';
import { isCodePoint, NO_SYMBOLS, subtract, symbolRange } from '../../core/symbols/symbol-set';
import { excerpt, isRange, type LabelReading, type Warn } from '../format';
import { parseJflapExpression } from './expression';

const CLASS_OR_CHARACTER = /\[[^\]]{1,999}\]|./gsu;
/** JFLAP takes the first and the third character for the ends of a range, whatever is between them. */
const RANGE = /^\[([^^\]])([^\]])([^\]])\]$/u;
const LIST_IN_BRACKETS = /^\[[^\s,^](?:-[^\s,])?(?:, ?[^\s,](?:-[^\s,])?)+\]$/u;
const MOST_LABELS_NAMED = 5;

/** Gives labels a meaning, and gathers those that their author may have meant otherwise. */
export class LabelReader {
  private readonly doubts = {
    sequence: new Set<string>(),
    range: new Set<string>(),
    class: new Set<string>(),
    negated: new Set<string>(),
    lambda: new Set<string>(),
    literal: new Set<string>(),
  };
  /** Longest first. */
  private readonly longSymbols: string[];

  constructor(
    private readonly reading: LabelReading,
    declaredSymbols: readonly string[],
    private readonly warn: Warn,
  ) {
    this.longSymbols = declaredSymbols.filter((symbol) => !isCodePoint(symbol)).sort((a, b) => b.length - a.length);
  }

  read(label: string): Regex {
    if (label === '') return EMPTY_WORD;
    if (label === 'λ') this.doubts.lambda.add(label);
    if (label === 'λ' || (this.reading !== 'jflap' && mayMean(label.trim(), 'epsilon'))) return EMPTY_WORD;
    const range = this.range(label);
    if (range) return range;
    if (this.reading === 'jflap' || isCodePoint(label)) return this.sequence(label);
    if (this.reading === 'symbol') return symbols(symbolRange(label.trim() || label));
    if (this.reading === 'regex') {
      return parseJflapExpression(label.replace(/\s/g, '').replace(/[|,]/g, '+').replaceAll('ε', 'λ'), this.warn);
    }
    const items = listItems(label).map((item) => item.trim() || item);
    const choices = items.map((item) => this.listItem(item));
    return joined('union', choices);
  }

  /** One warning for each kind of doubt. */
  reportDoubts(): void {
    const report = (labels: Set<string>, finding: string, aboutLabels = false): void => {
      if (labels.size > 0) this.warn(`${nameLabels(labels)} ${finding}`, { aboutLabels });
    };
    report(
      this.doubts.sequence,
      'is read as JFLAP reads it: as those characters one after another, commas and spaces included.',
      true,
    );
    report(
      this.doubts.range,
      'is read as JFLAP reads it: as the range from the first character in the brackets to the third.',
      true,
    );
    report(
      this.doubts.class,
      'is read with […] as a class of characters. JFLAP itself looks only at its first and third.',
      true,
    );
    report(this.doubts.negated, 'has [^…], which is read as every other ASCII character.');
    report(this.doubts.lambda, 'is read as the empty word. To JFLAP, a typed λ is an ordinary letter.');
    report(this.doubts.literal, 'is read as JFLAP reads it: as an ordinary symbol, and not as the empty word.', true);
  }

  private range(label: string): Regex | undefined {
    const [, from, between, to] = RANGE.exec(label) ?? [];
    const isPlain = between === '-' && isRange(from, to);
    const applies = this.reading === 'jflap' || (this.reading === 'list' && isPlain);
    if (!from || !applies) return undefined;
    if (!isPlain) this.doubts.range.add(label);
    return symbols(isRange(from, to) ? symbolRange(from, to) : NO_SYMBOLS);
  }

  private listItem(item: string): Regex {
    const [, from, to] = /^(.)(?:-|\.\.)(.)$/u.exec(item) ?? [];
    if (from && isRange(from, to)) return symbols(symbolRange(from, to));
    return mayMean(item, 'epsilon') ? EMPTY_WORD : this.sequence(item);
  }

  private sequence(label: string): Regex {
    const parts: Regex[] = [];
    for (let offset = 0; offset < label.length;) {
      CLASS_OR_CHARACTER.lastIndex = offset;
      const long = this.longSymbols.find((symbol) => label.startsWith(symbol, offset));
      const piece = long ?? CLASS_OR_CHARACTER.exec(label)![0];
      const asClass = long || isCodePoint(piece) ? undefined : this.characterClass(piece, label);
      const taken = asClass || long ? piece : String.fromCodePoint(piece.codePointAt(0)!);
      parts.push(asClass ?? symbols(symbolRange(taken)));
      offset += taken.length;
    }
    if (parts.length > 1) this.doubts.sequence.add(label);
    if (label.trim() === '' || (isCodePoint(label) && mayMean(label, 'epsilon'))) this.doubts.literal.add(label);
    return joined('concat', parts);
  }

  private characterClass(text: string, label: string): Regex | undefined {
    // In `[0,1,2]` the commas are no symbols.
    const { regex } = parseJsRegex(LIST_IN_BRACKETS.test(text) ? withoutCommas(text) : text);
    if (regex?.kind !== 'symbols') return undefined;
    this.doubts[regex.negated ? 'negated' : 'class'].add(label);
    return regex.negated ? symbols(subtract(ASCII.set, regex.set)) : regex;
  }
}

/** A `-` or `^` that is an item must not become part of the class's syntax. */
function withoutCommas(list: string): string {
  const items = list.slice(1, -1).split(/, ?/);
  return `[${items.map((item) => item.replace(/^[-^\\]$/, '\\$&')).join('')}]`;
}

export function listItems(label: string): string[] {
  return label.match(/(?:\[[^\]]{1,999}\]|[^,])+/gu) ?? [','];
}

export function nameLabels(labels: ReadonlySet<string>): string {
  const named = [...labels].slice(0, MOST_LABELS_NAMED).map(excerpt).join(', ');
  if (labels.size === 1) return `The label ${named}`;
  const unnamed = labels.size - MOST_LABELS_NAMED;
  return `Each of the labels ${named}${unnamed > 0 ? ` and ${unnamed} more` : ''}`;
}
