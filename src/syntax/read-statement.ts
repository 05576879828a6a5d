import { MAX_NESTING } from '../core/limits';
import { explainError } from './explain-error';
import { guessesFor } from './foreign-notations';
import type * as ast from './generated/ast';
import { tooDeep } from './lower-expression';
import { Malformed } from './lower-names';
import { lowerDeclaration, lowerMember } from './lower-statement';
import type { StatementParser, StatementRule } from './statement-parser';
import type { Declaration, Member, SyntaxProblem, Token } from './tree';

/** One statement's tokens as a tree, or what is wrong with them. */
export function readStatement(
  parser: StatementParser,
  text: string,
  tokens: readonly Token[],
  inBlock: boolean,
): Declaration | Member | SyntaxProblem {
  const excess = findExcessNesting(tokens);
  if (excess) return tooDeep(excess);
  const rule = inBlock ? 'Member' : 'Declaration';
  const parsed = parser.parseStatement(text, tokens, rule);
  if (typeof parsed === 'number') {
    const problem = explainError(
      text,
      tokens,
      parsed,
      parser.expectedAfter(text, tokens.slice(0, parsed), rule),
      inBlock,
    );
    return withGuess(problem, parser, text, tokens, rule);
  }
  try {
    return inBlock ? lowerMember(parsed as ast.Member) : lowerDeclaration(parsed as ast.Declaration);
  } catch (error) {
    if (error instanceof Malformed) return error.problem;
    throw error;
  }
}

/** The parser recurses, so depth is checked before it runs. */
function findExcessNesting(tokens: readonly Token[]): Token | undefined {
  let depth = 0;
  return tokens.find(({ type }) => (depth += type === '(' ? 1 : type === ')' ? -1 : 0) > MAX_NESTING);
}

function withGuess(
  problem: SyntaxProblem,
  parser: StatementParser,
  text: string,
  tokens: readonly Token[],
  rule: StatementRule,
): SyntaxProblem {
  const [start, end] = [tokens[0].start, tokens.at(-1)!.end];
  for (const guess of guessesFor(text.slice(start, end))) {
    const guessed = parser.scan(guess).tokens;
    if (guessed.length > 0 && typeof parser.parseStatement(guess, guessed, rule) === 'number') continue;
    return {
      ...problem,
      message: `${problem.message} Did you mean \`${guess}\`?`,
      fix: { title: `Change to: ${guess}`, edit: { start, end, text: guess } },
    };
  }
  return problem;
}
