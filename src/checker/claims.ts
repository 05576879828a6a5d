// Decides the claim of an assertion, and says why it fails.

import { EPSILON, isDeterministic, movesFrom, type Automaton } from '../core/automaton';
import { isComplete } from '../core/construct/complete';
import { sizeWithTrap } from '../core/construct/minimize';
import { findIsomorphism } from '../core/decide/isomorphism';
import { findPump } from '../core/decide/pumping';
import { counted, describeMinimalSize, describeSize } from '../core/describe';
import { differenceOf, excessOf, firstMemberOf, firstNonMemberOf } from '../core/description/decide';
import { automatonIn } from '../core/description/description';
import { isMember } from '../core/description/evaluator';
import type { Budget } from '../core/limits';
import { spellName, spellSymbol, spellWord } from '../core/symbols/spelling';
import type { Word } from '../core/symbols/symbol-set';
import type { Task } from '../core/task';
import type { Claim, PropertyName, Relation } from '../syntax/tree';
import { alphabetName } from './alphabets';
import type { Operand } from './formula';
import type { Refutation } from './model';
import { describeStray } from './symbol-scope';
import { wordOf } from './words';

/** Whether something is so, with the reason to give if the opposite was asserted. */
interface Finding extends Refutation {
  readonly holds: boolean;
}

/** Empty when the claim holds. */
export function* findFailures(claim: Claim, [subject, other]: readonly Operand[], budget: Budget): Task<Refutation[]> {
  switch (claim.kind) {
    case 'accepts':
    case 'rejects':
      return yield* testWords(subject, claim.words.map(wordOf), claim.kind === 'accepts', budget);
    case 'comparison':
      return failuresOf(yield* compare(subject, claim.relation, other, budget), claim.relation !== '!=');
    case 'property':
      return failuresOf(yield* PROPERTIES[claim.property](subject, budget), !claim.negated);
    case 'size':
      return failuresOf(measure(subject, yield* subject.language.automaton(), claim.bound, claim.count), true);
  }
}

function failuresOf({ holds, message, witness }: Finding, expected: boolean): Refutation[] {
  return holds === expected ? [] : [{ message: message.replace(/^the /, 'The '), witness }];
}

const LONGEST_WITNESS_SHOWN = 500;

function show(word: Word, { language }: Operand): string {
  if (word.length <= LONGEST_WITNESS_SHOWN) return spellWord(word, language.alphabet);
  return `a word of ${counted(word.length, 'symbol')} that begins ${spellWord(word.slice(0, 40), language.alphabet)}`;
}

function* testWords(subject: Operand, words: Word[], expected: boolean, budget: Budget): Task<Refutation[]> {
  const { alphabet } = subject.language;
  const form = yield* subject.language.form();
  const failures: Refutation[] = [];
  for (const [wordIndex, witness] of words.entries()) {
    if ((yield* isMember(form, witness, budget)) === expected) continue;
    const stray = witness.find((symbol) => !alphabet.has(symbol));
    const reason = stray === undefined ? '' : `, because ${describeStray(stray, alphabet)}`;
    failures.push({
      message: `${show(witness, subject)} is ${expected ? 'not ' : ''}in ${subject.title}${reason}.`,
      witness,
      wordIndex,
    });
  }
  return failures;
}

function* compare(left: Operand, relation: Relation, right: Operand, budget: Budget): Task<Finding> {
  if (relation === '>=') return yield* compare(right, '<=', left, budget);
  const a = yield* left.language.form();
  const b = yield* right.language.form();
  const onlyIn = (witness: Word, has: Operand, lacks: Operand): Finding => ({
    holds: false,
    witness,
    message: `${show(witness, has)} is in ${has.title} but not in ${lacks.title}.`,
  });
  if (relation === '<=') {
    const excess = yield* excessOf(a, b, budget);
    return excess
      ? onlyIn(excess, left, right)
      : { holds: true, message: `Every word of ${left.title} is in ${right.title}.` };
  }
  const same = `${left.title} and ${right.title} accept the same words`;
  const machines = relation === 'isomorphic' ? [a, b].map(automatonIn) : undefined;
  if (machines && (yield* findIsomorphism(machines[0], machines[1], budget))) {
    return { holds: true, message: `${same}.` };
  }
  const difference = yield* differenceOf(a, b, budget);
  if (difference) {
    return difference.acceptedBy === 'left'
      ? onlyIn(difference.word, left, right)
      : onlyIn(difference.word, right, left);
  }
  if (!machines) return { holds: true, message: `${same}.` };
  const [size, otherSize] = machines.map((machine) => machine.size);
  const reason =
    size === otherSize
      ? 'no renaming of states turns one into the other'
      : `one has ${counted(size, 'state')} and the other ${otherSize}`;
  return { holds: false, message: `${same}, but ${reason}.` };
}

