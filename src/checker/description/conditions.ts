// Checks conditions, and says them with the core's few kinds.

import { ALWAYS, type Comparator, type Condition, type NumberTerm } from '../../core/description/description';
import { variablesIn } from '../../core/description/terms';
import { sortOf } from '../../syntax/description/vocabulary';
import type { Expression, Name, Phrase } from '../../syntax/tree';
import { subexpressions } from '../../syntax/walk';
import { code } from '../diagnostic';
import type { Formula } from '../formula';
import type { WrittenNumeral } from './digits';
import type { Mistakes } from './mistakes';
import { TermChecker } from './terms';

type Kind<K extends Phrase['kind']> = Extract<Phrase, { kind: K }>;

const not = (operand: Condition): Condition => ({ kind: 'not', operand });
const constant = (value: bigint): NumberTerm => ({ kind: 'constant', value });

export class ConditionChecker {
  readonly terms: TermChecker;
  /** What the description's operand terms index. */
  readonly languages: (Formula | undefined)[] = [];
  /** The variables that an `in` is about. */
  private readonly restricted = new Set<string>();

  constructor(
    private readonly mistakes: Mistakes,
    private readonly resolve: (expression: Expression) => Formula | undefined,
  ) {
    this.terms = new TermChecker(mistakes, resolve);
  }

  numerals(): (WrittenNumeral & { isRestricted: boolean })[] {
    return this.terms.numerals.map((numeral) => {
      const isRestricted = variablesIn(numeral.word).every((name) => this.restricted.has(name));
      return { ...numeral, isRestricted };
    });
  }

  condition(phrase: Phrase): Condition {
    if (!this.terms.isA('condition', phrase)) return ALWAYS;
    if (phrase.kind === 'group') return this.condition(phrase.operand);
    if (phrase.kind === 'not') return not(this.condition(phrase.operand));
    if (phrase.kind === 'comparison') return this.comparison(phrase);
    if (phrase.kind === 'match') return this.match(phrase);
    if (phrase.kind === 'property') return this.property(phrase);
    if (phrase.kind === 'quantifier') return this.quantifier(phrase);
    if (phrase.kind !== 'and' && phrase.kind !== 'or' && phrase.kind !== 'implies') return ALWAYS;
    const operands = phrase.operands.map((operand, index) =>
      this.conditionAfter(operand, phrase.operands[index - 1], phrase.kind),
    );
    if (phrase.kind === 'implies') return { kind: 'or', operands: [not(operands[0]), operands[1]] };
    return { kind: phrase.kind, operands };
  }

  /** In `len(w) == 1 or 3`, the second number lacks the beginning of the first condition. */
  private conditionAfter(phrase: Phrase, previous: Phrase | undefined, joiner: string): Condition {
    const sort = sortOf(phrase);
    if (sort !== 'number' && sort !== 'word') return this.condition(phrase);
    const { mistakes } = this;
    const message = `Each side of ${code(joiner)} needs a whole condition`;
    const isLiteral = phrase.kind === 'word' || phrase.kind === 'numeral';
    const isEquation = previous?.kind === 'comparison' && previous.comparators.at(-1)!.comparator === '==';
    if (isLiteral && isEquation && joiner === 'or' && previous.operands.length === 2) {
      const whole =
        mistakes.textOf({ start: previous.start, end: previous.operands[1].start }) + mistakes.textOf(phrase);
      mistakes.mismatch(phrase, `${message}: ${code(whole)}.`, [whole]);
    } else mistakes.mismatch(phrase, `${message}, and ${code(mistakes.textOf(phrase))} is only a ${sort}.`);
    return ALWAYS;
  }

