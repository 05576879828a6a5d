import { EPSILON, kindOf, movesFrom, statesWhere, type Automaton, type AutomatonKind } from '../core/automaton';
import { getOrCreate, range } from '../core/collections';
import { kindToWrite, type Machine } from '../core/machine';
import { Alphabet, type SymbolRun } from '../core/symbols/alphabet';
import { isSubset, symbolRange, type SymbolSet } from '../core/symbols/symbol-set';
import { excerpt, FormatError, isRange, type ReadOptions } from './format';
import { inOwnShape, readDrawnJson } from './json-of-tools';
import { placementFromJson, placementToJson, type PlacementJson } from './json-placement';
import { NamedBuilder } from './named-builder';

/** A symbol, or in a very large alphabet an inclusive range of code points. */
export type JsonSymbol = string | { from: string; to: string };

export interface AutomatonJson extends PlacementJson {
  version?: number;
  name?: string;
  kind?: AutomatonKind;
  alphabet: JsonSymbol[];
  states: string[];
  start: string[];
  accept: string[];
  /** Source, symbol (`null` for ε) and target. */
  transitions: [string, JsonSymbol | null, string][];
}

const VERSION = 1;
const LARGEST_SPELLED_ALPHABET = 256;
const OWN_KEYS = ['alphabet', 'states', 'start', 'accept', 'transitions'];
/** Other tools have "alphabet", "states" and "transitions" too. With one key more, the last is only missing. */
const FEWEST_OWN_KEYS = 4;
const KINDS_BY_STRICTNESS: readonly unknown[] = ['dfa', 'partial dfa', 'nfa'];

export function readJson(text: string, options: ReadOptions): Machine {
  let value: unknown;
  try {
    value = parseLeniently(text);
  } catch (error) {
    throw new FormatError(`It is not valid JSON: ${(error as Error).message.replace(/[\s\p{Cc}]+/gu, ' ')}.`);
  }
  const json = (typeof value === 'object' && value !== null ? value : {}) as Record<string, unknown>;
  const drawn = 'alphabet' in json ? undefined : readDrawnJson(json, options);
  if (drawn) return drawn;
  const own = 'alphabet' in json ? json : inOwnShape(json);
  if (OWN_KEYS.filter((key) => key in own).length >= FEWEST_OWN_KEYS) return fromJson(own, options);
  throw new FormatError(
    'It is JSON, but not a format that FSA knows. FSA reads the JSON of automata-lib, Automatarium, FLACI and ' +
      'FSM Designer, and its own, which has "alphabet", "states", "start", "accept" and "transitions".',
  );
}

function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(asStrictJson(text));
  }
}

/** Blanks out what comes with pasted text: a code fence, comments, no-break spaces and trailing commas. */
function asStrictJson(text: string): string {
  const unlessString = (match: string): string => (match[0] === '"' ? match : match.replace(/[^\r\n]/g, ' '));
  return text
    .replace(/"(?:[^"\\]|\\.)*"?|^```\w*|\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))|\u00a0/gm, unlessString)
    .replace(/"(?:[^"\\]|\\.)*"?|,(?=\s*[\]}])/g, unlessString);
}

export function fromJson(value: unknown, { budget, warn }: ReadOptions): Machine {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new FormatError('Expected a JSON object with "alphabet", "states", "start", "accept" and "transitions".');
  }
  const json = value as Record<string, unknown>;
  if ((json.version ?? VERSION) !== VERSION && json.version !== String(VERSION)) {
    throw new FormatError(
      `Its "version" is ${JSON.stringify(json.version)}, and this release of FSA reads version ${VERSION}.`,
    );
  }
  const listAt = (key: string): unknown[] => {
    const isLoneState = (key === 'start' || key === 'accept') && typeof json[key] === 'string';
    const list = isLoneState ? [json[key]] : json[key];
    if (!Array.isArray(list)) {
      throw new FormatError(`"${key}" ${list === undefined ? 'is missing' : 'must be a list'}.`);
    }
    return list;
  };

  const builder = new NamedBuilder(budget);
  const alphabet = new Alphabet(listAt('alphabet').map((symbol, index) => runAt(symbol, `alphabet[${index}]`)));
  listAt('states').forEach((state, index) => {
    const name = textAt(state, `states[${index}]`);
    const isRepeated = builder.states.add(name) !== index;
    if (isRepeated) {
      throw new FormatError(`states[${index}] repeats the state ${excerpt(name)}.`);
    }
  });
  const stateAt = (state: unknown, place: string): number => {
    const number = builder.states.find(textAt(state, place));
    if (number === undefined) {
      const hint = encodingHint(String(state), builder.states.keys);
      throw new FormatError(`${place} names ${excerpt(String(state))}, which is not in "states".${hint}`);
    }
    return number;
  };
  listAt('start').forEach((state, index) => builder.starts.add(stateAt(state, `start[${index}]`)));
  listAt('accept').forEach((state, index) => builder.accepting.add(stateAt(state, `accept[${index}]`)));
  const labelAt = (symbol: unknown, place: string): number => {
    const run = symbol === null ? undefined : runAt(symbol, place);
    const set = run && symbolRange(run.from, run.to);
    if (set && !isSubset(set, alphabet.set)) {
      throw new FormatError(`${place} reads ${JSON.stringify(symbol)}, which is not in "alphabet". For ε, write null.`);
    }
    return builder.labelFor(set);
  };
  const labels = new Map<unknown, number>();
  listAt('transitions').forEach((transition, index) => {
    const place = `transitions[${index}]`;
    if (!Array.isArray(transition) || transition.length !== 3) {
      throw new FormatError(`${place} must be a list of three: source, symbol and target.`);
    }
    const label = getOrCreate(labels, transition[1], () => labelAt(transition[1], place));
    builder.addMove(stateAt(transition[0], place), label, stateAt(transition[2], place));
  });

  const automaton = builder.build(alphabet);
  const strictness = KINDS_BY_STRICTNESS.indexOf(json.kind);
  const fits = strictness >= KINDS_BY_STRICTNESS.indexOf(kindOf(automaton));
  const statesKind = json.kind !== undefined && json.kind !== null;
  if (statesKind && !fits && automaton.starts.length > 0) {
    warn(`Its "kind" is ${JSON.stringify(json.kind)}, but its moves make it "${kindOf(automaton)}".`);
  }
  return {
    automaton,
    name: typeof json.name === 'string' ? json.name : undefined,
    kind: fits ? (json.kind as AutomatonKind) : undefined,
    placement: placementFromJson(json, automaton, warn),
  };
}

