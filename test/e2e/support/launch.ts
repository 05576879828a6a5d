import fs from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium } from '../../../scripts/chromium';
import { CURRENT, installWorkbench, OLDEST } from '../../../scripts/workbench/install';
import { WorkbenchServer } from '../../../scripts/workbench/server';
import { gestures } from './gestures';
import { LEAN_SETTINGS, linkUsedExtensions } from './lean';
import { stage } from './stage';
import { installStagehand } from './stagehand';

const TIMEOUT_MS = 60_000;
const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];
const SETTINGS = {
  'workbench.colorTheme': 'Default Dark Modern',
  'security.workspace.trust.startupPrompt': 'never',
  // A webview or an editor that finishes loading takes the focus, which would close the palette.
  'workbench.quickOpen.closeOnFocusLost': false,
  // Otherwise each test's folder would be one more level to open.
  'explorer.compactFolders': false,
};

/** The packaged extension in a real workbench, on an empty folder. With `web`, it runs in the web worker host. */
export async function launch({
  settings = {},
  web = false,
  untrusted = false,
  lean = false,
  viewport = { width: 1400, height: 860 },
  deviceScaleFactor = 1,
  vsix = 'fsa.vsix',
} = {}) {
  const workbench = installWorkbench(process.env.FSA_OLDEST_VSCODE ? OLDEST : CURRENT);
  const server = new WorkbenchServer(workbench, {
    asksForTrust: untrusted,
    settings: { ...SETTINGS, ...(lean && LEAN_SETTINGS), ...settings },
  });
  const workspace = path.join(server.root, 'workspace');
  fs.mkdirSync(workspace);
  await server.install(vsix);
  const folderName = fs.readdirSync(server.extensions).find((name) => name.startsWith('fsa.'));
  const installed = path.join(server.extensions, folderName);
  // An extension that is installed on the server may not start workers, so the page loads it over HTTP instead.
  if (web) fs.renameSync(installed, path.join(server.root, 'web-extension'));
  const stagehand = installStagehand(server);
  const address = await server.start(
    lean ? linkUsedExtensions(workbench, path.join(server.root, 'built-in')) : undefined,
  );

  const browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE });
  const permissions = ['clipboard-read', 'clipboard-write'];
  // Over loopback, compressing the workbench's 20 MB only costs time.
  const extraHTTPHeaders = { 'Accept-Encoding': 'identity' };
  const context = await browser.newContext({ viewport, deviceScaleFactor, permissions, extraHTTPHeaders });
  context.setDefaultTimeout(TIMEOUT_MS);
  const page = await context.newPage();
  const consoleErrors = [];
  page.on('console', (message) => message.type() === 'error' && consoleErrors.push(message.text()));
  page.on('pageerror', (error) => consoleErrors.push(String(error)));

  const code = {
    ...stage(page, stagehand, address, workspace),
    ...gestures(page),
    page,
    server,
    installed,
    consoleErrors,
    async close() {
      await browser.close();
      await server.stop();
      stagehand.close();
    },
  };
  await code.visit({ folder: workspace });
  if (web) await installWebExtension(code, address);
  return code;
}

async function installWebExtension({ page, server, command, inHost }, address) {
  await page.context().route(`${address}/web-extension/**`, (route) => {
    const file = path.join(server.root, decodeURIComponent(new URL(route.request().url()).pathname));
    return route.fulfill(fs.existsSync(file) ? { path: file } : { status: 404 });
  });
  const untilListed = (namespace, list, id) =>
    inHost(
      async (vscode, namespace, list, id) => {
        while (!(await vscode[namespace][list]()).includes(id)) await new Promise((next) => setTimeout(next, 100));
      },
      namespace,
      list,
      id,
    );
  await untilListed('commands', 'getCommands', 'workbench.extensions.action.installExtensionFromLocation');
  await command('Developer: Install Extension from Location...');
  await page.getByPlaceholder('Location of the web extension').fill(`${address}/web-extension`);
  await page.keyboard.press('Enter');
  await untilListed('languages', 'getLanguages', 'fsa');
}
