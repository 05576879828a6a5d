import { MAX_NESTING } from '../limits';
import { symbolRange } from '../symbols/symbol-set';
import { emptyParse, tooDeep, type ParsedRegex, type PatternProblem, type PatternSpan } from './parsed-regex';
import { ANY_SYMBOL, EMPTY_WORD, joined, NO_WORD, repeat, symbols, type Regex } from './regex';
import { textbookDoubts } from './textbook-doubts';
import { textbookTokens, type TextbookToken } from './textbook-tokens';

/** Reads the text between the dollar signs, where `+` is union. */
export function parseTextbookRegex(source: string): ParsedRegex {
  try {
    return new TextbookParser(source).parse();
  } catch (error) {
    if (error instanceof Refusal) return { ...emptyParse(), problems: [error.problem] };
    throw error;
  }
}

class Refusal extends Error {
  constructor(readonly problem: PatternProblem) {
    super(problem.message);
  }
}

const STARTS_OPERAND = new Set(['symbol', 'open', 'any', 'epsilon', 'nothing']);

class TextbookParser {
  private readonly result = emptyParse();
  private readonly tokens: TextbookToken[];
  private position = 0;
  private openBrackets = 0;
  /** The most postfix operators on any path down from the operand that is being read. */
  private height = 0;

  constructor(private readonly source: string) {
    this.tokens = [...textbookTokens(source)];
  }

  parse(): ParsedRegex {
    for (const token of this.tokens) if (token.kind === 'error') this.refuse(token, token.message);
    const regex = this.union();
    if (this.next) this.refuse(this.next, 'This `)` closes nothing. Write `\\)` for the symbol.');
    return { ...this.result, regex, doubts: textbookDoubts(this.source, this.tokens) };
  }

  private get next(): TextbookToken | undefined {
    return this.tokens[this.position];
  }

  private get isAtOperand(): boolean {
    return this.next !== undefined && STARTS_OPERAND.has(this.next.kind);
  }

  private take(kind: TextbookToken['kind']): boolean {
    if (this.next?.kind !== kind) return false;
    this.position++;
    return true;
  }

  private union(): Regex {
    const items = [this.intersection()];
    while (this.take('union')) items.push(this.intersection());
    return joined('union', items);
  }

  private intersection(): Regex {
    const items = [this.concatenation()];
    while (this.take('intersection')) items.push(this.concatenation());
    return joined('intersection', items);
  }

  private concatenation(): Regex {
    const items = [this.postfixed()];
    while (this.take('concat') || this.isAtOperand) items.push(this.postfixed());
    return joined('concat', items);
  }

  private postfixed(): Regex {
    const siblingHeight = this.height;
    this.height = 0;
    let regex = this.operand();
    for (let token = this.next; token; token = this.next) {
      if (token.kind === 'repeat') {
        regex = repeat(regex, token.min, token.max);
      } else if (token.kind === 'complement' || token.kind === 'reverse') {
        regex = { kind: token.kind, item: regex };
        if (token.kind === 'complement') this.result.wildcards.push(token);
      } else {
        break;
      }
      this.position++;
      this.height++;
      if (this.height > MAX_NESTING) throw new Refusal(tooDeep(token.start));
    }
    this.height = Math.max(this.height, siblingHeight);
    return regex;
  }

  private operand(): Regex {
    const token = this.next;
    if (!token || !STARTS_OPERAND.has(token.kind)) return this.refuseMissingOperand();
    this.position++;
    if (token.kind === 'symbol') return this.symbol(token.symbol, token);
    if (token.kind === 'open') return this.group(token);
    if (token.kind !== 'any') return token.kind === 'epsilon' ? EMPTY_WORD : NO_WORD;
    this.result.wildcards.push(token);
    return ANY_SYMBOL;
  }

  private group(open: PatternSpan): Regex {
    if (this.take('close')) return EMPTY_WORD;
    this.openBrackets++;
    if (this.openBrackets > MAX_NESTING) throw new Refusal(tooDeep(open.start));
    const regex = this.union();
    if (!this.take('close')) this.refuse(open, 'This `(` is never closed.');
    this.openBrackets--;
    return regex;
  }

  private symbol(symbol: string, { start, end }: PatternSpan): Regex {
    const set = symbolRange(symbol);
    this.result.mentions.push({ start, end, set, symbol });
    return symbols(set);
  }

  private refuseMissingOperand(): never {
    const previous = this.tokens[this.position - 1] as TextbookToken | undefined;
    const culprit = previous && previous.kind !== 'open' ? previous : (this.next ?? previous);
    if (!culprit) {
      return this.refuse({ start: 0, end: 0 }, 'This regex is empty. Write `ε` for the empty word or `∅` for no word.');
    }
    const text = this.source.slice(culprit.start, culprit.end);
    if (culprit !== previous) return this.refuse(culprit, `\`${text}\` needs something before it.`);
    const advice = text === '+' ? ' Between dollar signs it means union: write `^+` for one or more.' : '';
    return this.refuse(culprit, `\`${text}\` needs something after it.${advice}`);
  }

  private refuse({ start, end }: PatternSpan, message: string): never {
    throw new Refusal({ kind: 'syntax', start, end, message });
  }
}
