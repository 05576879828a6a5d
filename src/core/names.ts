import type { Automaton } from './automaton';
import { formatCount, LimitError } from './limits';

export const EMPTY_SET = '∅';

/** Orders runs of digits by value, so `q2` comes before `q10`. It is the same in every locale. */
export function compareNaturally(a: string, b: string): number {
  const left = a.match(/\d+|\D+/g) ?? [];
  const right = b.match(/\d+|\D+/g) ?? [];
  for (let index = 0; index < left.length && index < right.length; index++) {
    const x = left[index];
    const y = right[index];
    if (x === y) continue;
    const byValue = /^\d/.test(x) && /^\d/.test(y) ? Number(x) - Number(y) : 0;
    return byValue || (x < y ? -1 : 1);
  }
  return left.length - right.length;
}

/** `{q0,q1}`. Distinct sets get distinct names, since a member that could be misread is quoted. */
export function subsetName(members: readonly string[]): string {
  return members.length === 0 ? EMPTY_SET : `{${[...members].sort(compareNaturally).map(asMember).join(',')}}`;
}

export function stateSetName(automaton: Automaton, states: Iterable<number>): string {
  return subsetName(Array.from(states, (state) => automaton.nameOf(state)));
}

export function pairName(left: string, right: string): string {
  return `(${asMember(left)},${asMember(right)})`;
}

/** Each product of products doubles the names, however few states it has. */
const LONGEST_MEMBER = 20_000;

function asMember(name: string): string {
  if (name.length > LONGEST_MEMBER) {
    throw new LimitError(
      'fixed',
      `a state is named after one whose name has more than ${formatCount(LONGEST_MEMBER)} characters`,
    );
  }
  let depth = 0;
  for (const character of name) {
    if (character === '{' || character === '(') depth++;
    else if (character === '}' || character === ')') depth--;
    if (depth < 0 || character === '"' || (character === ',' && depth === 0)) return JSON.stringify(name);
  }
  return depth === 0 && name !== '' ? name : JSON.stringify(name);
}

/** `wanted`, or else the first of `wanted2`, `wanted3`, … that is free. */
export function freshName(wanted: string, isTaken: (name: string) => boolean): string {
  const stem = wanted.replace(/['′″‴]+$/, '');
  let name = wanted;
  for (let suffix = 2; isTaken(name); suffix++) name = /\d$/.test(stem) ? `${stem}_${suffix}` : `${stem}${suffix}`;
  return name;
}

export function stateNames(automaton: Automaton): string[] {
  return Array.from({ length: automaton.size }, (_, state) => automaton.nameOf(state));
}

export function freshStateName(automaton: Automaton, wanted: string): string {
  const taken = new Set(stateNames(automaton));
  return freshName(wanted, (name) => taken.has(name));
}
