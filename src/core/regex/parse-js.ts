import type { AST } from '@eslint-community/regexpp';
import { codePointRange, intersect, NO_SYMBOLS, subtract, unionOf, type SymbolSet } from '../symbols/symbol-set';
import { doubtAbout } from './js-doubts';
import { parseJsSyntax, type JsSyntax } from './js-syntax';
import { emptyParse, type ParsedRegex, type PatternSpan } from './parsed-regex';
import { EMPTY_WORD, joined, repeat, symbols, type Regex, type SymbolsRegex } from './regex';
import { DIGITS, propertySet, WHITE_SPACE, withOtherCases, WORD_CHARACTERS } from './unicode-sets';

/** These change nothing about which whole words match under `su`. */
const HARMLESS_FLAGS = 'dgsuy';

/** Reads the text between the slashes with the meaning of JavaScript's `/^(?:…)$/su`. */
export function parseJsRegex(source: string, flags = ''): ParsedRegex {
  const result = emptyParse();
  const syntax = parseJsSyntax(source);
  if (!('pattern' in syntax)) return { ...result, problems: [syntax] };
  const regex = new Translator(syntax, flags.includes('i'), result).alternatives(syntax.pattern);
  const unsupported = flags.search(new RegExp(`[^i${HARMLESS_FLAGS}]`));
  if (unsupported >= 0) {
    const start = source.length + 1 + unsupported;
    result.problems.push({
      kind: 'unsupported',
      start,
      end: start + 1,
      message: `The flag \`${flags[unsupported]}\` is not supported. Only \`i\` changes a regex here.`,
    });
  }
  return result.problems.length > 0 ? result : { ...result, regex };
}

/** What matches one symbol, by itself or in a class. */
type SymbolNode = AST.CharacterClassElement | AST.CharacterClass | AST.CharacterSet;

const ESCAPE_SETS = { digit: DIGITS, word: WORD_CHARACTERS, space: WHITE_SPACE };

class Translator {
  constructor(
    private readonly syntax: JsSyntax,
    private readonly ignoreCase: boolean,
    private readonly result: ParsedRegex,
  ) {}

  alternatives(node: { alternatives: AST.Alternative[] }): Regex {
    const items = node.alternatives.map((alternative) => this.sequence(alternative));
    return joined('union', items);
  }

  private sequence({ elements }: AST.Alternative): Regex {
    const items = elements.map((element) => this.element(element));
    return joined('concat', items);
  }

  private element(node: AST.Element): Regex {
    switch (node.type) {
      case 'Group':
        return node.modifiers
          ? this.unsupported(node.modifiers, 'Flags inside a group are not supported. Put `i` after the closing slash.')
          : this.alternatives(node);
      case 'CapturingGroup':
        return this.alternatives(node);
      case 'Quantifier':
        return repeat(this.element(node.element), node.min, node.max);
      case 'Backreference':
        return this.unsupported(
          node,
          'A backreference can match languages that are not regular, so no finite automaton stands for it.',
        );
      case 'Assertion':
        if (node.kind === 'start' || node.kind === 'end') return { kind: 'anchor', edge: node.kind };
        return this.unsupported(
          node,
          node.kind === 'word'
            ? 'Word boundaries are not supported. Spell out the symbols on either side.'
            : 'Lookaround is not supported. Combine regexes with `&` and `-` instead.',
        );
      case 'Character':
      case 'CharacterClass':
      case 'CharacterSet':
      case 'ExpressionCharacterClass':
        return this.mention(node);
    }
  }

  /** An element that matches one symbol, which is noted for the checks on the alphabet. */
  private mention(node: SymbolNode): Regex {
    const matched = this.oneSymbol(node);
    const span = this.spanOf(node);
    const symbol = node.type === 'Character' ? String.fromCodePoint(node.value) : undefined;
    const doubt = doubtAbout(node, this.syntax.pattern.raw);
    if (doubt) this.result.doubts.push({ ...doubt, ...span });
    if (matched.negated) this.result.wildcards.push(span);
    else this.result.mentions.push({ ...span, set: matched.set, symbol });
    return matched;
  }

  private oneSymbol(node: SymbolNode): SymbolsRegex {
    switch (node.type) {
      case 'Character':
        return symbols(this.fold(codePointRange(node.value, node.value)));
      case 'CharacterClassRange':
        return symbols(this.fold(codePointRange(node.min.value, node.max.value)));
      case 'CharacterSet':
        if (node.kind === 'any') return symbols(NO_SYMBOLS, true);
        return node.kind === 'property' ? this.property(node) : symbols(this.fold(ESCAPE_SETS[node.kind]), node.negate);
      case 'CharacterClass': {
        const parts = node.elements.map((element) => this.oneSymbol(element));
        const included = unionOf(parts.filter((part) => !part.negated).map((part) => part.set));
        const excluded = parts.filter((part) => part.negated).map((part) => part.set);
        return excluded.length === 0
          ? symbols(included, node.negate)
          : symbols(subtract(excluded.reduce(intersect), included), !node.negate);
      }
      case 'ClassStringDisjunction':
      case 'ExpressionCharacterClass':
        throw new Error(`Unexpected ${node.type} without the v flag.`);
    }
  }

  private property(node: AST.UnicodePropertyCharacterSet): SymbolsRegex {
    let set: SymbolSet;
    try {
      set = propertySet(node.value === null ? node.key : `${node.key}=${node.value}`);
    } catch {
      this.unsupported(node, 'This Unicode property is newer than the JavaScript engine that runs FSA.');
      return symbols(NO_SYMBOLS);
    }
    if (!node.negate) return symbols(this.fold(set));
    // Under `iu`, JavaScript negates first and folds second, so `\P{Lu}` matches `A` by way of `a`.
    return symbols(this.ignoreCase ? subtract(set, this.fold(subtract(this.fold(set), set))) : set, true);
  }

  private fold(set: SymbolSet): SymbolSet {
    return this.ignoreCase ? withOtherCases(set) : set;
  }

  private unsupported(node: AST.Node, message: string): Regex {
    this.result.problems.push({ kind: 'unsupported', ...this.spanOf(node), message });
    return EMPTY_WORD;
  }

  private spanOf(node: AST.Node): PatternSpan {
    return { start: this.syntax.locate(node.start), end: this.syntax.locate(node.end) };
  }
}
