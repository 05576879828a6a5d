import path from 'node:path';

/** What a person reads and presses in the preview. */
export function previewOf(code) {
  const preview = code.webview;
  const figure = (index = 0) => preview.locator('.figure').nth(index);
  const names = (locator) => locator.evaluateAll((states) => states.map((state) => state.dataset.name).sort());
  const button = (name) => preview.getByRole('button', { name, exact: true });
  return {
    root: preview,
    figure,
    button,
    /** Opens a file of this text with the preview beside it, and waits for its first picture. */
    async open(text, name = 'a.fsa') {
      await code.open(name, text);
      await code.execute('fsa.openPreview');
      await preview.locator('.state').first().waitFor();
    },
    /** Saves by the Export menu under the name that is proposed, and gives the name and what was written. */
    async exported(item) {
      await button('Export').click();
      await preview.getByRole('menuitem', { name: item }).click();
      const name = path.basename(await code.acceptSaveDialog());
      await code.execute('notifications.clearAll');
      return { name, content: code.read(name) };
    },
    state: (name, index = 0) => figure(index).locator(`.state[data-name=${JSON.stringify(name)}]`),
    states: (index = 0, kind = '') => names(figure(index).locator(`.state${kind}`)),
    edges: (index = 0, kind = '') =>
      figure(index)
        .locator(`.edge${kind}`)
        .evaluateAll((edges) => edges.map((edge) => edge.getAttribute('aria-label')).sort()),
    title: () => figure().locator('figcaption b').innerText(),
    text: (selector) =>
      preview
        .locator(selector)
        .allTextContents()
        .then((texts) => texts.join(' | ')),
    rows: () =>
      preview
        .locator('tbody tr')
        .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent).join(' | '))),
    sentence: () => preview.locator('.sentence').textContent(),
    tab: (name) => preview.getByRole('tab', { name }).click(),
    pick: (name) => preview.getByLabel('Language to show').selectOption(name),
    async press(name, times = 1) {
      for (let time = 0; time < times; time++) await button(name).click();
    },
    async construct(language, method, opening) {
      await this.pick(language);
      await this.tab('Steps');
      await preview.getByLabel('Construction').selectOption(method);
      await preview.locator('.sentence', { hasText: opening }).waitFor();
    },
  };
}
