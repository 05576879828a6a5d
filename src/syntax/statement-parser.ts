import { createParser, LangiumParser, type AstNode, type LangiumCoreServices } from 'langium';
import type { FsaLexer, Scan } from './lexer';
import type { Token } from './tree';

export type StatementRule = 'Declaration' | 'Member';

/** A token that may come next, and the grammar rules that it would be in, outermost first. */
export interface Expectation {
  readonly type: string;
  readonly rules: readonly string[];
}

/** Langium ends its rules' names with this, so that they cannot clash with Chevrotain's own members. */
const RULE_SUFFIX = '\u200b';

/** Langium's parser, run on one statement at a time. That also keeps its syntax tree builder, quadratic in a node's children, linear. */
export class StatementParser extends LangiumParser {
  declare protected readonly lexer: FsaLexer;

  static create(services: LangiumCoreServices): StatementParser {
    const parser = createParser(services.Grammar, new StatementParser(services), services.parser.Lexer.definition);
    parser.finalize();
    return parser;
  }

  scan(text: string): Scan {
    return this.lexer.scan(text);
  }

  /** The statement's tree, or the index of the first token that cannot be part of one. */
  parseStatement(text: string, tokens: readonly Token[], rule: StatementRule): AstNode | number {
    const input = this.lexer.prepare(text, tokens);
    const { value, parserErrors } = super.parse(text, { rule });
    if (parserErrors.length === 0) return value;
    const reported = input.indexOf(parserErrors[0].token);
    // With two tokens of lookahead, the parser may give up before the token that is at fault.
    let culprit = reported < 0 ? tokens.length : reported;
    while (
      culprit < tokens.length &&
      this.expectedAfter(text, tokens.slice(0, culprit), rule).some(({ type }) => fits(tokens[culprit], type))
    ) {
      culprit++;
    }
    return culprit;
  }

  expectedAfter(text: string, tokens: readonly Token[], rule: StatementRule): Expectation[] {
    return this.wrapper.computeContentAssist(rule + RULE_SUFFIX, this.lexer.prepare(text, tokens)).map((path) => ({
      type: path.nextTokenType.name,
      rules: path.ruleStack.map((name) => name.replace(RULE_SUFFIX, '')),
    }));
  }
}

function fits(token: Token, type: string): boolean {
  return token.type === type || (type === 'NAME' && token.isWord);
}
