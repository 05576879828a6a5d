import { EPSILON, hasEpsilonMoves, targetsOn, type Automaton } from '../core/automaton';
import { range } from '../core/collections';
import { stateNames, stateSetName } from '../core/names';
import type { DiagramPart } from '../diagram/diagram';
import { showStates, symbolColumns } from '../diagram/transition-table';
import type { RowQuestion } from './questions';
import { recordRows, type Stage } from './row-by-row';
import { say, type Sentence } from './sentence';
import { checkExplainable, MOST_ROWS_EXPLAINED, nameOf, StepRecorder, type Worked } from './steps';
import { automatonOfRows, closure, edgesOn, moveOn, type Row } from './textbook-definitions';

export const MOST_STATES_FOR_POWERSET = 5;

/** The subset construction, a row at a time. With `powerset`, every subset gets a row, reachable or not. */
export function explainSubsets(nfa: Automaton, name: string, powerset = false): Worked {
  checkExplainable(nfa.size, powerset ? MOST_STATES_FOR_POWERSET : undefined);
  const labels = range(nfa.classes.count);
  const start = closure(nfa, nfa.starts);
  const subsets = powerset ? allSubsets(nfa.size) : [start];
  const numberOf = (subset: number[]): number => {
    const found = subsets.findIndex((other) => other.join() === subset.join());
    if (found >= 0) return found;
    subsets.push(subset);
    checkExplainable(subsets.length, MOST_ROWS_EXPLAINED, 'subsets');
    return subsets.length - 1;
  };
  const rows: Row[] = [];
  for (const subset of subsets) {
    const targets = labels.map((label) => [numberOf(closure(nfa, moveOn(nfa, subset, label)))]);
    rows.push({ name: stateSetName(nfa, subset), accepting: subset.some((state) => nfa.accepting[state]), targets });
  }
  const dfa = automatonOfRows(nfa, rows, [numberOf(start)]);

  const recorder = new StepRecorder(`${powerset ? 'Powerset' : 'Subset'} construction for ${name}`);
  const diagram = recorder.automaton(nfa);
  const how = hasEpsilonMoves(nfa)
    ? say`the ε-closure of ${showStates(nfa, nfa.starts)}`
    : say`which holds where ${name} starts`;
  recordRows(recorder, {
    dfa,
    title: 'DFA',
    opening: say`Each state of the DFA is a set of states of ${name}, and it starts in ${showStates(nfa, start)}, ${how}.`,
    acceptanceRule: say`hold an accepting state of ${name}`,
    origins: subsets,
    isListed: powerset,
    sources: (row, stage = 'asked') => [
      { title: name, diagram, lit: litAt(nfa, row === undefined ? [] : subsets[row], stage) },
    ],
    beforeClosure: hasEpsilonMoves(nfa) ? (row, label) => showStates(nfa, moveOn(nfa, subsets[row], label)) : undefined,
    question: (row) => rowQuestion(nfa, subsets[row]),
  });
  return recorder.finish(dfa);
}

/** The subset and the moves that leave it, and then what those reach with the ε-moves from there. */
function litAt(nfa: Automaton, subset: readonly number[], stage: Stage): DiagramPart {
  if (stage === 'asked') return { states: subset, edges: [] };
  const labels = range(nfa.classes.count);
  if (stage === 'moved') return { states: subset, edges: labels.flatMap((label) => edgesOn(nfa, subset, label)) };
  const reached = new Set(labels.flatMap((label) => moveOn(nfa, subset, label)));
  const closed = closure(nfa, [...reached]);
  return { states: closed, edges: edgesOn(nfa, closed, EPSILON) };
}

function allSubsets(size: number): number[][] {
  return range(2 ** size)
    .map((bits) => range(size).filter((state) => bits & (1 << state)))
    .sort((a, b) => a.length - b.length || a.join().localeCompare(b.join()));
}

function rowQuestion(nfa: Automaton, subset: number[]): RowQuestion {
  const cells = symbolColumns(nfa).map(({ heading, label }) => {
    const reasons = new Map<number, Sentence>();
    const follow = (sources: Iterable<number>, by: number, symbol: string): void => {
      for (const from of sources) {
        for (const to of targetsOn(nfa, from, by)) {
          if (!reasons.has(to)) {
            reasons.set(to, say`${nameOf(nfa, from)} has a move on ${symbol} to a state that is not in your set`);
          }
        }
      }
    };
    follow(subset, label, heading);
    follow(reasons.keys(), EPSILON, 'ε');
    return { symbol: heading, members: Array.from(reasons, ([state, reason]) => ({ state, reason })) };
  });
  return {
    kind: 'row',
    subset: showStates(nfa, subset),
    names: stateNames(nfa),
    cells,
    hasEpsilon: hasEpsilonMoves(nfa),
  };
}
