import { EPSILON, movesFrom, statesWhere, type Automaton } from '../core/automaton';
import { range } from '../core/collections';
import { Simplifier } from '../core/derive/simplifier';
import type { Term } from '../core/derive/term';
import { say, sayList, type Sentence } from './sentence';
import { checkExplainable, nameOf, StepRecorder, type Worked } from './steps';
import { showTerm } from './term-text';

/** There are n + 1 tables of n² regexes. */
const MOST_STATES_TABULATED = 16;

/** Kleene's tables: r(p, q, k) has the words that lead from p to q by way of the first k states only. */
export function explainKleene(automaton: Automaton, name: string): Worked<Term> {
  checkExplainable(automaton.size, MOST_STATES_TABULATED);
  const terms = new Simplifier(automaton.classes);
  const states = range(automaton.size);
  const names = states.map((state) => nameOf(automaton, state));
  const show = (term: Term): string => showTerm(term, automaton.classes);
  const recorder = new StepRecorder(`Kleene's tables for ${name}`);
  const diagram = recorder.automaton(automaton);
  const badges = states.map((state) => String(state + 1));
  function singleMoves(p: number, q: number): Term {
    const labels = movesFrom(automaton, p).flatMap(({ label, to }) => (to === q ? [label] : []));
    if (p === q) labels.unshift(EPSILON);
    return terms.union(labels.map((label) => (label === EPSILON ? terms.epsilon : terms.label(label))));
  }

  let table = states.map((p) => states.map((q) => singleMoves(p, q)));
  let index = 0;
  function record(k: number, sentence: Sentence): void {
    index = recorder.table({
      header: [`r(p, q, ${k})`, ...names],
      rows: states.map((p) => [names[p], ...table[p].map(show)]),
    });
    recorder.step({
      sentence,
      figures: [{ title: name, diagram, badges, lit: { states: range(k), edges: [] } }],
      table: { index },
    });
  }

  record(
    0,
    say`r(p, q, 0) holds the words that lead from p to q with no state in between: single moves, and ε where p is q.`,
  );
  for (const k of states) {
    const r = table;
    table = states.map((p) =>
      states.map((q) => terms.union([r[p][q], terms.concat([r[p][k], terms.star(r[k][k]), r[k][q]])])),
    );
    record(
      k + 1,
      say`Paths may now also pass through ${names[k]}, so r(p, q, ${k + 1}) = r(p, q, ${k}) + r(p, ${names[k]}, ${k}) r(${names[k]}, ${names[k]}, ${k})* r(${names[k]}, q, ${k}), simplified.`,
    );
  }
  const cells = automaton.starts.flatMap((p) => statesWhere(automaton.accepting).map((q) => [p, q]));
  const result = terms.union(cells.map(([p, q]) => table[p][q]));
  const parts = sayList(cells.map(([p, q]) => say`r(${names[p]}, ${names[q]}, ${states.length})`));
  recorder.step({
    sentence:
      cells.length > 0
        ? say`The language is what leads from a start to an accepting state, ${parts}: ${show(result)}.`
        : say`No state accepts, so the language is ${show(result)}.`,
    figures: [{ title: name, diagram, badges }],
    table: { index, lit: automaton.starts },
  });
  return recorder.finish(result);
}
