// Reads the arithmetic of an exponent, such as `2p + 1`.
//
//   sum     = product (('+' | '-') product)*
//   product = power (('*' | '%' | 'mod')? power)*
//   power   = primary '!'? ('^' power | superscripts)?
//   primary = numeral | variable | '(' sum ')' | '{' sum '}'

import { range } from '../collections';
import { calculate } from '../description/arithmetic';
import type { ArithmeticOperator } from '../description/description';
import { here, LETTER, SUPERSCRIPT, WordError, WordText } from './word-text';

/** A number for each value of the variable. Undefined for a remainder by 0 and the like. */
export type Count = (value: bigint) => bigint | undefined;

const HIGHEST_FACTORIAL = 1000n;

const SPACES = here(String.raw`\s*`);
const NUMERAL = here(String.raw`\d+`);
const NAME = here(String.raw`${LETTER}(?:${LETTER}|[\d_])*['′]*`);
const OPENER = here('[({]');
const SUPERSCRIPTS = here(`${SUPERSCRIPT}+`);
const SIGN = here(String.raw`\s*[-−+]`);
const TIMES = here(String.raw`\s*[*·×]|(?=${LETTER}|\()`);
const MODULO = here(String.raw`\s*(?:%|mod\b)`);
const DIVIDED = here(String.raw`\s*[/÷]`);
const CARET = here(String.raw`\s*\^`);
const BANG = here('!');

export function combined(left: Count, operator: ArithmeticOperator, right: Count): Count {
  return (value) => {
    const first = left(value);
    const second = right(value);
    return first === undefined || second === undefined ? undefined : calculate(first, operator, second);
  };
}

export function factorialOf(count: Count): Count {
  return (value) => {
    const highest = count(value);
    if (highest === undefined || highest < 0n) return undefined;
    if (highest > HIGHEST_FACTORIAL) throw new WordError(`A factorial may be of up to ${HIGHEST_FACTORIAL}.`);
    return range(Number(highest)).reduce((product, below) => product * BigInt(below + 1), 1n);
  };
}

export class ExponentReader {
  /** `example` stands in the messages where an exponent would. Each variable that is read joins `variables`. */
  constructor(
    private readonly text: WordText,
    private readonly example: string,
    readonly variables: Set<string> = new Set(),
  ) {}

  variable(name: string): Count {
    this.variables.add(name);
    return (value) => value;
  }

  primary(): Count {
    const { text } = this;
    text.take(SPACES);
    const digits = text.take(NUMERAL);
    if (digits) return () => BigInt(digits);
    const name = text.take(NAME);
    if (name) return this.variable(name);
    const opener = text.take(OPENER);
    if (!opener) throw this.unexpected();
    const inner = text.nested(() => this.sum());
    const closer = opener === '(' ? ')' : '}';
    text.take(SPACES);
    if (text.rest === '') throw new WordError(`The exponent lacks its closing \`${closer}\`.`);
    if (!text.take(here(`\\${closer}`))) throw this.unexpected();
    return inner;
  }

  /** Undefined unless the text goes on with raised characters, as in `a⁵` or `aᵖ⁺¹`. */
  superscripts(): Count | undefined {
    const raised = this.text.take(SUPERSCRIPTS);
    if (!raised) return undefined;
    const reader = new ExponentReader(new WordText(raised.normalize('NFKC')), this.example, this.variables);
    const count = reader.sum();
    if (reader.text.rest !== '') throw reader.unexpected();
    return count;
  }

  refuseDivision(): void {
    if (!this.text.peek(DIVIDED)) return;
    const { example } = this;
    throw new WordError(
      `An exponent cannot divide, since a count must be whole. Multiply the other exponents instead, as in \`a^${example} b^(2*${example})\`.`,
    );
  }

  private sum(): Count {
    let left = this.product();
    for (let sign = this.text.take(SIGN); sign; sign = this.text.take(SIGN)) {
      left = combined(left, sign.endsWith('+') ? '+' : '-', this.product());
    }
    return left;
  }

  private product(): Count {
    let left = this.power();
    for (;;) {
      this.refuseDivision();
      if (this.text.take(MODULO)) left = combined(left, '%', this.power());
      else if (this.text.take(TIMES) !== undefined) left = combined(left, '*', this.power());
      else return left;
    }
  }

  private power(): Count {
    const { text } = this;
    const primary = this.primary();
    const base = text.take(BANG) ? factorialOf(primary) : primary;
    const exponent = text.take(CARET) ? text.nested(() => this.power()) : this.superscripts();
    return exponent ? combined(base, '^', exponent) : base;
  }

  private unexpected(): WordError {
    const [found] = this.text.rest;
    const fault = found === undefined ? 'The exponent is not finished' : `An exponent cannot have \`${found}\` there`;
    const { example } = this;
    return new WordError(`${fault}. It counts the copies, as in \`a^${example}\` or \`a^(${example} + 1)\`.`);
  }
}
