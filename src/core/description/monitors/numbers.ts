// Monitors for conditions on numbers. Whether a term has a value at all is left to `conditions.ts`.

import { range } from '../../collections';
import { abs, stepsOfPrimeTest } from '../arithmetic';
import { digitOf, type Atom, type NumberTerm } from '../description';
import type { Effort } from '../effort';
import { linearFormOf, type LinearForm, type Summand } from '../linear-form';
import { literalOf, subterms, termsOf, variablesIn, type Term } from '../terms';
import {
  absolute,
  compareToZero,
  exactly,
  modulo,
  power,
  primality,
  product,
  sum,
  widened,
  type Bound,
  type Interval,
} from './interval';
import { END, eventOf, MAYBE, monitorBy, onTrack, type Monitor, type Rules, type Verdict } from './monitor';
import {
  intervalIn,
  numeralRegister,
  totalRegister,
  type Cells,
  type Counter,
  type Numeral,
  type Register,
  type Shorten,
} from './registers';
import { subjectOf, type Setting, type Tracks } from './setting';
import { thresholdRules } from './threshold';

export type NumberAtom = Extract<Atom, { kind: 'compare' | 'prime' }>;

/** Undefined if it counts the occurrences of a variable. Its variables are on tracks, and it has no `w[3]`. */
export function numberMonitor(atom: NumberAtom, tracks: Tracks, setting: Setting): Monitor | undefined {
  const countsVariable = (term: Term): boolean => term.kind === 'count' && !literalOf(term.part);
  if (subterms(termsOf(atom)).some(countsVariable)) return undefined;
  if (atom.kind === 'prime') {
    return new Gauge(atom.number, tracks, setting).monitor((interval) => paidPrimality(interval, setting.effort));
  }
  const { comparator, right } = atom;
  const left = withoutNeedlessAbs(atom);
  const difference: NumberTerm = { kind: 'arithmetic', operator: '-', left, right };
  const { constant, summands } = linearFormOf(difference, setting.ground);
  const only = summands.length === 1 ? summands[0] : undefined;
  if (only?.term.kind !== 'value') {
    return new Gauge(difference, tracks, setting).monitor((interval) => compareToZero(interval, comparator));
  }
  const numeral = numeralOf(only.term, tracks, setting);
  const rules = thresholdRules(numeral, only.coefficient, constant, comparator);
  setting.noteDistance(rules.length);
  return onTrack(monitorBy(rules, setting.effort), numeral.track);
}

function paidPrimality(interval: Interval, effort: Effort): Verdict {
  const [low, high] = interval;
  if (low === high && typeof low === 'bigint') effort.spend(stepsOfPrimeTest(low));
  return primality(interval);
}

/** A sign does not change whether a number is a multiple of another, and without it only a remainder is kept. */
function withoutNeedlessAbs({ left, comparator, right }: Extract<Atom, { kind: 'compare' }>): NumberTerm {
  const isAboutZero = (comparator === '==' || comparator === '!=') && right.kind === 'constant' && right.value === 0n;
  if (!isAboutZero || left.kind !== 'arithmetic' || left.operator !== '%' || left.left.kind !== 'abs') return left;
  return { ...left, left: left.left.operand };
}

function numeralOf({ word, base }: Extract<NumberTerm, { kind: 'value' }>, tracks: Tracks, setting: Setting): Numeral {
  const { classes } = setting;
  const { track, isReversed } = subjectOf(word, tracks)!;
  const digits = range(classes.count).map((label) => digitOf(classes.sample(label), base) ?? 0);
  return { track, base, digits, isLowestFirst: isReversed };
}

/** What a term is, given all the cells: now, or after anything that may follow. */
type Reading = (cells: Cells, when: 'now' | 'ever') => Interval;

const OPERATIONS = { '+': sum, '*': product, '^': power, '%': modulo };
type Operator = keyof typeof OPERATIONS;

/** What the arithmetic on one register's step costs, in plain steps. */
const REGISTER_STEP = 16;

/** Follows one term with a few registers, whose cells lie side by side. */
class Gauge {
  private readonly registers: { register: Register; offset: number }[] = [];
  private cellCount = 0;
  /** Past this, a register only knows that its number is large. */
  private readonly limit?: bigint;

  constructor(
    private readonly term: NumberTerm,
    private readonly tracks: Tracks,
    private readonly setting: Setting,
  ) {
    const magnitude = this.magnitudeOf(term);
    setting.noteDistance(Number(magnitude));
    if (setting.precision < Infinity) this.limit = magnitude + BigInt(setting.precision);
  }

  /** It settles as soon as no future can change the verdict, and at the latest when its last variable ends. */
  monitor(judge: (interval: Interval) => Verdict): Monitor {
    const { registers, setting } = this;
    const read = this.reading(this.term);
    const lastTrack = Math.max(0, ...variablesIn(this.term).map((name) => this.tracks.indexOf(name)));
    const unlessDecided = (cells: Cells): Cells | Verdict => {
      const ever = judge(read(cells, 'ever'));
      return ever === MAYBE ? cells : ever;
    };
    const rules: Rules<Cells> = {
      start: unlessDecided(registers.flatMap(({ register }) => register.start)),
      step(cells, event) {
        if (event === eventOf(lastTrack, END)) return rules.verdict(cells);
        setting.effort.spend(REGISTER_STEP * registers.length);
        const next: Cells[number][] = [];
        for (const { register, offset } of registers) {
          next.push(...register.step(cells.slice(offset, offset + register.start.length), event));
        }
        // A state is found by the digits of its numbers, and writing those out takes as long as squaring.
        for (const cell of next) setting.effort.spendOnArithmetic(finite(cell), '*', finite(cell));
        return unlessDecided(next);
      },
      verdict: (cells) => judge(read(cells, 'now')),
    };
    return monitorBy(rules, setting.effort);
  }

