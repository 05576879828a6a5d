// From set-builder notation to the description that the core compiles.

import type { Condition, PatternPart } from '../../core/description/description';
import { literalOf, unreversed } from '../../core/description/terms';
import type { Alphabet } from '../../core/symbols/alphabet';
import { quote } from '../../core/symbols/spelling';
import type { DescriptionLiteral, Expression, Phrase } from '../../syntax/tree';
import { code } from '../diagnostic';
import type { Formula } from '../formula';
import type { CheckContext } from '../model';
import type { SymbolScope } from '../symbol-scope';
import { wordOf } from '../words';
import { ConditionChecker } from './conditions';
import { checkDigits } from './digits';
import { findShrinking } from './exponents';
import { Mistakes } from './mistakes';
import { checkIdleVariables } from './variables';

/** Resolves one description. After a mistake, its formula is undefined. */
export class DescriptionChecker {
  private readonly mistakes: Mistakes;
  private readonly conditions: ConditionChecker;

  /** `resolve` takes the description's word literals and languages into its statement. */
  constructor(
    private readonly context: CheckContext,
    private readonly node: DescriptionLiteral,
    private readonly scope: SymbolScope,
    resolve: (expression: Expression) => Formula | undefined,
  ) {
    this.mistakes = new Mistakes(context, node, scope);
    this.conditions = new ConditionChecker(this.mistakes, resolve);
  }

  formula(): Formula | undefined {
    const { node, mistakes, conditions } = this;
    for (const slip of node.slips) mistakes.reportSlip(slip);
    const pattern = (node.body?.pattern ?? []).flatMap((part) => this.part(part));
    const stated = [node.body?.restriction, node.body?.condition].filter((phrase) => phrase !== undefined);
    const operands: Condition[] = stated.map((phrase) => conditions.condition(phrase));
    if (mistakes.hasAny) {
      this.scope.name(node, undefined);
      return undefined;
    }
    const free = node.variables.find(({ sort, rangesOver }) => sort === 'word' && !rangesOver);
    if (free && !node.body?.restriction) this.scope.wildcard(free.uses[0]);
    const condition: Condition = { kind: 'and', operands };
    const { languages } = conditions;
    if (!languages.every((language) => language !== undefined)) return undefined;
    return { op: 'description', description: { pattern, condition }, operands: languages };
  }

  /** The checks that need the statement's alphabet. */
  checkAgainst(alphabet: Alphabet): void {
    if (this.mistakes.hasAny) return;
    const separators = this.node.body!.pattern.flatMap((part) => (part.kind === 'word' ? wordOf(part) : []));
    checkDigits(this.context, this.conditions.numerals(), separators, alphabet);
    checkIdleVariables(this.context, this.node, alphabet);
  }

  private part(phrase: Phrase): PatternPart[] {
    const { terms } = this.conditions;
    if (phrase.kind === 'arithmetic' && phrase.operator === '^') return this.power(phrase.left, phrase.right);
    const written = terms.word(phrase);
    const word = literalOf(written);
    if (word) return [{ kind: 'literal', word }];
    const { term, isReversed } = unreversed(written);
    if (term.kind === 'variable') return [{ kind: 'variable', name: term.name, isReversed }];
    this.mistakes.mismatch(phrase, 'A pattern has only words, variables, their reversals and powers.');
    return [];
  }

  private power(written: Phrase, exponentPhrase: Phrase): PatternPart[] {
    const { mistakes } = this;
    const { terms } = this.conditions;
    const before = mistakes.count;
    const base = literalOf(terms.word(written));
    if (!base) {
      const text = mistakes.textOf(written);
      const corrections = written.kind === 'name' ? [quote(text)] : [];
      mistakes.mismatch(written, `Only a word in quotes has powers, and ${code(text)} is a variable.`, corrections);
    } else if (base.length === 0 && mistakes.count === before) {
      mistakes.mismatch(written, 'Every power of the empty word is empty. A power needs a word with a symbol.');
    }
    const shrinking = findShrinking(exponentPhrase);
    if (shrinking) mistakes.mismatch(shrinking.culprit, shrinking.message);
    return base ? [{ kind: 'power', base, exponent: terms.number(exponentPhrase) }] : [];
  }
}
