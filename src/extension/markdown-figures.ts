import type { MarkdownIt } from 'markdown-it';
import * as vscode from 'vscode';
import type { MarkdownFigure } from '../protocol/server-messages';
import type { ServerLink } from './server-link';

const MOST_BLOCKS_KEPT = 1000;

/** Draws fenced `fsa` blocks in the Markdown preview. Rendering cannot wait, so a new block is drawn on a refresh. */
export class MarkdownFigures {
  private readonly drawings = new Map<string, MarkdownFigure[]>();
  private readonly requested = new Set<string>();

  constructor(private readonly server: ServerLink) {}

  extend(markdown: MarkdownIt): MarkdownIt {
    const renderCode = markdown.renderer.rules.fence;
    const { escapeHtml } = markdown.utils;
    markdown.renderer.rules.fence = (tokens, index, ...rest) => {
      const [language, ...flags] = tokens[index].info.trim().toLowerCase().split(/\s+/);
      const code = renderCode(tokens, index, ...rest);
      const drawings = language === 'fsa' && !flags.includes('code') ? this.drawingsOf(tokens[index].content) : [];
      const figures = drawings.map(({ title, svg, problem = '' }) => {
        const content = svg ?? `<p class="fsa-problem">${escapeHtml(problem)}</p>`;
        return `<figure class="fsa-figure">${content}<figcaption>${escapeHtml(title)}</figcaption></figure>`;
      });
      const hidesCode = flags.includes('figure') && figures.length > 0;
      return (hidesCode ? '' : code) + figures.join('');
    };
    return markdown;
  }

  private drawingsOf(text: string): MarkdownFigure[] {
    const known = this.drawings.get(text);
    if (!known) {
      if (!this.requested.has(text)) void this.fetch(text);
      return [];
    }
    // Setting it again makes it the newest, so the blocks on show are the last to be dropped.
    this.drawings.delete(text);
    this.drawings.set(text, known);
    return known;
  }

  private async fetch(text: string): Promise<void> {
    this.requested.add(text);
    const drawings = await this.server
      .request('fsa/draw', { text })
      .catch((error: Error) => [{ title: '', problem: error.message }]);
    // One that was lost with the server is asked for again on the refresh.
    if (drawings) this.drawings.set(text, drawings);
    this.requested.delete(text);
    if (this.requested.size > 0) return;
    await vscode.commands.executeCommand('markdown.preview.refresh');
    for (const oldest of [...this.drawings.keys()].slice(0, -MOST_BLOCKS_KEPT)) this.drawings.delete(oldest);
  }
}
