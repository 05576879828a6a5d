// The monitor of a whole description.

import { range } from '../../collections';
import { wordsOf } from '../../construct/rational';
import type { Task } from '../../task';
import type { DescribedLanguage, Description, PatternPart } from '../description';
import { linearFormOf } from '../linear-form';
import { replaceIn, replaceInTerm, variableBy, variablesIn } from '../terms';
import { ConditionMonitors } from './conditions';
import { all, any, withFallback } from './logic';
import { NO, shared, TICK, type Monitor } from './monitor';
import { patternMonitor } from './pattern';
import { segmented } from './segments';
import type { Setting } from './setting';
import { wholeWordMonitor } from './whole-word';

/** How many values of the variables in exponents such as `n*n` are taken one by one. */
const MOST_CASES = 256;

/** It reads plain labels. With an infinite precision it says "maybe" only past a limit of the evaluator's. */
export function languageMonitor(language: DescribedLanguage, setting: Setting): Task<Monitor> {
  return new LanguageMonitors(setting).of(language);
}

class LanguageMonitors {
  private readonly operands = new Map<DescribedLanguage, Monitor>();

  constructor(private readonly setting: Setting) {}

  *of(language: DescribedLanguage): Task<Monitor> {
    const { setting } = this;
    const { classes, effort } = setting;
    const conditions = new ConditionMonitors(language, setting, (operand) => this.ofOperand(operand));
    const cases: Monitor[] = [];
    for (const description of yield* this.casesOf(language)) {
      const { segments, tracks, condition } = segmented(description, setting);
      cases.push(yield* patternMonitor(segments, yield* conditions.of(condition, tracks), setting));
    }
    let monitor = any(cases, effort);
    const ownLabels = classes.labelsOf(language.alphabet.set);
    if (ownLabels.length < classes.count) {
      const inAlphabet = yield* conditions.ofAutomaton(wordsOf(ownLabels, classes), { track: 0, isReversed: false });
      monitor = all([inAlphabet, monitor], effort);
    }
    if (!conditions.hasGaps) return monitor;
    setting.remembersWords = true;
    setting.noteStride(language.pattern.length);
    return withFallback(monitor, wholeWordMonitor(language, setting), effort);
  }

  private *ofOperand(operand: DescribedLanguage): Task<Monitor> {
    if (!this.operands.has(operand)) this.operands.set(operand, shared(yield* this.of(operand), this.setting.effort));
    return this.operands.get(operand)!;
  }

  /** Where the condition bounds the variable of an exponent such as `2^n`, each of its values is a case. */
  private *casesOf(language: DescribedLanguage): Task<Description[]> {
    let cases: Description[] = [language];
    for (const name of new Set(language.pattern.flatMap((part) => this.nonlinearVariablesOf(part)))) {
      const count = yield* this.countValues(language, name, MOST_CASES / cases.length);
      if (count === undefined) continue;
      cases = cases.flatMap((description) => range(count).map((value) => withValue(description, name, value)));
    }
    return cases;
  }

  private nonlinearVariablesOf(part: PatternPart): string[] {
    if (part.kind !== 'power') return [];
    const { summands } = linearFormOf(part.exponent, this.setting.ground);
    return summands.flatMap(({ term }) => (term.kind === 'variable' ? [] : variablesIn(term)));
  }

  /** The value from which on the condition is sure to fail, if that is at most `most`. */
  private *countValues(language: DescribedLanguage, name: string, most: number): Task<number | undefined> {
    const conditions = new ConditionMonitors(language, this.setting, (operand) => this.ofOperand(operand));
    const monitor = yield* conditions.of(language.condition, [name]);
    let state = monitor.start;
    for (let value = 0; value <= Math.min(most, MOST_CASES); value++) {
      if (state === NO) return value;
      state = monitor.step(state, TICK);
    }
    return undefined;
  }
}

function withValue({ pattern, condition }: Description, name: string, value: number): Description {
  const replace = variableBy(name, { kind: 'constant', value: BigInt(value) });
  const inPart = (part: PatternPart): PatternPart =>
    part.kind === 'power' ? { ...part, exponent: replaceInTerm(part.exponent, replace) } : part;
  return { pattern: pattern.map(inPart), condition: replaceIn(condition, replace) };
}
