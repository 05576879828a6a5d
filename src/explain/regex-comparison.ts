// The check that ends the derivation of a regex: against the regex that Derive regex gives, or the automaton itself.

import type { Automaton } from '../core/automaton';
import { minimize } from '../core/construct/minimize';
import { findDifference } from '../core/decide/compare';
import type { Term } from '../core/derive/term';
import { termToRegex } from '../core/derive/term-to-regex';
import { DEFAULT_BUDGET, LimitError, type Budget } from '../core/limits';
import type { Regex } from '../core/regex/regex';
import { regexToAutomaton } from '../core/regex/to-automaton';
import { spellWord } from '../core/symbols/spelling';
import type { SymbolClasses } from '../core/symbols/symbol-classes';
import { orLimit, type Task } from '../core/task';
import { say, type Sentence } from './sentence';
import type { Figure, StepRecorder } from './steps';
import { regexText, showTerm, termText } from './term-text';

/** The steps wait for the comparison, so it gives up early. */
const BUDGET: Budget = { ...DEFAULT_BUDGET, maxStates: 50_000 };
const LARGEST_COMPARED = 2000;
const MOST_STATES_PICTURED = 12;
/** A longer regex would bury the sentence, and the table has it anyway. */
const LONGEST_QUOTED = 60;

export interface Eliminated {
  readonly result: Term;
  readonly classes: SymbolClasses;
  /** The GNFA that is left. */
  readonly figure: Figure;
}

interface Comparison {
  readonly derived: Regex;
  readonly finding: Sentence;
  /** The minimal DFA of both, if they are equal and it is small. */
  readonly shared?: Automaton;
}

export function* recordComparison(recorder: StepRecorder, eliminated: Eliminated, derive: Task<Regex>): Task<void> {
  const { result, classes, figure } = eliminated;
  const comparison = result.size > LARGEST_COMPARED ? undefined : yield* orLimit(compare(eliminated, derive));
  if (!comparison || comparison instanceof LimitError) {
    recorder.step({
      sentence: say`This regex is too large to compare here with that of Derive regex, which may be shorter.`,
      figures: [figure],
    });
    return;
  }
  const { derived, finding, shared } = comparison;
  const derivedText = regexText(derived, classes.alphabet);
  const rows = [
    ['This order', showTerm(result, classes)],
    ['Derive regex', derivedText ?? '[a regex too long to show]'],
  ];
  const picture = shared ? [{ title: 'Minimal DFA of both', diagram: recorder.automaton(shared) }] : [];
  recorder.step({
    sentence: say`Derive regex tries many orders, and finds ${describe(derivedText, termText(result, classes))}. ${finding}`,
    figures: [figure, ...picture],
    table: { index: recorder.table({ header: ['By', 'Regex'], rows }) },
  });
}

/** Says whether a term has the automaton's language. */
export function* checkAgainst(result: Term, automaton: Automaton, name: string): Task<Sentence> {
  const { classes } = automaton;
  function* check(): Task<Sentence> {
    const ours = yield* regexToAutomaton(termToRegex(result, classes), classes.alphabet, BUDGET);
    const difference = yield* findDifference(ours, automaton, BUDGET);
    if (!difference) return say`It is checked: turned back into an automaton, no word tells it from ${name}.`;
    const word = spellWord(difference.word, classes.alphabet);
    return say`It differs from ${name} on ${word}, which is a fault in FSA: please report it.`;
  }
  const finding = result.size > LARGEST_COMPARED ? undefined : yield* orLimit(check());
  return !finding || finding instanceof LimitError
    ? say`It is too large to check here, and Derive regex may find a shorter one.`
    : finding;
}

function* compare({ result, classes }: Eliminated, derive: Task<Regex>): Task<Comparison> {
  const { alphabet } = classes;
  const derived = yield* derive;
  const ours = yield* regexToAutomaton(termToRegex(result, classes), alphabet, BUDGET);
  const theirs = yield* regexToAutomaton(derived, alphabet, BUDGET);
  const difference = yield* findDifference(ours, theirs, BUDGET);
  if (difference) {
    const word = spellWord(difference.word, alphabet);
    return { derived, finding: say`The two differ on ${word}, which is a fault in FSA: please report it.` };
  }
  const minimal = yield* orLimit(minimize(theirs, BUDGET));
  const isSmall = !(minimal instanceof LimitError) && minimal.size <= MOST_STATES_PICTURED;
  return {
    derived,
    finding: say`The two are equal: each was turned back into an automaton, and no word tells those apart.`,
    shared: isSmall ? minimal : undefined,
  };
}

/** Either text is undefined when it is too long to show. */
function describe(derived: string | undefined, own: string | undefined): Sentence {
  if (derived === undefined) return say`a regex that is too long to show`;
  if (derived === own) return say`this same regex`;
  const isShorter = own !== undefined && derived.length < own.length;
  if (derived.length > LONGEST_QUOTED) return isShorter ? say`the shorter one below` : say`the one below`;
  return isShorter ? say`the shorter ${derived}` : say`${derived}`;
}