  private comparison({ operands, comparators }: Kind<'comparison'>): Condition {
    const signs = comparators.map(({ comparator }) => comparator);
    if (!comparesWords(operands, signs)) {
      const numbers = operands.map((operand) => this.terms.number(operand));
      const links = signs.map((comparator, index): Condition => {
        return { kind: 'compare', left: numbers[index], comparator, right: numbers[index + 1] };
      });
      return { kind: 'and', operands: links };
    }
    const named = operands[1];
    if (named.kind === 'name' && !named.variable && this.mistakes.context.byName.get(named.text)?.kind === 'language') {
      const correction = signs[0] === '==' ? 'in' : 'not in';
      const message = `${code(named.text)} is a language, so a word is ${code(correction)} it.`;
      this.mistakes.mismatch(comparators[0], message, [correction]);
      return ALWAYS;
    }
    const words = operands.map((operand) => this.terms.word(operand));
    const links = signs.map((sign, index): Condition => {
      return { kind: 'same', left: words[index], right: words[index + 1], isNegated: sign === '!=' };
    });
    return { kind: 'and', operands: links };
  }

  private match({ operand, relation, target }: Kind<'match'>): Condition {
    const word = this.terms.word(operand);
    if (relation === 'in') for (const name of variablesIn(word)) this.restricted.add(name);
    if (target.kind !== 'language') return { kind: 'match', word, relation, target: this.terms.word(target) };
    if (this.isMisnamed(target.expression)) return ALWAYS;
    const index = this.languages.push(this.resolve(target.expression)) - 1;
    return { kind: 'match', word, relation, target: { kind: 'operand', index } };
  }

  /** Reports a name in a language that is really an alphabet, a variable, or a word without its quotes. */
  private isMisnamed(expression: Expression): boolean {
    const { mistakes } = this;
    const { byName, excusedNames } = mistakes.context;
    const isUndeclared = ({ text }: Name): boolean => !byName.has(text) && !excusedNames.has(text);
    const names = subexpressions(expression).flatMap((part) => (part.kind === 'reference' ? [part.name] : []));
    const before = mistakes.count;
    for (const name of names.filter(({ text }) => byName.get(text)?.kind === 'alphabet')) {
      const message = `${code(name.text)} is an alphabet, and goes after \`over\`. Any one of its symbols is \`Σ\`.`;
      mistakes.mismatch(name, message, ['Σ']);
    }
    for (const name of names.filter(isUndeclared)) {
      const word = mistakes.asWord(name.text);
      if (mistakes.node.variables.some((variable) => variable.name === name.text)) {
        mistakes.mismatch(name, `${code(name.text)} is a variable, and a language cannot be built from one.`);
      } else if (word) mistakes.mismatch(name, `A word is written ${code(word)}.`, [word]);
    }
    return mistakes.count > before;
  }

  private property({ operand, property }: Kind<'property'>): Condition {
    const number = this.terms.number(operand);
    if (property === 'prime') return { kind: 'prime', number };
    const parity: NumberTerm = { kind: 'arithmetic', operator: '%', left: number, right: constant(2n) };
    return { kind: 'compare', left: parity, comparator: '==', right: constant(property === 'odd' ? 1n : 0n) };
  }

  private quantifier({ count, variable, operand, filter, body }: Kind<'quantifier'>): Condition {
    const word = this.terms.word(operand);
    const chosen = filter ? this.condition(filter) : ALWAYS;
    const met = this.condition(body);
    const counted: Condition = { kind: 'and', operands: [chosen, count.isOfFailures ? not(met) : met] };
    const { least, most } = count;
    const { part } = variable.rangesOver!;
    return { kind: 'quantified', part, variable: variable.name, word, body: counted, least, most };
  }
}

/** A variable or function says what is compared, since a literal may have its quotes wrong. */
function comparesWords(operands: readonly Phrase[], signs: readonly Comparator[]): boolean {
  if (!signs.every((sign) => sign === '==' || sign === '!=')) return false;
  const isLiteral = ({ kind }: Phrase): boolean => kind === 'word' || kind === 'numeral';
  const byTrust = [...operands.filter((operand) => !isLiteral(operand)), ...operands.filter(isLiteral)];
  return byTrust.map(sortOf).find((sort) => sort !== undefined) === 'word';
}
