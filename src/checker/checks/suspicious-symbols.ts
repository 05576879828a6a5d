// Symbols that are legal, and were probably meant as something else.

import type { Alphabet } from '../../core/symbols/alphabet';
import { mayMean } from '../../core/symbols/notation';
import { LABEL_WORDS, spellSymbol } from '../../core/symbols/spelling';
import { isCodePoint } from '../../core/symbols/symbol-set';
import type { Name, SymbolList } from '../../syntax/tree';
import { code } from '../diagnostic';
import { changeTo } from '../fixes/nearest';
import type { CheckContext } from '../model';

/** For the single symbols among the labels of an automaton that has no `over`. */
export function checkInferredSymbols(context: CheckContext, singles: readonly Name[], alphabet: Alphabet): void {
  const others: Name[] = [];
  for (const name of singles) {
    if (looksLikeEpsilon(name)) reportNearEpsilon(context, name);
    else others.push(name);
  }
  checkJoinedSymbols(context, others, alphabet);
}

function looksLikeEpsilon({ quoted, text }: Name): boolean {
  return !quoted && (/^eps$/i.test(text) || mayMean(text, 'epsilon'));
}

function reportNearEpsilon({ reporter }: CheckContext, name: Name): void {
  const message = `${code(name.text)} is an ordinary symbol. The empty word is \`eps\` or \`ε\`.`;
  reporter.report('suspicious-symbol', name, message, {
    fixes: () => [changeTo(name, 'eps'), changeTo(name, `"${name.text}"`)],
  });
}

/** `on 01` is one symbol. Where every other symbol is one character, two were probably meant. */
function checkJoinedSymbols({ reporter }: CheckContext, singles: readonly Name[], alphabet: Alphabet): void {
  const { long, bounds } = alphabet.set;
  const isJoined = (symbol: string): boolean => Array.from(symbol).every((part) => alphabet.has(part));
  const hasCharacters = bounds.length > 0;
  const areLongOnesOdd = long.length === 1 || long.every((symbol) => isJoined(symbol) || /^\d+$/.test(symbol));
  if (!hasCharacters || !areLongOnesOdd) return;
  for (const name of singles) {
    if (name.quoted || isCodePoint(name.text)) continue;
    if (!isJoined(name.text) && Array.from(name.text).length > 2) continue;
    const list = Array.from(name.text, spellSymbol).join(', ');
    const message =
      `${code(name.text)} is one symbol, while the others are single characters. ` +
      `For a choice, write ${code(list)}; a sequence needs a state in between.`;
    reporter.report('suspicious-symbol', name, message, {
      fixes: () => [changeTo(name, list), changeTo(name, `"${name.text}"`)],
    });
  }
}

export function checkEpsilonInAlphabet({ reporter }: CheckContext, list: SymbolList): void {
  for (const { from, to } of list.items) {
    if (to || from.quoted || LABEL_WORDS.get(from.text) !== 'epsilon') continue;
    const message =
      'The empty word is not part of an alphabet, ' +
      `so this adds an ordinary symbol that is spelled ${code(from.text)}.`;
    reporter.report('suspicious-symbol', from, message, { fixes: () => [changeTo(from, `"${from.text}"`)] });
  }
}
