// Gives each part of a condition its monitor.

import { withClasses } from '../../align';
import type { Automaton } from '../../automaton';
import { range } from '../../collections';
import { minimalTrimDfa } from '../../construct/minimize';
import { reverse, wordsOf } from '../../construct/rational';
import type { Budget } from '../../limits';
import type { Word } from '../../symbols/symbol-set';
import type { Task } from '../../task';
import {
  digitOf,
  isDescribed,
  type Atom,
  type Comparator,
  type Condition,
  type DescribedLanguage,
  type NumberTerm,
  type PartKind,
  type Quantified,
  type WordTerm,
} from '../description';
import { mostStepsFor } from '../effort';
import { Evaluator } from '../evaluator';
import {
  freeVariablesOf,
  literalOf,
  ofReversal,
  replaceIn,
  subterms,
  termsOf,
  variablesIn,
  type Leaf,
  type Term,
} from '../terms';
import { asNfa, minimalMonitor, smallAutomaton } from './explore';
import { all, any, not } from './logic';
import { constant, MAYBE, NO, onTrack, verdictOf, YES, type Monitor } from './monitor';
import { numberMonitor, type NumberAtom } from './numbers';
import { quantifierMonitor } from './quantifier';
import { depthOf, dfaMonitor, matching, sequenceOf, withLabelAt } from './regular';
import { subjectOf, type Setting, type Subject, type Tracks } from './setting';

type Position = Extract<WordTerm, { kind: 'symbol' }>;

const MIRRORED: Record<PartKind, PartKind> = { prefix: 'suffix', suffix: 'prefix', substring: 'substring', run: 'run' };

/** What making a DFA costs at the least, in plain steps. */
const DFA_OVERHEAD = 2000;

export class ConditionMonitors {
  /** Set once a part has been given a monitor that only ever says "maybe". */
  hasGaps = false;
  private readonly budget: Budget;

  constructor(
    private readonly language: DescribedLanguage,
    private readonly setting: Setting,
    private readonly monitorOfOpen: (operand: DescribedLanguage) => Task<Monitor>,
  ) {
    this.budget = setting.effort.budget;
  }

  *of(condition: Condition, tracks: Tracks): Task<Monitor> {
    const { effort } = this.setting;
    if (effort.isPauseDue()) yield 0;
    if (condition.kind === 'not') return not(yield* this.of(condition.operand, tracks));
    if (!('operands' in condition)) return (yield* this.ofLeaf(condition, tracks)) ?? this.gap();
    const monitors: Monitor[] = [];
    for (const operand of condition.operands) monitors.push(yield* this.of(operand, tracks));
    return condition.kind === 'and' ? all(monitors, effort) : any(monitors, effort);
  }

  gap(): Monitor {
    this.hasGaps = true;
    return constant(MAYBE);
  }

  /** Watches one word for being in the automaton's language. */
  *ofAutomaton(automaton: Automaton, { track, isReversed }: Subject): Task<Monitor> {
    const dfa = yield* minimalTrimDfa(isReversed ? reverse(automaton) : automaton, this.budget);
    this.setting.effort.spend(DFA_OVERHEAD + 16 * dfa.labels.length);
    this.setting.noteDistance(depthOf(dfa));
    return onTrack(dfaMonitor(dfa, this.setting.effort), track);
  }

  private *ofLeaf(leaf: Leaf, tracks: Tracks): Task<Monitor | undefined> {
    const variables = freeVariablesOf(leaf);
    if (variables.length === 0) return constant(verdictOf(yield* this.holds(leaf)));
    if (!variables.every((name) => tracks.includes(name))) return undefined;
    // Children come after their parents, so the last one has no other inside it.
    const position = subterms(termsOf(leaf)).findLast((term) => term.kind === 'symbol');
    if (position) return yield* this.byCases(leaf, position, tracks);
    switch (leaf.kind) {
      case 'match':
        return yield* this.ofMatch(leaf, tracks);
      case 'same':
        return yield* this.ofSame(leaf, tracks);
      case 'compare':
      case 'prime':
        return yield* this.ofNumbers(leaf, tracks);
      case 'quantified':
        return yield* this.ofQuantified(leaf, tracks);
    }
  }

  private holds(ground: Condition): Task<boolean> {
    const { effort } = this.setting;
    return new Evaluator(this.language, effort, effort.steps + mostStepsFor(this.budget)).holds(ground);
  }

  /** Gets rid of a term such as `w[3]` by taking each symbol that it could be in turn. */
  private *byCases(leaf: Leaf, position: Position, tracks: Tracks): Task<Monitor> {
    const { classes, effort, ground } = this.setting;
    const given = (word: Word): Condition =>
      replaceIn(leaf, (term) => (term === position ? { kind: 'literal', word } : undefined));
    const subject = subjectOf(position.operand, tracks);
    if (!subject) {
      const symbol = ground.word(position);
      return symbol ? yield* this.of(given(symbol), tracks) : constant(NO);
    }
    const hasLabelThere = (labels: number[]): Task<Monitor> =>
      this.ofAutomaton(withLabelAt(position.position, labels, classes, this.budget), subject);
    const sufficient: number[] = [];
    const cases: Monitor[] = [];
    for (const label of range(classes.count)) {
      const rest = yield* this.of(given([classes.sample(label)]), tracks);
      if (rest.start === YES) sufficient.push(label);
      else if (rest.start !== NO) cases.push(all([yield* hasLabelThere([label]), rest], effort));
    }
    return any([yield* hasLabelThere(sufficient), ...cases], effort);
  }

