import type { MarkdownFigure } from '../protocol/server-messages';
import type { DrawnBlock } from './block-figures';

export interface Fence {
  /** The block as Markdown shows any code. */
  readonly code: string;
  /** Whether it asks for the pictures alone. */
  readonly isFigure: boolean;
  /** The number, in the Markdown file, of the first line inside the fence. */
  readonly firstLine: number;
}

type Escape = (text: string) => string;

/** A block's code and figures. A language that has no picture is remarked on only where pictures were asked for. */
export function blockHtml(fence: Fence, block: DrawnBlock | undefined, escape: Escape): string {
  if (!block) return fence.code;
  const figures = block.figures.filter(({ kind }) => kind !== 'no-picture' || fence.isFigure);
  const html = figures.map((figure) => {
    const content = figure.kind === 'picture' ? figure.svg : problemHtml(figure, fence, block, escape);
    const caption = figure.title && `<figcaption>${escape(figure.title)}</figcaption>`;
    return `<figure class="fsa-figure">${content}${caption}</figure>`;
  });
  const hidesCode = fence.isFigure && figures.length > 0;
  return (hidesCode ? '' : fence.code) + html.join('');
}

function problemHtml(
  { message, line }: Exclude<MarkdownFigure, { kind: 'picture' }>,
  { firstLine }: Fence,
  { text }: DrawnBlock,
  escape: Escape,
): string {
  const prose = escape(message).replace(/`([^`]+)`/g, '<code>$1</code>');
  if (line === undefined) return `<div class="fsa-problem"><p>${prose}</p></div>`;
  const culprit = text.split('\n')[line].trim();
  const quotation = culprit && `<pre>${escape(culprit)}</pre>`;
  return `<div class="fsa-problem"><p>Line ${firstLine + line}: ${prose}</p>${quotation}</div>`;
}
