// Graphviz DOT. Graphviz itself parses it and resolves the defaults.

import { LimitError } from '../../core/limits';
import type { Machine } from '../../core/machine';
import type { Point } from '../../diagram/geometry';
import type { DotObject } from '../../diagram/graphviz';
import { checkPictureLength, SpelledOutLength } from '../cost';
import { excerpt, FormatError, type ReadOptions, type Warn } from '../format';
import { choosePicture } from '../sketch/choice';
import { refuseMachine } from '../sketch/labels';
import { sigmaIn } from '../sketch/sigma';
import { machineOfSketch, type Sketch } from '../sketch/sketch';
import { withGuessedStart } from '../sketch/unmarked-start';
import { measureDot } from './measure';
import { toolkitSketch } from './toolkits';

type Decode = (text: string) => string;

interface DotNode {
  readonly attributes: DotObject;
  readonly caption: string;
}

interface DotEdge {
  readonly from: DotNode;
  readonly to: DotNode;
  readonly label: string;
}

const STRING_OR_COMMENT = /"(?:[^"\\]|\\[^])*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const LATER_GRAPH = /\}(?=\s*(?:strict\s+)?digraph\b)/gi;
const HTML_TAG = /<\/?(?:br|table|tr|td|font|sub|sup|[biuos])\b[^<>]*>/gi;
const START_WORD = /^_*(?:start|init|initial|inici(?:o|al)|início|begin|entry)_*$/i;
const END_WORD = /^_*(?:final|fin|end|accept)_*$/i;
const INCHES_OF_A_SPECK = 0.1;

