import MarkdownIt from 'markdown-it';
import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { BlockFigures, TYPING_PAUSE_MS } from '../../src/extension/block-figures';
import { blockHtml } from '../../src/extension/figure-html';
import { startClient } from '../support/lsp-client';
import { blocks, pages } from '../support/manual';

describe('what a block shows', () => {
  let client;
  beforeAll(async () => {
    client = await startClient();
  });

  const CODE = '<pre>code</pre>';
  async function shown(text, isFigure = false) {
    const figures = await client.connection.sendRequest('fsa/draw', { text });
    return blockHtml({ code: CODE, isFigure, firstLine: 20 }, { text, figures }, new MarkdownIt().utils.escapeHtml);
  }

  test('a mistake is told once, by its line in the Markdown file, and quoted', async () => {
    const html = await shown('nfa M over {a} {\n  start p\n  p -> p on "<b>"\n}\nlet K = minimize(M)\n', true);
    expect(html.match(/<div class="fsa-problem">.*?<\/div>/g)).toEqual([
      '<div class="fsa-problem"><p>Line 22: <code>&quot;&lt;b&gt;&quot;</code> is not in the alphabet <code>{a}</code>.</p>' +
        '<pre>p -&gt; p on &quot;&lt;b&gt;&quot;</pre></div>',
    ]);
  });

  test('a mistake at the very end has a line too', async () => {
    expect(await shown('let L = (\n')).toMatch(/Line 2[01]: /);
  });

  test.each(['let L = { "a"^n "b"^n }', 'question Q over {a}'])(
    '%s has no picture, which is said only if one was asked for',
    async (text) => {
      expect(await shown(text)).toBe(CODE);
      expect(await shown(text, true)).toContain('fsa-problem');
    },
  );

  test.each(pages.filter((page) => blocks(page, 'fsa').length > 0))('%s has no problem box', async (page) => {
    for (const text of blocks(page, 'fsa')) expect(await shown(text)).not.toContain('fsa-problem');
  });
});

describe('when the preview reloads', () => {
  let figures;
  let reload;
  let answers;

  beforeEach(async () => {
    vi.useFakeTimers();
    answers = new Map();
    reload = vi.fn();
    figures = new BlockFigures({ draw: (text) => new Promise((answer) => answers.set(text, answer)), reload });
    render('first');
    await answer('first');
  });
  afterEach(() => vi.useRealTimers());

  /** The text whose figures the page's one block gets. */
  const render = (text) => figures.beginPage('notes.md')(text)?.text;
  const pause = () => vi.advanceTimersByTimeAsync(TYPING_PAUSE_MS);
  async function answer(text) {
    answers.get(text)([]);
    await vi.advanceTimersByTimeAsync(0);
  }

  test('once for a new page, and not for edits that are drawn before they are rendered', async () => {
    expect(reload).toHaveBeenCalledTimes(1);
    for (const text of ['first', 'second', 'third']) {
      figures.prepare([text]);
      await answer(text);
      expect(render(text)).toBe(text);
    }
    await pause();
    expect(reload).toHaveBeenCalledTimes(1);
  });

  test('late figures leave the old ones in place, and cost one reload when the typing pauses', async () => {
    render('first');
    reload.mockClear();
    for (const [text, standIn] of [
      ['second', 'first'],
      ['third', 'first'],
    ]) {
      figures.prepare([text]);
      expect(render(text)).toBe(standIn);
      await answer(text);
    }
    expect(reload).not.toHaveBeenCalled();
    await pause();
    expect(reload).toHaveBeenCalledTimes(1);
    expect(render('third')).toBe('third');
  });

  test('not at all, if the next edit makes up for late figures', async () => {
    reload.mockClear();
    figures.prepare(['second']);
    render('second');
    figures.prepare(['third']);
    await answer('second');
    await answer('third');
    render('third');
    await pause();
    expect(reload).not.toHaveBeenCalled();
  });
});
