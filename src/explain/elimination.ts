import type { Automaton } from '../core/automaton';
import { minBy, range } from '../core/collections';
import { deriveRegex } from '../core/derive/derive-regex';
import { Gnfa, type GnfaEdge } from '../core/derive/gnfa';
import { Simplifier } from '../core/derive/simplifier';
import type { Term } from '../core/derive/term';
import { counted } from '../core/describe';
import { DEFAULT_BUDGET } from '../core/limits';
import { freshStateName, stateNames } from '../core/names';
import type { Regex } from '../core/regex/regex';
import type { Task } from '../core/task';
import { edgeKey, showName, type DiagramPart } from '../diagram/diagram';
import type { DrawnGnfa } from './drawn';
import { recordComparison } from './regex-comparison';
import { say, type Sentence } from './sentence';
import { checkExplainable, StepRecorder, type Figure, type Worked } from './steps';
import { showTerm, termLiteral } from './term-text';

const MOST_STATES_ELIMINATED = 50;

/**
 * State elimination with the GNFA after each step. It follows `chosen` as far as that goes, and then removes the
 * lightest state. It ends by comparing its result with that of `derive`.
 */
export function* explainElimination(
  automaton: Automaton,
  name: string,
  chosen: readonly number[] = [],
  derive: Task<Regex> = deriveRegex(automaton, DEFAULT_BUDGET),
): Task<Worked<Term>> {
  checkExplainable(automaton.size, MOST_STATES_ELIMINATED);
  const { classes } = automaton;
  const terms = new Simplifier(classes);
  const gnfa = Gnfa.of(automaton, terms);
  const exactNames = [...stateNames(automaton), freshStateName(automaton, 'start'), freshStateName(automaton, 'end')];
  const names = exactNames.map(showName);
  const show = (term: Term): string => showTerm(term, classes);
  const recorder = new StepRecorder(`Eliminating the states of ${name}`);
  const remaining = new Set(range(automaton.size));

  function record(sentence: Sentence, lit: DiagramPart): Figure {
    const states = [gnfa.start, ...remaining, gnfa.end];
    const edges = gnfa
      .edges()
      .sort((a, b) => states.indexOf(a.from) - states.indexOf(b.from) || a.to - b.to)
      .map(({ from, to, term }) => ({ from, to, label: show(term) }));
    const snapshot = gnfa.copy();
    const drawn: DrawnGnfa = {
      alphabet: classes.alphabet,
      nameOf: (state) => exactNames[state],
      labelsOf: ({ from, to }) => [termLiteral(snapshot.between(from, to), classes)],
    };
    const diagram = recorder.gnfa(drawn, {
      states: states.map((id) => ({ id, name: names[id], start: id === gnfa.start, accepting: id === gnfa.end })),
      edges,
    });
    const index = recorder.table({
      header: ['From', 'To', 'Label'],
      rows: edges.map(({ from, to, label }) => [names[from], names[to], label]),
    });
    const figure = { title: 'GNFA', diagram };
    recorder.step({
      sentence,
      figures: [{ ...figure, lit }],
      table: { index, lit: edges.flatMap((edge, row) => (lit.edges.includes(edgeKey(edge)) ? [row] : [])) },
    });
    return figure;
  }

  function describeRerouting(bypasses: readonly GnfaEdge[]): Sentence {
    if (bypasses.length === 0) return say`changes no label, since no path goes through it`;
    const [{ from, to, term }] = bypasses;
    const example = say`from ${names[from]} to ${names[to]} becomes ${show(term)}`;
    if (bypasses.length === 1) return say`reroutes the one path through it: the label ${example}`;
    const paths = [counted(bypasses.length, 'path')];
    return say`reroutes ${paths} through it. Each label gains the way in, any number of loops and the way out, simplified: the label ${example}`;
  }

  const added = gnfa
    .edges()
    .filter(({ from, to }) => from === gnfa.start || to === gnfa.end)
    .map(edgeKey);
  record(
    say`A fresh ${names[gnfa.start]} and ${names[gnfa.end]} are joined to ${name} by ε, so that every old state can be removed.`,
    { states: [gnfa.start, gnfa.end], edges: added },
  );
  const order: number[] = [];
  while (remaining.size > 0) {
    const state =
      chosen.find((candidate) => remaining.has(candidate)) ??
      minBy([...remaining], (candidate) => gnfa.weight(candidate))!;
    const bypasses = gnfa.bypasses(state);
    gnfa.remove(state, bypasses);
    remaining.delete(state);
    order.push(state);
    record(say`Removing ${names[state]} ${describeRerouting(bypasses)}.`, { states: [], edges: bypasses.map(edgeKey) });
  }
  const result = gnfa.between(gnfa.start, gnfa.end);
  const figure = record(
    say`What is left from ${names[gnfa.start]} to ${names[gnfa.end]} is a regex for ${name}: ${show(result)}.`,
    { states: [], edges: gnfa.edges().map(edgeKey) },
  );
  yield* recordComparison(recorder, { result, classes, figure }, derive);
  return recorder.finish(result, { order });
}
