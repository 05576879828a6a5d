import { AutomatonBuilder } from '../../core/builder';
import { getOrCreate, Numbering } from '../../core/collections';
import type { Machine } from '../../core/machine';
import { freshName } from '../../core/names';
import { numberedAutomaton } from '../../core/regex/literal-language';
import { symbolSetsOf, type Regex } from '../../core/regex/regex';
import { addRegexMove } from '../../core/regex/to-automaton';
import { Alphabet } from '../../core/symbols/alphabet';
import { SymbolClasses } from '../../core/symbols/symbol-classes';
import { setOf, unionOf } from '../../core/symbols/symbol-set';
import { runToEnd } from '../../core/task';
import { excerpt, FormatError, type ReadOptions, type Warn } from '../format';
import { contentOf, type JflapAutomaton } from './drawing';
import { parseJflapExpression } from './expression';
import { LabelReader } from './labels';
import { placementInUnits } from './placement';
import { parseDocument } from './xml';

/** A finite automaton or regular expression from JFLAP 4, 6, 7 or 8. It may have no start state. */
export function readJflap(text: string, options: ReadOptions): Machine {
  const content = contentOf(parseDocument(text));
  if ('drawing' in content) return machineOfJflap(content.drawing, options);
  const value = parseJflapExpression(content.expression, options.warn);
  const automaton = runToEnd(numberedAutomaton(value, Alphabet.inferred(unionOf(symbolSetsOf(value))), options.budget));
  return { automaton, regex: { value, dialect: 'textbook' } };
}

function machineOfJflap(
  { states, transitions, notes, alphabet }: JflapAutomaton,
  { budget, warn, labels = 'jflap' }: ReadOptions,
): Machine {
  const ids = new Numbering<string>();
  states.forEach(({ id }, index) => {
    if (ids.add(id) !== index) throw new FormatError(`Two of its states have the id ${excerpt(id)}.`);
  });
  const stateOf = (id: string): number => {
    const state = ids.find(id);
    if (state === undefined) {
      throw new FormatError(`A transition refers to the state id ${excerpt(id)}, which no state has.`);
    }
    return state;
  };

  const reader = new LabelReader(labels, alphabet, warn);
  const meanings = new Map<string, Regex>();
  for (const { label } of transitions) getOrCreate(meanings, label, () => reader.read(label));
  reader.reportDoubts();
  const sets = [...meanings.values()].flatMap(symbolSetsOf);
  const builder = new AutomatonBuilder(
    new SymbolClasses(Alphabet.inferred(unionOf([setOf(alphabet), ...sets])), sets),
    budget,
  );
  builder.addStates(states.length);
  for (const { from, to, label } of transitions) {
    runToEnd(addRegexMove(builder, stateOf(from), meanings.get(label)!, stateOf(to), budget));
  }
  states.forEach(({ final }, state) => final && builder.addAccepting(state));
  const initial = states.filter((state) => state.initial).sort((a, b) => Number(b.id) - Number(a.id));
  if (initial.length > 0) builder.addStart(stateOf(initial[0].id));
  if (initial.length > 1) {
    warn(`It marks ${initial.length} states as initial. As in JFLAP, only ${excerpt(initial[0].name)} counts.`);
  }

  const names = distinctNames(
    states.map(({ name }) => name),
    builder.size,
    warn,
  );
  const captions = new Map(
    states.flatMap(({ caption }, state) => (caption?.trim() ? [[state, caption] as const] : [])),
  );
  const points = new Map(states.flatMap(({ at }, state) => (at ? [[names[state], at] as const] : [])));
  const curves = transitions.flatMap(({ from, to, control }) =>
    control ? [{ from: names[stateOf(from)], to: names[stateOf(to)], control }] : [],
  );
  return {
    placement: placementInUnits(points, curves),
    automaton: builder.build((state) => names[state]),
    notes: notes.filter((note) => note.trim() !== ''),
    captions,
  };
}

/** JFLAP lets states share a name. The states inside long labels follow, as m1, m2, … */
function distinctNames(written: readonly string[], count: number, warn: Warn): string[] {
  const taken = new Set(written);
  const seen = new Set<string>();
  const renamed: string[] = [];
  const fresh = (wanted: string): string => {
    const name = freshName(wanted, (candidate) => taken.has(candidate));
    taken.add(name);
    return name;
  };
  const names = written.map((name) => {
    if (!seen.has(name)) return seen.add(name) && name;
    return renamed[renamed.push(fresh(name)) - 1];
  });
  if (renamed.length > 0) {
    warn(
      `Several states share a name, so the later ones became ${renamed.slice(0, 5).map(excerpt).join(', ')}${renamed.length > 5 ? ', …' : ''}.`,
    );
  }
  while (names.length < count) names.push(fresh(`m${names.length - written.length + 1}`));
  return names;
}
