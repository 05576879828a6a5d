// Option lists, with the author's own styles spelled out.

import { LimitError } from '../../core/limits';
import type { SpelledOutLength } from '../cost';
import { closingOffset } from './tokens';

const DEFINING_COMMAND = /\\tikzset\s*(?=\{)|\\tikzstyle\s*\{([^{}]{1,60})\}\s*(\+?)\s*=\s*(?=\[)/g;
const DEFINING_OPTION = /^([\w -]+?) ?\/\.(append )?style=(?:\{(.*)\}|(.*))$/;

/** Each definition copies those before it. */
const MOST_STYLES = 999;
/** What a copy of an option or a definition counts for, beside its text. */
const OPTION_LENGTH = 4;

function split(list: string): string[] {
  const options = [''];
  let depth = 0;
  for (const [piece] of list.matchAll(/\\.|"[^"]*"|[^\\",{}]+|[^]/g)) {
    if (piece === '{') depth++;
    if (piece === '}') depth--;
    if (piece === ',' && depth === 0) options.push('');
    else options[options.length - 1] += piece;
  }
  return options.map((option) => option.replace(/\s+/g, ' ').replace(/ ?= ?/, '=').trim()).filter(Boolean);
}

export function isStateOption(option: string): boolean {
  return /^state(?: with(?:out)? output)?$/.test(option);
}

/** The styles in force at one place in a document. */
export class Styles {
  constructor(
    readonly length: SpelledOutLength,
    private readonly definitions: ReadonlyMap<string, string> = new Map(),
  ) {}

  /** With what each `\tikzset` and `\tikzstyle` in the text defines. */
  after(latex: string): Styles {
    const options: string[] = [];
    const command = new RegExp(DEFINING_COMMAND);
    for (let match = command.exec(latex); match; match = command.exec(latex)) {
      const name = match.at(1)?.trim();
      const end = closingOffset(latex, command.lastIndex);
      const list = latex.slice(command.lastIndex + 1, end);
      options.push(name === undefined ? list : `${name}/.${match[2] ? 'append ' : ''}style={${list}}`);
      command.lastIndex = end;
    }
    return this.with(options.flatMap(split));
  }

  /** With what options such as `final/.style={…}` define. */
  with(options: readonly string[]): Styles {
    const matches = options.map((option) => DEFINING_OPTION.exec(option)).filter((match) => match !== null);
    if (matches.length === 0) return this;
    this.length.add(this.definitions.size * OPTION_LENGTH);
    const definitions = new Map(this.definitions);
    for (const [, name, appends, braced = '', bare = ''] of matches) {
      const kept = appends ? (definitions.get(name) ?? '') : '';
      definitions.set(name, `${kept},${braced}${bare}`);
    }
    if (definitions.size > MOST_STYLES) {
      throw new LimitError('fixed', `the file defines more than ${MOST_STYLES} styles`);
    }
    return new Styles(this.length, definitions);
  }

  /** For a path or an arrow, which takes over the options around it. */
  copyOf(options: readonly string[]): string[] {
    this.length.add(options.reduce((sum, option) => sum + option.length + OPTION_LENGTH, 0));
    return [...options];
  }

  /** Each option, followed by those that it stands for. A style is opened once, so a circle of styles ends. */
  optionsIn(list: string): string[] {
    const options = new Set(split(list));
    for (const option of options) {
      // What `initial` and `accepting` look like says nothing of what they mean.
      const definition = /^(?:initial|accepting)\b/.test(option) ? undefined : this.definitions.get(option);
      this.length.add(definition?.length ?? 0);
      for (const inner of split(definition ?? '')) options.add(inner);
      if (isStateOption(option)) options.add('every state');
    }
    return [...options];
  }
}
