import { MAX_NESTING } from '../limits';
import { signResembledBy } from '../symbols/notation';
import { NO_SYMBOLS, symbolRange } from '../symbols/symbol-set';
import { emptyParse, tooDeep, type ParsedRegex, type PatternProblem, type PatternSpan } from './parsed-regex';
import { EMPTY_WORD, joined, NO_WORD, repeat, symbols, type Regex } from './regex';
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
const PROGRAMMERS_OPERATORS = /^[?.[{]$/;
/** Operators as they are typed on a plain keyboard. What is quoted or escaped is matched first, to pass over it. */
const TYPED_OPERATOR =
  /"(?:\\.|[^"\\])*"|\\[a-zA-Z]+|\\.|(?<!\p{L})(?:eps|epsilon|lambda)(?!\p{L})|(?<=\s)[U-](?=\s+[^\s+)])(?<!\+\s+.)/gu;
const MEANT_OPERATORS: Record<string, string[] | undefined> = {
  eps: ['ε'],
  epsilon: ['ε'],
  lambda: ['ε'],
  U: ['∪'],
  '-': [],
};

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
    this.doubtTypedOperators();
    return { ...this.result, regex };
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
        this.doubtPower(token);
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
    return symbols(NO_SYMBOLS, true);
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
    if (PROGRAMMERS_OPERATORS.test(this.source.slice(start, end))) {
      const message = `Between dollar signs, \`${symbol}\` is an ordinary symbol. It is an operator only between slashes.`;
      const rewrites = [...(symbol === '.' ? ['·'] : []), `\\${symbol}`];
      this.result.doubts.push({ kind: 'operator-as-symbol', start, end, message, rewrites });
    }
    const sign = signResembledBy(this.source.slice(start, end));
    if (sign) {
      const message = `\`${symbol}\` is an ordinary symbol. It only looks like \`${sign}\`.`;
      this.result.doubts.push({ kind: 'operator-as-symbol', start, end, message, rewrites: [sign, `"${symbol}"`] });
    }
    return symbols(set);
  }

  private doubtTypedOperators(): void {
    for (const { 0: text, index: start } of this.source.matchAll(TYPED_OPERATOR)) {
      const meant = MEANT_OPERATORS[text];
      if (!meant) continue;
      const advice =
        meant.length > 0 ? `The notation has \`${meant[0]}\`.` : 'For a difference, write `$…$ - $…$` in a `let`.';
      const message = `Between dollar signs, \`${text}\` is ordinary text. ${advice}`;
      this.result.doubts.push({
        kind: 'operator-as-symbol',
        start,
        end: start + text.length,
        message,
        rewrites: [...meant, Array.from(text, (symbol) => `"${symbol}"`).join('')],
      });
    }
  }

  private doubtPower({ start }: PatternSpan): void {
    const [text, power, rest] = /^\^(\d)(\d+)/.exec(this.source.slice(start, start + 20)) ?? [];
    if (!text) return;
    const message = `As in LaTeX, \`${text}\` is the power ${power} followed by \`${rest}\`. A power of several digits needs braces.`;
    this.result.doubts.push({
      kind: 'power-digits',
      start,
      end: start + text.length,
      message,
      rewrites: [`^{${power}${rest}}`, `^{${power}}${rest}`],
    });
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
