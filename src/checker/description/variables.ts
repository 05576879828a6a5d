// Names that are no variable, and variables that were probably meant as something else.

import type { Alphabet } from '../../core/symbols/alphabet';
import { quote } from '../../core/symbols/spelling';
import type { Sort } from '../../syntax/description/vocabulary';
import type { DescriptionLiteral, Phrase, Variable } from '../../syntax/tree';
import { code, type Fix } from '../diagnostic';
import { changeTo, changeToNearest } from '../fixes/nearest';
import type { CheckContext } from '../model';
import type { Mistakes } from './mistakes';

export function reportUnknownVariable(mistakes: Mistakes, name: Extract<Phrase, { kind: 'name' }>, wanted: Sort): void {
  const { text } = name;
  const word = wanted === 'word' ? mistakes.asWord(text) : undefined;
  if (word) return mistakes.mismatch(name, `${code(text)} is no variable. A word is written ${code(word)}.`, [word]);
  const { variables } = mistakes.node;
  const fitting = variables.filter(({ sort, uses }) => sort === wanted && uses[0].start < name.start);
  const glued = fitting.find(
    (variable) => variable.name.length <= 4 && variable.name.includes(text) && text.length === 1,
  );
  const others = fitting.filter((variable) => mayBeMistyped(variable, text)).map((variable) => variable.name);
  const fixes = glued && glued.name !== text ? [spacedOut(glued)] : changeToNearest(name, text, others, String);
  mistakes.report(
    'unknown-name',
    name,
    `${code(text)} is not a variable here. ${adviceOn(text, wanted, variables)}`,
    fixes,
  );
}

/** Short names are all near each other. So `w` is not offered for `ww` or `w2`, nor for the `v` of `w == v`. */
function mayBeMistyped({ name, uses }: Variable, typed: string): boolean {
  if (name === typed) return false;
  return name.length > 2 || (name.length === typed.length && uses.length === 1);
}

function adviceOn(name: string, wanted: Sort, variables: readonly Variable[]): string {
  if (variables.some((variable) => variable.name === name)) {
    return 'It is known only after the colon of its quantifier.';
  }
  if (wanted !== 'number') return 'A variable must stand in the pattern, before the `|`.';
  return 'A number variable must be an exponent in the pattern. For "some multiple of 3", write `len(w) % 3 == 0`.';
}

/** `ww` as `w w`. */
function spacedOut({ name, uses }: Variable): Fix {
  return changeTo(uses[0], Array.from(name).join(' '));
}

/** Over more symbols, `x` and `y` are among them and mean nothing by it. */
const MOST_SYMBOLS_SUSPECTED = 10;

/** A word variable that stands once matches anything, which is not what `{ "a"^n b }`, `{ ww }` or `{ A }` means. */
export function checkIdleVariables(context: CheckContext, node: DescriptionLiteral, alphabet: Alphabet): void {
  for (const variable of node.variables) {
    const { name, sort, uses, rangesOver } = variable;
    if (sort !== 'word' || rangesOver || uses.length > 1 || node.body?.restriction) continue;
    const warn = (remedy: string, fixes: Fix[] = []): void => {
      const message = `${code(name)} is a variable here, and stands for any word. ${remedy}`;
      context.reporter.report('suspicious-symbol', uses[0], message, { fixes: () => fixes });
    };
    const isSmall = alphabet.size <= MOST_SYMBOLS_SUSPECTED;
    const isSpelled = isSmall && Array.from(name).every((symbol) => alphabet.has(symbol));
    const literal = isSpelled ? quote(name) : `[${name}]`;
    if (isSpelled || (isSmall && alphabet.has(name))) {
      warn(`The word itself is written ${code(literal)}.`, [changeTo(uses[0], literal)]);
    } else if (/^[u-z]{2,3}$/.test(name)) warn('Several variables need spaces between them.', [spacedOut(variable)]);
    else if (name === 'Σ') warn('For one symbol, write `x` here and `len(x) == 1` in the condition.');
    else if (context.byName.get(name)?.kind === 'language' && /^\p{Lu}/u.test(name)) {
      warn(`For a word of the language, write \`x\` here and ${code(`x in ${name}`)} in the condition.`);
    }
  }
}
