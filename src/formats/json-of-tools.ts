// The JSON of automata-lib, Automatarium, FLACI and FSM Designer, which their keys tell apart.

import type { Machine } from '../core/machine';
import { setOf, symbolRange } from '../core/symbols/symbol-set';
import type { Point } from '../diagram/geometry';
import { checkComparisons } from './cost';
import { excerpt, FormatError, type ReadOptions } from './format';
import { refuseMachine, type LabelItem } from './sketch/labels';
import { plainText } from './sketch/latex-text';
import { machineOfSketch, type Sketch, type SketchArrow } from './sketch/sketch';
import { withGuessedStart } from './sketch/unmarked-start';

type JsonObject = Record<string, unknown>;

/** The order in which Automatarium's ranges run. */
const RANGE_ORDER = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const OTHER_FLACI_TYPES = new Map([
  ['DKA', 'pushdown automaton'],
  ['NKA', 'pushdown automaton'],
  ['TM', 'Turing machine'],
  ['MEALY', 'Mealy machine'],
  ['MOORE', 'Moore machine'],
]);

function objectAt(value: unknown, place: string): JsonObject {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as JsonObject;
  throw new FormatError(`${place} must be an object.`);
}

function objectsAt(json: JsonObject, key: string): JsonObject[] {
  const list = json[key];
  if (!Array.isArray(list)) throw new FormatError(`"${key}" must be a list.`);
  return list.map((item, index) => objectAt(item, `${key}[${index}]`));
}

function textsAt(json: JsonObject, key: string): string[] {
  const list = json[key];
  if (Array.isArray(list) && list.every((item) => typeof item === 'string' || typeof item === 'number')) {
    return list.map(String);
  }
  throw new FormatError(`"${key}" must be a list of strings.`);
}

function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

function pointOf({ x, y }: JsonObject): Point | undefined {
  return Number.isFinite(x) && Number.isFinite(y) ? { x: x as number, y: y as number } : undefined;
}

/** automata-lib's JSON in the shape of ours. Anything else comes back as it is. */
export function inOwnShape(json: JsonObject): JsonObject {
  if (!('input_symbols' in json && 'initial_state' in json)) return json;
  if ('stack_symbols' in json) refuseMachine('pushdown automaton', 'it has "stack_symbols"');
  if ('tape_symbols' in json) refuseMachine('Turing machine', 'it has "tape_symbols"');
  if (!Array.isArray(json.final_states)) throw new FormatError('"final_states" must be a list.');
  const transitions = Array.isArray(json.transitions) ? json.transitions : movesIn(json.transitions);
  const { input_symbols: alphabet, states, initial_state: start, final_states: accept } = json;
  return { alphabet, states, start: [start], accept, transitions };
}

function movesIn(table: unknown): unknown[][] {
  const rows = Object.entries(objectAt(table, '"transitions"'));
  return rows.flatMap(([from, row]) =>
    Object.entries(objectAt(row, `The row ${excerpt(from)} of "transitions"`)).flatMap(([symbol, targets]) =>
      [targets].flat().map((to) => [from, symbol === '' ? null : symbol, to]),
    ),
  );
}

/** Undefined unless it is the file of a tool for drawing. */
export function readDrawnJson(json: JsonObject, options: ReadOptions): Machine | undefined {
  if ('initialState' in json && 'states' in json) return machineOfSketch(automatariumSketch(json, options), options);
  if (isFlaci(json)) return machineOfSketch(flaciSketch(json), options);
  if ('nodes' in json && 'links' in json) {
    return machineOfSketch(withGuessedStart(fsmDesignerSketch(json), options.warn), options);
  }
  return undefined;
}

