import { Alphabet, PREDEFINED_ALPHABETS, type SymbolRun } from './alphabet';

/** Reads `unicode`, `ascii` or a list such as `a,b,0..9,","`. Undefined if it is none of them. */
export function parseAlphabetOption(text: string): Alphabet | undefined {
  const predefined = PREDEFINED_ALPHABETS.get(text);
  if (predefined) return predefined;
  const items =
    text.replace(/^\{(.+)\}$/, '$1').match(/\s*"(?:[^"\\]|\\["\\nt]|\\u[\da-fA-F]{4})+"\s*(?=,|$)|[^,]+/g) ?? [];
  const runs = items.map((item): SymbolRun => {
    const written = item.trim() || ' ';
    const symbol = /^".+"$/.test(written) ? parseQuoted(written) : written.normalize();
    const [, from = symbol, to = symbol] = /^(.)\.\.(.)$/u.exec(written.normalize()) ?? [];
    return { from, to };
  });
  return runs.length > 0 && runs.every(isValidRun) ? new Alphabet(runs) : undefined;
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
