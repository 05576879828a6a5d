// TikZ pictures, made with the `automata` library or with plain round nodes.

import { range } from '../../core/collections';
import type { Machine } from '../../core/machine';
import type { Point } from '../../diagram/geometry';
import { SpelledOutLength } from '../cost';
import { excerpt, FormatError, type ReadOptions, type Warn } from '../format';
import { choosePicture } from '../sketch/choice';
import { refuseMachine } from '../sketch/labels';
import { plainText } from '../sketch/latex-text';
import { sigmaIn } from '../sketch/sigma';
import { machineOfSketch, type Sketch, type SketchArrow, type SketchState } from '../sketch/sketch';
import { withGuessedStart } from '../sketch/unmarked-start';
import { withCirclesAsStates } from './circles';
import { drawingMacrosIn, expanded } from './macros';
import type { Segment, TikzNode } from './paths';
import { readPicture, type Picture } from './picture';
import { pointAt, pointBeside } from './positions';
import { bodiesIn, hasRoundNodes, hasStates, sourcesIn, type Source } from './sources';
import { isStateOption } from './styles';
import { directionsIn } from './tips';
import { withoutComments } from './tokens';
import { withoutWrapper } from './wrapper';

const INITIAL = /^initial(?: (?:above|below|left|right|by \w+))?$/;
const ACCEPTING = /^(?:accepting(?: (?:above|below|left|right|by \w+))?|double(?: distance=.*|=(?!none).*)?)$/;
/** What authors call their own styles for these two. */
const MARKS = [
  { own: /^(?:start|init)$/, usual: INITIAL },
  { own: /^(?:final|accept(?:ed)?)$/, usual: ACCEPTING },
];
const LOOP = /^loop(?: (?:above|below|left|right))?$/;
/** An angle on a node's border, as in `(p.185.00)`. */
const DECIMAL_ANCHOR = /\.-?\d+\.\d+$/;
const DEFAULT_BEND = 30;

/** Undefined if no picture has states. */
export function readTikz(text: string, options: ReadOptions): Machine | undefined {
  const { warn } = options;
  const document = withoutComments(text);
  const macros = drawingMacrosIn(document);
  const length = new SpelledOutLength(options.budget);
  const asWritten = sourcesIn(document, length);
  // Pictures are numbered as they are written, unless all their states come from macros.
  const isAllMacros = macros.size > 0 && !asWritten.some(hasStates);
  const sources = isAllMacros ? sourcesIn(expanded(document, macros, length), length) : asWritten;
  const withStates = range(sources.length).filter((index) => hasStates(sources[index]));
  const usesLibrary = withStates.length > 0;
  const candidates = usesLibrary ? withStates : range(sources.length).filter((index) => mayBeAutomaton(sources[index]));
  if (candidates.length === 0) return undefined;
  const chosen = choosePicture(candidates, options);
  const { body, styles } = sources[chosen];
  const picture = readPicture(expanded(body, macros, length), styles, warn);
  const sketch = sketchOf(usesLibrary ? picture : withCirclesAsStates(picture), warn);
  if (!usesLibrary) warn('No node is a "state", so the round nodes were read as states, and double ones as accepting.');
  // A picture that is commented out would put the comments out of step.
  const withComments = bodiesIn(text);
  const sigma = withComments.length === sources.length ? sigmaIn(withComments[chosen].body) : undefined;
  return machineOfSketch({ ...withGuessedStart(sketch, warn), sigma }, options);
}

/** Round nodes, labelled arrows and a start. A picture that cannot be read counts, so that its fault is told. */
function mayBeAutomaton(source: Source): boolean {
  if (!hasRoundNodes(source)) return false;
  const ignore: Warn = () => undefined;
  try {
    const { states, arrows } = sketchOf(withCirclesAsStates(readPicture(source.body, source.styles, ignore)), ignore);
    return states.some(({ start }) => start) && arrows.some(({ label }) => label !== '');
  } catch (error) {
    if (error instanceof FormatError) return true;
    throw error;
  }
}