function automatariumSketch(json: JsonObject, { budget }: ReadOptions): Sketch {
  const config = objectAt(json.config ?? {}, '"config"');
  const type = textOf(json.projectType ?? config.type ?? 'FSA');
  const otherKind = { PDA: 'pushdown automaton', TM: 'Turing machine' }[type] ?? 'project of another kind';
  if (type !== 'FSA') refuseMachine(otherKind, `its type is ${excerpt(type)}`);
  const states = objectsAt(json, 'states');
  const prefix = textOf(config.statePrefix) || 'q';
  checkComparisons(states.length * prefix.length, budget);
  return {
    states: states.map((state) => ({
      id: textOf(state.id),
      caption: textOf(state.name) || `${prefix}${textOf(state.id)}`,
      start: textOf(state.id) === textOf(json.initialState),
      accepting: state.isFinal === true,
      at: pointOf(state),
    })),
    arrows: objectsAt(json, 'transitions').map(({ from, to, read }) => ({
      from: textOf(from),
      to: textOf(to),
      label: textOf(read),
    })),
    readLabel: automatariumLabel,
  };
}

/** Several letters are alternatives, and spaces between them do not count. */
function automatariumLabel(label: string): LabelItem[] {
  if (/^!./.test(label)) {
    throw new FormatError(`The label ${excerpt(label)} excludes symbols, and nothing says which others there are.`);
  }
  const symbols = Array.from(label.matchAll(/\[([^\W_])-([^\W_])\]|\S/gu)).flatMap(([item, from, to]) => {
    if (!from) return item;
    const range = RANGE_ORDER.slice(RANGE_ORDER.indexOf(from), RANGE_ORDER.indexOf(to) + 1);
    if (range !== '') return Array.from(range);
    throw new FormatError(`The range ${item} has no symbols, since Automatarium's ranges run 0-9, a-z, A-Z.`);
  });
  return symbols.length === 0 ? ['epsilon'] : symbols.map((symbol) => symbolRange(symbol));
}

function isFlaci({ type, automaton }: JsonObject): boolean {
  return typeof type === 'string' && typeof automaton === 'object' && automaton !== null && 'States' in automaton;
}

/** Each state lists its arrows, and each arrow its symbols, of which an empty one is ε. */
function flaciSketch(json: JsonObject): Sketch {
  const type = textOf(json.type);
  if (type !== 'DEA' && type !== 'NEA') {
    refuseMachine(OTHER_FLACI_TYPES.get(type) ?? 'machine of another kind', `its type is ${excerpt(type)}`);
  }
  const automaton = objectAt(json.automaton, '"automaton"');
  const states = objectsAt(automaton, 'States');
  const arrowsFrom = (state: JsonObject): SketchArrow[] =>
    objectsAt(state, 'Transitions').flatMap((arrow) =>
      textsAt(arrow, 'Labels').map((label) => ({ from: textOf(state.ID), to: textOf(arrow.Target), label })),
    );
  return {
    states: states.map((state) => ({
      id: textOf(state.ID),
      caption: textOf(state.Name),
      start: state.Start === true,
      accepting: state.Final === true,
      at: pointOf(state),
    })),
    arrows: states.flatMap(arrowsFrom),
    sigma: setOf(textsAt(automaton, 'Alphabet').filter(Boolean)),
    readLabel: (label) => [label === '' ? 'epsilon' : symbolRange(label)],
  };
}

/** It knows a few of LaTeX's commands, and `_` before a digit. All else is plain text. */
function fsmDesignerText(value: unknown): string {
  return textOf(value).replace(/\\[a-zA-Z]+|_\d/g, plainText);
}

function fsmDesignerSketch(json: JsonObject): Sketch {
  const links = objectsAt(json, 'links');
  const starts = new Set(links.filter(({ type }) => type === 'StartLink').map(({ node }) => node));
  return {
    states: objectsAt(json, 'nodes').map((node, index) => ({
      id: String(index),
      caption: fsmDesignerText(node.text).trim(),
      start: starts.has(index) || node.isInitialState === true,
      accepting: node.isAcceptState === true,
      at: pointOf(node),
    })),
    arrows: links
      .filter(({ type }) => type !== 'StartLink')
      .map(({ node, nodeA, nodeB, text }) => ({
        from: textOf(nodeA ?? node),
        to: textOf(nodeB ?? node),
        label: fsmDesignerText(text),
      })),
  };
}
