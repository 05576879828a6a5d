// The symbols that a JavaScript regex depends on inside its classes and assertions, each where it is written.

import { visitRegExpAST, type AST } from '@eslint-community/regexpp';
import type { SymbolSet } from '../symbols/symbol-set';
import { ClassReader, type ClassNode } from './js-classes';
import { parseJsSyntax, parseNativeSyntax } from './js-syntax';
import type { SymbolMention } from './parsed-regex';
import { LINE_BREAKS, WORD_CHARACTERS } from './unicode-sets';

export interface Member extends SymbolMention {
  readonly isInClass: boolean;
}

const AS_WRITTEN = new ClassReader(
  { ignoreCase: false, multiline: false, dotAll: true, unicode: 'u' },
  () => undefined,
);

/** In `\b[a0-9]`, they are `\b`, `a` and `0-9`. Only a character such as `a` has a `symbol`. */
export function membersOf(source: string, flags: string): Member[] {
  const syntax = flags.includes('v') ? parseNativeSyntax(source, 'v') : parseJsSyntax(source);
  if (!('pattern' in syntax)) return [];
  const members: Member[] = [];
  const add = (node: AST.Node, set: SymbolSet, symbol?: string): void => {
    const span = { start: syntax.locate(node.start), end: syntax.locate(node.end) };
    members.push({ ...span, set, symbol, isInClass: node.type !== 'Assertion' });
  };
  const addIfListed = (node: ClassNode, symbol?: string): void => {
    if (isListed(node)) add(node, AS_WRITTEN.valueOf(node).one.set, symbol);
  };
  const mayMatchLines = mayHaveFlag(source, flags, 'm');
  visitRegExpAST(syntax.pattern, {
    onCharacterEnter: (node) => addIfListed(node, String.fromCodePoint(node.value)),
    onCharacterClassRangeEnter: (node) => addIfListed(node),
    onCharacterSetEnter: (node) => addIfListed(node),
    onAssertionEnter(node) {
      if (node.kind === 'word') add(node, WORD_CHARACTERS);
      else if (mayMatchLines && (node.kind === 'start' || node.kind === 'end')) add(node, LINE_BREAKS);
    },
  });
  return members;
}

/** For the whole regex, or for a group such as `(?i:…)`. */
export function mayHaveFlag(source: string, flags: string, flag: 'i' | 'm'): boolean {
  return flags.includes(flag) || new RegExp(`\\(\\?[ims]*${flag}`).test(source);
}

const LISTS = new Set(['CharacterClass', 'ClassIntersection', 'ClassSubtraction', 'StringAlternative']);

function isListed({ parent }: ClassNode): boolean {
  return LISTS.has(parent.type);
}