function sketchOf(picture: Picture, warn: Warn): Sketch {
  const states = statesOf(picture, warn);
  const ids = new Set(states.map(({ id }) => id));
  const stateAt = (point: string): string | undefined =>
    [point, point.replace(/\.[^.]*$/, ''), point.replace(DECIMAL_ANCHOR, '')].find((name) => ids.has(name));
  const arrows: SketchArrow[] = [];
  const pointedAt = new Set<string>();
  for (const segment of joinedAtWaypoints(withoutWrapper(picture.segments, warn), stateAt)) {
    const isLoop = segment.to === '' || segment.options.some((option) => LOOP.test(option));
    const label = labelOf(segment);
    if (!isDrawn(segment)) {
      if (label !== '') warn(`${excerpt(label)} is on a line that is not drawn, so it is passed over.`);
      continue;
    }
    for (const [from, to] of directionsOf(segment, isLoop).map((ends) => ends.map(stateAt))) {
      if (from !== undefined && to !== undefined) arrows.push({ from, to, label, degrees: bendOf(segment) });
      else if (to !== undefined && /^(?:start)?$/i.test(label)) pointedAt.add(to);
      else if (from !== undefined || to !== undefined) {
        throw new FormatError(
          `The arrow from ${excerpt(segment.from)} to ${excerpt(segment.to)} has a state at one end only.`,
        );
      } else if (label !== '') warn(`${excerpt(label)} is on a line that joins no states, so it is passed over.`);
    }
  }
  if (pointedAt.size > 0) warn('A state with an arrow from nowhere was read as a start state.');
  return { states: states.map((state) => (pointedAt.has(state.id) ? { ...state, start: true } : state)), arrows };
}

function statesOf({ nodes, options }: Picture, warn: Warn): SketchState[] {
  const points = new Map<string, Point | undefined>();
  const downwards = options.some((option) => option.startsWith('y=-')) ? 1 : -1;
  return nodes.flatMap((node, index) => {
    const id = node.name ?? `node${index + 1}`;
    const point = node.at === undefined ? pointBeside(node.options, (name) => points.get(name)) : pointAt(node.at);
    points.set(id, point);
    if (!isState(node, warn)) return [];
    return {
      id,
      caption: plainText(node.text).replaceAll('\n', ' '),
      start: node.options.some((option) => INITIAL.test(option)),
      accepting: isAccepting(node),
      at: point && { x: point.x, y: point.y * downwards },
    };
  });
}

function isAccepting({ options }: TikzNode): boolean {
  const uncancelled = options.slice(options.lastIndexOf('double=none') + 1);
  return uncancelled.some((option) => ACCEPTING.test(option));
}

function isState({ options, text }: TikzNode, warn: Warn): boolean {
  if (options.includes('state with output')) refuseMachine('Moore machine', 'a node is a "state with output"');
  if (!options.some(isStateOption)) return false;
  for (const { own, usual } of MARKS) {
    const ownMark = options.find((option) => own.test(option));
    const hasUsualMark = options.some((option) => usual.test(option));
    if (ownMark && !hasUsualMark) warn(`The style "${ownMark}" is not defined here, so it is passed over.`);
  }
  const isUndrawn = options.lastIndexOf('draw=none') > options.findIndex(isStateOption);
  const isSpacer = isUndrawn && text === '' && !options.some((option) => /^fill=(?!none)/.test(option));
  return !isSpacer;
}

/** A line that turns a corner on its way from state to state is one arrow. */
function joinedAtWaypoints(segments: readonly Segment[], stateAt: (point: string) => string | undefined): Segment[] {
  const joined: Segment[] = [];
  for (const segment of segments) {
    const before = segment.continues && stateAt(segment.from) === undefined ? joined.at(-1) : undefined;
    if (before) {
      before.to = segment.to;
      for (const label of segment.labels) before.labels.push(label);
    } else joined.push({ ...segment, labels: [...segment.labels] });
  }
  return joined;
}

function isDrawn({ options }: Segment): boolean {
  return options.findLast((option) => /^draw(?:=|$)/.test(option)) !== 'draw=none';
}

function directionsOf({ from, to, options }: Segment, isLoop: boolean): string[][] {
  if (isLoop) return [[from, from]];
  return directionsIn(options).map((direction) => (direction === 'forwards' ? [from, to] : [to, from]));
}

function labelOf({ labels, options }: Segment): string {
  const inOptions = options.flatMap((option) => /^"([^"]*)"|^edge label'?=(.*)/.exec(option)?.slice(1).join('') ?? []);
  return [...labels, ...inOptions].map(plainText).filter(Boolean).join('\n');
}

function bendOf({ options }: Segment): number | undefined {
  const bend = options.map((option) => /^bend (left|right)(?:=(-?\d+))?$/.exec(option)).findLast(Boolean);
  return bend ? Number(bend[2] ?? DEFAULT_BEND) * (bend[1] === 'left' ? 1 : -1) : undefined;
}
