import type { AST } from '@eslint-community/regexpp';
import { codePointRange, intersect, NO_SYMBOLS, subtract, unionOf, type SymbolSet } from '../symbols/symbol-set';
import { parseJsSyntax, type JsSyntax } from './js-syntax';
import { emptyParse, type ParsedRegex, type PatternDoubt, type PatternSpan } from './parsed-regex';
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

const ESCAPE_SETS = { digit: DIGITS, word: WORD_CHARACTERS, space: WHITE_SPACE };

class Translator {
  constructor(
    private readonly syntax: JsSyntax,
    private readonly ignoreCase: boolean,
    private readonly result: ParsedRegex,
  ) {}

  alternatives(node: { alternatives: AST.Alternative[] }): Regex {
    return joined(
      'union',
      node.alternatives.map(({ elements }) =>
        joined(
          'concat',
          elements.map((element) => this.element(element)),
        ),
      ),
    );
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
      default: {
        const matched = this.oneSymbol(node);
        const symbol = node.type === 'Character' ? String.fromCodePoint(node.value) : undefined;
        this.doubt(node);
        if (matched.negated) this.result.wildcards.push(this.spanOf(node));
        else this.result.mentions.push({ ...this.spanOf(node), set: matched.set, symbol });
        return matched;
      }
    }
  }

  /** JavaScript reads these as plain characters, which is never what their author meant. */
  private doubt(node: AST.Element): void {
    const note = (kind: PatternDoubt['kind'], message: string, ...rewrites: string[]): void =>
      void this.result.doubts.push({ kind, ...this.spanOf(node), message, rewrites });
    const { raw } = node;
    if (node.type === 'CharacterClass' && /^\[\^?\[:[a-z]+:\]$/.test(raw)) {
      note(
        'other-engine',
        'JavaScript has no POSIX classes, so this is a class of the characters that are written. Use a range such as `[a-z]`, or `\\p{L}`.',
      );
    }
    if (node.type !== 'Character') return;
    if (/^\\[a-z]$/i.test(raw) && node.value === raw.charCodeAt(1)) {
      note(
        'other-engine',
        `In JavaScript, \`${raw}\` is just the letter ${raw[1]}.`,
        ...({ A: ['^'], z: ['$'], Z: ['$'] }[raw[1]] ?? []),
        raw[1],
      );
    } else if (raw === '{' && /^\{,\d+\}/.test(this.syntax.pattern.raw.slice(node.start, node.start + 12))) {
      note(
        'other-engine',
        'In JavaScript, `{,n}` is just those characters. For "at most n", write `{0,n}`.',
        '{0',
        '\\{',
      );
    } else if (
      /^[εϵλ]$/.test(raw) &&
      /^[(|]?$/.test(this.syntax.pattern.raw.charAt(node.start - 1)) &&
      /^[)|]?$/.test(this.syntax.pattern.raw.charAt(node.end))
    ) {
      note(
        'operator-as-symbol',
        `Between slashes, \`${raw}\` is an ordinary symbol. The empty word is \`()\`.`,
        '()',
        `[${raw}]`,
      );
    }
  }

  private oneSymbol(node: AST.Node): SymbolsRegex {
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
      default:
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
