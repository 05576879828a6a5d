// Option lists, with the author's own styles spelled out in the order in which TeX applies them.

import { LimitError, MAX_NESTING, nestedTooDeeply } from '../../core/limits';
import type { SpelledOutLength } from '../cost';
import { closingOffset } from './tokens';

const SETTING_COMMAND = /\\tikzset\s*(?=\{)|\\tikzstyle\s*\{([^{}]{1,60})\}\s*(?:(\+)\s*)?=\s*(?=\[)/g;
const DEFINING_KEY = /^(.+?) ?\/\.(?:(append|prefix) style|style(?: 2 args| n args| args)?|(default))$/;
/** What these look like says nothing of what they mean, and they ignore an argument. */
const MARK = /^(?:initial|accepting)(?: (?:above|below|left|right|by \w+))?$/;

/** Each definition copies those before it. */
const MOST_STYLES = 999;
/** What a copy of an option or a definition counts for, beside its text. */
const OPTION_LENGTH = 4;

interface Style {
  readonly body: string;
  /** For `#1`, where the style is used without an argument. */
  readonly fallback: string;
}

type Definitions = ReadonlyMap<string, Style>;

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

function keyAndValue(option: string): { key: string; value?: string } {
  const [key, ...rest] = option.replace(/^\/tikz\//, '').split('=');
  return { key, value: rest.length > 0 ? rest.join('=').replace(/^\{(.*)\}$/, '$1') : undefined };
}

export function isStateOption(option: string): boolean {
  return /^state(?: with(?:out)? output)?$/.test(option);
}

/** The styles and options in force at one place in a document. */
export class Styles {
  constructor(
    readonly length: SpelledOutLength,
    private readonly definitions: Definitions = new Map(),
    /** In order, so that the last of two that disagree holds. */
    readonly options: readonly string[] = [],
  ) {}

  /** With what each `\tikzset` and `\tikzstyle` in the text sets. */
  after(latex: string): Styles {
    const lists: string[] = [];
    const command = new RegExp(SETTING_COMMAND);
    for (let match = command.exec(latex); match; match = command.exec(latex)) {
      const name = match.at(1)?.trim();
      const end = closingOffset(latex, command.lastIndex);
      const list = latex.slice(command.lastIndex + 1, end);
      lists.push(name === undefined ? list : `${name}/.${match[2] ? 'append ' : ''}style={${list}}`);
      command.lastIndex = end;
    }
    return this.with(lists.join());
  }

  with(list: string): Styles {
    this.length.add(this.options.reduce((sum, option) => sum + option.length + OPTION_LENGTH, 0));
    const { definitions, options } = new Expansion(this.definitions, this.length, list);
    return new Styles(this.length, definitions, [...this.options, ...options]);
  }

  /** The same styles, for a node, which does not take over the options around it. */
  withoutOptions(): Styles {
    return new Styles(this.length, this.definitions);
  }

  /** Each option of the list, followed by those that it stands for. */
  optionsIn(list: string): readonly string[] {
    return this.withoutOptions().with(list).options;
  }
}

class Expansion {
  readonly options: string[] = [];
  /** A style is not opened inside itself, so a circle of styles ends. */
  private readonly opened = new Set<string>();
  private changed?: Map<string, Style>;

  constructor(
    private readonly inherited: Definitions,
    private readonly length: SpelledOutLength,
    list: string,
  ) {
    this.applyAll(list, 0);
  }

  get definitions(): Definitions {
    return this.changed ?? this.inherited;
  }

  private applyAll(list: string, depth: number): void {
    if (depth > MAX_NESTING) throw nestedTooDeeply();
    for (const option of split(list)) this.apply(option, depth);
  }

  private apply(option: string, depth: number): void {
    this.length.add(option.length + OPTION_LENGTH);
    const { key, value } = keyAndValue(option);
    const defining = DEFINING_KEY.exec(key);
    if (defining) this.define(defining[1], defining[2] ?? defining[3], value ?? '');
    else if (key === 'nodes') this.define('every node', 'append', value ?? '');
    else if (key === 'style') this.applyAll(value ?? '', depth + 1);
    else if (MARK.test(key)) this.options.push(key);
    else if (isStateOption(key) || this.definitions.has(key)) this.open(key, value, depth);
    else this.options.push(option);
  }

  private open(name: string, argument: string | undefined, depth: number): void {
    if (this.opened.has(name)) return;
    // An author's name with a hyphen would pass for arrow tips.
    if (!name.includes('-')) this.options.push(name);
    const { body = '', fallback = '' } = this.definitions.get(name) ?? {};
    const pieces = body.split(/#{1,4}1/);
    this.length.add(body.length + (pieces.length - 1) * (argument ?? fallback).length);
    this.opened.add(name);
    this.applyAll(pieces.join(argument ?? fallback), depth + 1);
    if (isStateOption(name)) this.applyAll('every state', depth + 1);
    this.opened.delete(name);
  }

  private define(name: string, handler: string | undefined, value: string): void {
    if (!this.changed) this.length.add(this.inherited.size * OPTION_LENGTH);
    this.changed ??= new Map(this.inherited);
    const { body = '', fallback = '' } = this.changed.get(name) ?? {};
    if (handler === 'default') this.changed.set(name, { body, fallback: value });
    else if (handler === 'append') this.changed.set(name, { body: `${body},${value}`, fallback });
    else if (handler === 'prefix') this.changed.set(name, { body: `${value},${body}`, fallback });
    else this.changed.set(name, { body: value, fallback });
    if (this.changed.size > MOST_STYLES) {
      throw new LimitError('fixed', `the file defines more than ${MOST_STYLES} styles`);
    }
  }
}
