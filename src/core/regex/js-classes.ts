// What one element of a JavaScript regex matches by itself: a character, an escape or a class.

import type { AST } from '@eslint-community/regexpp';
import {
  codePointRange,
  intersect,
  isSubset,
  NO_SYMBOLS,
  setOf,
  subtract,
  unionOf,
  type SymbolSet,
} from '../symbols/symbol-set';
import { EMPTY_WORD, joined, symbols, type Regex, type SymbolsRegex } from './regex';
import { ASTRAL, SURROGATES, symbolsOfPairs } from './surrogates';
import { DIGITS, LINE_BREAKS, propertySet, WHITE_SPACE, withOtherCases, WORD_CHARACTERS } from './unicode-sets';

export interface JsFlags {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
  /** The flag `u` or `v`, if the meaning is that of one. */
  readonly unicode?: 'u' | 'v';
}

export type ClassNode =
  AST.CharacterClassElement | AST.CharacterClass | AST.CharacterSet | AST.ClassIntersection | AST.ClassSubtraction;

/** Under the `v` flag, a class may also hold strings of other lengths than one. */
export interface ClassValue {
  readonly one: SymbolsRegex;
  /** By a key that is the same for strings that match the same text. */
  readonly strings: ReadonlyMap<string, Regex>;
}

const ESCAPE_SETS = { digit: DIGITS, word: WORD_CHARACTERS, space: WHITE_SPACE };

const single = (set: SymbolSet, negated = false): ClassValue => ({ one: symbols(set, negated), strings: new Map() });
const opposite = ({ set, negated }: SymbolsRegex): SymbolsRegex => symbols(set, !negated);

function either(parts: readonly SymbolsRegex[]): SymbolsRegex {
  const included = unionOf(parts.filter((part) => !part.negated).map((part) => part.set));
  const excluded = parts.filter((part) => part.negated).map((part) => part.set);
  return excluded.length === 0 ? symbols(included) : symbols(subtract(excluded.reduce(intersect), included), true);
}

export class ClassReader {
  /** `refuse` is told of a part that cannot be read. */
  constructor(
    private readonly flags: JsFlags,
    private readonly refuse: (node: AST.Node, message: string) => void,
  ) {}

  /** What `\w` matches, and so what `\b` lies beside. */
  get wordCharacters(): SymbolSet {
    return this.fold(WORD_CHARACTERS);
  }

  valueOf(node: ClassNode): ClassValue {
    switch (node.type) {
      case 'Character':
        return single(this.fold(codePointRange(node.value, node.value)));
      case 'CharacterClassRange':
        return single(this.fold(codePointRange(node.min.value, node.max.value)));
      case 'CharacterSet':
        if (node.kind === 'any') return single(this.flags.dotAll ? NO_SYMBOLS : LINE_BREAKS, true);
        return node.kind === 'property' ? this.property(node) : single(this.fold(ESCAPE_SETS[node.kind]), node.negate);
      case 'CharacterClass':
        return this.negatedIf(node.negate, this.listed(node.elements));
      case 'ExpressionCharacterClass':
        return this.negatedIf(node.negate, this.valueOf(node.expression));
      case 'ClassIntersection':
      case 'ClassSubtraction':
        return this.operation(node);
      case 'ClassStringDisjunction':
        return this.strings(node);
    }
  }

  /** A class that has strings cannot be negated. */
  private negatedIf(isNegated: boolean, value: ClassValue): ClassValue {
    return isNegated ? { ...value, one: opposite(value.one) } : value;
  }

  private listed(elements: readonly AST.CharacterClassElement[]): ClassValue {
    const values = elements.map((element) => this.valueOf(element));
    const one = either(values.map((value) => value.one));
    const strings = new Map(values.flatMap((value) => [...value.strings]));
    return { one: this.flags.unicode ? one : either([one, symbols(this.astralIn(elements, one))]), strings };
  }

  /** Without `u`, a class holds halves of code points. Here a symbol is a whole one. */
  private astralIn(elements: readonly AST.CharacterClassElement[], { set, negated }: SymbolsRegex): SymbolSet {
    if (!negated && isSubset(SURROGATES, set)) return ASTRAL;
    const halves = elements.map((element) =>
      element.type === 'Character' ? setOf([String.fromCharCode(element.value)]) : NO_SYMBOLS,
    );
    return unionOf(halves.slice(1).map((low, index) => symbolsOfPairs(halves[index], low)));
  }

  private operation(whole: AST.ClassIntersection | AST.ClassSubtraction): ClassValue {
    // A chain of operands leans to the left, and may be too long to recurse on.
    const operands: ClassNode[] = [];
    let node: ClassNode = whole;
    for (; node.type === 'ClassIntersection' || node.type === 'ClassSubtraction'; node = node.left) {
      operands.push(node.right);
    }
    const keepsShared = whole.type === 'ClassIntersection';
    return operands.reduce((left, operand): ClassValue => {
      const right = this.valueOf(operand);
      const removed = keepsShared ? opposite(right.one) : right.one;
      const strings = [...left.strings].filter(([key]) => right.strings.has(key) === keepsShared);
      return { one: opposite(either([opposite(left.one), removed])), strings: new Map(strings) };
    }, this.valueOf(node));
  }

  private strings({ alternatives }: AST.ClassStringDisjunction): ClassValue {
    const spelled = alternatives.map(({ elements }) => elements.map((element) => this.valueOf(element).one));
    const others = spelled.filter(({ length }) => length !== 1);
    const keyOf = (places: SymbolsRegex[]): string => places.map(({ set }) => set.bounds[0]).join();
    return {
      one: either(spelled.filter(({ length }) => length === 1).flat()),
      strings: new Map(
        others.map((places) => [keyOf(places), places.length > 0 ? joined('concat', places) : EMPTY_WORD]),
      ),
    };
  }

  private property(node: AST.UnicodePropertyCharacterSet): ClassValue {
    if (node.strings) {
      this.refuse(node, 'A property of strings is not supported. List the strings with `\\q{…}`.');
      return single(NO_SYMBOLS);
    }
    let set: SymbolSet;
    try {
      set = propertySet(node.value === null ? node.key : `${node.key}=${node.value}`);
    } catch {
      this.refuse(node, 'This Unicode property is newer than the JavaScript engine that runs FSA.');
      return single(NO_SYMBOLS);
    }
    if (!node.negate || this.flags.unicode === 'v') return single(this.fold(set), node.negate);
    // Under `iu`, JavaScript negates first and folds second, so `\P{Lu}` matches `A` by way of `a`.
    return single(this.flags.ignoreCase ? subtract(set, this.fold(subtract(this.fold(set), set))) : set, true);
  }

  private fold(set: SymbolSet): SymbolSet {
    return this.flags.ignoreCase ? withOtherCases(set, this.flags.unicode !== undefined) : set;
  }
}
