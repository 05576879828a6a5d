import { ARROWS } from './keywords';
import { isName, startsDeclaration } from './statements';
import type { Token } from './tree';

/** For a line in an automaton that looks like a declaration. Undefined where a missing `}` is the likelier mistake. */
export function explainMisplaced(tokens: readonly Token[], index: number): string | undefined {
  const { type } = tokens[index];
  if (type === 'assert') {
    return startsDeclaration(tokens, index) && isClosedLater(tokens, index)
      ? "An assertion goes after the automaton's closing brace."
      : undefined;
  }
  if (type !== 'alphabet' || ARROWS.has(tokens[index + 1]?.type)) return undefined;
  // The textbook's 5-tuple suggests a line such as `alphabet a, b`.
  const isNamed = isName(tokens[index + 1]) && ['=', '{'].includes(tokens[index + 2]?.type);
  return isNamed ? undefined : 'The alphabet goes before the opening brace, as in `dfa M over {0, 1} {`.';
}

function isClosedLater(tokens: readonly Token[], first: number): boolean {
  for (let index = first, depth = 0; index < tokens.length; index++) {
    const { type, startsLine } = tokens[index];
    if (startsLine && type !== 'assert' && startsDeclaration(tokens, index)) return false;
    if (type === '{') depth++;
    if (type === '}') depth--;
    if (depth < 0) return true;
  }
  return false;
}
