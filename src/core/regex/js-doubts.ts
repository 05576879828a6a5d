// What JavaScript reads as plain characters, which is never what their author meant.

import type { AST } from '@eslint-community/regexpp';
import { mayMean } from '../symbols/notation';
import type { PatternDoubt, PatternSpan } from './parsed-regex';

type Doubt = Omit<PatternDoubt, keyof PatternSpan>;

const POSIX_CLASS = /\[:\^?[a-z]+:\]$/;
const PYTHON_ESCAPE = /\\U([0-9a-fA-F]{8})|\\./g;
/** The escapes that are anchors in other engines. */
const MEANT_ANCHORS: Record<string, string[] | undefined> = { A: ['^'], z: ['$'], Z: ['$'] };

/** `pattern` is the text that the node's offsets are into. */
export function doubtAbout(node: AST.Node, pattern: string): Doubt | undefined {
  const { raw } = node;
  if (node.type === 'CharacterClass') return doubtAboutClass(node, pattern);
  if (node.type !== 'Character') return undefined;
  if (isNeedlessEscape(node)) {
    const letter = raw[1];
    const message = `In JavaScript, \`${raw}\` is just the letter ${letter}.`;
    return { kind: 'other-engine', message, rewrites: [...(MEANT_ANCHORS[letter] ?? []), letter] };
  }
  if (raw === '{' && /^\{,\d+\}/.test(pattern.slice(node.start, node.start + 12))) {
    const message = 'In JavaScript, `{,n}` is just those characters. For "at most n", write `{0,n}`.';
    return { kind: 'other-engine', message, rewrites: ['{0', '\\{'] };
  }
  if (isWholeAlternative(node, pattern) && mayMean(raw, 'epsilon')) {
    const message = `Between slashes, \`${raw}\` is an ordinary symbol. The empty word is \`()\`.`;
    return { kind: 'operator-as-symbol', message, rewrites: ['()', `[${raw}]`] };
  }
  return undefined;
}

function isNeedlessEscape({ raw, value }: AST.Character): boolean {
  return /^\\[a-z]$/i.test(raw) && value === raw.charCodeAt(1);
}

function charactersOf({ elements }: AST.CharacterClass): AST.Character[] {
  return elements.flatMap((element) => {
    if (element.type === 'CharacterClassRange') return [element.min, element.max];
    return element.type === 'Character' ? [element] : [];
  });
}

function doubtAboutClass(node: AST.CharacterClass, pattern: string): Doubt | undefined {
  const { raw } = node;
  if (POSIX_CLASS.test(raw)) {
    const message =
      'JavaScript has no POSIX classes, so this is a class of the characters that are written. Use a range such as `[a-z]`, or `\\p{L}`.';
    return { kind: 'other-engine', message, rewrites: [] };
  }
  const closesAgain = node.elements.length === 0 && /^(?:\\.|[^\\[\]])*\]/.test(pattern.slice(node.end));
  if (closesAgain) {
    const message = `In JavaScript, \`${raw}\` is a whole class. For a \`]\` among its members, write \`\\]\`.`;
    return { kind: 'other-engine', message, rewrites: [`${raw.slice(0, -1)}\\]`] };
  }
  const escape = charactersOf(node).find(isNeedlessEscape);
  if (!escape) return undefined;
  const inJavaScript = raw.replace(PYTHON_ESCAPE, (text, digits?: string) =>
    digits === undefined ? text : `\\u{${digits.replace(/^0+(?=.)/, '')}}`,
  );
  const message = `In JavaScript, \`${escape.raw}\` is just the letter ${escape.raw[1]}.`;
  return { kind: 'other-engine', message, rewrites: inJavaScript === raw ? [] : [inJavaScript] };
}

function isWholeAlternative({ start, end }: AST.Node, pattern: string): boolean {
  return /^[(|]?$/.test(pattern.charAt(start - 1)) && /^[)|]?$/.test(pattern.charAt(end));
}