function encodingHint(name: string, known: readonly string[]): string {
  return known.some((other) => other.normalize() === name.normalize())
    ? ' One there looks the same, but its accent is encoded differently.'
    : '';
}

function textAt(value: unknown, place: string): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw new FormatError(`${place} must hold a string.`);
}

function runAt(value: unknown, place: string): SymbolRun {
  if (typeof value !== 'object' || value === null) {
    const symbol = textAt(value, place);
    if (symbol === '') {
      throw new FormatError(`${place} has an empty symbol. For ε, write null as a transition's symbol.`);
    }
    return { from: symbol, to: symbol };
  }
  const { from, to } = value as Record<string, unknown>;
  if (typeof from === 'string' && typeof to === 'string' && isRange(from, to)) return { from, to };
  throw new FormatError(`${place} must be a string, or a range of single characters such as {"from": "a", "to": "z"}.`);
}

function symbolsOf(alphabet: Alphabet, set: SymbolSet): JsonSymbol[] {
  return alphabet.size <= LARGEST_SPELLED_ALPHABET
    ? [...alphabet.symbols(set)]
    : alphabet.runs(set).map((run) => (run.from === run.to ? run.from : run));
}

function* transitionsOf(automaton: Automaton): Generator<AutomatonJson['transitions'][number]> {
  const { alphabet, sets } = automaton.classes;
  const symbols = sets.map((set) => symbolsOf(alphabet, set));
  for (let state = 0; state < automaton.size; state++) {
    const source = automaton.nameOf(state);
    for (const { label, to } of movesFrom(automaton, state)) {
      for (const symbol of label === EPSILON ? [null] : symbols[label]) yield [source, symbol, automaton.nameOf(to)];
    }
  }
}

function headOf(machine: Machine): Omit<AutomatonJson, 'transitions'> {
  const { classes, size, starts, accepting, nameOf } = machine.automaton;
  const { alphabet } = classes;
  const names = (states: readonly number[]): string[] => states.map((state) => nameOf(state));
  return {
    version: VERSION,
    name: machine.name ?? 'M',
    kind: kindToWrite(machine),
    alphabet: symbolsOf(alphabet, alphabet.set),
    states: names(range(size)),
    start: names(starts),
    accept: names(statesWhere(accepting)),
    ...placementToJson(machine),
  };
}

export function toJson(machine: Machine): AutomatonJson {
  return { ...headOf(machine), transitions: [...transitionsOf(machine.automaton)] };
}

/** A line per transition, so that a large automaton streams and two versions compare well. */
export function* writeJson(machine: Machine): Generator<string> {
  const inline = (value: unknown): string =>
    Array.isArray(value) ? `[${value.map((item) => JSON.stringify(item)).join(', ')}]` : JSON.stringify(value);
  yield '{';
  for (const [key, value] of Object.entries(headOf(machine))) yield `  "${key}": ${inline(value)},`;
  yield '  "transitions": [';
  let held: string | undefined;
  for (const transition of transitionsOf(machine.automaton)) {
    if (held) yield `${held},`;
    held = `    ${inline(transition)}`;
  }
  if (held) yield held;
  yield '  ]';
  yield '}';
}
