import type { Automaton } from '../automaton';
import { minBy } from '../collections';
import { mergeBisimilar } from '../construct/merge-bisimilar';
import { minimalTrimDfa } from '../construct/minimize';
import { reverse } from '../construct/rational';
import { trim } from '../construct/restrict';
import { LimitError, regexTooLong, type Budget } from '../limits';
import type { Regex } from '../regex/regex';
import { orLimit, type Task } from '../task';
import { eliminateByBeam, eliminateGreedily, MOST_STATES_FOR_BEAM } from './elimination-order';
import { readingCost } from './reading-cost';
import { Simplifier } from './simplifier';
import { deriveByStructure, MOST_STATES_SEARCHED } from './structure/search';
import { costOf, type Term } from './term';
import { termToRegex } from './term-to-regex';

const BEAM_WIDTH = 12;
/** A machine whose greedy regex is this many times the best one's will not catch up. */
const HOPELESS_RATIO = 2.5;
/** Past this size nobody reads a regex, and searching for a shorter one is slow. */
const LARGEST_SEARCHED = 3000;

/** A regex that reads well, by state elimination and by the language's structure. The same input gives the same one. */
export function* deriveRegex(automaton: Automaton, budget: Budget): Task<Regex> {
  const { classes } = automaton;
  const useful = trim(automaton);
  const modest = { ...budget, maxStates: Math.min(budget.maxStates, 4 * useful.size + 1000) };
  const minimal = yield* orLimit(minimalTrimDfa(useful, modest));
  const forwards = minimal instanceof LimitError ? undefined : minimal;
  const eliminated = yield* orLimit(eliminate(useful, forwards, modest, budget));
  const isSearched = forwards !== undefined && forwards.size <= MOST_STATES_SEARCHED;
  const structured = isSearched ? yield* deriveByStructure(forwards, budget) : undefined;
  if (eliminated instanceof LimitError) {
    if (!structured) throw eliminated;
    return structured;
  }
  const candidates = eliminated.map((term) => termToRegex(term, classes));
  if (structured) candidates.push(structured);
  return candidates.length === 1 ? candidates[0] : minBy(candidates, (regex) => readingCost(regex, classes.alphabet))!;
}

/** The smallest term from several machines for the language, and any others that are small enough to be compared. */
function* eliminate(
  automaton: Automaton,
  forwards: Automaton | undefined,
  modest: Budget,
  budget: Budget,
): Task<Term[]> {
  const terms = new Simplifier(automaton.classes);
  const attempts: { machine: Automaton; term: Term }[] = [];
  let failure = regexTooLong(budget);
  const machines = yield* machinesFor(automaton, forwards, modest, budget);
  for (const machine of machines.sort((a, b) => a.size - b.size)) {
    const maxRegexLength = Math.min(budget.maxRegexLength, ...attempts.map(({ term }) => Math.max(term.size, 100)));
    const term = yield* orLimit(eliminateGreedily(machine, terms, { ...budget, maxRegexLength }));
    if (term instanceof LimitError) failure = term;
    else attempts.push({ machine, term });
  }
  if (attempts.length === 0) throw failure;

  const found = attempts.map(({ term }) => term);
  const promising = Math.min(LARGEST_SEARCHED, HOPELESS_RATIO * minBy(found, costOf)!.size);
  for (const { machine, term } of attempts) {
    if (machine.size <= MOST_STATES_FOR_BEAM && term.size <= promising) {
      found.push(yield* eliminateByBeam(machine, terms, BEAM_WIDTH));
    }
  }
  const best = minBy(found, costOf)!;
  if (best.size > budget.maxRegexLength) throw regexTooLong(budget);
  return [...new Set([best, ...found.filter(({ size }) => size <= Math.min(LARGEST_SEARCHED, budget.maxRegexLength))])];
}

/** The automaton itself, its minimal DFA, and the minimal DFA that reads backwards, where those are not far larger. */
function* machinesFor(
  automaton: Automaton,
  forwards: Automaton | undefined,
  modest: Budget,
  budget: Budget,
): Task<Automaton[]> {
  const backwards = yield* orLimit(minimalTrimDfa(reverse(automaton), modest));
  const machines = forwards ? [forwards] : [];
  if (!(backwards instanceof LimitError)) machines.push(reverse(backwards));
  if (automaton.size <= budget.maxRegexLength) {
    const own = yield* mergeBisimilar(automaton);
    const isLikeOwn = ({ size, labels }: Automaton): boolean =>
      size === own.size && labels.length === own.labels.length;
    if (!machines.some(isLikeOwn)) machines.push(own);
  }
  return machines;
}
