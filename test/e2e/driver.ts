import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/chromium';
import { CURRENT, installWorkbench, OLDEST } from '../../scripts/workbench/install';
import { WorkbenchServer } from '../../scripts/workbench/server';

const TIMEOUT_MS = 60_000;
const SOON = { timeout: 4000 };

const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** The packaged extension in a real workbench, with a workspace of these files. With `web`, in the web worker host. */
export async function launch({
  files = {},
  settings = {},
  web = false,
  untrusted = false,
  viewport = { width: 1400, height: 860 },
  deviceScaleFactor = 1,
} = {}) {
  const server = new WorkbenchServer(installWorkbench(process.env.FSA_OLDEST_VSCODE ? OLDEST : CURRENT), {
    asksForTrust: untrusted,
    settings: {
      'workbench.colorTheme': 'Default Dark Modern',
      'security.workspace.trust.startupPrompt': 'never',
      ...settings,
    },
  });
  const workspace = path.join(server.root, 'workspace');
  fs.mkdirSync(workspace);
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(workspace, name), content);
  await server.install('fsa.vsix');
  const installed = path.join(
    server.extensions,
    fs.readdirSync(server.extensions).find((name) => name.startsWith('fsa.')),
  );
  if (web) {
    // An extension that is installed on the server may not start workers, so the page loads it over HTTP instead.
    fs.renameSync(installed, path.join(server.root, 'web-extension'));
    fs.rmSync(server.extensions, { recursive: true });
  }
  const address = await server.start();

  const browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE });
  const context = await browser.newContext({
    viewport,
    deviceScaleFactor,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  context.setDefaultTimeout(TIMEOUT_MS);
  const page = await context.newPage();
  const consoleErrors = [];
  page.on('console', (message) => message.type() === 'error' && consoleErrors.push(message.text()));
  page.on('pageerror', (error) => consoleErrors.push(String(error)));
  await page.goto(`${address}/?folder=${encodeURIComponent(workspace)}`);
  await page.locator('.explorer-folders-view').waitFor();
  const code = {
    ...actions(page),
    page,
    server,
    address,
    workspace,
    installed,
    consoleErrors,
    close: () => browser.close().then(() => server.stop()),
  };
  if (web) {
    await context.route(`${address}/web-extension/**`, (route) => {
      const file = path.join(server.root, decodeURIComponent(new URL(route.request().url()).pathname));
      return route.fulfill(fs.existsSync(file) ? { path: file } : { status: 404 });
    });
    await code.command('Developer: Install Extension from Location...');
    await page.getByPlaceholder('Location of the web extension').fill(`${address}/web-extension`);
    await Promise.all([page.waitForResponse(`${address}/web-extension/package.json`), page.keyboard.press('Enter')]);
  }
  return code;
}

function actions(page) {
  const editor = page.locator('.editor-instance > .monaco-editor').first();
  const input = page.locator('.quick-input-widget input[type=text]');

  /** The workbench drops input that comes too early, so a step is repeated until it takes. */
  async function retry(attempt) {
    for (const deadline = Date.now() + TIMEOUT_MS; ; await page.waitForTimeout(100)) {
      try {
        return await attempt();
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  }

  const quickInput = (text, then) =>
    retry(async () => {
      // Keys that go to a webview do not always reach the workbench.
      await page.evaluate(() => document.activeElement?.tagName === 'IFRAME' && document.activeElement.blur());
      // An open palette keeps its old list of commands.
      if (await input.isVisible()) await page.keyboard.press('Escape');
      await page.keyboard.press('F1');
      await input.fill(text, SOON);
      await then();
    });
  const choose = (label) =>
    page.locator('.quick-input-list .label-name').getByText(label, { exact: true }).first().click(SOON);
  const command = (label) => quickInput(`>${label}`, () => choose(label));
  const focusEditor = () => command('View: Focus First Editor Group');
  const goTo = (line, column) =>
    quickInput(`:${line}:${column}`, async () => {
      await page.keyboard.press('Enter');
      await page.locator('#status\\.editor\\.selection', { hasText: `Ln ${line}, Col ${column}` }).waitFor(SOON);
    });

  return {
    retry,
    editor,
    input,
    choose,
    command,
    focusEditor,
    async goTo(line, column) {
      await focusEditor();
      await goTo(line, column);
    },
    theme: (name) =>
      retry(async () => {
        await command('Preferences: Color Theme');
        await input.fill(name, SOON);
        await choose(name);
      }),
    async reload() {
      await Promise.all([
        page.waitForEvent('load'),
        quickInput('>Developer: Reload Window', () =>
          page.locator('.quick-input-list .focused', { hasText: 'Reload Window' }).waitFor(SOON),
        ).then(() => page.keyboard.press('Enter')),
      ]);
    },
    async openFile(name) {
      await focusEditor();
      await quickInput(name, () => choose(name));
      await page
        .locator(`.editor-group-container.active .monaco-editor[data-uri$="/${name}"] .view-line`)
        .first()
        .waitFor();
    },
    /** The lines on screen, without inlay hints. */
    text: () =>
      editor.locator('.view-lines > .view-line').evaluateAll((lines) =>
        lines
          .sort((a, b) => parseFloat(a.style.top) - parseFloat(b.style.top))
          .map((line) =>
            [...line.querySelectorAll('span > span')]
              .filter((span) => !span.className.includes('dyn-rule'))
              .map((span) => span.textContent)
              .join('')
              .replaceAll('\u00a0', ' '),
          )
          .join('\n'),
      ),
    position: () => page.locator('#status\\.editor\\.selection').innerText(),
    squiggles: (severity = 'error') => editor.locator(`.squiggly-${severity}`),
    codeLens: (title) => editor.locator('.codelens-decoration a', { hasText: title }).first(),
    notification: (text) => page.locator('.notification-toast', { hasText: text }),
    hover: (line, column) =>
      retry(async () => {
        await goTo(line, column);
        await command('Show or Focus Hover');
        const text = await editor.locator('.monaco-hover:visible .monaco-hover-content').first().innerText(SOON);
        if (text.includes('Loading')) throw new Error('The hover is still loading.');
        await page.keyboard.press('Escape');
        return text;
      }),
    async codeAction(line, column, title) {
      await focusEditor();
      await retry(async () => {
        await page.keyboard.press('Escape');
        await goTo(line, column);
        await page.keyboard.press('Control+.');
        await page.locator('.action-widget .monaco-list-row', { hasText: title }).first().waitFor(SOON);
      });
      await retry(async () => {
        if (await page.locator('.action-widget .monaco-list-row.focused', { hasText: title }).count()) return;
        await page.keyboard.press('ArrowDown');
        throw new Error(`Could not select "${title}".`);
      });
      await page.keyboard.press('Enter');
    },
    /** The document of the one open webview, two frames down. */
    preview: page.frameLocator('iframe.webview.ready').frameLocator('#active-frame'),
  };
}
