// Option lists, with the author's own styles spelled out.

import { closingOffset } from './tokens';

const DEFINITION =
  /(?<=^|[,[{\n])\s*([\w -]{1,60}?)\s*\/\.(?:append )?style\s*=\s*(?=\{)|\\tikzstyle\s*\{([^{}]{1,60})\}\s*\+?=\s*(?=\[)/g;

function split(list: string): string[] {
  const options = [''];
  let depth = 0;
  for (const [piece] of list.matchAll(/\\.|"[^"]*"|[^]/g)) {
    if (piece === '{') depth++;
    if (piece === '}') depth--;
    if (piece === ',' && depth === 0) options.push('');
    else options[options.length - 1] += piece;
  }
  return options.map((option) => option.replace(/\s+/g, ' ').replace(/ ?= ?/, '=').trim()).filter(Boolean);
}

export class Styles {
  private readonly definitions = new Map<string, string>();

  constructor(document: string) {
    for (const match of document.matchAll(DEFINITION)) {
      const start = match.index + match[0].length;
      this.definitions.set((match[1] ?? match[2]).trim(), document.slice(start + 1, closingOffset(document, start)));
    }
  }

  /** Each option, followed by those that it stands for. A style is opened once, so a circle of styles ends. */
  optionsIn(list: string): string[] {
    const options = new Set(split(list));
    for (const option of options) {
      // What `initial` and `accepting` look like says nothing of what they mean.
      const definition = /^(?:initial|accepting)\b/.test(option) ? undefined : this.definitions.get(option);
      for (const inner of split(definition ?? '')) options.add(inner);
    }
    return [...options];
  }
}
