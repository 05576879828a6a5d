import type { Automaton } from '../core/automaton';
import type { Machine } from '../core/machine';
import { ATT_EPSILON } from './att-lines';
import { symbolMoves, usedSymbols, withOneStart } from './flatten';
import { excerpt, FormatError, type WriteOptions } from './format';

const FORMAT_NAME = 'AT&T text';
/** A larger alphabet lists only the symbols that are used. */
const LARGEST_FULL_TABLE = 10_000;

function symbolsOf(automaton: Automaton): string[] {
  const { classes } = automaton;
  const isFull = classes.alphabet.size <= LARGEST_FULL_TABLE;
  return isFull ? [...classes.alphabet.symbols()] : usedSymbols(automaton);
}

function isWritable(symbol: string): boolean {
  if (symbol === ' ') return true;
  const isReserved = /[\t\r\n\0]|^@.*@$|\p{Cs}/u.test(symbol);
  const survivesReading = symbol.trim() === symbol && symbol.normalize() === symbol;
  return !isReserved && survivesReading;
}

/** Tabs, four columns, and the start as state 0 on the first line: what foma and OpenFst both load. */
export function writeAtt(machine: Machine, { warn }: WriteOptions): Iterable<string> {
  const automaton = withOneStart(machine.automaton, FORMAT_NAME, warn);
  const movesOf = symbolMoves(automaton, FORMAT_NAME);
  const { offsets, accepting } = automaton;
  const [start] = automaton.starts;
  const used = usedSymbols(automaton);
  const unwritable = used.find((symbol) => !isWritable(symbol));
  if (unwritable !== undefined) {
    throw new FormatError(`${FORMAT_NAME} has no way to write the symbol ${excerpt(unwritable)}.`);
  }
  if (used.some((symbol) => symbol.includes(' '))) {
    warn('A symbol holds a space, so OpenFst needs --fst_field_separator set to a tab.');
  }
  if (used.some((symbol) => /^<eps(?:ilon)?>$/.test(symbol))) {
    warn('Without its symbol table, the symbol <eps> would be read back as ε.');
  }
  if (!accepting[start] && offsets[start] === offsets[start + 1]) {
    warn(
      `${FORMAT_NAME} cannot mark a start state that has no moves, so the output is empty, which stands for the empty language.`,
    );
    return [];
  }
  const swap = (state: number): number => {
    if (state === start) return 0;
    return state === 0 ? start : state;
  };
  const isRenamed = (_: number, state: number): boolean =>
    automaton.nameOf(state).replace(/^q/, '') !== String(swap(state));
  if (accepting.some(isRenamed)) warn(`${FORMAT_NAME} numbers its states, so their names are not kept.`);

  return (function* () {
    for (let number = 0; number < automaton.size; number++) {
      for (const { symbol = ATT_EPSILON, to } of movesOf(swap(number))) {
        yield `${number}\t${swap(to)}\t${symbol}\t${symbol}`;
      }
      if (accepting[swap(number)]) yield String(number);
    }
  })();
}

/** The table that OpenFst needs beside the text. It also carries the symbols that no move uses. */
export function writeSymbolTable({ automaton }: Machine): string[] {
  const symbols = new Set(symbolsOf(automaton).filter(isWritable));
  const lines = [`${ATT_EPSILON}\t0`];
  let id = 1;
  for (const symbol of symbols) {
    // `fstprint` writes ids unless it is given the table, so none may be taken for a name.
    while (symbols.has(String(id))) id++;
    lines.push(`${symbol}\t${id++}`);
  }
  return lines;
}
