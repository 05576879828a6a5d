import { parseTextbookRegex } from '../../core/regex/parse-textbook';
import type { Regex } from '../../core/regex/regex';
import { excerpt, FormatError, type Warn } from '../format';

const OPERATORS: Record<string, string | undefined> = {
  '+': '+',
  '*': '*',
  '(': '(',
  ')': ')',
  '!': 'ε',
  λ: 'ε',
  ε: 'ε',
  ø: '∅',
  '∅': '∅',
};

/** A JFLAP regex: `+`, `*` and brackets are its only operators, and every other character is a symbol. */
export function parseJflapExpression(expression: string, warn: Warn): Regex {
  const characters = Array.from(expression);
  const doubtful = [...new Set(characters.filter((character) => /[\s|?[\]]/.test(character)))];
  if (doubtful.length > 0) {
    const named = doubtful.map(excerpt).join(' and ');
    warn(`In ${excerpt(expression)}, JFLAP takes ${named} as an ordinary symbol, and so does FSA.`);
  }
  if (characters.includes('ε')) {
    warn(
      `In ${excerpt(expression)}, ε was read as the empty word. To JFLAP it is that only if its preferences say so.`,
    );
  }
  const textbook = characters.map((character) => OPERATORS[character] ?? JSON.stringify(character)).join('');
  const { regex, problems } = parseTextbookRegex(textbook);
  if (!regex) {
    // Advice on how to write it between dollar signs does not apply to JFLAP.
    const reason = problems[0].message.replace(/ (?:Between dollar|Write).*/, '');
    throw new FormatError(`${excerpt(expression)} is not a valid regular expression. ${reason}`);
  }
  return regex;
}
