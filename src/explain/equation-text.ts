// How equations are written, in either regex notation.

import type { Automaton } from '../core/automaton';
import type { Term } from '../core/derive/term';
import { stateNames } from '../core/names';
import type { Dialect } from '../core/regex/regex';
import type { Table } from '../diagram/transition-table';
import type { Algebra, Sum } from './equations';
import { subscript } from './sentence';
import { showFactor, showResult, showTerm } from './term-text';

/** A row is a left and a right side. One with no left side goes on from the row above. */
export interface Equations extends Table {
  readonly shape: 'equations';
}

export function equationsTable(rows: readonly (readonly string[])[]): Equations {
  return { shape: 'equations', header: ['Unknown', 'Equals'], rows };
}

/** The states' own names, unless one could be read as a regex. Then X₁, X₂, …, by their numbers if any. */
export function unknownNames(automaton: Automaton): string[] {
  const { alphabet } = automaton.classes;
  const names = stateNames(automaton);
  const isDistinct = (name: string): boolean =>
    /^[A-Za-z]\w*$/.test(name) && !alphabet.has(name[0]) && !alphabet.has(name);
  if (names.every(isDistinct)) return names;
  const areNumbered = names.every((name) => /^(0|[1-9]\d{0,5})$/.test(name));
  return names.map((name, state) => `X${subscript(areNumbered ? Number(name) : state + 1)}`);
}

export class EquationWriter {
  readonly plus: string;

  constructor(
    private readonly automaton: Automaton,
    private readonly algebra: Algebra,
    readonly unknowns: readonly string[],
    private readonly dialect: Dialect,
  ) {
    this.plus = dialect === 'js' ? ' | ' : ' + ';
  }

  term(term: Term): string {
    return showTerm(term, this.automaton.classes, this.dialect);
  }

  result(term: Term): string {
    return showResult(term, this.automaton.classes, this.dialect);
  }

  sum(sum: Sum): string {
    return this.summands(sum, this.unknowns).join(this.plus) || this.term(this.algebra.terms.nothing);
  }

  /** The sum with a value in the place of an unknown, before it is multiplied out. */
  substituted(sum: Sum, unknown: number, value: Sum): string {
    return this.summands(sum, this.unknowns.with(unknown, this.operand(value))).join(this.plus);
  }

  /** A*B or BA*, before it is multiplied out. */
  starred(loop: Term, rest: Sum): string {
    const star = this.algebra.terms.star(loop);
    return rest.constant === this.algebra.terms.epsilon && this.algebra.unknownsOf(rest).length === 0
      ? this.term(star)
      : this.product(star, this.operand(rest));
  }

  private operand(sum: Sum): string {
    const count = this.algebra.unknownsOf(sum).length;
    if (count === 0) return this.factor(sum.constant);
    const isProduct = count === 1 && sum.constant === this.algebra.terms.nothing;
    return isProduct ? this.sum(sum) : `(${this.sum(sum)})`;
  }

  private summands(sum: Sum, names: readonly string[]): string[] {
    const products = this.algebra.unknownsOf(sum).map((one) => this.product(sum.coefficients[one], names[one]));
    return sum.constant === this.algebra.terms.nothing ? products : [...products, this.term(sum.constant)];
  }

  private product(coefficient: Term, operand: string): string {
    if (coefficient === this.algebra.terms.epsilon) return operand;
    const factor = this.factor(coefficient);
    return this.algebra.direction === 'outgoing' ? `${factor} ${operand}` : `${operand} ${factor}`;
  }

  private factor(term: Term): string {
    return showFactor(term, this.automaton.classes, this.dialect);
  }
}
