import type { Machine } from '../core/machine';
import type { Alphabet } from '../core/symbols/alphabet';
import { withoutHints } from '../diagram/as-shown';
import { boxOf, centreOf, type Point, type Size } from '../diagram/geometry';
import { stickiesOf, type Layout, type PlacedEdge, type PlacedState, type Sticky } from '../diagram/layout';
import { LOOP_REACH, LOOP_SPREAD } from '../diagram/routing/curves';
import { SMALLEST_RADIUS } from '../diagram/sizes';
import { warnOfCutText } from './cut-text';
import type { Warn, WriteOptions } from './format';
import { latexDocument, LatexEscaper } from './latex';
import { requireLayout } from './pictures';
import { sigmaRemark } from './sketch/sigma';

/** A layout's 14-pixel text becomes LaTeX's 10 points. */
const CM_PER_PIXEL = 0.0254;
/** In centimetres, with room for the indentation of a list of steps. */
const PAGE = { width: 16.4, height: 20 };

export async function writeTikz(machine: Machine, { warn, layOut }: WriteOptions): Promise<string[]> {
  return tikzDocument(await requireLayout(machine, layOut), warn, machine.automaton.classes.alphabet);
}

/** A whole document, so that it compiles as it is. Its `tikzpicture` can be copied out. */
export function tikzDocument(layout: Layout, warn: Warn, alphabet?: Alphabet): string[] {
  const escaper = new LatexEscaper();
  const picture = tikzPicture(layout, (text) => escaper.text(text), alphabet);
  escaper.reportMissing(warn);
  warnOfCutText(layout, warn);
  return latexDocument(picture);
}

type Escape = (text: string) => string;

/** Positions are in units and bends in degrees, as in `layout` and `bend` lines, so that both are easy to change. */
export function tikzPicture(layout: Layout, escape: Escape, alphabet?: Alphabet): string[] {
  const { unit, states, edges } = withoutHints(layout);
  const ellipses = states.flatMap(({ caption }) => (caption ? [caption] : []));
  const badges = states.flatMap(({ badge }) => (badge ? [badge] : []));
  return [
    '\\begin{center}',
    '\\begin{tikzpicture}[',
    ...pictureOptions(layout).map((options) => `  ${options},`),
    ']',
    ...(alphabet?.size ? [`  % ${sigmaRemark(alphabet)}`] : []),
    ...states.map((state) => nodeOf(state, escape)),
    ...edges.map((edge) => pathOf(edge, unit, escape)),
    ...ellipses.map((place) => `  \\node at ${coordinates(place, unit)} {$\\cdots$};`),
    ...stickiesOf(layout).map((sticky) => stickyNodeOf(sticky, unit, escape)),
    ...badges.map(
      (badge) =>
        `  \\node[circle, draw, thin, fill=white, inner sep=1pt, font=\\scriptsize] at ${coordinates(badge, unit)} {${escape(badge.text)}};`,
    ),
    '\\end{tikzpicture}',
    '\\end{center}',
  ];
}

/** TikZ counts the control points of a curve as part of the picture. */
function sizeInTikz({ left, top, width, height, edges }: Layout): Size {
  const corners = [
    { x: left, y: top },
    { x: left + width, y: top + height },
  ];
  const box = boxOf([...corners, ...edges.flatMap(({ curve }) => curve)]);
  return { width: box.right - box.left, height: box.bottom - box.top };
}

function pictureOptions(layout: Layout): string[] {
  const { unit, edges } = layout;
  const { width, height } = sizeInTikz(layout);
  const scale = Math.min(PAGE.width / width, PAGE.height / height) / CM_PER_PIXEL;
  const options = [
    `x=${cm(unit)}, y=-${cm(unit)}`,
    '>={Stealth[round]}, semithick, auto, align=center, inner sep=2pt, initial text=',
    `every state/.style={minimum size=${cm(2 * SMALLEST_RADIUS)}, inner sep=0pt}`,
  ];
  if (edges.some(({ from, to }) => from === to)) {
    options.push(`loop at/.style={out=#1+${LOOP_SPREAD}, in=#1-${LOOP_SPREAD}, distance=${cm(LOOP_REACH)}}`);
  }
  if (scale < 1) options.push(`scale=${scale.toFixed(3)}, transform shape`);
  return options;
}

function nodeOf({ id, at, rx, ry, start, accepting, lines }: PlacedState, escape: Escape): string {
  const style = ['state'];
  if (start) style.push('initial');
  if (accepting) style.push('accepting');
  if (rx !== ry) style.push('ellipse', 'inner sep=-3pt', `minimum width=${cm(2 * rx)}`, `minimum height=${cm(2 * ry)}`);
  else if (rx !== SMALLEST_RADIUS) style.push(`minimum size=${cm(2 * rx)}`);
  return `  \\node[${style.join(', ')}] (s${id}) at ${coordinates(at, 1)} {${lines.map(escape).join('\\\\')}};`;
}

function stickyNodeOf({ box, lines }: Sticky, unit: number, escape: Escape): string {
  // Without a strut, LaTeX refuses an empty line.
  const text = lines.map((line) => `\\strut ${escape(line)}`).join('\\\\');
  return `  \\node[draw=gray, thin, align=left, font=\\footnotesize] at ${coordinates(centreOf(box), unit)} {${text}};`;
}

function pathOf(edge: PlacedEdge, unit: number, escape: Escape): string {
  const { from, to, curve, labelAt, labelPlace } = edge;
  const text = `{${edge.lines.map(escape).join('\\\\')}}`;
  const isDetour = curve.length > 4;
  if (isDetour) return `  \\draw[->] ${detourOf(edge, unit)} node at ${coordinates(labelAt, unit)} ${text};`;

  const labelOptions = labelPlace.isLeft ? [] : ['swap'];
  if (labelPlace.share !== 0.5) labelOptions.push(`pos=${labelPlace.share}`);
  return `  \\draw[->] (s${from}) edge${bracketed(bendOptions(edge))} node${bracketed(labelOptions)} ${text} (s${to});`;
}

function bendOptions({ from, to, degrees }: PlacedEdge): string[] {
  if (from === to) return [`loop at=${degrees}`];
  if (degrees === 0) return [];
  return [`bend ${degrees > 0 ? 'left' : 'right'}=${Math.abs(degrees)}`];
}

function detourOf({ from, to, curve }: PlacedEdge, unit: number): string {
  const points = [...curve.slice(0, -1).map((point) => coordinates(point, unit)), `(s${to})`];
  let path = `(s${from})`;
  for (let first = 1; first < points.length; first += 3) {
    path += ` .. controls ${points[first]} and ${points[first + 1]} .. ${points[first + 2]}`;
  }
  return path;
}

function bracketed(options: readonly string[]): string {
  return options.length > 0 ? `[${options.join(', ')}]` : '';
}

function coordinates({ x, y }: Point, unit: number): string {
  const inUnits = (value: number): number => Number((value / unit).toFixed(3));
  return `(${inUnits(x)}, ${inUnits(y)})`;
}

function cm(pixels: number): string {
  return `${(pixels * CM_PER_PIXEL).toFixed(2)}cm`;
}
