import { Alphabet, PREDEFINED_ALPHABETS, type SymbolRun } from '../core/symbols/alphabet';
import { spellAlphabet, spellRun } from '../core/symbols/spelling';
import { isCodePoint } from '../core/symbols/symbol-set';
import { textOf } from '../syntax/spans';
import type { Declaration, SymbolItem, SymbolList } from '../syntax/tree';
import { overClauseOf } from '../syntax/walk';
import { checkEpsilonInAlphabet } from './checks/suspicious-symbols';
import { code } from './diagnostic';
import { changeTo } from './fixes/nearest';
import { lookUp } from './lookup';
import type { CheckContext } from './model';

/** The item's symbols, after reporting if it is not a proper range. */
export function checkRun({ reporter }: CheckContext, item: SymbolItem): SymbolRun | undefined {
  const { from, to } = item;
  if (!to) return { from: from.text, to: from.text };
  const long = [from, to].find(({ text }) => !isCodePoint(text));
  if (long) {
    const message =
      `A range runs between single characters, and ${code(long.text)} is longer. ` + 'List such symbols one by one.';
    reporter.report('invalid-range', long, message);
    return undefined;
  }
  if (from.text.codePointAt(0)! <= to.text.codePointAt(0)!) return { from: from.text, to: to.text };
  const message = `This range is empty, because ${code(from.text)} comes after ${code(to.text)}.`;
  reporter.report('invalid-range', item, message, {
    fixes: () => [changeTo(item, spellRun({ from: to.text, to: from.text }))],
  });
  return undefined;
}

export function checkSymbolList(context: CheckContext, list: SymbolList, name?: string): Alphabet | undefined {
  checkEpsilonInAlphabet(context, list);
  const runs = list.items.map((item) => checkRun(context, item));
  if (!runs.every((run) => run !== undefined)) return undefined;
  const key = `alphabet ${name ?? ''} ${textOf(context.source, list)}`;
  return context.cache.get(key, [], () => new Alphabet(runs, name));
}

/** An `over` alphabet, and the list in the file that spells it, if there is one. */
export interface DeclaredAlphabet {
  readonly alphabet: Alphabet;
  readonly list?: SymbolList;
}

/** `used` gives the symbols that the declaration spells, for a fix that declares a missing alphabet. */
export function checkOver(
  context: CheckContext,
  user: Declaration,
  used: () => Alphabet,
): DeclaredAlphabet | 'absent' | 'faulty' {
  const over = overClauseOf(user);
  if (!over) return 'absent';
  if ('items' in over) {
    const alphabet = checkSymbolList(context, over);
    return alphabet ? { alphabet, list: over } : 'faulty';
  }
  const predefined = PREDEFINED_ALPHABETS.get(over.text);
  if (predefined && !context.byName.has(over.text)) return { alphabet: predefined };
  const definition = lookUp(context, over, 'alphabet', user, (name) => `alphabet ${name} = ${spellAlphabet(used())}`);
  return definition?.value ? { alphabet: definition.value, list: definition.node.symbols } : 'faulty';
}

/** How a message names an alphabet. */
export function alphabetName(alphabet: Alphabet): string {
  return code(alphabet.name ?? spellAlphabet(alphabet));
}
