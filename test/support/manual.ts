import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './product';

export const load = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');

const pagesIn = (folder) => fs.readdirSync(path.join(ROOT, folder)).map((name) => `${folder}/${name}`);

/** Every page that users read. */
export const pages = ['README.md', 'media/extension-page.md', ...pagesIn('docs'), ...pagesIn('media/walkthrough')];

/** The text of a page's fenced blocks in one language. */
export function blocks(page, language) {
  const fenced = new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm');
  return Array.from(load(page).matchAll(fenced), ([, text]) => text);
}