  private *ofMatch(atom: Extract<Atom, { kind: 'match' }>, tracks: Tracks): Task<Monitor | undefined> {
    const { word, relation, target } = atom;
    const subject = subjectOf(word, tracks);
    const operand = target.kind === 'operand' ? this.language.operands[target.index] : this.automatonOf(target);
    if (!subject || !operand) return undefined;
    if (isDescribed(operand)) {
      const isPlain = relation === 'in' && !subject.isReversed;
      return isPlain ? onTrack(yield* this.monitorOfOpen(operand), subject.track) : undefined;
    }
    const aligned = withClasses(operand, this.setting.classes, this.budget);
    return yield* this.ofAutomaton(matching(relation, aligned, this.budget), subject);
  }

  private automatonOf(term: WordTerm): Automaton | undefined {
    const word = literalOf(term);
    const places = word && this.setting.labelsOf(word).map((label) => [label]);
    return places && sequenceOf(places, this.setting.classes, this.budget);
  }

  private *ofSame({ left, right, isNegated }: Extract<Atom, { kind: 'same' }>, tracks: Tracks): Task<Monitor> {
    const sides = literalOf(left) ? { word: right, target: left } : { word: left, target: right };
    const againstLiteral = yield* this.ofMatch({ kind: 'match', relation: 'in', ...sides }, tracks);
    const monitor = againstLiteral ?? (yield* this.ofSameVariables(left, right, tracks));
    return isNegated ? not(monitor) : monitor;
  }

  /** Two variables cannot be compared in finite memory, but unequal lengths already tell them apart. */
  private *ofSameVariables(left: WordTerm, right: WordTerm, tracks: Tracks): Task<Monitor> {
    const sameLength = yield* this.of(comparison(lengthOf(left), '==', lengthOf(right)), tracks);
    return all([sameLength, this.gap()], this.setting.effort);
  }

  private *ofNumbers(atom: NumberAtom, tracks: Tracks): Task<Monitor | undefined> {
    const comparing = numberMonitor(atom, tracks, this.setting);
    if (!comparing) return undefined;
    const guards: Monitor[] = [];
    for (const term of subterms(termsOf(atom))) guards.push(yield* this.hasValue(term, tracks));
    return all([...guards.filter(({ start }) => start !== YES), comparing], this.setting.effort);
  }

  /** Whether a term has a value, given that its parts have. */
  private *hasValue(term: Term, tracks: Tracks): Task<Monitor> {
    const { classes, ground } = this.setting;
    if (term.kind === 'arithmetic' && (term.operator === '%' || term.operator === '^')) {
      const requirement = comparison(term.right, term.operator === '%' ? '!=' : '>=', ZERO);
      if (variablesIn(term.right).length === 0) return constant(verdictOf(yield* this.holds(requirement)));
      return numberMonitor(requirement, tracks, this.setting)!;
    }
    if (term.kind !== 'value') return constant(YES);
    const subject = subjectOf(term.word, tracks);
    if (!subject) return constant(verdictOf(ground.number(term) !== undefined));
    const digits = range(classes.count).filter((label) => digitOf(classes.sample(label), term.base) !== undefined);
    return yield* this.ofAutomaton(wordsOf(digits, classes), subject);
  }

  private *ofQuantified(quantified: Quantified, tracks: Tracks): Task<Monitor | undefined> {
    const { variable, least, most } = quantified;
    const subject = subjectOf(quantified.word, tracks);
    if (!subject) return undefined;
    const part = subject.isReversed ? MIRRORED[quantified.part] : quantified.part;
    const body = subject.isReversed ? ofReversal(quantified.body, variable) : quantified.body;
    this.setting.noteDistance(most === Infinity ? least : most);
    const lazy = yield* this.of(body, [variable]);
    const minimal = yield* minimalMonitor(asNfa(lazy), this.setting);
    const backwards = !minimal && part === 'suffix' && (yield* this.readBackwards({ ...quantified, body }));
    if (backwards) return yield* this.ofAutomaton(backwards, { track: subject.track, isReversed: true });
    const monitor = quantifierMonitor({ ...quantified, part }, minimal ?? lazy, this.setting.effort);
    return onTrack(monitor, subject.track);
  }

  /** Read backwards, the suffixes are prefixes, and one counter does for them all. */
  private *readBackwards(overSuffixes: Quantified): Task<Automaton | undefined> {
    const { variable, body } = overSuffixes;
    const reversedBody = yield* this.of(ofReversal(body, variable), [variable]);
    const overPrefixes = quantifierMonitor({ ...overSuffixes, part: 'prefix' }, reversedBody, this.setting.effort);
    return yield* smallAutomaton(asNfa(overPrefixes), this.setting);
  }
}

const ZERO: NumberTerm = { kind: 'constant', value: 0n };

function lengthOf(word: WordTerm): NumberTerm {
  return { kind: 'length', word };
}

function comparison(left: NumberTerm, comparator: Comparator, right: NumberTerm): NumberAtom {
  return { kind: 'compare', left, comparator, right };
}
