// From a description to its automaton, if one can be found.
//
// Monitors count exactly up to some precision, and past it know only a bound. That makes them finite, at the price of
// sometimes saying "maybe". If no word at all leads to a "maybe", their product is the language's automaton. If one
// does, the precision is raised, and when that stops helping the language is open.

import { minimalTrimDfa } from '../construct/minimize';
import { formatCount, LimitError, type Budget } from '../limits';
import { orLimit, type Task } from '../task';
import { classesOf } from './classes';
import type { DescribedLanguage, LanguageForm } from './description';
import { Effort, mostStepsFor } from './effort';
import { asNfa, explore, type Outcome } from './monitors/explore';
import { languageMonitor } from './monitors/language';
import type { Monitor } from './monitors/monitor';
import { Setting } from './monitors/setting';
import { checkDepth } from './nesting';

const FIRST_PRECISION = 4;
const GROWTH = 4;
const HIGHEST_PRECISION = 100_000;
/** Once the precision is past the description's own constants, a higher one is a long shot, and gets this much. */
const STEPS_FOR_LONG_SHOTS = 60_000;
/** Remembering whole words takes exponential time, so it is not given the whole budget. */
const STEPS_FOR_WHOLE_WORDS = 3_000_000;

/** The minimal DFA without its trap, or else the description itself, which is then open. */
export function* compile(language: DescribedLanguage, budget: Budget): Task<LanguageForm> {
  checkDepth(language);
  const classes = classesOf(language);
  if (!classes) return language;
  let reach = FIRST_PRECISION;
  let spare = STEPS_FOR_LONG_SHOTS;
  for (let precision = FIRST_PRECISION; spare > 0; precision = nextPrecision(precision, reach)) {
    const setting = new Setting(classes, precision, new Effort(budget));
    const isLongShot = precision > reach;
    const monitor = yield* languageMonitor(language, setting);
    const usualSteps = setting.remembersWords ? STEPS_FOR_WHOLE_WORDS : undefined;
    const outcome = yield* attempt(monitor, setting, isLongShot ? spare : usualSteps);
    while (setting.effort.isPauseDue()) yield 0;
    if (outcome === 'spent') break;
    if (outcome !== 'unsure') return yield* minimalTrimDfa(outcome, budget);
    reach = Math.min(Math.max(setting.reach, reach), HIGHEST_PRECISION);
    if (isLongShot) spare -= Math.max(setting.effort.steps, precision);
  }
  return language;
}

function nextPrecision(precision: number, reach: number): number {
  return precision < reach ? Math.min(precision * GROWTH, reach) : precision * GROWTH;
}

/** Running out of an allowance only means that no automaton was found. Without one, it is past the limit. */
function* attempt(monitor: Monitor, setting: Setting, allowance?: number): Task<Outcome> {
  const mostSteps = mostStepsFor(setting.effort.budget);
  const outcome = yield* orLimit(explore(asNfa(monitor), setting, allowance ?? mostSteps));
  if (allowance !== undefined) return outcome instanceof LimitError ? 'spent' : outcome;
  if (outcome instanceof LimitError) throw outcome;
  if (outcome === 'spent') throw new LimitError('maxStates', `it takes more than ${formatCount(mostSteps)} steps`);
  return outcome;
}
