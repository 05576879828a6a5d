// Random descriptions, in the form that the checker gives the core.

import fc from 'fast-check';
import { Alphabet } from '../../../src/core/symbols/alphabet';
import { build } from '../../support/product';

const literal = (text) => ({ kind: 'literal', word: [...text] });
const variable = (name) => ({ kind: 'variable', name });
const constant = (value) => ({ kind: 'constant', value: BigInt(value) });
const arithmetic = (left, operator, right) => ({ kind: 'arithmetic', operator, left, right });

/** `isPromised` keeps to the descriptions that must get an automaton. */
class Maker {
  operands = [];
  parts = 0;

  constructor(
    readonly below,
    readonly symbols,
    readonly isPromised,
  ) {}

  pick(...items) {
    return items[this.below(items.length)];
  }

  /** One of the makers. Those in `others` may lead to an open language. */
  either(promised, others = []) {
    return this.pick(...promised, ...(this.isPromised ? [] : others))();
  }

  text(least = 0, most = 3) {
    return Array.from({ length: least + this.below(most - least + 1) }, () => this.pick(...this.symbols)).join('');
  }

  language(depth = 0) {
    const scope = { words: [], numbers: [] };
    const isLone = this.below(2) === 0;
    const pattern = isLone ? [this.wordPart(scope)] : Array.from({ length: 1 + this.below(3) }, () => this.part(scope));
    const condition = this.condition(scope, depth);
    return { pattern, condition, operands: this.operands, alphabet: Alphabet.of(this.symbols) };
  }

  nameFor(names, fresh) {
    if (!this.isPromised && names.length > 0 && this.below(2) === 0) return this.pick(...names);
    names.push(`${fresh}${names.length}`);
    return names.at(-1);
  }

  wordPart(scope) {
    return { kind: 'variable', name: this.nameFor(scope.words, 'w'), isReversed: this.below(4) === 0 };
  }

  part(scope) {
    const power = () => ({ kind: 'power', base: [...this.text(1, 2)], exponent: this.exponent(scope) });
    return this.either([() => this.wordPart(scope), power, power, () => literal(this.text())]);
  }

  exponent(scope) {
    const n = () => variable(this.nameFor(scope.numbers, 'n'));
    const square = (name) => arithmetic(name, '*', name);
    return this.either(
      [
        n,
        n,
        () => constant(this.below(3)),
        () => arithmetic(arithmetic(constant(2), '*', n()), '+', constant(1)),
        () => arithmetic(n(), '+', n()),
      ],
      [() => square(n()), () => arithmetic(constant(2), '^', n())],
    );
  }

  condition(scope, depth) {
    const inner = () => this.condition(scope, depth + 1);
    if (depth >= 2 || this.below(3) === 0) return this.leaf(scope, depth);
    if (this.below(4) === 0) return { kind: 'not', operand: inner() };
    return { kind: this.pick('and', 'and', 'or'), operands: [inner(), inner()] };
  }

  leaf(scope, depth) {
    const onNumbers = [() => this.comparison(scope), () => this.comparison(scope)];
    const onWords = [
      () => this.match(scope, depth),
      () => this.same(scope),
      ...(depth <= 2 ? [() => this.quantified(scope, depth)] : []),
    ];
    const prime = () => ({ kind: 'prime', number: this.number(scope, 1) });
    return this.either([...onNumbers, ...(scope.words.length > 0 ? onWords : [])], [prime]);
  }

  word(scope) {
    const name = variable(this.pick(...scope.words));
    return this.below(4) === 0 ? { kind: 'reverse', operand: name } : name;
  }

  position(scope) {
    return { kind: 'symbol', operand: this.word(scope), position: this.pick(1, 2, -1, -2) };
  }

  /** What a word is held against. */
  target(scope) {
    const fixed = () => literal(this.text());
    const positionInFixed = () => ({ kind: 'symbol', operand: fixed(), position: 2 });
    const reversed = () => ({ kind: 'reverse', operand: fixed() });
    return this.either(
      [fixed, fixed, fixed, reversed, positionInFixed, () => this.position(scope)],
      [() => this.word(scope)],
    );
  }

  match(scope, depth) {
    const relation = this.pick('in', 'starts with', 'ends with', 'contains', 'contains subsequence');
    const named = (operand) => ({ kind: 'operand', index: this.operands.push(operand) - 1 });
    const described = () => new Maker(this.below, this.symbols.slice(0, 2), false).language(depth + 1);
    const target = this.either(
      [() => this.target(scope), () => this.target(scope), () => named(this.automaton())],
      depth < 2 ? [() => named(described())] : [],
    );
    return { kind: 'match', word: this.word(scope), relation, target };
  }

