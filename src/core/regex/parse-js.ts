import type { AST } from '@eslint-community/regexpp';
import { getOrCreate } from '../collections';
import { isEmptySet, isSameSet, sizeOf } from '../symbols/symbol-set';
import { ClassReader, type ClassNode, type JsFlags } from './js-classes';
import { doubtAbout } from './js-doubts';
import { parseJsSyntax, parseNativeSyntax, type JsSyntax } from './js-syntax';
import { emptyParse, type ParsedRegex, type PatternProblem, type PatternSpan } from './parsed-regex';
import { EMPTY_WORD, joined, look, nodesOf, repeat, symbols, type Regex } from './regex';
import { symbolsOfPairs } from './surrogates';
import { LINE_BREAKS, WORD_CHARACTERS } from './unicode-sets';

/** Reads the text between the slashes as JavaScript does under `s` and `u`, or `v`, matched against a whole word. */
export function parseJsRegex(source: string, flags = ''): ParsedRegex {
  const unknown = flags.search(/[^dgimsuvy]/);
  if (unknown >= 0) {
    const start = source.length + 1 + unknown;
    const message = `JavaScript has no flag \`${flags[unknown]}\`. Those that change a regex here are \`i\`, \`m\` and \`v\`.`;
    return { ...emptyParse(), problems: [{ kind: 'unsupported', start, end: start + 1, message }] };
  }
  const unicode = flags.includes('v') ? 'v' : 'u';
  const syntax = unicode === 'v' ? parseNativeSyntax(source, 'v') : parseJsSyntax(source);
  return translate(syntax, { ...flagsIn(flags), dotAll: true, unicode });
}

/** Reads a `RegExp` by its own flags. A symbol is still a whole code point. */
export function parseRegExp({ source, flags }: RegExp): ParsedRegex {
  const meaning = flagsIn(flags);
  return translate(parseNativeSyntax(source, meaning.unicode), meaning);
}

function flagsIn(flags: string): JsFlags {
  return {
    ignoreCase: flags.includes('i'),
    multiline: flags.includes('m'),
    dotAll: flags.includes('s'),
    unicode: (['u', 'v'] as const).find((flag) => flags.includes(flag)),
  };
}

function translate(syntax: JsSyntax | PatternProblem, flags: JsFlags): ParsedRegex {
  const result = emptyParse();
  if (!('pattern' in syntax)) return { ...result, problems: [syntax] };
  const regex = new Translator(syntax, flags, result).alternatives(syntax.pattern);
  return result.problems.length > 0 ? result : { ...result, regex };
}

const NO_LINE_BREAK = symbols(LINE_BREAKS, true);
const LINE_EDGES = { start: look('behind', NO_LINE_BREAK, true), end: look('ahead', NO_LINE_BREAK, true) };

class Translator {
  private readonly classes: ClassReader;
  /** Each assertion costs a DFA, so those that are written alike are one node. */
  private readonly assertions = new Map<string, Regex>();

  constructor(
    private readonly syntax: JsSyntax,
    private readonly flags: JsFlags,
    private readonly result: ParsedRegex,
  ) {
    this.classes = new ClassReader(flags, (node, message) => this.unsupported(node, message));
  }

  alternatives(node: { alternatives: AST.Alternative[] }): Regex {
    const items = node.alternatives.map((alternative) => this.sequence(alternative));
    return joined('union', items);
  }

  private sequence({ elements }: AST.Alternative): Regex {
    const items: Regex[] = [];
    for (let index = 0; index < elements.length; index++) {
      const pair = this.flags.unicode ? undefined : this.surrogatePair(elements[index], elements.at(index + 1));
      items.push(pair ?? this.element(elements[index]));
      if (pair) index++;
    }
    return joined('concat', items);
  }

