import {
  createParser,
  LangiumParser,
  type AstNode,
  type CstNodeBuilder,
  type LangiumCoreServices,
  type ParseResult,
} from 'langium';
import { follow, type Expectation, type RuleName } from './expectations';
import type * as ast from './generated/ast';
import { AUTOMATON_KEYWORDS } from './keywords';
import type { FsaLexer, Scan } from './lexer';
import type { Span, Token } from './tree';

/** What a statement can be, inside an automaton's braces and outside them. */
export type Statement = ast.Member | ast.Declaration | ast.AutomatonHeader;

/** Where the tokens stop being a statement, and what could have stood there. */
export interface Mismatch {
  readonly fitting: number;
  readonly expected: readonly Expectation[];
}

export function followStatement(tokens: readonly Token[], inBlock: boolean): Mismatch {
  return follow(inBlock ? ['Member'] : ['Declaration', 'AutomatonHeader'], tokens);
}

/** Langium's parser, run on one statement at a time. */
export class StatementParser extends LangiumParser {
  declare protected readonly lexer: FsaLexer;

  static create(services: LangiumCoreServices): StatementParser {
    const parser = createParser(services.Grammar, new StatementParser(services), services.parser.Lexer.definition);
    parser.finalize();
    // It is given no comments. Langium would still look for a place for them at each token, which is quadratic.
    (parser['nodeBuilder'] as CstNodeBuilder).addHiddenNodes = () => undefined;
    return parser;
  }

  scan(text: string): Scan {
    return this.lexer.scan(text);
  }

  scanPieces(text: string): Iterator<Scan, void> {
    return this.lexer.pieces(text);
  }

  scanPart(text: string, { start, end }: Span): Token[] {
    const { tokens } = this.scan(text.slice(start, end));
    return tokens.map((token) => ({ ...token, start: start + token.start, end: start + token.end }));
  }

  parseTokens<Node extends AstNode>(text: string, tokens: readonly Token[], rule: RuleName): ParseResult<Node> {
    this.lexer.prepare(text, tokens);
    return this.parse<Node>(text, { rule });
  }

  /** Undefined if the tokens are not one. A header may lack its brace, which the reader of the file then reports. */
  parseStatement(text: string, tokens: readonly Token[], inBlock: boolean): Statement | undefined {
    const isHeader = !inBlock && AUTOMATON_KEYWORDS.has(tokens[0].type);
    const { value, parserErrors } = isHeader
      ? this.parseTokens<Statement>(text, withBrace(tokens), 'AutomatonHeader')
      : this.parseTokens<Statement>(text, tokens, inBlock ? 'Member' : 'Declaration');
    return parserErrors.length === 0 ? value : undefined;
  }
}

function withBrace(header: readonly Token[]): readonly Token[] {
  const { type, end } = header.at(-1)!;
  return type === '{' ? header : [...header, { type: '{', start: end, end, isWord: false, startsLine: false }];
}
