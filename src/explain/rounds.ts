import { targetsOn, type Automaton } from '../core/automaton';
import { groupBy, Numbering, range } from '../core/collections';
import { describeSize } from '../core/describe';
import { stateNames, stateSetName } from '../core/names';
import { rowHeading, showStates, symbolColumns } from '../diagram/transition-table';
import { asCompleteDfa } from './as-dfa';
import { dfaTable, mergeGroups } from './merging';
import { say, sayList, subscript, type Sentence } from './sentence';
import { nameOf, StepRecorder, type Scene, type Worked } from './steps';

const MOST_STATES_LISTED = 8;

/** Minimization by the rounds ≡₀, ≡₁, … until nothing splits. */
export function explainRounds(automaton: Automaton, name: string): Worked {
  const { dfa, title, preparations, subsets, dropped } = asCompleteDfa(automaton, name);
  const states = range(dfa.size);
  const groupName = groupNaming(dfa.size, [...stateNames(automaton), ...stateNames(dfa)]);
  const columns = symbolColumns(dfa);
  const next = (state: number, label: number): number => targetsOn(dfa, state, label)[0];
  const targets = states.map((state) => columns.map(({ label }) => next(state, label)));
  const groupsOf = (groupOf: readonly number[]): number[][] => [...groupBy(states, (state) => groupOf[state]).values()];
  const partitionBy = (signature: (state: number) => string): number[] => {
    const numbering = new Numbering<string>();
    return states.map((state) => numbering.add(signature(state)));
  };

  const refine = (groupOf: readonly number[]): number[] =>
    partitionBy((state) => [state, ...targets[state]].map((member) => groupOf[member]).join());

  const recorder = new StepRecorder(`Minimizing ${name}`);
  const source = { title, diagram: recorder.automaton(dfa) };
  const opening = say`Minimizing finds the states that no word tells apart, by splitting groups until each is of one kind.`;
  // A question is about the groups as they stand, so it points at no earlier split.
  let posed: Scene = { figures: [source], table: { index: recorder.table(dfaTable(dfa, subsets)) } };
  recorder.step({
    sentence:
      preparations.length > 0
        ? say`Minimizing works on a complete DFA whose states can all be reached, so first ${sayList(preparations)}.`
        : opening,
    ...posed,
  });

  // The table has every state, so a sentence lists only small groups.
  const showGroup = (group: readonly number[]): Sentence =>
    group.length <= MOST_STATES_LISTED ? say`${showStates(dfa, group)}` : say`the group of ${nameOf(dfa, group[0])}`;
  const showGroups = (groups: readonly number[][]): Sentence =>
    groups.flat().length <= MOST_STATES_LISTED
      ? sayList(groups.map(showGroup))
      : say`groups of ${sayList(groups.map(({ length }) => say`${length}`))} states`;

  function describeSplits(before: readonly number[], after: readonly number[]): Sentence[] {
    return groupsOf(before).flatMap((group) => {
      const parts = [...groupBy(group, (state) => after[state]).values()];
      const causes = columns.filter((_, column) =>
        group.some((state) => before[targets[state][column]] !== before[targets[group[0]][column]]),
      );
      const verb = causes.length > 1 ? say`split` : say`splits`;
      return parts.length > 1
        ? [say`${sayList(causes.map(({ heading }) => heading))} ${verb} ${showGroup(group)} into ${showGroups(parts)}`]
        : [];
    });
  }

  function describeRound(relation: Sentence, groups: readonly number[][], splits: Sentence[] | undefined): Sentence {
    if (!splits) return say`${relation} puts accepting and rejecting states apart: ${showGroups(groups)}.`;
    if (splits.length > 0) return say`In ${relation}, ${sayList(splits, '; ')}.`;
    return say`In ${relation} no symbol splits any group, so the groups are final.`;
  }

  /** Returns whether the groups are final. */
  function recordRound(round: number, previous: number[] | undefined, current: number[]): boolean {
    const splits = previous && describeSplits(previous, current);
    const relation = [`≡${subscript(round)}`];
    const groups = groupsOf(current);
    const ordered = groups.flat();
    const rows = ordered.map((state) => [
      rowHeading(dfa, state),
      groupName(current[state]),
      ...targets[state].map((target) => groupName(current[target])),
    ]);
    const moved = previous
      ? states.filter((state) =>
          states.some((other) => previous[other] === previous[state] && current[other] !== current[state]),
        )
      : [];
    const figure = { ...source, badges: current.map(groupName), groups: current };
    const header = ['State', `Group in ${relation[0]}`, ...columns.map(({ heading }) => `on ${heading}`)];
    const table = { index: recorder.table({ header, rows }), groupNames: range(groups.length).map(groupName) };
    recorder.step({
      sentence: describeRound(relation, groups, splits),
      figures: [{ ...figure, lit: { states: moved, edges: [] } }],
      table: { ...table, lit: moved.map((state) => ordered.indexOf(state)) },
      question: {
        kind: 'split',
        names: stateNames(dfa),
        dropped,
        accepting: states.map((state) => dfa.accepting[state] === 1),
        before: previous,
        after: current,
        symbols: columns.map(({ heading }) => heading),
        targets,
      },
      posed,
    });
    posed = { figures: [figure], table };
    return splits?.length === 0;
  }

  let before: number[] | undefined;
  let after = partitionBy((state) => String(dfa.accepting[state]));
  for (let round = 0; ; round++) {
    const isFinal = recordRound(round, before, after);
    if (isFinal) break;
    before = after;
    after = refine(after);
  }

  const groups = groupsOf(after);
  const result = mergeGroups(dfa, groups, range(groups.length).map(groupName));
  const meanings = groups.map((group) => stateSetName(dfa, group));
  recorder.step({
    sentence: say`Each group becomes one state of the minimal DFA, which has ${[describeSize(result)]}.`,
    figures: [
      { ...source, badges: after.map(groupName), groups: after },
      { title: 'Minimal DFA', diagram: recorder.automaton(result), origins: groups, groups: range(groups.length) },
    ],
    table: { index: recorder.table(dfaTable(result, meanings)) },
  });
  return recorder.finish(result);
}

/** Letters, or else G1, G2, …, so that none of up to `count` groups is called what a state is. */
function groupNaming(count: number, states: readonly string[]): (group: number) => string {
  const isFree = (naming: (group: number) => string): boolean =>
    range(count).every((group) => !states.includes(naming(group)));
  if (isFree(letters)) return letters;
  for (let prefix = 'G'; ; prefix += 'G') {
    const numbered = (group: number): string => `${prefix}${group + 1}`;
    if (isFree(numbered)) return numbered;
  }
}

/** A … Z, then AA, AB, … */
function letters(group: number): string {
  return (group < 26 ? '' : letters(Math.floor(group / 26) - 1)) + String.fromCharCode(65 + (group % 26));
}