export async function readDot(text: string, options: ReadOptions): Promise<Machine> {
  checkPictureLength(text);
  const dot = choosePicture(
    graphsIn(
      text
        .replaceAll('\u00a0', ' ')
        .replace(/\r\n?/g, '\n')
        .replace(/^```\w*[ \t]*$/gm, ''),
    ),
    options,
  )();
  measureDot(dot, new SpelledOutLength(options.budget));
  const { parseDot, decodeEntities } = await import('../../diagram/graphviz');
  const graph = await parseDot(dot).catch(refuseIfExhausted);
  if (typeof graph === 'string') throw new FormatError(`It is not valid DOT: ${graph}.`);
  if (!graph.directed) throw new FormatError('It is an undirected graph. An automaton is a digraph.');
  const ofToolkit = toolkitSketch(graph, options);
  if (ofToolkit) return machineOfSketch(ofToolkit, options);

  const nodes = graph.objects.map((attributes) => ({
    attributes,
    caption: shownText(attributes.label ?? '\\N', decodeEntities, attributes.name).replaceAll('\n', ' '),
  }));
  const edges = graph.edges
    .filter(({ style }) => !style?.includes('invis'))
    .flatMap(({ tail, head, dir, arrowhead, arrowtail, label, xlabel, taillabel, headlabel }) => {
      const shown = shownText([label, xlabel, taillabel, headlabel].find(Boolean) ?? '', decodeEntities, '');
      const forwards = { from: nodes[tail], to: nodes[head], label: shown };
      const backwards = { from: nodes[head], to: nodes[tail], label: shown };
      if (dir === 'both' && arrowhead === 'none') return [backwards];
      if (dir === 'both' && arrowtail !== 'none') return [forwards, backwards];
      return [dir === 'back' ? backwards : forwards];
    });
  const sketch = sketchOf(nodes.slice(graph.subgraphCount), edges, options.warn);
  return machineOfSketch({ ...withGuessedStart(sketch, options.warn), sigma: sigmaIn(dot) }, options);
}

/** Graphviz's stack overflows at some 15,000 arrows on one node. */
function refuseIfExhausted(error: Error): never {
  const isExhausted = error.name === 'RangeError' || error.name === 'RuntimeError';
  throw isExhausted ? new LimitError('fixed', 'the graph is too large for Graphviz to read') : error;
}

/** Graphviz reads only the first graph of a text. Each one keeps its line numbers. */
function graphsIn(text: string): (() => string)[] {
  const bare = text.replace(STRING_OR_COMMENT, (hidden) => ' '.repeat(hidden.length));
  const starts = [0, ...Array.from(bare.matchAll(LATER_GRAPH), ({ index }) => index + 1)];
  return starts.map(
    (start, index) => () => text.slice(0, start).replace(/.+/g, '') + text.slice(start, starts[index + 1]),
  );
}

function shownText(label: string, decode: Decode, nodeName: string): string {
  const withoutTags = label.replace(HTML_TAG, (tag) => (/^<(?:br|\/t[dr])/i.test(tag) ? '\n' : ''));
  const unescaped = withoutTags.replace(/\\([\\Nnlr])/g, (_, letter: string) => {
    if (letter === 'N') return nodeName;
    return letter === '\\' ? letter : '\n';
  });
  return decode(unescaped).trim();
}

/** Whether a node is drawn as no state is. It may then be the loose end of a start or accepting arrow. */
function isUnseen({ attributes: { shape, style, width, peripheries, color }, caption }: DotNode): boolean {
  const hasNoOutline = /^(?:none|plain(?:text)?|point)$/i.test(shape ?? '') || peripheries === '0';
  const isSpeck = caption === '' && parseFloat(width ?? '') < INCHES_OF_A_SPECK;
  return hasNoOutline || isSpeck || /invis/.test(style ?? '') || /^(?:white|transparent|none)$/.test(color ?? '');
}

function isDoubled({ attributes: { shape, peripheries } }: DotNode): boolean {
  return /^double/i.test(shape ?? '') || Number(peripheries) > 1;
}

function sketchOf(nodes: readonly DotNode[], edges: readonly DotEdge[], warn: Warn): Sketch {
  const isMarkLike = ({ label }: DotEdge): boolean => label === '' || START_WORD.test(label);
  const labelled = new Set(edges.filter((edge) => !isMarkLike(edge)).flatMap(({ from, to }) => [from, to]));
  const sources = new Set(edges.map(({ from }) => from));
  const targets = new Set(edges.map(({ to }) => to));
  const looseEnds = nodes.filter((node) => !labelled.has(node) && !(sources.has(node) && targets.has(node)));
  const helpers = new Set(looseEnds.filter(isUnseen));
  const isMarked = [...helpers].some((node) => sources.has(node));
  const announcers = new Set(edges.filter(({ label }) => START_WORD.test(label)).map(({ from }) => from));
  const saysStart = (node: DotNode): boolean =>
    START_WORD.test(node.caption) || (node.caption === '' && announcers.has(node));
  const signpost = looseEnds.find((node) => sources.has(node) && saysStart(node) && !isDoubled(node));
  if (!isMarked && signpost) {
    helpers.add(signpost);
    const which = signpost.caption === '' ? 'with no label' : excerpt(signpost.caption);
    warn(`The node ${which} was read as the mark of the start, and not as a state.`);
  }
  const goal = looseEnds.find((node) => targets.has(node) && END_WORD.test(node.caption) && !helpers.has(node));
  if (goal && !nodes.some(isDoubled)) {
    helpers.add(goal);
    warn(`The node ${excerpt(goal.caption)} was read as the mark of acceptance, and not as a state.`);
  }
  const isHelper = (node: DotNode): boolean => helpers.has(node);
  const starts = new Set(edges.filter(({ from }) => isHelper(from)).map(({ to }) => to));
  const exits = new Set(edges.filter(({ to }) => isHelper(to)).map(({ from }) => from));
  const moves = edges.filter(({ from, to }) => !isHelper(from) && !isHelper(to));
  const states = nodes.filter((node) => !isHelper(node));

  const withOutput = states.find(
    ({ attributes, caption }) => /record/i.test(attributes.shape ?? '') && caption.includes('|'),
  );
  if (withOutput) refuseMachine('Moore machine or a diagram of records', `a node reads ${excerpt(withOutput.caption)}`);
  if (starts.size === 0 && labelled.size === 0) {
    throw new FormatError('It is a plain graph, and not an automaton: it has no start arrow and no labels on arrows.');
  }
  if (edges.some(({ to }) => isUnseen(to) && isHelper(to))) {
    warn('A state with an arrow to nowhere was read as accepting.');
  }
  return {
    states: states.map((node) => {
      const { name, pos } = node.attributes;
      const accepting = isDoubled(node) || exits.has(node);
      return { id: name, caption: node.caption, start: starts.has(node), accepting, at: pointOf(pos) };
    }),
    arrows: moves.map(({ from, to, label }) => ({ from: from.attributes.name, to: to.attributes.name, label })),
  };
}

/** In Graphviz, y grows upwards. */
function pointOf(pos = ''): Point | undefined {
  const [x, y] = pos.split(',').map(parseFloat);
  return Number.isFinite(x) && Number.isFinite(y) ? { x, y: -y } : undefined;
}
