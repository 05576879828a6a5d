// Judges a student's answers to the questions in `questions.ts`.

import { groupBy } from '../core/collections';
import { compareNaturally } from '../core/names';
import { quote } from '../core/symbols/spelling';
import { showName } from '../diagram/diagram';
import { pairKey, type Pair } from './pair-marks';
import type { MarksQuestion, RowQuestion, SplitQuestion, TypedQuestion } from './questions';
import { say, type Sentence } from './sentence';
import { endsGroup, readStates } from './typed-states';

/** Groups as a student types them. Without `groupOf`, all states are in one. */
export function spellGroups(names: readonly string[], groupOf: readonly number[] | undefined): string {
  return spellSets(names, [...groupBy(names.keys(), (state) => groupOf?.[state]).values()]);
}

/** The right answer for each of a question's fields. */
export function solutionOf(question: TypedQuestion): string[] {
  const { names } = question;
  if (question.kind === 'split') return [spellGroups(names, question.after)];
  return question.cells.map(({ members }) => {
    const states = members.map(({ state }) => state).sort((a, b) => compareNaturally(names[a], names[b]));
    return spellSets(names, [states]);
  });
}

/** Names are in quotes only if they would not be read back without. */
function spellSets(names: readonly string[], sets: readonly (readonly number[])[]): string {
  const spell = (spelling: readonly string[]): string =>
    sets.map((set) => `{${set.map((state) => spelling[state]).join(', ')}}`).join(' ');
  const bare = spell(names);
  const readBack = [...readStates(bare, names)].flatMap((piece) => ('state' in piece ? [piece.state] : []));
  return readBack.join() === sets.flat().join() ? bare : spell(names.map(quote));
}

/** What is wrong with a set of states typed for one cell, or undefined if it is right. */
export function judgeCell({ subset, names, cells }: RowQuestion, column: number, answer: string): Sentence | undefined {
  const { symbol, members } = cells[column];
  const given = new Set<number>();
  for (const piece of readStates(answer, names)) {
    if ('unknown' in piece) return say`There is no state ${piece.unknown}.`;
    if ('state' in piece) given.add(piece.state);
  }
  const extra = [...given].find((state) => !members.some((member) => member.state === state));
  if (extra !== undefined) return say`No state of ${subset} gets to ${showName(names[extra])} by reading ${symbol}.`;
  const missing = members.find(({ state }) => !given.has(state));
  return missing && say`Something is missing: ${missing.reason}.`;
}

/** What is wrong with groups typed as `{a, b} {c}` or `a b | c`, or undefined if they are right. */
export function judgeSplit(question: SplitQuestion, answer: string): Sentence | undefined {
  const { names, dropped, after } = question;
  const groupOf = new Map<number, number>();
  let group = 0;
  const known = [...names, ...dropped];
  for (const piece of readStates(answer, known)) {
    if ('unknown' in piece) return say`There is no state ${piece.unknown}.`;
    if ('separator' in piece) {
      if (endsGroup(piece.separator)) group++;
      continue;
    }
    if (piece.state >= names.length) {
      return say`${showName(known[piece.state])} was dropped, since no word leads to it. Leave it out.`;
    }
    if (groupOf.has(piece.state)) {
      return say`${showName(names[piece.state])} is there twice, and a state is in exactly one group.`;
    }
    groupOf.set(piece.state, group);
  }
  const absent = names.findIndex((_, state) => !groupOf.has(state));
  if (absent >= 0) return say`${showName(names[absent])} is in no group.`;
  for (let p = 0; p < names.length; p++) {
    for (let q = p + 1; q < names.length; q++) {
      const arePutTogether = groupOf.get(p) === groupOf.get(q);
      const belongTogether = after[p] === after[q];
      if (arePutTogether !== belongTogether) return explainPair(question, p, q);
    }
  }
  return undefined;
}

function explainPair(
  { names, accepting, before, after, symbols, targets }: SplitQuestion,
  p: number,
  q: number,
): Sentence {
  const name = (state: number): string => showName(names[state]);
  const both = say`${name(p)} and ${name(q)}`;
  if (after[p] === after[q]) {
    return before
      ? say`${both} stay together: every symbol takes them to the same group.`
      : say`${both} stay together: both ${accepting[p] ? say`accept` : say`reject`}.`;
  }
  if (!before) return say`${both} must be apart: only ${name(accepting[p] ? p : q)} accepts.`;
  if (before[p] !== before[q]) return say`${both} were already apart, and groups never join.`;
  const column = symbols.findIndex((_, index) => before[targets[p][index]] !== before[targets[q][index]]);
  return say`${both} must be apart: on ${symbols[column]} they go to ${name(targets[p][column])} and ${name(targets[q][column])}, which are in different groups.`;
}

export interface MarksFault {
  readonly pair: Pair;
  readonly sentence: Sentence;
}

/** What is wrong with the pairs of these keys, or undefined. A wrong mark comes before a missing one. */
export function judgeMarks({ cells }: MarksQuestion, picked: ReadonlySet<string>): MarksFault | undefined {
  const wrong = cells.filter(({ pair, isDue }) => isDue !== picked.has(pairKey(pair)));
  const first = wrong.find(({ isDue }) => !isDue) ?? wrong.at(0);
  return first && { pair: first.pair, sentence: first.fault };
}