  /** How large the constant and bounded parts of a term can be, and so how far its registers must count. */
  private magnitudeOf(whole: NumberTerm): bigint {
    const { constant, summands } = this.formOf(whole);
    const ofSummand = ({ coefficient, term }: Summand): bigint => {
      if (term.kind === 'abs') return abs(coefficient) * this.magnitudeOf(term.operand);
      if (term.kind !== 'arithmetic') return 0n;
      const inside = term.operator === '%' ? [term.right] : [term.left, term.right];
      return abs(coefficient) * inside.reduce((total, part) => total + this.magnitudeOf(part), 0n);
    };
    return summands.reduce((total, summand) => total + ofSummand(summand), abs(constant));
  }

  private formOf(term: NumberTerm): LinearForm {
    return linearFormOf(term, this.setting.ground);
  }

  /** With a modulus, the reading is right only up to multiples of it, and its registers keep just remainders. */
  private reading(whole: NumberTerm, modulus?: bigint): Reading {
    const { constant, summands } = this.formOf(whole);
    const counters: Counter[] = [];
    const readings: Reading[] = [];
    for (const { coefficient, term } of summands) {
      const counter = this.counterOf(term, coefficient);
      if (counter) counters.push(counter);
      else readings.push(this.joined('*', this.readingOfSummand(term, modulus), () => exactly(coefficient)));
    }
    if (counters.length > 0) readings.push(this.add(totalRegister(counters, this.shorten(modulus)), modulus));
    if (modulus === undefined) for (const { weight } of counters) this.setting.noteStride(Number(abs(weight)));
    const offset = exactly(constant + this.emptyWordCounts(summands));
    return (cells, when) => readings.reduce((total, read) => this.calculate(total, '+', read(cells, when)), offset);
  }

  /** The empty word occurs once more than there are symbols. */
  private emptyWordCounts(summands: readonly Summand[]): bigint {
    const counting = summands.filter(({ term }) => term.kind === 'count' && literalOf(term.part)!.length === 0);
    return counting.reduce((total, { coefficient }) => total + coefficient, 0n);
  }

  private counterOf(term: NumberTerm, weight: bigint): Counter | undefined {
    if (term.kind === 'variable') return { weight, track: this.tracks.indexOf(term.name) };
    if (term.kind !== 'length' && term.kind !== 'count') return undefined;
    const { track, isReversed } = subjectOf(term.word, this.tracks)!;
    const labels = term.kind === 'count' ? this.setting.labelsOf(literalOf(term.part)!) : [];
    if (labels.length === 0) return { weight, track };
    return { weight, track, labels: isReversed ? labels.reverse() : labels };
  }

  private readingOfSummand(term: NumberTerm, modulus?: bigint): Reading {
    if (term.kind === 'value') {
      return this.add(numeralRegister(numeralOf(term, this.tracks, this.setting), this.shorten(modulus)), modulus);
    }
    if (term.kind === 'abs') {
      // A sign does not change parity.
      const operand = this.reading(term.operand, modulus === 2n ? modulus : undefined);
      return (cells, when) => absolute(operand(cells, when));
    }
    const { left, operator, right } = term as Extract<NumberTerm, { kind: 'arithmetic' }>;
    if (operator === '*') return this.joined('*', this.reading(left, modulus), this.reading(right, modulus));
    const { constant, summands } = this.formOf(right);
    const isRightConstant = summands.length === 0;
    if (operator === '^') {
      return this.joined('^', this.reading(left, isRightConstant ? modulus : undefined), this.reading(right));
    }
    const divisor = isRightConstant && constant !== 0n ? abs(constant) : undefined;
    return this.joined('%', this.reading(left, divisor), this.reading(right));
  }

  private joined(operator: Operator, left: Reading, right: Reading): Reading {
    return (cells, when) => this.calculate(left(cells, when), operator, right(cells, when));
  }

  /** Each operation is worked out at both ends of its intervals. */
  private calculate(left: Interval, operator: Operator, right: Interval): Interval {
    for (const end of [0, 1]) this.setting.effort.spendOnArithmetic(finite(left[end]), operator, finite(right[end]));
    return OPERATIONS[operator](left, right);
  }

  private shorten(modulus?: bigint): Shorten {
    const { limit } = this;
    if (modulus !== undefined) return (interval) => this.calculate(interval, '%', exactly(modulus));
    return (interval) => (limit === undefined ? interval : widened(interval, limit));
  }

  private add(register: Register, modulus?: bigint): Reading {
    const offset = this.cellCount;
    this.registers.push({ register, offset });
    this.cellCount += register.start.length;
    return (cells, when) => {
      const [low, high] = intervalIn(cells, offset);
      if (when === 'now') return [low, high];
      if (modulus !== undefined) return [0n, modulus - 1n];
      return [register.mayFall ? -Infinity : low, register.mayRise ? Infinity : high];
    };
  }
}

function finite(bound: Bound): bigint {
  return typeof bound === 'bigint' ? bound : 0n;
}
