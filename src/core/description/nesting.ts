import { getOrCreate } from '../collections';
import { LimitError, MAX_NESTING } from '../limits';
import { isDescribed, type Condition, type DescribedLanguage } from './description';
import { childrenOfCondition } from './terms';

/** The evaluator and the monitors recurse through a pattern's parts, its condition and the open languages in that. */
const DEEPEST = 3 * MAX_NESTING;
/** The levels that entering a language is worth. */
const OWN_LEVELS = 4;

const depths = new WeakMap<DescribedLanguage, number>();

export function checkDepth(language: DescribedLanguage): void {
  if (depthOf(language) > DEEPEST) throw new LimitError('fixed', 'open languages are nested too deeply in it');
}

function depthOf(language: DescribedLanguage): number {
  return getOrCreate(depths, language, () => {
    const below = deepest(language.operands.filter(isDescribed).map(depthOf));
    return OWN_LEVELS + language.pattern.length + depthOfCondition(language.condition) + below;
  });
}

function depthOfCondition(condition: Condition): number {
  return 1 + deepest(childrenOfCondition(condition).map(depthOfCondition));
}

function deepest(levels: readonly number[]): number {
  return levels.reduce((a, b) => Math.max(a, b), 0);
}
