// What JavaScript reads as plain characters, which is never what their author meant.

import type { AST } from '@eslint-community/regexpp';
import type { PatternDoubt, PatternSpan } from './parsed-regex';

type Doubt = Omit<PatternDoubt, keyof PatternSpan>;

const POSIX_CLASS = /^\[\^?\[:[a-z]+:\]$/;
/** The escapes that are anchors in other engines. */
const MEANT_ANCHORS: Record<string, string[] | undefined> = { A: ['^'], z: ['$'], Z: ['$'] };

/** `pattern` is the text that the node's offsets are into. */
export function doubtAbout(node: AST.Node, pattern: string): Doubt | undefined {
  const { raw } = node;
  if (node.type === 'CharacterClass' && POSIX_CLASS.test(raw)) {
    const message =
      'JavaScript has no POSIX classes, so this is a class of the characters that are written. Use a range such as `[a-z]`, or `\\p{L}`.';
    return { kind: 'other-engine', message, rewrites: [] };
  }
  if (node.type !== 'Character') return undefined;
  if (/^\\[a-z]$/i.test(raw) && node.value === raw.charCodeAt(1)) {
    const letter = raw[1];
    const message = `In JavaScript, \`${raw}\` is just the letter ${letter}.`;
    return { kind: 'other-engine', message, rewrites: [...(MEANT_ANCHORS[letter] ?? []), letter] };
  }
  if (raw === '{' && /^\{,\d+\}/.test(pattern.slice(node.start, node.start + 12))) {
    const message = 'In JavaScript, `{,n}` is just those characters. For "at most n", write `{0,n}`.';
    return { kind: 'other-engine', message, rewrites: ['{0', '\\{'] };
  }
  if (/^[εϵλ]$/.test(raw) && isWholeAlternative(node, pattern)) {
    const message = `Between slashes, \`${raw}\` is an ordinary symbol. The empty word is \`()\`.`;
    return { kind: 'operator-as-symbol', message, rewrites: ['()', `[${raw}]`] };
  }
  return undefined;
}

function isWholeAlternative({ start, end }: AST.Node, pattern: string): boolean {
  return /^[(|]?$/.test(pattern.charAt(start - 1)) && /^[)|]?$/.test(pattern.charAt(end));
}