  /** Two elements that match the halves of code points, as those code points. A quantifier goes for the whole. */
  private surrogatePair(first: AST.Element, next: AST.Element | undefined): Regex | undefined {
    const isLiteralPair = first.type === 'Character' && next?.type === 'Quantifier' && first.raw.length === 1;
    const second = isLiteralPair ? next.element : next;
    const [high, low] = [first, second].map((node) =>
      node?.type === 'Character' || node?.type === 'CharacterClass' ? this.classes.valueOf(node).one : undefined,
    );
    if (!high || !low || high.negated || low.negated) return undefined;
    const set = symbolsOfPairs(high.set, low.set);
    if (isEmptySet(set)) return undefined;
    this.result.mentions.push({ start: this.spanOf(first).start, end: this.spanOf(second!).end, set });
    if (isLiteralPair) return repeat(symbols(set), next.min, next.max);
    if (sizeOf(high.set) + sizeOf(low.set) === 2) return symbols(set);
    return joined('union', [symbols(set), joined('concat', [this.element(first), this.element(second!)])]);
  }

  private element(node: AST.Element): Regex {
    switch (node.type) {
      case 'Group':
        return (node.modifiers ? this.modifiedBy(node.modifiers) : this).alternatives(node);
      case 'CapturingGroup':
        return this.alternatives(node);
      case 'Quantifier':
        return repeat(this.element(node.element), node.min, node.max);
      case 'Backreference':
        return this.unsupported(
          node,
          'A backreference can match languages that are not regular, so no finite automaton stands for it.',
        );
      case 'Assertion': {
        const assertion = this.assertion(node);
        return getOrCreate(this.assertions, node.raw, () => assertion);
      }
      case 'Character':
      case 'CharacterClass':
      case 'CharacterSet':
      case 'ExpressionCharacterClass':
        return this.mention(node);
    }
  }

  /** For a group such as `(?i:…)`. */
  private modifiedBy({ add, remove }: AST.Modifiers): Translator {
    const isSet = (flag: 'ignoreCase' | 'multiline' | 'dotAll'): boolean =>
      add[flag] || (this.flags[flag] && !remove?.[flag]);
    const flags = {
      ...this.flags,
      ignoreCase: isSet('ignoreCase'),
      multiline: isSet('multiline'),
      dotAll: isSet('dotAll'),
    };
    return new Translator(this.syntax, flags, this.result);
  }

  private assertion(node: AST.Assertion): Regex {
    switch (node.kind) {
      case 'start':
      case 'end':
        return this.flags.multiline ? LINE_EDGES[node.kind] : { kind: 'anchor', edge: node.kind };
      case 'lookahead':
        return look('ahead', this.alternatives(node), node.negate);
      case 'lookbehind':
        return look('behind', this.alternatives(node), node.negate);
      case 'word': {
        const { wordCharacters } = this.classes;
        const letter = symbols(wordCharacters);
        const edge = (isEnd: boolean): Regex =>
          joined('concat', [look('behind', letter, !isEnd), look('ahead', letter, isEnd)]);
        const boundary = look('ahead', joined('union', [edge(false), edge(true)]), node.negate);
        return isSameSet(wordCharacters, WORD_CHARACTERS) ? { ...boundary, shorthand: node.raw } : boundary;
      }
    }
  }

  /** An element that matches one symbol, which is noted for the checks on the alphabet. */
  private mention(node: ClassNode): Regex {
    const { one, strings } = this.classes.valueOf(node);
    // Spreading the span would cost more than all else here, once for each character of the pattern.
    const { start, end } = this.spanOf(node);
    const symbol = node.type === 'Character' ? String.fromCodePoint(node.value) : undefined;
    const doubt = doubtAbout(node, this.syntax.pattern.raw);
    if (doubt) this.result.doubts.push({ ...doubt, start, end });
    const matched = joined('union', [one, ...strings.values()]);
    for (const part of nodesOf(matched).filter((inner) => inner.kind === 'symbols')) {
      if (part.negated) this.result.wildcards.push({ start, end, except: part.set });
      else this.result.mentions.push({ start, end, set: part.set, symbol });
    }
    return matched;
  }

  private unsupported(node: AST.Node, message: string): Regex {
    this.result.problems.push({ kind: 'unsupported', ...this.spanOf(node), message });
    return EMPTY_WORD;
  }

  private spanOf(node: AST.Node): PatternSpan {
    return { start: this.syntax.locate(node.start), end: this.syntax.locate(node.end) };
  }
}
