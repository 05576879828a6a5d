// What the tests' workbench does without. None of it touches FSA, and all of it costs time.

import fs from 'node:fs';
import path from 'node:path';

/** With no GPU, each rounded panel, shadow and blink costs a repaint of the whole window. */
export const LEAN_SETTINGS = {
  'workbench.experimental.modernUI': false,
  'workbench.shadows': false,
  'workbench.reduceMotion': 'on',
  'editor.cursorBlinking': 'solid',
  // Otherwise the extension host keeps searching every process for ports.
  'remote.autoForwardPortsSource': 'output',
};

const USED_EXTENSIONS = ['git', 'git-base', 'ipynb', 'markdown-basics', 'markdown-language-features', 'theme-defaults'];

/** Fills a folder with links to the built-in extensions that some test uses. */
export function linkUsedExtensions(workbench, folder) {
  const all = path.resolve(workbench.entry, '../../../lib/vscode/extensions');
  fs.mkdirSync(folder);
  for (const name of USED_EXTENSIONS) fs.symlinkSync(path.join(all, name), path.join(folder, name));
  return folder;
}
