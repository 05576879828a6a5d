// Measures a DOT graph before Graphviz builds it, since Graphviz cannot be stopped once it has begun.
// Each count may be too high, and is never too low. What is not valid DOT is left for Graphviz to refuse.

import { MAX_NESTING, nestedTooDeeply } from '../../core/limits';
import type { SpelledOutLength } from '../cost';

/** What a node, an arrow or a subgraph costs before it has attributes, as a number of characters. */
const BARE_OBJECT = 50;
/** Every object has room for every attribute, and is listed in every subgraph around it. */
const SLOT = 4;

const COMMENT = String.raw`\/\*[^]*?(?:\*\/|$)|(?:\/\/|#)[^\n]*`;
const ID = String.raw`"(?:[^"\\]|\\[^])*"?|[a-zA-Z_\x80-\uffff][\w\x80-\uffff]*|-?(?:\d+\.?\d*|\.\d+)`;
const DEFAULTS = /^(?:node|edge|graph)$/i;

interface Token {
  readonly text: string;
  readonly isId: boolean;
}

/** Between one pair of braces. */
interface Block {
  /** A subgraph with a name may go on from an earlier one, and then has its nodes too. */
  readonly mentionsBefore: number;
  /** The nodes before the last `->`, and those since. */
  tails: number;
  heads: number;
  /** The nodes and arrows that an attribute list at this place would go to. */
  objects: number;
}

export function measureDot(dot: string, length: SpelledOutLength): void {
  new Measurer(tokensOf(dot), length).measure();
}

class Measurer {
  private readonly blocks: Block[] = [{ mentionsBefore: 0, tails: 0, heads: 0, objects: 0 }];
  private readonly names = new Set<string>();
  /** By attribute, the length of the longest default that it has had. */
  private readonly defaults = new Map<string, number>();
  private readonly longestName: number;
  private readonly longestValue: number;
  private mentions = 0;
  private objects = 0;
  private objectLength = BARE_OBJECT;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly length: SpelledOutLength,
  ) {
    const longest = (some: readonly Token[]): number => some.reduce((most, { text }) => Math.max(most, text.length), 0);
    this.longestName = longest(tokens.filter((_, index) => this.textAt(index - 1) !== '='));
    this.longestValue = longest(tokens);
  }

  measure(): void {
    let isInList = false;
    let setsDefaults = false;
    for (const [index, { text, isId }] of this.tokens.entries()) {
      const before = this.textAt(index - 1);
      const after = this.textAt(index + 1);
      if (text === '[' && before !== ']') setsDefaults = DEFAULTS.test(before);
      if (text === '[' || text === ']') isInList = text === '[';
      else if (text === '=') this.addAttribute(before, after, setsDefaults || !isInList);
      else if (text === '{') this.open(index);
      else if (text === '}') this.close();
      else if (isId && !isInList && after !== '=' && !/^[=:]$/.test(before)) this.mention(index);
    }
  }

  private get block(): Block {
    return this.blocks.at(-1)!;
  }

  private textAt(index: number): string {
    return this.tokens[index]?.text ?? '';
  }

  private mention(index: number): void {
    const name = this.textAt(index);
    this.beginOperand(this.textAt(index - 1));
    if (isSubgraph(name) || isSubgraph(this.textAt(index - 1))) return;
    this.mentions++;
    this.addEnds(1);
    this.length.add(SLOT * this.blocks.length);
    if (!this.names.has(name)) this.addObjects(1);
    this.names.add(name);
  }

  private open(index: number): void {
    if (this.blocks.length > MAX_NESTING) throw nestedTooDeeply();
    const hasName = isSubgraph(this.textAt(index - 2));
    if (!hasName) this.beginOperand(this.textAt(index - 1));
    this.addObjects(1);
    this.blocks.push({ mentionsBefore: hasName ? 0 : this.mentions, tails: 0, heads: 0, objects: 0 });
  }

  private close(): void {
    if (this.blocks.length > 1) this.addEnds(this.mentions - this.blocks.pop()!.mentionsBefore);
  }

  /** An operand goes on with a list, follows an arrow, or begins a statement. */
  private beginOperand(before: string): void {
    const { block } = this;
    if (before === ',' || isSubgraph(before)) return;
    const followsArrow = before === '->' || before === '--';
    block.tails = followsArrow ? block.heads : 0;
    block.heads = 0;
    if (!followsArrow) block.objects = 0;
  }

  private addEnds(count: number): void {
    const { block } = this;
    const arrows = block.tails * count;
    block.heads += count;
    block.objects += count + arrows;
    this.addObjects(arrows);
  }

  private addObjects(count: number): void {
    this.objects += count;
    this.length.add(count * (this.objectLength + SLOT * this.blocks.length));
  }

  private addAttribute(key: string, value: string, isDefault: boolean): void {
    // In a label, `\N` and its like stand for one or two names, and `\L` for another label.
    const names = value.match(/\\[NGETH]/g)?.length ?? 0;
    const labels = value.match(/\\L/g)?.length ?? 0;
    const shown = key.length + value.length + 2 * names * this.longestName + labels * this.longestValue;
    const known = this.defaults.get(key);
    const longest = Math.max(known ?? SLOT, isDefault ? shown : 0);
    this.defaults.set(key, longest);
    this.objectLength += longest - (known ?? 0);
    this.length.add(this.objects * (longest - (known ?? 0)));
    // The two ends of an arrow do not get its attributes.
    if (!isDefault) this.length.add(shown * Math.max(1, this.block.objects - 2));
  }
}

function isSubgraph(text: string): boolean {
  return /^subgraph$/i.test(text);
}

/** Without comments. Strings that `+` joins are one token. */
function tokensOf(dot: string): Token[] {
  const piece = new RegExp(String.raw`(${COMMENT})|(${ID})|->|--|[^ \t\n]`, 'g');
  const tokens: Token[] = [];
  for (let match = piece.exec(dot); match; match = piece.exec(dot)) {
    const [first, comment, id] = match;
    if (comment) continue;
    if (first === '<') piece.lastIndex = endOfHtml(dot, match.index);
    const joined = tokens.at(-1)?.text === '+' ? tokens.splice(-2)[0].text : '';
    tokens.push({ text: joined + dot.slice(match.index, piece.lastIndex), isId: Boolean(id) || first === '<' });
  }
  return tokens;
}

function endOfHtml(dot: string, start: number): number {
  let depth = 0;
  for (let offset = start; offset < dot.length; offset++) {
    if (dot[offset] === '<') depth++;
    if (dot[offset] === '>' && --depth === 0) return offset + 1;
  }
  return dot.length;
}
