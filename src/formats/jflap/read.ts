import { AutomatonBuilder } from '../../core/builder';
import { Numbering, range } from '../../core/collections';
import type { Machine } from '../../core/machine';
import { freshName } from '../../core/names';
import { numberedAutomaton } from '../../core/regex/literal-language';
import { symbolSetsOf, type Regex } from '../../core/regex/regex';
import { addRegexMove } from '../../core/regex/to-automaton';
import type { Remarks } from '../../core/remarks';
import { Alphabet } from '../../core/symbols/alphabet';
import { setOf, unionOf } from '../../core/symbols/symbol-set';
import { runToEnd } from '../../core/task';
import { checkComparisons, checkLabels, classesWithin } from '../cost';
import { excerpt, FormatError, type ReadOptions, type Warn } from '../format';
import { placementInUnits, scaleAround, scaleToUnits, type Scale } from '../sketch/placement';
import { contentOf, type JflapAutomaton, type JflapState } from './drawing';
import { parseJflapExpression } from './expression';
import { guessReading } from './guess';
import { LabelReader } from './labels';
import { parseDocument } from './xml';

const MOST_RENAMED_SHOWN = 5;

/** A finite automaton or regular expression from JFLAP 4, 6, 7 or 8. It may have no start state. */
export function readJflap(text: string, options: ReadOptions): Machine {
  const content = contentOf(parseDocument(text), options.budget);
  if ('drawing' in content) return machineOfJflap(content.drawing, options);
  checkLabels([content.expression], options.budget);
  checkComparisons(content.expression.length * (content.alphabet?.length ?? 0), options.budget);
  const value = parseJflapExpression(content.expression, options.warn, content.alphabet);
  const alphabet = Alphabet.inferred(unionOf([setOf(content.alphabet ?? []), ...symbolSetsOf(value)]));
  const automaton = runToEnd(numberedAutomaton(value, alphabet, options.budget));
  return { automaton, regex: { value, dialect: 'textbook' } };
}

function machineOfJflap(drawing: JflapAutomaton, options: ReadOptions): Machine {
  const { states, transitions } = drawing;
  const { budget, warn } = options;
  const stateOf = numberStates(states);
  const meanings = readLabels(drawing, options);
  const sets = [...meanings.values()].flatMap(symbolSetsOf);
  const alphabet = Alphabet.inferred(unionOf([setOf(drawing.alphabet), ...sets]));

  const builder = new AutomatonBuilder(classesWithin(budget, alphabet, sets), budget);
  builder.addStates(states.length);
  const arrows = transitions.map(({ from, to, label, control }) => {
    const firstInner = builder.size;
    runToEnd(addRegexMove(builder, stateOf(from), meanings.get(label)!, stateOf(to), budget));
    const inner = range(builder.size - firstInner).map((offset) => firstInner + offset);
    return { from: stateOf(from), to: stateOf(to), control, inner };
  });
  states.forEach(({ final }, state) => {
    if (final) builder.addAccepting(state);
  });
  const start = chooseStart(states, warn);
  if (start) builder.addStart(stateOf(start.id));

  const names = distinctNames(states, builder.size, options);
  const points = new Map(states.flatMap(({ at }, state) => (at ? [[names[state], at] as const] : [])));
  const curves = arrows.map(({ from, to, control, inner }) => ({
    from: names[from],
    to: names[to],
    control,
    inner: inner.map((state) => names[state]),
  }));
  return {
    placement: placementInUnits(points, curves),
    automaton: builder.build((state) => names[state]),
    remarks: remarksOf(drawing, names, scaleToUnits(points, curves) ?? scaleAround(states.at(0)?.at)),
  };
}

function remarksOf({ notes, states }: JflapAutomaton, names: readonly string[], inUnits: Scale): Remarks {
  const written = notes.filter(({ text }) => text.trim() !== '');
  const captions = states.flatMap(({ caption }, state) => (caption?.trim() ? [[names[state], caption] as const] : []));
  return { notes: written.map(({ text, at }) => ({ text, at: at && inUnits(at) })), captions: new Map(captions) };
}

/** Gives the number of the state that has an id. */
function numberStates(states: readonly JflapState[]): (id: string) => number {
  const ids = new Numbering<string>();
  states.forEach(({ id }, index) => {
    const isRepeated = ids.add(id) !== index;
    if (isRepeated) throw new FormatError(`Two of its states have the id ${excerpt(id)}.`);
  });
  return (id) => {
    const state = ids.find(id);
    if (state === undefined) {
      throw new FormatError(`A transition refers to the state id ${excerpt(id)}, which no state has.`);
    }
    return state;
  };
}

function readLabels(
  { transitions, alphabet }: JflapAutomaton,
  { budget, warn, labels, guessesLabels }: ReadOptions,
): Map<string, Regex> {
  const written = [...new Set(transitions.map(({ label }) => label))];
  checkLabels(written, budget);
  checkComparisons(written.join('').length * alphabet.length, budget);
  const reading = labels ?? (guessesLabels ? guessReading(written, warn) : 'jflap');
  const reader = new LabelReader(reading, alphabet, warn);
  const meanings = new Map(written.map((label) => [label, reader.read(label)]));
  reader.reportDoubts();
  return meanings;
}

/** Of several initial states, JFLAP keeps the one with the highest id. */
function chooseStart(states: readonly JflapState[], warn: Warn): JflapState | undefined {
  const initial = states.filter((state) => state.initial).sort((a, b) => Number(b.id) - Number(a.id));
  if (initial.length > 1) {
    warn(`It marks ${initial.length} states as initial. As in JFLAP, only ${excerpt(initial[0].name)} counts.`);
  }
  return initial.at(0);
}

/** JFLAP lets states share a name. The states inside long labels follow, as m1, m2, … */
function distinctNames(states: readonly JflapState[], count: number, { budget, warn }: ReadOptions): string[] {
  const taken = new Set(states.map(({ name }) => name));
  let compared = 0;
  const isTaken = (candidate: string): boolean => {
    // The nth state of one name tries all the n - 1 names before its own.
    compared += candidate.length;
    checkComparisons(compared, budget);
    return taken.has(candidate);
  };
  const takeFresh = (wanted: string): string => {
    const name = freshName(wanted, isTaken);
    taken.add(name);
    return name;
  };
  const seen = new Set<string>();
  const names: string[] = [];
  for (const { name } of states) {
    names.push(seen.has(name) ? takeFresh(name) : name);
    seen.add(name);
  }
  const renamed = names.filter((name, state) => name !== states[state].name);
  if (renamed.length > 0) {
    const shown = renamed.slice(0, MOST_RENAMED_SHOWN).map(excerpt);
    if (renamed.length > shown.length) shown.push('…');
    warn(`Several states share a name, so the later ones became ${shown.join(', ')}.`);
  }
  for (let inner = 1; names.length < count; inner++) names.push(takeFresh(`m${inner}`));
  return names;
}
