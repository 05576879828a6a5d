import { showName } from '../diagram/diagram';
import { say, type Sentence } from './steps';

/** Where does a subset go on each symbol? */
export interface RowQuestion {
  readonly kind: 'row';
  readonly subset: string;
  readonly names: readonly string[];
  /** The right states, each after the one that leads to it, with a hint that does not give it away. */
  readonly cells: readonly {
    readonly symbol: string;
    readonly members: readonly { readonly state: number; readonly reason: Sentence }[];
  }[];
}

/** What are the groups after the next round? */
export interface SplitQuestion {
  readonly kind: 'split';
  readonly names: readonly string[];
  readonly accepting: readonly boolean[];
  /** Each state's group before the round. Absent for the first. */
  readonly before?: readonly number[];
  readonly after: readonly number[];
  readonly symbols: readonly string[];
  /** By state, then by symbol. */
  readonly targets: readonly (readonly number[])[];
}

export type Question = RowQuestion | SplitQuestion;

const SEPARATORS = /^[\s,;|{}∅]/;

/** Reads states and the separators between them. The longest name wins, so `{q0,q1}` can itself be a state. */
function* readStates(
  answer: string,
  names: readonly string[],
): Generator<{ state: number } | { separator: string } | { unknown: string }> {
  const spellings = names
    .flatMap((name, state) => [name, JSON.stringify(name)].map((text) => ({ text, state })))
    .sort((a, b) => b.text.length - a.text.length);
  for (let rest = answer.normalize(); rest !== '';) {
    const here = rest;
    const match = spellings.find(
      ({ text }) =>
        text !== '' &&
        here.startsWith(text) &&
        (here.length === text.length || SEPARATORS.test(here.slice(text.length))),
    );
    const text = match?.text ?? (SEPARATORS.test(rest) ? rest[0] : /^[^\s,;|{}]+/.exec(rest)![0]);
    yield match
      ? { state: match.state }
      : SEPARATORS.test(text) || text === '-'
        ? { separator: text }
        : { unknown: text };
    rest = rest.slice(text.length);
  }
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
  const { names, after } = question;
  const groupOf = new Map<number, number>();
  let group = 0;
  for (const piece of readStates(answer, names)) {
    if ('unknown' in piece) return say`There is no state ${piece.unknown}.`;
    if ('separator' in piece) group += /[|;{}\n]/.test(piece.separator) ? 1 : 0;
    else if (groupOf.has(piece.state))
      return say`${showName(names[piece.state])} is there twice, and a state is in exactly one group.`;
    else groupOf.set(piece.state, group);
  }
  const absent = names.findIndex((_, state) => !groupOf.has(state));
  if (absent >= 0) return say`${showName(names[absent])} is in no group.`;
  for (let p = 0; p < names.length; p++) {
    for (let q = p + 1; q < names.length; q++) {
      if ((groupOf.get(p) === groupOf.get(q)) !== (after[p] === after[q])) return explainPair(question, p, q);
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