type Bound = Extract<Claim, { kind: 'size' }>['bound'];

const BOUNDS: Record<Bound, { admits: (size: number, count: number) => boolean; otherwise: string }> = {
  exactly: { admits: (size, count) => size === count, otherwise: 'not' },
  'at most': { admits: (size, count) => size <= count, otherwise: 'more than' },
  'at least': { admits: (size, count) => size >= count, otherwise: 'fewer than' },
};

function measure({ title, formula }: Operand, automaton: Automaton, bound: Bound, count: number): Finding {
  const written = formula.op === 'language' ? formula.language.written : undefined;
  const size = written?.states ?? automaton.size;
  const described = written ? counted(size, 'state') : describeSize(automaton).replace(/, (.*trap)$/, ' ($1)');
  const { admits, otherwise } = BOUNDS[bound];
  return { holds: admits(size, count), message: `${title} has ${described}, ${otherwise} ${count}.` };
}

const PROPERTIES: Record<PropertyName, (subject: Operand, budget: Budget) => Task<Finding>> = {
  *empty(subject, budget) {
    const witness = yield* firstMemberOf(yield* subject.language.form(), budget);
    return {
      holds: !witness,
      witness,
      message: witness ? `${show(witness, subject)} is in ${subject.title}.` : `${subject.title} accepts no word.`,
    };
  },

  *universal(subject, budget) {
    const witness = yield* firstNonMemberOf(yield* subject.language.form(), budget);
    const message = witness
      ? `${show(witness, subject)} is not in ${subject.title}.`
      : `${subject.title} accepts every word over ${alphabetName(subject.language.alphabet)}.`;
    return { holds: !witness, witness, message };
  },

  *finite(subject, budget) {
    const pump = yield* findPump(yield* subject.language.automaton(), budget);
    if (!pump) return { holds: true, message: `${subject.title} accepts only finitely many words.` };
    const witness = [...pump.x, ...pump.y, ...pump.z];
    const reason = `it accepts ${show(witness, subject)}, in which ${show(pump.y, subject)} can be repeated at will`;
    return { holds: false, witness, message: `${subject.title} is infinite: ${reason}.` };
  },

  *deterministic({ title, language }) {
    const reason = whyNondeterministic(yield* language.automaton());
    return {
      holds: !reason,
      message: reason ? `${title} is not deterministic: ${reason}.` : `${title} is deterministic.`,
    };
  },

  *minimal({ title, language }) {
    const automaton = yield* language.automaton();
    if (!isDeterministic(automaton)) {
      return { holds: false, message: `${title} is not a minimal DFA: ${whyNondeterministic(automaton)}.` };
    }
    // A partial DFA is held against the minimal partial one.
    const minimal = yield* language.minimalTrim();
    const needsTrap = isComplete(automaton);
    const size = needsTrap ? sizeWithTrap(minimal) : minimal.size;
    const described = needsTrap ? describeMinimalSize(minimal) : counted(minimal.size, 'state');
    const holds = automaton.size === size;
    return {
      holds,
      message: holds
        ? `${title} is minimal.`
        : `${title} has ${counted(automaton.size, 'state')}, and its language needs only ${described}.`,
    };
  },
};

function whyNondeterministic(automaton: Automaton): string | undefined {
  if (isDeterministic(automaton)) return undefined;
  for (let state = 0; state < automaton.size; state++) {
    const clash = movesFrom(automaton, state).find(
      ({ label }, index, moves) => label === EPSILON || label === moves[index + 1]?.label,
    );
    if (!clash) continue;
    const name = spellName(automaton.nameOf(state));
    if (clash.label === EPSILON) return `${name} has an ε-move`;
    return `${name} has several moves on ${spellSymbol(automaton.classes.sample(clash.label))}`;
  }
  return `it has ${counted(automaton.starts.length, 'start state')}`;
}
