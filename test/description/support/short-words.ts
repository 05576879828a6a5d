import { isMember } from '../../../src/core/description/evaluator';
import { wordsUpTo } from '../../support/oracle';
import { budget, now } from '../../support/product';

export const shortLength = ({ alphabet }) => (alphabet.size === 2 ? 6 : 4);
export const shortWords = (language) => wordsUpTo([...language.alphabet.symbols()], shortLength(language));
export const membersOf = (form, words) => words.filter((word) => now(isMember(form, [...word], budget)));
