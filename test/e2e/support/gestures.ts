/** How long after a move of the cursor, or a new problem, VS Code asks for code actions by itself. */
const LIGHT_BULB_DELAY_MS = 250;

/** What a person does and sees in the workbench, with real keys and clicks. Each step waits for its sign, once. */
export function gestures(page) {
  const { keyboard } = page;
  const editor = page.locator('.editor-instance > .monaco-editor').first();
  const input = page.locator('.quick-input-widget input[type=text]');
  const notification = (text) => page.locator('.notification-toast', { hasText: text });
  const choose = (label) =>
    page.locator('.quick-input-list .label-name').getByText(label, { exact: true }).first().click();

  async function command(label) {
    // A webview passes keys on to the workbench only once its page has loaded.
    await page.evaluate(() => document.activeElement?.tagName === 'IFRAME' && document.activeElement.blur());
    await keyboard.press('F1');
    await input.fill(`>${label}`);
    await choose(label);
  }

  /** Opens the light bulb at the cursor, and moves to an action with the arrow keys. */
  async function selectCodeAction(title) {
    const rows = page.locator('.action-widget .monaco-list-row');
    // VS Code's own request would cancel a slow one of ours. Timers fire in order, so it is sent by the end of this.
    await page.evaluate((delay) => new Promise((next) => setTimeout(next, delay)), LIGHT_BULB_DELAY_MS);
    await keyboard.press('Control+.');
    await rows.filter({ hasText: title }).first().waitFor();
    const isSelected = async () => (await rows.and(page.locator('.focused', { hasText: title })).count()) > 0;
    for (let left = await rows.count(); left > 0 && !(await isSelected()); left--) await keyboard.press('ArrowDown');
  }

  return {
    editor,
    input,
    choose,
    command,
    notification,
    selectCodeAction,
    async codeAction(title) {
      await selectCodeAction(title);
      await keyboard.press('Enter');
    },

    /** The text of the hover at the cursor, once it has `awaited` in it. */
    async hover(awaited) {
      await keyboard.press('Control+k');
      await keyboard.press('Control+i');
      const hover = editor.locator('.monaco-hover:visible .monaco-hover-content', { hasText: awaited });
      const text = await hover.first().innerText();
      await keyboard.press('Escape');
      return text;
    },

    /** Accepts the save dialog as it opens, and gives the path that it proposed. */
    async answerSaveDialog() {
      await page.locator('.quick-input-widget').getByRole('button', { name: 'OK', exact: true }).waitFor();
      // The dialog shows a folder before the file's name, and ignores Enter while it lists that folder.
      await page.waitForFunction(() =>
        /\.\w+$/.test(document.querySelector('.quick-input-widget input[type=text]').value),
      );
      await page.locator('.quick-input-progress.active').waitFor({ state: 'detached' });
      const proposed = await input.inputValue();
      await input.press('Enter');
      return proposed;
    },

    async acceptSaveDialog() {
      const proposed = await this.answerSaveDialog();
      await notification('Exported').waitFor();
      return proposed;
    },

    async exportAs(format) {
      await command('FSA: Export…');
      await choose(format);
      return this.acceptSaveDialog();
    },

    position: () => page.locator('#status\\.editor\\.selection').innerText(),
    squiggles: (severity = 'error') => editor.locator(`.squiggly-${severity}`),
    codeLens: (title) => editor.locator('.codelens-decoration a', { hasText: title }).first(),
    /** The document of the one open webview, two frames down. */
    webview: page.frameLocator('iframe.webview.ready').frameLocator('#active-frame'),
  };
}
