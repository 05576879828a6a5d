// Minimization by marking pairs in the triangular table, a mark at a time.

import type { Automaton } from '../core/automaton';
import { groupBy, range } from '../core/collections';
import { counted, describeSize } from '../core/describe';
import { stateSetName } from '../core/names';
import { spellWord } from '../core/symbols/spelling';
import { edgeKey } from '../diagram/diagram';
import { showStates, symbolColumns } from '../diagram/transition-table';
import { asCompleteDfa } from './as-dfa';
import { dfaTable, mergeGroups } from './merging';
import { markingPasses, pairAfter, pairKey, pairsOf, type Mark, type Pair } from './pair-marks';
import type { MarksQuestion } from './questions';
import { say, sayList, subscript, type Sentence } from './sentence';
import { checkExplainable, nameOf, StepRecorder, type Figure, type Scene, type Step, type Worked } from './steps';
import { triangleTable } from './triangle';

/** Each of the 190 pairs may get a step, and the triangle still fits across a page. */
const MOST_STATES_PAIRED = 20;

export function explainMarking(automaton: Automaton, name: string): Worked {
  const { dfa, title, preparations, subsets } = asCompleteDfa(automaton, name);
  checkExplainable(dfa.size, MOST_STATES_PAIRED, 'DFA states');
  const recorder = new StepRecorder(`Minimizing ${name} by marking pairs`);
  const source = { title, diagram: recorder.automaton(dfa) };
  const opening = say`Minimizing marks each pair of states that some word tells apart, and merges the pairs that are left.`;
  recorder.step({
    sentence:
      preparations.length > 0
        ? say`Pairs are marked on a complete DFA whose states can all be reached, so first ${sayList(preparations)}.`
        : opening,
    figures: [source],
    table: { index: recorder.table(dfaTable(dfa, subsets)) },
  });
  const passes = markingPasses(dfa);
  for (const pass of passes.keys()) recordPass({ recorder, dfa, source }, passes, pass);
  return recorder.finish(recordMerging({ recorder, dfa, source }, passes.flat()));
}

interface Work {
  readonly recorder: StepRecorder;
  readonly dfa: Automaton;
  readonly source: Figure;
}

function recordPass({ recorder, dfa, source }: Work, passes: readonly Mark[][], pass: number): void {
  const earlier = passes.slice(0, pass).flat();
  const found = passes[pass];
  const all = [...earlier, ...found];
  const names = range(dfa.size).map((state) => nameOf(dfa, state));
  const written = all.map((mark) => ({
    pair: mark.pair,
    text: `×${subscript(mark.word.length)}`,
    reason: reasonFor(dfa, mark),
  }));
  const index = recorder.table(triangleTable(names, written));
  const posed: Scene = { figures: [source], table: { index, marks: earlier.length } };
  if (pass === 0) {
    recorder.step({
      sentence: say`The table has a cell for each pair of states. A pair is marked once a word tells it apart, and the mark has the number of its pass.`,
      ...posed,
    });
  }

  const stepOfMark = (mark: Mark, place: number): Step => {
    const { column, mark: cause } = mark.cause!;
    const targets = pairAfter(dfa, mark.pair, column.label);
    const edges = mark.pair.map((from, side) => edgeKey({ from, to: targets[side] }));
    return {
      sentence: say`Pass ${pass} marks ${showPair(dfa, mark.pair)}: ${reasonFor(dfa, mark)}.`,
      figures: [{ ...source, lit: { states: mark.pair, edges } }],
      table: { index, marks: earlier.length + place + 1, litPairs: [mark.pair], cause: cause.pair },
    };
  };
  const summary: Step = {
    sentence: describePass(dfa, pass, found, pairsOf(dfa.size).length - all.length),
    figures: [source],
    table: { index, litPairs: found.map(({ pair }) => pair) },
  };
  // The marks of pass 0 all have the same reason, so they share a step.
  const [first, ...rest] = pass === 0 ? [summary] : [...found.map(stepOfMark), summary];
  recorder.step({ ...first, question: questionOf(dfa, pass, earlier, found), posed });
  for (const step of rest) recorder.step(step);
}

function showPair(dfa: Automaton, [p, q]: Pair): string {
  return `(${nameOf(dfa, p)}, ${nameOf(dfa, q)})`;
}

