import type { Alphabet } from '../../core/symbols/alphabet';
import type { Claim, WordLiteral } from '../../syntax/tree';
import { wordsTestedBy } from '../../syntax/walk';
import type { CheckContext } from '../model';
import { describeStray } from '../symbol-scope';
import { reportMisquotedWord } from './long-symbols';
import { checkNormalized } from './lookalikes';

/** Checks how the words of an `accepts` or `rejects` are written. */
export function checkTestedWords(context: CheckContext, claim: Claim, alphabet: Alphabet): void {
  for (const word of wordsTestedBy(claim)) {
    if (!checkNormalized(context, word)) continue;
    if (reportMisquotedWord(context, word, alphabet)) continue;
    if (claim.kind === 'rejects') checkStaysInside(context, word, alphabet);
  }
}

function checkStaysInside({ reporter }: CheckContext, word: WordLiteral, alphabet: Alphabet): void {
  const stray = word.symbols.find(({ text }) => !alphabet.has(text));
  if (!stray) return;
  const message = `This word is rejected only because ${describeStray(stray.text, alphabet)}.`;
  reporter.report('word-outside-alphabet', stray, message);
}
