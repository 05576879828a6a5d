import type { MarkdownIt, Token } from 'markdown-it';
import * as vscode from 'vscode';
import type { MarkdownFigure } from '../protocol/server-messages';
import { BlockFigures } from './block-figures';
import { blockHtml } from './figure-html';
import type { ServerLink } from './server-link';

/** What VS Code passes to the rules. It is a new object for each rendering. */
interface Rendering {
  readonly currentDocument?: vscode.Uri;
}

/** Draws fenced `fsa` blocks in the Markdown preview. */
export class MarkdownFigures implements vscode.Disposable {
  private readonly figures: BlockFigures;
  private readonly subscriptions: vscode.Disposable[];
  private markdown?: MarkdownIt;

  constructor(server: ServerLink) {
    this.figures = new BlockFigures({
      draw: (text) => server.request('fsa/draw', { text }).catch(asFigures),
      reload: () => void vscode.commands.executeCommand('markdown.preview.refresh'),
    });
    this.subscriptions = [
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.onEdit(document)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.figures.forgetPage(uri.toString())),
    ];
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  extend(markdown: MarkdownIt): MarkdownIt {
    this.markdown = markdown;
    const renderCode = markdown.renderer.rules.fence;
    const pages = new WeakMap<Rendering, ReturnType<BlockFigures['beginPage']>>();
    markdown.renderer.rules.fence = (tokens, index, options, env, renderer) => {
      const token = tokens[index];
      const code = renderCode(tokens, index, options, env, renderer);
      if (!isDrawn(token)) return code;
      const rendering = (env ?? {}) as Rendering;
      const nextBlock = pages.get(rendering) ?? this.figures.beginPage(String(rendering.currentDocument));
      pages.set(rendering, nextBlock);
      // The fence's own line is counted from 0.
      const fence = { code, isFigure: wordsOf(token).includes('figure'), firstLine: (token.map?.[0] ?? 0) + 2 };
      return blockHtml(fence, nextBlock(token.content), markdown.utils.escapeHtml);
    };
    return markdown;
  }

  private onEdit(document: vscode.TextDocument): void {
    const { markdown, figures } = this;
    if (!markdown || !figures.hasPage(document.uri.toString())) return;
    const tokens: Token[] = [];
    // The later stages of parsing are slower, and other extensions' rules in them need a real rendering.
    markdown.block.parse(document.getText().replaceAll('\r\n', '\n'), markdown, {}, tokens);
    figures.prepare(tokens.filter(isDrawn).map(({ content }) => content));
  }
}

function wordsOf({ info }: Token): string[] {
  return info.trim().toLowerCase().split(/\s+/);
}

function isDrawn(token: Token): boolean {
  const [language, ...flags] = wordsOf(token);
  return token.type === 'fence' && language === 'fsa' && !flags.includes('code');
}

function asFigures({ message }: Error): MarkdownFigure[] {
  return [{ kind: 'problem', title: '', message }];
}
