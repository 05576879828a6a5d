import type { Token } from './tree';

const AUTOMATON_KEYWORDS = new Set(['dfa', 'nfa', 'gnfa', 'partial']);
const ONE_LINE_KEYWORDS = new Set(['alphabet', 'regex', 'let', 'hom', 'assert']);
const ROLE_KEYWORDS = new Set(['states', 'start', 'initial', 'accept', 'final', 'trap']);
export const ARROWS = new Set(['->', '→']);
const CONTINUING = new Set([
  ',',
  '..',
  '=',
  '==',
  '!=',
  '≠',
  '<=',
  '⊆',
  '>=',
  '⊇',
  'isomorphic',
  '|',
  '∪',
  '&',
  '∩',
  '-',
  '.',
  '∘',
  '·',
  ...ARROWS,
]);

/** Such a line can only go on from the one before. Read by itself, it would leave half a definition looking whole. */
function startsWithOperator(type: string): boolean {
  return type === '+' || (CONTINUING.has(type) && type !== 'isomorphic' && !ARROWS.has(type));
}

export function isName(token: Token | undefined): boolean {
  return token !== undefined && (token.isWord || token.type === 'QUOTED');
}

function nextOnLine(tokens: readonly Token[], index: number): Token | undefined {
  const next = tokens[index + 1] as Token | undefined;
  return next?.startsLine ? undefined : next;
}

export function startsDeclaration(tokens: readonly Token[], index: number): boolean {
  const { type } = tokens[index];
  const next = nextOnLine(tokens, index);
  if (!next || !(AUTOMATON_KEYWORDS.has(type) || ONE_LINE_KEYWORDS.has(type))) return false;
  return next.isWord || (type === 'assert' && !CONTINUING.has(next.type) && !/^[)\]}]$/.test(next.type));
}

export function startsMember(tokens: readonly Token[], index: number): boolean {
  const next = nextOnLine(tokens, index);
  return (
    next !== undefined &&
    isName(tokens[index]) &&
    (ARROWS.has(next.type) || (ROLE_KEYWORDS.has(tokens[index].type) && isName(next)))
  );
}

/** Whether a statement that has come this far goes on after a line break. */
export function continuesAfter(tokens: readonly Token[]): boolean {
  const depth = tokens.reduce(
    (open, { type }) => open + (/^[([{]$/.test(type) ? 1 : /^[)\]}]$/.test(type) ? -1 : 0),
    0,
  );
  return depth > 0 || CONTINUING.has(tokens.at(-1)?.type ?? '');
}

/**
 * The index just past the statement that begins at `first`. An automaton's header ends with its opening brace.
 * A line that plainly begins a statement is never taken as the rest of an unfinished one.
 */
export function findStatementEnd(
  tokens: readonly Token[],
  first: number,
  inBlock: boolean,
): { past: number; opensBlock: boolean } {
  const mayBeHeader = !inBlock && !ONE_LINE_KEYWORDS.has(tokens[first].type);
  const open: string[] = [];
  let index = first;
  for (; index < tokens.length; index++) {
    const { type, startsLine } = tokens[index];
    const previous = index > first ? tokens[index - 1].type : '';
    if (startsLine && index > first) {
      const continues =
        open.length > 0 ||
        (CONTINUING.has(previous) && !(inBlock && previous === 'isomorphic')) ||
        (mayBeHeader ? type === '{' : !inBlock && startsWithOperator(type));
      const isFresh =
        startsDeclaration(tokens, index) ||
        ((inBlock || (mayBeHeader && open.length === 0) || AUTOMATON_KEYWORDS.has(tokens[first].type)) &&
          startsMember(tokens, index));
      // In `p ->` ⏎ `start on a`, the keyword is a state.
      if (!continues || (isFresh && tokens[index + 1].type !== 'on')) break;
    }
    if (type === ';' && open.length === 0) break;
    if (type === '}' && inBlock && !open.includes('{')) break;
    if (type === '{' && mayBeHeader && !opensList(tokens, index, previous)) {
      return { past: index + 1, opensBlock: true };
    }
    if (type === '(' || type === '[' || type === '{') open.push(type);
    else if (type === ')' || type === ']' || type === '}') open.pop();
  }
  return { past: index, opensBlock: false };
}

function opensList(tokens: readonly Token[], brace: number, previous: string): boolean {
  if (previous === '=' || previous === 'over') return previous === '=' || !startsMember(tokens, brace + 1);
  // Without its `over`, an alphabet is still told by the brace that follows it.
  let index = brace + 1;
  while (
    index < tokens.length &&
    !tokens[index].startsLine &&
    (isName(tokens[index]) || tokens[index].type === ',' || tokens[index].type === '..')
  ) {
    index++;
  }
  return tokens[index]?.type === '}' && nextOnLine(tokens, index)?.type === '{';
}
