// Markdown is rendered at once and figures come later, and VS Code can show a late one only by reloading the page.
// So blocks are drawn as they are typed, in the moment that VS Code waits before it renders an edit.

import type { MarkdownFigure } from '../protocol/server-messages';

/** A block's figures, with the text that they were drawn from. */
export interface DrawnBlock {
  readonly text: string;
  readonly figures: readonly MarkdownFigure[];
}

export interface FigureHost {
  /** Undefined if the answer was lost with the server. */
  draw(text: string): Promise<readonly MarkdownFigure[] | undefined>;
  /** Loads every Markdown preview again. */
  reload(): void;
}

/** The last rendering of a document. */
interface Page {
  readonly blocks: (DrawnBlock | undefined)[];
  /** Whether some block went without its own figures. */
  isBehind: boolean;
}

const MOST_BLOCKS_KEPT = 1000;
/** Well over the 300 ms after which VS Code renders an edit by itself. */
export const TYPING_PAUSE_MS = 1000;

export class BlockFigures {
  /** By text, with the last to be used at the end. */
  private readonly drawn = new Map<string, DrawnBlock>();
  private readonly requested = new Set<string>();
  private readonly pages = new Map<string, Page>();
  private typing?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: FigureHost) {}

  /** Call the result for each block in turn. One that is not drawn yet keeps what stood in its place. */
  beginPage(uri: string): (text: string) => DrawnBlock | undefined {
    const earlier = this.pages.get(uri)?.blocks;
    const page: Page = { blocks: [], isBehind: false };
    this.pages.set(uri, page);
    return (text) => {
      const own = this.lookUp(text);
      if (!own) page.isBehind = true;
      const block = own ?? earlier?.at(page.blocks.length);
      page.blocks.push(block);
      return block;
    };
  }

  hasPage(uri: string): boolean {
    return this.pages.has(uri);
  }

  forgetPage(uri: string): void {
    this.pages.delete(uri);
  }

  /** `blocks` are those of a document that has just been edited. */
  prepare(blocks: readonly string[]): void {
    for (const text of blocks) this.lookUp(text);
    clearTimeout(this.typing);
    this.typing = setTimeout(() => {
      this.typing = undefined;
      this.catchUp();
    }, TYPING_PAUSE_MS);
  }

  /** Asks for a block that is not drawn yet. */
  private lookUp(text: string): DrawnBlock | undefined {
    const block = this.drawn.get(text);
    if (block) {
      this.drawn.delete(text);
      this.drawn.set(text, block);
    } else if (!this.requested.has(text)) void this.fetch(text);
    return block;
  }

  private async fetch(text: string): Promise<void> {
    this.requested.add(text);
    const figures = await this.host.draw(text);
    // One that was lost is asked for again on the reload.
    if (figures) this.drawn.set(text, { text, figures });
    this.requested.delete(text);
    this.catchUp();
  }

  private catchUp(): void {
    if (this.typing !== undefined || this.requested.size > 0) return;
    this.dropOldest();
    const behind = [...this.pages.values()].filter(({ isBehind }) => isBehind);
    for (const page of behind) page.isBehind = false;
    if (behind.length > 0) this.host.reload();
  }

  /** Dropping a block that is on show would make each reload call for another. */
  private dropOldest(): void {
    const shown = [...this.pages.values()].reduce((count, { blocks }) => count + blocks.length, 0);
    for (const text of [...this.drawn.keys()].slice(0, -(shown + MOST_BLOCKS_KEPT))) this.drawn.delete(text);
  }
}
