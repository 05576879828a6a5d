// Rewrites a description so that every variable stands once in its pattern, forwards or as a plain count.

import { checkStates } from '../../limits';
import type { Word } from '../../symbols/symbol-set';
import type { Condition, Description, NumberTerm, PatternPart } from '../description';
import { linearFormOf } from '../linear-form';
import { ofReversal } from '../terms';
import type { Segment } from './pattern';
import type { Setting, Tracks } from './setting';

export interface Segmented {
  readonly segments: readonly Segment[];
  readonly tracks: Tracks;
  readonly condition: Condition;
}

/**
 * A variable's second place gets a variable of its own, which the condition makes equal to it.
 * So does an exponent that is not linear. Its variables then have no track, unless they also stand elsewhere.
 */
export function segmented({ pattern, condition }: Description, setting: Setting): Segmented {
  const segments: Segment[] = [];
  const tracks: string[] = [];
  const equations: Condition[] = [];
  const reversed: string[] = [];
  /** No variable of the user's can have this name. */
  const freshName = (): string => `#${tracks.length}`;

  function addFixed(word: Word, copies: bigint): void {
    const length = word.length * Number(copies);
    checkStates(length, setting.effort.budget);
    if (length > 0) segments.push({ kind: 'fixed', labels: setting.labelsOf(word), length });
    setting.noteDistance(length);
  }

  function addWord({ name, isReversed }: Extract<PatternPart, { kind: 'variable' }>): void {
    const isFirst = !tracks.includes(name);
    const own = isFirst ? name : freshName();
    if (!isFirst) equations.push({ kind: 'same', left: variable(own), right: variable(name), isNegated: false });
    if (isReversed) reversed.push(own);
    segments.push({ kind: 'word', track: tracks.push(own) - 1 });
  }

  function addRepeated(word: Word, copies: bigint, times: NumberTerm): void {
    const isFirst = times.kind === 'variable' && !tracks.includes(times.name);
    const own = isFirst ? times.name : freshName();
    if (!isFirst) equations.push({ kind: 'compare', left: variable(own), comparator: '==', right: times });
    const length = word.length * Number(copies);
    segments.push({ kind: 'repeated', labels: setting.labelsOf(word), length, track: tracks.push(own) - 1 });
  }

  for (const part of pattern) {
    if (part.kind === 'literal') addFixed(part.word, 1n);
    else if (part.kind === 'variable') addWord(part);
    else {
      const { constant, summands } = linearFormOf(part.exponent, setting.ground);
      addFixed(part.base, constant);
      for (const { coefficient, term } of summands) addRepeated(part.base, coefficient, term);
    }
  }
  const whole: Condition = { kind: 'and', operands: [condition, ...equations] };
  return { segments, tracks, condition: reversed.reduce(ofReversal, whole) };
}

function variable(name: string): { kind: 'variable'; name: string } {
  return { kind: 'variable', name };
}
