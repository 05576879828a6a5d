// The pictures of OpenFst's `fstdraw` and foma's `print dot`, whose marks and labels are their own.

import type { ParsedDot } from '../../diagram/graphviz';
import { IDENTITY, interpretLabels, warnOfIds } from '../att-labels';
import { ATT_EPSILON } from '../att-lines';
import { checkLabels } from '../cost';
import { excerpt, type ReadOptions } from '../format';
import { refuseMachine, type LabelItem } from '../sketch/labels';
import type { Sketch } from '../sketch/sketch';

const WEIGHT = /(?<=.)\/(-?\d[\d.]*(?:e[-+]?\d+)?|Infinity)$/;
/** Each symbol is followed by a space or a line break, and may itself be a space. */
const FOMA_SYMBOL = /(.+?)(?: |\\n)/gsy;
const FOMA_NAMES = new Map([
  ['0', ATT_EPSILON],
  ['@', IDENTITY],
  ['"0"', '0'],
  ['"?"', '?'],
  ['\\n', '\n'],
  ['\\r', '\r'],
]);

/** Undefined for any other picture. Each tool gives all its graphs one name, and all its nodes a style. */
export function toolkitSketch(graph: ParsedDot, options: ReadOptions): Sketch | undefined {
  const { name, objects: nodes, edges } = graph;
  const allHave = (...styles: string[]): boolean => nodes.every(({ style = '' }) => styles.includes(style));
  const bold = nodes.filter(({ style }) => style === 'bold');
  if (name === 'FST' && allHave('bold', 'solid', '') && bold.length === 1) {
    return openFstSketch(graph, bold[0].name, options);
  }
  const areNumbered = nodes.length > 0 && nodes.every((node, index) => node.name === String(index));
  const hasLists = edges.every(({ label = '' }) => /(?: |\\n)$/.test(label));
  return name === 'A' && allHave('filled') && areNumbered && hasLists ? fomaSketch(graph, options) : undefined;
}

function openFstSketch(graph: ParsedDot, start: string, options: ReadOptions): Sketch {
  const edges = graph.edges.filter(({ label = '' }) => !label.endsWith('/Infinity'));
  const labels = [...new Set(edges.map(({ label = '' }) => label))];
  const names = labels.map(openFstName);
  const stateLabels = graph.objects.map(({ label = '' }) => label);
  if ([...labels, ...stateLabels].some((label) => withoutWeight(label) !== label)) {
    options.warn('Its weights are ignored.');
  }
  warnOfIds(names, options);
  return sketchOf({ ...graph, edges }, start, new Map(labels.map((label, index) => [label, [names[index]]])), options);
}

/** The `x` of `x:x`. */
function repeatedIn(label: string): string | undefined {
  const half = label.slice(0, label.length >> 1);
  return half !== '' && label === `${half}:${half}` ? half : undefined;
}

function withoutWeight(label: string): string {
  return repeatedIn(label) === undefined ? label.replace(WEIGHT, '') : label;
}

function openFstName(label: string): string {
  const pair = withoutWeight(label);
  const name = repeatedIn(pair);
  if (name === undefined && /.:./.test(pair)) refuseMachine('transducer', `an arrow reads ${excerpt(label)}`);
  const symbol = (name ?? pair).replaceAll('\\\\', '\\');
  return /^(?:<eps(?:ilon)?>|ε|)$/.test(symbol) ? ATT_EPSILON : symbol;
}

function fomaSketch(graph: ParsedDot, options: ReadOptions): Sketch {
  const labels = new Set(graph.edges.map(({ label = '' }) => label));
  checkLabels(labels, options.budget);
  const namesIn = (label: string): string[] => Array.from(label.matchAll(FOMA_SYMBOL), ([, item]) => fomaName(item));
  return sketchOf(graph, '0', new Map(Array.from(labels, (label) => [label, namesIn(label)])), options);
}

function fomaName(item: string): string {
  if (/^<.*>$/s.test(item) && item.includes(':')) refuseMachine('transducer', `an arrow reads ${excerpt(item)}`);
  return FOMA_NAMES.get(item) ?? item;
}

/** `namesOf` gives the symbols of each label as AT&T text has them. */
function sketchOf(
  { objects: nodes, edges }: ParsedDot,
  start: string,
  namesOf: ReadonlyMap<string, readonly string[]>,
  options: ReadOptions,
): Sketch {
  const names = [...new Set([...namesOf.values()].flat())];
  const { meanings } = interpretLabels(names, options);
  const itemOf = new Map(names.map((name, index): [string, LabelItem] => [name, meanings[index] ?? 'epsilon']));
  return {
    states: nodes.map(({ name, label = '', shape }) => ({
      id: name,
      caption: label === '\\N' ? name : withoutWeight(label),
      start: name === start,
      accepting: shape === 'doublecircle',
    })),
    arrows: edges.map(({ tail, head, label = '' }) => ({ from: nodes[tail].name, to: nodes[head].name, label })),
    readLabel: (label) => namesOf.get(label)!.map((name) => itemOf.get(name)!),
  };
}
