import { EPSILON, hasEpsilonMoves, movesFrom, targetsOn, type Automaton } from '../core/automaton';
import { range } from '../core/collections';
import { edgeKey } from '../diagram/diagram';
import { columnsOf, rowHeading, showStates, symbolColumns } from '../diagram/transition-table';
import { say, sayList, type Sentence } from './sentence';
import { checkExplainable, nameOf, StepRecorder, type Worked } from './steps';
import { automatonOfRows, closure, closurePasses, edgesOn, moveOn } from './textbook-definitions';

/** The ε-closure of a set of states, pass by pass. */
export function explainClosure(nfa: Automaton, name: string, states: readonly number[]): Worked<number[]> {
  checkExplainable(nfa.size);
  const passes = closurePasses(nfa, states);
  const result = passes[passes.length - 1];
  const recorder = new StepRecorder(`ε-closure of ${showStates(nfa, states)} in ${name}`);
  const diagram = recorder.automaton(nfa);
  const addedBy = (pass: number): number[] =>
    (passes[pass] ?? result).filter((state) => !passes[pass - 1]?.includes(state));
  const rows = range(passes.length + 1).map((pass) => [
    String(pass),
    showStates(nfa, addedBy(pass)),
    showStates(nfa, passes[pass] ?? result),
  ]);
  const index = recorder.table({ header: ['Pass', 'Added', 'Set'], rows });
  function describePass(pass: number): Sentence {
    const [, added, set] = rows[pass];
    if (pass === 0) return say`The closure begins as the set itself, ${set}.`;
    if (pass < passes.length) return say`Following one ε-move from the set adds ${added}.`;
    return say`This pass adds nothing, so the closure is ${set}.`;
  }

  for (const pass of rows.keys()) {
    const followed = pass === 0 ? [] : edgesOn(nfa, passes[pass - 1], EPSILON);
    recorder.step({
      sentence: describePass(pass),
      figures: [{ title: name, diagram, lit: { states: passes[pass] ?? result, edges: followed } }],
      table: { index, rows: pass + 1, lit: [pass] },
    });
  }
  return recorder.finish(result);
}

/** ε-removal a state at a time, with δ beside δ*. */
export function explainEpsilonRemoval(nfa: Automaton, name: string): Worked {
  checkExplainable(nfa.size);
  const states = range(nfa.size);
  const closures = states.map((state) => closure(nfa, [state]));
  const promoted = nfa.starts.filter(
    (start) => !nfa.accepting[start] && closures[start].some((state) => nfa.accepting[state]),
  );
  const rows = states.map((state) => ({
    name: nfa.nameOf(state),
    accepting: nfa.accepting[state] === 1 || promoted.includes(state),
    targets: range(nfa.classes.count).map((label) => closure(nfa, moveOn(nfa, closures[state], label))),
  }));
  const result = automatonOfRows(nfa, rows, nfa.starts);

  const recorder = new StepRecorder(`Removing the ε-moves of ${name}`);
  const oldColumns = columnsOf(nfa);
  const newColumns = symbolColumns(nfa);
  const index = recorder.table({
    header: [
      'State',
      ...oldColumns.map(({ heading }) => `δ ${heading}`),
      'ε-closure',
      ...newColumns.map(({ heading }) => `δ* ${heading}`),
    ],
    rows: states.map((state) => [
      rowHeading(result, state),
      ...oldColumns.map(({ label }) => showStates(nfa, targetsOn(nfa, state, label))),
      showStates(nfa, closures[state]),
      ...newColumns.map(({ label }) => showStates(nfa, rows[state].targets[label])),
    ]),
  });
  const before = { title: name, diagram: recorder.automaton(nfa) };
  const after = { title: 'Without ε', diagram: recorder.automaton(result) };
  let edges: string[] = [];
  recorder.step({
    sentence: hasEpsilonMoves(nfa)
      ? say`The states stay, and each new move is δ*: any ε-moves, one symbol, and any ε-moves again.`
      : say`${name} has no ε-moves, so δ* is δ.`,
    figures: [
      { ...before, lit: { states: [], edges: edgesOn(nfa, states, EPSILON) } },
      { ...after, only: { states, edges } },
    ],
    table: { index, rows: 0 },
  });
  for (const state of states) {
    const added = [...new Set(movesFrom(result, state).map(edgeKey))];
    const ways = newColumns.map(
      ({ heading, label }) => say`${heading} leads to ${showStates(nfa, rows[state].targets[label])}`,
    );
    const onwards = ways.length > 0 ? say`, from which ${sayList(ways)}` : [];
    edges = [...edges, ...added];
    recorder.step({
      sentence: say`The closure of ${nameOf(nfa, state)} is ${showStates(nfa, closures[state])}${onwards}.`,
      figures: [
        { ...before, lit: { states: closures[state], edges: edgesOn(nfa, closures[state], EPSILON) } },
        { ...after, only: { states, edges }, lit: { states: [state], edges: added } },
      ],
      table: { index, rows: state + 1, lit: [state] },
    });
  }
  const acceptsAs = promoted.length > 1 ? 'accept: the closure of each' : 'accepts: its closure';
  recorder.step({
    sentence:
      promoted.length > 0
        ? say`The empty word must stay accepted, so ${sayList(promoted.map((state) => nameOf(nfa, state)))} now ${[acceptsAs]} holds an accepting state.`
        : say`The accepting states stay as they are, because no rejecting start state has an accepting state in its closure.`,
    figures: [before, { ...after, lit: { states: promoted, edges: [] } }],
    table: { index },
  });
  return recorder.finish(result);
}