  automaton() {
    const states = ['p', 'q', 'r'];
    const alphabet = this.symbols.slice(0, 2);
    const move = () => [this.pick(...states), this.pick(...alphabet, ...alphabet, null), this.pick(...states)];
    return build({ alphabet, states, start: ['p'], accept: ['r'], transitions: Array.from({ length: 6 }, move) });
  }

  same(scope) {
    const left = this.below(2) === 0 ? this.position(scope) : this.word(scope);
    const sides = [left, this.target(scope)];
    if (this.below(4) === 0) sides.reverse();
    return { kind: 'same', left: sides[0], right: sides[1], isNegated: this.below(2) === 0 };
  }

  quantified(scope, depth) {
    const name = `p${this.parts++}`;
    const seesOthers = !this.isPromised && this.below(4) === 0;
    const inner = seesOthers ? { ...scope, words: [...scope.words, name] } : { words: [name], numbers: [] };
    const [least, most] = this.pick(
      [0, 0],
      [0, 0],
      [1, Infinity],
      [1, 1],
      [2, 2],
      [2, Infinity],
      [0, 2],
      [0, Infinity],
    );
    const part = this.pick('prefix', 'suffix', 'substring', 'run');
    const body = this.condition(inner, depth + 1);
    return { kind: 'quantified', part, variable: name, word: this.word(scope), body, least, most };
  }

  measure(scope) {
    const onWords = [
      () => ({ kind: 'length', word: this.word(scope) }),
      () => ({ kind: 'count', word: this.word(scope), part: literal(this.text(1, 1)) }),
      () => ({ kind: 'count', word: this.word(scope), part: this.target(scope) }),
      () => ({ kind: 'value', word: this.word(scope), base: this.pick(2, 3) }),
    ];
    const options = [...(scope.words.length > 0 ? onWords : []), ...scope.numbers.map((name) => () => variable(name))];
    return options.length > 0 ? this.either(options) : constant(this.below(4));
  }

  /** It never falls as the words grow. */
  rising(scope) {
    const measure = () => this.measure(scope);
    const multiple = () => arithmetic(constant(2), '*', measure());
    return this.either([measure, measure, multiple, () => arithmetic(measure(), '+', measure())]);
  }

  bounded(scope) {
    const difference = () => arithmetic(this.measure(scope), '-', this.measure(scope));
    const remainder = (term) => arithmetic(term, '%', constant(this.pick(2, 3)));
    const fixed = () => constant(this.below(6));
    return this.either([fixed, fixed, fixed, () => remainder(this.rising(scope)), () => remainder(difference())]);
  }

  number(scope, depth) {
    if (depth === 0) return this.below(3) === 0 ? constant(this.below(6) - 1) : this.measure(scope);
    const inner = () => this.number(scope, depth - 1);
    const small = () => arithmetic(arithmetic(inner(), '%', constant(4)), '-', constant(1));
    return this.either([
      inner,
      () => arithmetic(inner(), this.pick('+', '-', '-', '*', '%'), inner()),
      () => arithmetic(inner(), '%', constant(this.pick(2, 3, -3))),
      () => arithmetic(inner(), '^', this.pick(constant(2), small())),
      () => ({ kind: 'abs', operand: inner() }),
    ]);
  }

  comparison(scope) {
    const sides = this.either(
      [() => [this.rising(scope), this.bounded(scope)], () => [this.bounded(scope), this.bounded(scope)]],
      [() => [this.number(scope, 2), this.number(scope, 1)], () => [this.measure(scope), this.measure(scope)]],
    );
    if (this.below(2) === 0) sides.reverse();
    const comparator = this.pick('==', '==', '!=', '<', '<=', '>', '>=');
    return { kind: 'compare', left: sides[0], comparator, right: sides[1] };
  }
}

function descriptions(isPromised) {
  return fc.infiniteStream(fc.noBias(fc.nat())).map((numbers) => {
    const below = (count) => numbers.next().value % count;
    return new Maker(below, below(4) === 0 ? ['0', '1', '2'] : ['0', '1'], isPromised).language();
  });
}

export const anyDescription = descriptions(false);
export const promisedDescription = descriptions(true);
