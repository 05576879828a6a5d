// What the readers of other tools' pictures have in common: states and arrows, and their way to an automaton.

import { groupBy } from '../../core/collections';
import { checkEntries } from '../../core/limits';
import type { Machine } from '../../core/machine';
import { Alphabet } from '../../core/symbols/alphabet';
import { isEmptySet, NO_SYMBOLS, subtract, unionOf, type SymbolSet } from '../../core/symbols/symbol-set';
import type { Point } from '../../diagram/geometry';
import { checkLabels } from '../cost';
import { excerpt, FormatError, type ReadOptions } from '../format';
import { NamedBuilder } from '../named-builder';
import {
  isSymbols,
  readLabel,
  refuseMachine,
  refuseOtherMachines,
  withDeclaredQuoted,
  type Guess,
  type LabelItem,
} from './labels';
import { controlPoint, placementInUnits, type Curve } from './placement';
import { doubtsAbout } from './stand-ins';

export interface SketchState {
  readonly id: string;
  /** What the picture shows. It is the state's name, unless it is empty or shared. */
  readonly caption: string;
  readonly start: boolean;
  readonly accepting: boolean;
  /** In any unit, with y growing downwards. */
  readonly at?: Point;
}

export interface SketchArrow {
  readonly from: string;
  readonly to: string;
  readonly label: string;
  /** To the left. */
  readonly degrees?: number;
}

export interface Sketch {
  readonly states: readonly SketchState[];
  readonly arrows: readonly SketchArrow[];
  /** Σ, if the picture says what it is. */
  readonly sigma?: SymbolSet;
  /** For a tool whose labels have a notation of their own. */
  readonly readLabel?: (label: string) => LabelItem[];
}

const MOST_GUESSES_TOLD = 6;
/** Each label that speaks of Σ has its own copy of Σ's runs, as numbers and as text. */
const ENTRIES_PER_RUN = 8;

export function machineOfSketch(sketch: Sketch, { budget, warn }: ReadOptions): Machine {
  if (!sketch.readLabel && !sketch.sigma) refuseOutputsIn(sketch.states);
  const builder = new NamedBuilder(budget);
  const numberOf = addStates(builder, sketch.states);
  const guesses = new Set<string>();
  addMoves(builder, sketch, numberOf, (message) => guesses.add(message));
  for (const message of [...guesses].slice(0, MOST_GUESSES_TOLD)) warn(message);
  if (guesses.size > MOST_GUESSES_TOLD) warn(`There are ${guesses.size - MOST_GUESSES_TOLD} more such guesses.`);
  if (builder.accepting.size === 0) warn('No state is marked as accepting.');

  const nameOf = (id: string): string => builder.states.keys[numberOf.get(id)!];
  const points = new Map(sketch.states.flatMap(({ id, at }) => (at ? [[nameOf(id), at] as const] : [])));
  const curves = sketch.arrows.map(({ from, to, degrees }) => curveOf(nameOf(from), nameOf(to), degrees, points));
  const alphabet = Alphabet.inferred(unionOf([sketch.sigma ?? NO_SYMBOLS, builder.usedSymbols]));
  return { automaton: builder.build(alphabet), placement: placementInUnits(points, curves) };
}

/** Where some state accepts, `p/q` is more likely the name of two merged states. */
function refuseOutputsIn(states: readonly SketchState[]): void {
  const showsOutput = ({ caption, accepting }: SketchState): boolean => !accepting && /^[^/]+\/[^/]+$/.test(caption);
  if (states.length === 0 || !states.every(showsOutput)) return;
  refuseMachine('Moore machine', `every state is like ${excerpt(states[0].caption)}, and none accepts`);
}

function addStates(builder: NamedBuilder, states: readonly SketchState[]): Map<string, number> {
  const byCaption = groupBy(states, ({ caption }) => caption);
  const numberOf = new Map<string, number>();
  for (const { id, caption, start, accepting } of states) {
    if (numberOf.has(id)) throw new FormatError(`It has two states called ${excerpt(id)}.`);
    const isOwn = caption !== '' && byCaption.get(caption)!.length === 1;
    const state = builder.addFreshState((isOwn ? caption : id).normalize() || 'q');
    numberOf.set(id, state);
    if (start) builder.starts.add(state);
    if (accepting) builder.accepting.add(state);
  }
  return numberOf;
}

function addMoves(builder: NamedBuilder, sketch: Sketch, numberOf: ReadonlyMap<string, number>, guess: Guess): void {
  const { arrows } = sketch;
  // Many arrows may share one label, which is read once.
  const written = [...new Set(arrows.map(({ label }) => label))];
  checkLabels(written, builder.budget);
  const declared = sketch.readLabel ? undefined : sketch.sigma;
  const labels = written.map((label) => (declared ? withDeclaredQuoted(label, declared) : label));
  if (!sketch.readLabel && arrows.length > 1 && labels.every((label) => label.trim() === '')) {
    throw new FormatError('It is a plain graph, and not an automaton: no arrow has a label.');
  }
  if (!sketch.readLabel) refuseOtherMachines(labels);
  const itemsOf = labels.map((label) => sketch.readLabel?.(label) ?? readLabel(label, guess));
  const used = unionOf(itemsOf.flat().filter(isSymbols));
  const excepted = itemsOf.flat().flatMap((item) => (item === 'epsilon' || isSymbols(item) ? [] : item.except));
  const sigma = unionOf([sketch.sigma ?? NO_SYMBOLS, used, ...excepted]);
  checkEntries(excepted.length * (sigma.bounds.length + sigma.long.length) * ENTRIES_PER_RUN, builder.budget);
  if (!sketch.readLabel && !sketch.sigma) for (const doubt of doubtsAbout(used)) guess(doubt);
  const stateOf = (id: string): number => {
    const state = numberOf.get(id);
    if (state === undefined) throw new FormatError(`An arrow touches ${excerpt(id)}, which is not a state.`);
    return state;
  };
  const symbolsOf = (item: Exclude<LabelItem, 'epsilon'>): SymbolSet => {
    if (isSymbols(item)) return item;
    const rest = subtract(sigma, item.except);
    if (isEmptySet(rest)) throw new FormatError('An arrow speaks of Σ, and nothing says what Σ is.');
    if (!sketch.sigma) guess('Σ was read as the symbols that the arrows name.');
    return rest;
  };
  const numbered = (item: LabelItem): number => builder.labelFor(item === 'epsilon' ? undefined : symbolsOf(item));
  const numbersOf = new Map(written.map((label, index) => [label, itemsOf[index].map(numbered)]));
  for (const { from, to, label } of arrows) {
    for (const number of numbersOf.get(label)!) builder.addMove(stateOf(from), number, stateOf(to));
  }
}

function curveOf(from: string, to: string, degrees: number | undefined, points: ReadonlyMap<string, Point>): Curve {
  const start = points.get(from);
  const end = points.get(to);
  return { from, to, inner: [], control: start && end && degrees ? controlPoint(start, end, degrees) : undefined };
}
