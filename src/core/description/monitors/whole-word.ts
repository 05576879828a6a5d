import { PairNumbering } from '../../hashing';
import { LimitError } from '../../limits';
import type { Word } from '../../symbols/symbol-set';
import { orLimit, runToEnd } from '../../task';
import type { DescribedLanguage } from '../description';
import { Evaluator } from '../evaluator';
import { FIRST_UNSETTLED, isSettled, MAYBE, verdictOf, type Monitor, type Verdict } from './monitor';
import type { Setting } from './setting';

/** A monitor cannot pause, so one word gets a few milliseconds' worth. */
const MOST_STEPS_PER_WORD = 200_000;
const ENTRIES_PER_WORD = 8;

/** The last resort: it remembers the word, if that is no longer than the precision, and asks the evaluator. */
export function wholeWordMonitor(language: DescribedLanguage, { classes, precision, effort }: Setting): Monitor {
  /** Each word is an earlier one and a label. The first is the empty word. */
  const words = new PairNumbering();
  words.add(-1, -1);
  const lengths = [0];
  const verdicts = new Map<number, Verdict>();

  function wordAt(node: number): Word {
    const word: string[] = [];
    for (; node !== 0; node = words.left.data[node]) word.push(classes.sample(words.right.data[node]));
    return word.reverse();
  }

  function evaluate(node: number): Verdict {
    const evaluator = new Evaluator(language, effort, effort.steps + MOST_STEPS_PER_WORD);
    const answer = runToEnd(orLimit(evaluator.accepts(wordAt(node))));
    return answer instanceof LimitError ? MAYBE : verdictOf(answer);
  }

  return {
    start: FIRST_UNSETTLED,
    step(state, label) {
      if (isSettled(state)) return state;
      const parent = state - FIRST_UNSETTLED;
      if (lengths[parent] >= precision) return MAYBE;
      const node = words.add(parent, label);
      if (node === lengths.length) {
        effort.keep(ENTRIES_PER_WORD);
        lengths.push(lengths[parent] + 1);
      }
      return FIRST_UNSETTLED + node;
    },
    verdict(state) {
      if (isSettled(state)) return state;
      if (!verdicts.has(state)) verdicts.set(state, evaluate(state - FIRST_UNSETTLED));
      return verdicts.get(state)!;
    },
  };
}