function reasonFor(dfa: Automaton, { pair, word, acceptor, cause }: Mark): Sentence {
  if (!cause) return say`only ${nameOf(dfa, acceptor)} accepts, so ε tells them apart`;
  const targets = showPair(dfa, pairAfter(dfa, pair, cause.column.label));
  const move = say`on ${cause.column.heading} they go to ${targets}, which pass ${cause.mark.word.length} marked`;
  return say`${move}, so ${spellWord(word, dfa.classes.alphabet)} is accepted from ${nameOf(dfa, acceptor)} only`;
}

function describePass(dfa: Automaton, pass: number, found: readonly Mark[], left: number): Sentence {
  if (found.length === 0 && pass === 0) {
    const verb = dfa.accepting[0] === 1 ? say`accepts` : say`rejects`;
    return say`Pass 0 marks nothing, since every state ${verb}. No later pass has a mark to go on, so the table is final.`;
  }
  if (found.length === 0) {
    return say`Pass ${pass} marks nothing: no symbol takes an unmarked pair to a marked one, so the table is final.`;
  }
  const pairs = [counted(found.length, 'pair')];
  const outlook =
    left === 0
      ? say`Every pair is marked, so the table is final.`
      : say`The next pass looks at the ${[counted(left, 'pair')]} left.`;
  return pass === 0
    ? say`Pass 0 marks the ${pairs} of an accepting and a rejecting state, which ε tells apart. ${outlook}`
    : say`Pass ${pass} has marked ${pairs}. ${outlook}`;
}

function questionOf(dfa: Automaton, pass: number, earlier: readonly Mark[], found: readonly Mark[]): MarksQuestion {
  const columns = symbolColumns(dfa);
  const marked = new Set(earlier.map(({ pair }) => pairKey(pair)));
  const due = new Map(found.map((mark) => [pairKey(mark.pair), mark]));

  function whyNot(pair: Pair): Sentence {
    if (pass === 0) return dfa.accepting[pair[0]] === 1 ? say`both accept` : say`both reject`;
    // Some courses use a mark as soon as it is made, and their students should hear that they are only early.
    const early = columns.find(({ label }) => due.has(pairKey(pairAfter(dfa, pair, label))));
    if (early) {
      const targets = showPair(dfa, pairAfter(dfa, pair, early.label));
      return say`on ${early.heading} they go to ${targets}, whose mark counts only from the next pass on`;
    }
    return say`no symbol takes them to a marked pair`;
  }

  function hintFor({ cause }: Mark): Sentence {
    return cause ? say`see where the two go on ${cause.column.heading}` : say`only one of the two accepts`;
  }

  const cells = pairsOf(dfa.size)
    .filter((pair) => !marked.has(pairKey(pair)))
    .map((pair) => {
      const mark = due.get(pairKey(pair));
      const fault = mark
        ? say`${showPair(dfa, pair)} needs a mark: ${hintFor(mark)}.`
        : say`${showPair(dfa, pair)} gets no mark in this pass: ${whyNot(pair)}.`;
      return { pair, isDue: mark !== undefined, fault };
    });
  return { kind: 'marks', pass, cells };
}

function recordMerging({ recorder, dfa, source }: Work, marks: readonly Mark[]): Automaton {
  const states = range(dfa.size);
  const marked = new Set(marks.map(({ pair }) => pairKey(pair)));
  const firstEquivalent = (state: number): number => states.findIndex((other) => !marked.has(pairKey([state, other])));
  const groups = [...groupBy(states, firstEquivalent).values()];
  const groupOf = states.map((state) => groups.findIndex((group) => group.includes(state)));
  const names = groups.map((group) => stateSetName(dfa, group));
  const result = mergeGroups(dfa, groups, names);
  const merged = groups.filter((group) => group.length > 1).map((group) => showStates(dfa, group));
  const size = [describeSize(result)];
  recorder.step({
    sentence:
      merged.length > 0
        ? say`No word tells an unmarked pair apart. Merging ${sayList(merged)} gives the minimal DFA, which has ${size}.`
        : say`There is no unmarked pair to merge, so this DFA is already minimal, with ${size}.`,
    figures: [
      { ...source, groups: groupOf },
      { title: 'Minimal DFA', diagram: recorder.automaton(result), origins: groups, groups: range(groups.length) },
    ],
    table: { index: recorder.table(dfaTable(result)) },
  });
  return result;
}
