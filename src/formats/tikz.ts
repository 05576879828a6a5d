import type { Machine } from '../core/machine';
import type { Point } from '../diagram/geometry';
import type { Layout, PlacedEdge } from '../diagram/layout';
import type { Warn, WriteOptions } from './format';
import { latexDocument, LatexEscaper } from './latex';
import { requireLayout } from './pictures';

/** A layout's 14-pixel text becomes LaTeX's 10 points. */
const CM_PER_PIXEL = 0.0254;
const [PAGE_WIDTH, PAGE_HEIGHT] = [17, 20];

export async function writeTikz({ automaton }: Machine, { warn }: WriteOptions): Promise<string[]> {
  return tikzDocument(await requireLayout(automaton), warn);
}

/** A whole document, so that it compiles as it is. Its `tikzpicture` can be copied out. */
export function tikzDocument(layout: Layout, warn: Warn): string[] {
  const escaper = new LatexEscaper();
  const picture = tikzPicture(layout, (text) => escaper.text(text));
  escaper.reportMissing(warn);
  return latexDocument(picture);
}

export function tikzPicture(layout: Layout, escape: (text: string) => string): string[] {
  const cm = (pixels: number): string => (pixels * CM_PER_PIXEL).toFixed(2);
  const at = ({ x, y }: Point): string => `(${cm(x)},${cm(-y)})`;
  const scale = Math.min(PAGE_WIDTH / layout.width, PAGE_HEIGHT / layout.height) / CM_PER_PIXEL;
  const options = [
    '>={Stealth[round]}',
    'semithick',
    'initial text=',
    'align=center',
    'inner sep=1pt',
    ...(scale < 1 ? [`scale=${scale.toFixed(3)}`, 'transform shape'] : []),
  ];

  const nodes = layout.states.map((state) => {
    const shape =
      state.rx === state.ry
        ? [`minimum size=${cm(2 * state.rx)}cm`]
        : ['ellipse', 'inner sep=-3pt', `minimum width=${cm(2 * state.rx)}cm`, `minimum height=${cm(2 * state.ry)}cm`];
    const style = ['state', ...(state.start ? ['initial'] : []), ...(state.accepting ? ['accepting'] : []), ...shape];
    return `  \\node[${style.join(', ')}] (s${state.id}) at ${at(state)} {${state.lines.map(escape).join('\\\\')}};`;
  });
  const badges = layout.states.flatMap(({ badge }) =>
    badge
      ? [`  \\node[circle, draw, thin, fill=white, font=\\scriptsize] at ${at(badge)} {${escape(badge.text)}};`]
      : [],
  );
  const path = ({ curve, tip }: PlacedEdge): string => {
    const points = [...curve.slice(0, -1), tip].map(at);
    return points
      .map((point, index) =>
        index === 0 ? point : [` .. ${point}`, ` .. controls ${point}`, ` and ${point}`][index % 3],
      )
      .join('');
  };
  const edges = layout.edges.map(
    (edge) => `  \\draw[->] ${path(edge)} node at ${at(edge.labelAt)} {${edge.lines.map(escape).join('\\\\')}};`,
  );
  return [
    '\\begin{center}',
    `\\begin{tikzpicture}[${options.join(', ')}]`,
    ...nodes,
    ...edges,
    ...badges,
    '\\end{tikzpicture}',
    '\\end{center}',
  ];
}
