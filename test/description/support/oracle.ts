// The words of a description, by spelling out every choice of values. It shares no code with the product.

import { oracleAccepts, wordsUpTo } from '../../support/oracle';
import { plain } from '../../support/product';

class NoValue extends Error {}

function noValue(): never {
  throw new NoValue();
}

const backwards = (word) => [...word].reverse().join('');
const cuts = (word) => Array.from({ length: word.length + 1 }, (_, cut) => cut);

const PARTS = {
  prefix: (word) => cuts(word).map((cut) => word.slice(0, cut)),
  suffix: (word) => cuts(word).map((cut) => word.slice(cut)),
  substring: (word) => PARTS.prefix(word).flatMap(PARTS.suffix),
  run: (word) => word.match(/(.)\1*/g) ?? [],
};

const MATCHED = {
  in: (word) => [word],
  'starts with': PARTS.prefix,
  'ends with': PARTS.suffix,
  contains: PARTS.substring,
  'contains subsequence': (word) =>
    [...word].reduce((kept, symbol) => [...kept, ...kept.map((part) => part + symbol)], ['']),
};

const COMPARE = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const size = (n) => (n < 0n ? -n : n);

const CALCULATE = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '%': (a, b) => (b === 0n ? noValue() : ((a % size(b)) + size(b)) % size(b)),
  '^': (a, b) => (b < 0n ? noValue() : a ** b),
};

function valueOf(term, values) {
  const of = (inner) => valueOf(inner, values);
  switch (term.kind) {
    case 'literal':
      return term.word.join('');
    case 'constant':
      return term.value;
    case 'variable':
      return values[term.name];
    case 'reverse':
      return backwards(of(term.operand));
    case 'symbol':
      return (
        (term.position > 0 ? of(term.operand) : backwards(of(term.operand)))[Math.abs(term.position) - 1] ?? noValue()
      );
    case 'length':
      return BigInt(of(term.word).length);
    case 'count': {
      const part = of(term.part);
      return BigInt(PARTS.substring(of(term.word)).filter((piece) => piece === part).length);
    }
    case 'value': {
      const word = of(term.word);
      const isNumeral = [...word].every((digit) => parseInt(digit, 36) < term.base);
      return isNumeral ? BigInt(parseInt(`0${word}`, term.base)) : noValue();
    }
    case 'abs':
      return size(of(term.operand));
    default:
      return CALCULATE[term.operator](of(term.left), of(term.right));
  }
}

export function isPrimeByDivision(n) {
  for (let divisor = 2n; divisor * divisor <= n; divisor++) if (n % divisor === 0n) return false;
  return n >= 2n;
}

function holds(condition, values, isInOperand) {
  const inner = (part, more = {}) => holds(part, { ...values, ...more }, isInOperand);
  const of = (term) => valueOf(term, values);
  try {
    switch (condition.kind) {
      case 'not':
        return !inner(condition.operand);
      case 'and':
        return condition.operands.every((part) => inner(part));
      case 'or':
        return condition.operands.some((part) => inner(part));
      case 'quantified': {
        const parts = PARTS[condition.part](of(condition.word));
        const count = parts.filter((part) => inner(condition.body, { [condition.variable]: part })).length;
        return condition.least <= count && count <= condition.most;
      }
      case 'match': {
        const { target } = condition;
        const parts = MATCHED[condition.relation](of(condition.word));
        return target.kind === 'operand' ? parts.some(isInOperand[target.index]) : parts.includes(of(target));
      }
      case 'same':
        return (of(condition.left) === of(condition.right)) !== condition.isNegated;
      case 'compare':
        return COMPARE[condition.comparator](of(condition.left), of(condition.right));
      default:
        return isPrimeByDivision(of(condition.number));
    }
  } catch (error) {
    if (error instanceof NoValue) return false;
    throw error;
  }
}

function spell(part, values, longest) {
  if (part.kind === 'literal') return part.word.join('');
  if (part.kind === 'variable') return part.isReversed ? backwards(values[part.name]) : values[part.name];
  return part.base.join('').repeat(Math.min(longest + 1, Number(valueOf(part.exponent, values))));
}

const namesIn = (term) => [
  ...JSON.stringify(term, (_, v) => (typeof v === 'bigint' ? 0 : v)).matchAll(/"name":"(\w+)"/g),
];

/** The language's words of up to `longest` symbols. */
export function wordsOfDescription(language, longest) {
  const symbols = [...language.alphabet.symbols()];
  const isInOperand = language.operands.map((operand) => {
    const json = operand.pattern ? undefined : plain(operand);
    const words = json
      ? wordsUpTo(symbols, longest).filter((word) => oracleAccepts(json, word))
      : wordsOfDescription(operand, longest);
    const set = new Set(words);
    return (word) => set.has(word);
  });
  const choices = new Map();
  for (const part of language.pattern) {
    const values = part.kind === 'variable' ? wordsUpTo(symbols, longest) : cuts('.'.repeat(longest)).map(BigInt);
    for (const [, name] of namesIn(part)) choices.set(name, values);
  }
  const found = new Set();
  (function choose(values, [name, ...others], room) {
    if (name !== undefined) {
      for (const value of choices.get(name)) {
        const used = typeof value === 'string' ? value.length : 0;
        if (used <= room) choose({ ...values, [name]: value }, others, room - used);
      }
      return;
    }
    const word = language.pattern.map((part) => spell(part, values, longest)).join('');
    if (word.length <= longest && !found.has(word) && holds(language.condition, values, isInOperand)) found.add(word);
  })({}, [...choices.keys()], longest);
  return wordsUpTo(symbols, longest).filter((word) => found.has(word));
}
