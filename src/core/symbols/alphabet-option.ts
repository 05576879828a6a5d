import { Alphabet, PREDEFINED_ALPHABETS, type SymbolRun } from './alphabet';

/** Reads `unicode`, `ascii` or a list such as `a,b,0..9,","`. Undefined if it is none of them. */
export function parseAlphabetOption(text: string): Alphabet | undefined {
  const predefined = PREDEFINED_ALPHABETS.get(text);
  if (predefined) return predefined;
  const items =
    text.replace(/^\{(.+)\}$/, '$1').match(/\s*"(?:[^"\\]|\\["\\nt]|\\u[\da-fA-F]{4})+"\s*(?=,|$)|[^,]+/g) ?? [];
  const runs = items.map(parseRun);
  return runs.length > 0 && runs.every(isValidRun) ? new Alphabet(runs) : undefined;
}

function parseRun(item: string): SymbolRun {
  const written = item.trim() || ' ';
  if (/^".+"$/.test(written)) {
    const symbol = parseQuoted(written);
    return { from: symbol, to: symbol };
  }
  const symbol = written.normalize();
  const [, from = symbol, to = symbol] = /^(.)\.\.(.)$/u.exec(symbol) ?? [];
  return { from, to };
}

function isValidRun({ from, to }: SymbolRun): boolean {
  return from !== '' && from.codePointAt(0)! <= to.codePointAt(0)!;
}

function parseQuoted(written: string): string {
  try {
    return JSON.parse(written) as string;
  } catch {
    return '';
  }
}
