import type { StateTable } from '../checker/automaton/state-table';

export function rolesOf({ skeleton, trap }: StateTable, state: number): string[] {
  return [
    skeleton.starts.includes(state) && 'start',
    skeleton.accepting[state] === 1 && 'accepting',
    state === trap && 'trap',
  ].filter((role) => role !== false);
}
