// Takes the states and transitions out of the XML of each version of JFLAP.

import { minBy } from '../../core/collections';
import type { Budget } from '../../core/limits';
import { distance, type Point } from '../../diagram/geometry';
import { checkComparisons } from '../cost';
import { excerpt, FormatError } from '../format';
import { childNamed, childrenNamed, childText, descendants, ownText, type XmlElement } from './xml';

export interface JflapState {
  readonly id: string;
  readonly name: string;
  readonly caption?: string;
  readonly at?: Point;
  readonly initial: boolean;
  readonly final: boolean;
}

/** A JFLAP automaton of any version, before its labels are given a meaning. */
export interface JflapAutomaton {
  readonly states: readonly JflapState[];
  readonly transitions: readonly { from: string; to: string; label: string; control?: Point }[];
  readonly notes: readonly { text: string; at?: Point }[];
  /** Only version 8 declares one. */
  readonly alphabet: readonly string[];
}

export type JflapContent =
  { readonly drawing: JflapAutomaton } | { readonly expression: string; readonly alphabet?: readonly string[] };

const OTHER_TYPES: Record<string, string> = {
  pda: 'a pushdown automaton',
  turing: 'a Turing machine',
  turingbb: 'a Turing machine',
  block_tm: 'a Turing machine',
  mealy: 'a Mealy machine',
  mealy_machine: 'a Mealy machine',
  moore: 'a Moore machine',
  moore_machine: 'a Moore machine',
  grammar: 'a grammar',
  lsystem: 'an L-system',
};

/** In version 8, these structures are wrapped around the machine. */
const WRAPPER_TYPES = ['editor_panel', 'transition_graph', 'block_tm_graph'];

function describeType(type: string): string {
  if (Object.hasOwn(OTHER_TYPES, type)) return OTHER_TYPES[type];
  return type.includes('pumping') ? 'a pumping lemma game' : `a structure of type ${excerpt(type)}`;
}

function refuseType(type: string): never {
  throw new FormatError(`It holds ${describeType(type)}. FSA reads finite automata and regular expressions.`);
}

/** The type is checked first, because other machines use the same elements and would import as wrong automata. */
export function contentOf(root: XmlElement, budget: Budget): JflapContent {
  if (root.name !== 'structure') {
    throw new FormatError(`It is XML, but not from JFLAP: its root is <${root.name}> and not <structure>.`);
  }
  if (root.attributes.type !== undefined) return version8(root, budget);
  const type = childText(root, 'type')?.trim();
  if (type === undefined) throw new FormatError('It has no <type>, so it is not a JFLAP file.');
  if (type === 're') return { expression: childText(root, 'expression') ?? '' };
  return type === 'fa' ? { drawing: classic(childNamed(root, 'automaton') ?? root) } : refuseType(type);
}

/** `7`, `07` and ` 7` are one id. */
function idOf(text: string | undefined): string {
  return (text ?? '').trim().replace(/^\+?0*(?=\d)/, '');
}

function pointIn(element: XmlElement | undefined, prefix = ''): Point | undefined {
  const [x, y] = ['x', 'y'].map((axis) => parseFloat(childText(element, prefix + axis) ?? ''));
  return Number.isFinite(x) && Number.isFinite(y) ? { x, y } : undefined;
}

function classic(automaton: XmlElement): JflapAutomaton {
  return {
    states: childrenNamed(automaton, 'state').map((state) => ({
      id: idOf(state.attributes.id),
      name: childText(state, 'name') ?? state.attributes.name?.normalize() ?? `q${idOf(state.attributes.id)}`,
      caption: childText(state, 'label'),
      at: pointIn(state),
      initial: childNamed(state, 'initial') !== undefined,
      final: childNamed(state, 'final') !== undefined,
    })),
    transitions: childrenNamed(automaton, 'transition').map((transition) => ({
      from: idOf(childText(transition, 'from')),
      to: idOf(childText(transition, 'to')),
      label: childText(transition, 'read') ?? '',
      control: pointIn(transition, 'control'),
    })),
    notes: childrenNamed(automaton, 'note').map((note) => ({ text: childText(note, 'text') ?? '', at: pointIn(note) })),
    alphabet: [],
  };
}

function version8(root: XmlElement, budget: Budget): JflapContent {
  const all = descendants(root);
  const structures = all.filter(({ name }) => name === 'structure');
  const machine = structures.find(({ attributes }) => !WRAPPER_TYPES.includes(attributes.type));
  const type = machine?.attributes.type ?? root.attributes.type;
  const declared = structures.find(({ attributes }) => attributes.type === 'input_alph');
  const alphabet = childrenNamed(declared, 'symbol').map(ownText).filter(Boolean);
  if (type === 'regex') {
    const pieces = descendants(machine!).filter(({ name }) => name === 'exp');
    return { expression: pieces.map(ownText).join(''), alphabet };
  }
  if (type !== 'fsa') refuseType(type);

  const part = (partType: string): XmlElement | undefined =>
    childrenNamed(machine, 'structure').find(({ attributes }) => attributes.type === partType);
  const stateId = (state: XmlElement | undefined): string => idOf(childText(state, 'id'));
  const idsIn = (partType: string): Set<string> => new Set(childrenNamed(part(partType), 'state').map(stateId));
  const initial = idsIn('start_state');
  const final = idsIn('final_states');
  const places = entriesOf(all, 'state_point_map', 'state_point');
  const points = new Map(places.map((place) => [idOf(childText(place, 'state')), pointIn(childNamed(place, 'point'))]));
  const captions = captionsById(entriesOf(all, 'state_label_map', 'note'), points, budget);

  const drawing: JflapAutomaton = {
    states: childrenNamed(part('state_set'), 'state').map((state) => {
      const id = stateId(state);
      return {
        id,
        name: childText(state, 'name') ?? `q${id}`,
        caption: captions.get(id),
        at: points.get(id),
        initial: initial.has(id),
        final: final.has(id),
      };
    }),
    transitions: childrenNamed(part('transition_set'), 'fsa_trans').map((transition) => ({
      from: stateId(childNamed(transition, 'from')),
      to: stateId(childNamed(transition, 'to')),
      label: childText(transition, 'input') ?? '',
    })),
    notes: entriesOf(all, 'note_map', 'note').map((note) => ({
      text: noteText(note),
      at: pointIn(childNamed(note, 'point')),
    })),
    alphabet,
  };
  return { drawing };
}

function entriesOf(all: readonly XmlElement[], map: string, entry: string): XmlElement[] {
  return all.filter(({ name }) => name === map).flatMap((element) => childrenNamed(element, entry));
}

function noteText(note: XmlElement): string {
  return childText(note, 'value') ?? '';
}

/** Version 8 stores a caption by its position, just below its state. */
function captionsById(
  captions: readonly XmlElement[],
  points: ReadonlyMap<string, Point | undefined>,
  budget: Budget,
): Map<string | undefined, string> {
  checkComparisons(captions.length * points.size, budget);
  const places = [...points];
  const idNearest = (at: Point | undefined): string | undefined =>
    minBy(places, ([, point]) => (at && point ? distance(at, point) : Infinity))?.[0];
  return new Map(captions.map((caption) => [idNearest(pointIn(childNamed(caption, 'point'))), noteText(caption)]));
}
