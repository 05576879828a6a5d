import { formatCount } from '../core/limits';
import { explainMisplaced } from './misplaced';
import { readStatement } from './read-statement';
import { lineBreakOf, lineEnd, textOf } from './spans';
import type { StatementParser } from './statement-parser';
import { findStatementEnd, isName, startsDeclaration, startsMember } from './statements';
import type {
  AutomatonDeclaration,
  Declaration,
  Member,
  SourceFile,
  Span,
  StatementExtent,
  SyntaxProblem,
  Token,
} from './tree';

/** In UTF-16 units. A file this large still parses and checks within a 1 GB heap. */
export const MAX_SOURCE_LENGTH = 5_000_000;
/** A file with more is not `.fsa` text at all, and explaining each error would take long. */
const MAX_SYNTAX_ERRORS = 200;

export function readFile(parser: StatementParser, text: string): SourceFile {
  const refusal =
    text.length > MAX_SOURCE_LENGTH
      ? `This file has more than ${formatCount(MAX_SOURCE_LENGTH)} characters, which is the limit for a .fsa file. Keep a machine this large as JSON or AT&T text.`
      : undefined;
  const { tokens, comments } = parser.scan(refusal ? '' : text);
  const reader = new FileReader(parser, text, tokens);
  if (refusal) reader.problems.push({ start: 0, end: 1, message: refusal, isLimit: true });
  reader.read();
  const { statements, declarations, brokenDeclarations, problems } = reader;
  return { text, tokens, comments, statements, declarations, brokenDeclarations, problems };
}

interface Block {
  /** Absent when the header did not parse. */
  readonly header?: AutomatonDeclaration;
  /** Whether it has an opening brace. Without one, an error is already out, and its lines add none. */
  readonly opened: boolean;
  readonly members: Member[];
  readonly brokenMembers: string[][];
}

class FileReader {
  readonly statements: StatementExtent[] = [];
  readonly declarations: Declaration[] = [];
  readonly brokenDeclarations: { start: number; end: number; names: string[] }[] = [];
  readonly problems: SyntaxProblem[] = [];
  private block?: Block;
  private index = 0;

  constructor(
    private readonly parser: StatementParser,
    private readonly text: string,
    private readonly tokens: readonly Token[],
  ) {}

  read(): void {
    const { tokens } = this;
    while (this.index < tokens.length) {
      const token = tokens[this.index];
      if (this.problems.length >= MAX_SYNTAX_ERRORS) {
        this.block?.brokenMembers.push([]);
        this.problems.push({
          ...token,
          message: `There are ${MAX_SYNTAX_ERRORS} syntax errors before this, so the rest of the file was not read.`,
        });
        break;
      }
      if (this.block && startsDeclaration(tokens, this.index) && !this.misplaced) this.closeBlock(false);
      if (token.type === ';') this.index++;
      else if (token.type === '}') this.closingBrace(token);
      else if (this.block) this.member(this.block);
      else if (startsMember(tokens, this.index)) this.strayMember(token);
      else this.declaration();
    }
    if (this.block) this.closeBlock(false);
  }

  private get followsMistake(): boolean {
    return this.statements.at(-1)?.broken ?? false;
  }

  /** What to say of a line that is meant as part of the open automaton, but belongs outside it. */
  private get misplaced(): string | undefined {
    return this.block?.opened ? explainMisplaced(this.tokens, this.index) : undefined;
  }

  private take(inBlock: boolean): {
    tokens: Token[];
    opensBlock: boolean;
    result: Declaration | Member | SyntaxProblem;
  } {
    const first = this.index;
    const { past, opensBlock } = findStatementEnd(this.tokens, first, inBlock);
    const tokens = this.tokens.slice(first, (this.index = past));
    const result = readStatement(this.parser, this.text, tokens, inBlock);
    this.statements.push({ first, past, inBlock, broken: 'message' in result });
    return { tokens, opensBlock, result };
  }

  private declaration(): void {
    const { tokens, opensBlock, result } = this.take(false);
    const extent = { start: tokens[0].start, end: tokens.at(-1)!.end };
    if ('message' in result) {
      const over = opensBlock && tokens.at(-2)?.type === 'over' && tokens.at(-2);
      this.problems.push(
        over
          ? { start: over.start, end: over.end, message: 'Expected an alphabet after `over`, such as `{0, 1}`.' }
          : result,
      );
      this.brokenDeclarations.push({
        ...extent,
        names: tokens[0].type === 'assert' ? [] : this.namesIn(leadingWords(tokens)),
      });
      if (opensBlock) this.openBlock(undefined, true);
    } else if (result.kind === 'automaton') {
      const opened = tokens.at(-1)!.type === '{';
      if (!opened) this.problems.push(this.missingOpeningBrace(result, tokens.at(-1)!));
      this.openBlock(result, opened);
    } else this.declarations.push(result as Declaration);
  }

  private member(block: Block): void {
    const { misplaced } = this;
    const { tokens, result } = this.take(true);
    if (!('message' in result)) {
      block.members.push(result as Member);
      return;
    }
    if (misplaced) this.problems.push({ ...tokens[0], message: misplaced });
    else if (block.opened || block.header) this.problems.push(result);
    // An unclosed quote swallows names, so they are looked for in the text.
    block.brokenMembers.push([
      ...this.namesIn(tokens),
      ...tokens
        .filter(({ type }) => type === 'STRAY')
        .flatMap((token) => textOf({ text: this.text }, token).split(/[^\p{L}\p{N}_']+/u)),
    ]);
  }

  private strayMember({ start, end }: Token): void {
    if (!this.followsMistake) {
      this.problems.push({ start, end, message: 'This line belongs inside an automaton, such as `nfa Name { … }`.' });
      this.brokenDeclarations.push({ start, end, names: [] });
    }
    this.openBlock(undefined, false);
  }

  private closingBrace({ start, end }: Token): void {
    this.index++;
    if (this.block) this.closeBlock(true);
    else if (!this.followsMistake) {
      this.problems.push({
        start,
        end,
        message: 'This `}` closes nothing.',
        fix: { title: 'Remove it', edit: { start, end, text: '' } },
      });
    }
  }

  private openBlock(header: AutomatonDeclaration | undefined, opened: boolean): void {
    this.block = { header, opened, members: [], brokenMembers: [] };
  }

  private closeBlock(closed: boolean): void {
    const { header, opened, members, brokenMembers } = this.block!;
    const { end } = this.tokens[this.index - 1];
    this.block = undefined;
    if (!header) {
      if (this.brokenDeclarations.length > 0) this.brokenDeclarations.at(-1)!.end = end;
      return;
    }
    // A brace that an unfinished last line swallowed is part of that line's mistake.
    if (opened && !closed && !this.followsMistake) this.problems.push(this.missingClosingBrace(header, end));
    if (!opened) brokenMembers.push([]);
    this.declarations.push({ ...header, end, closed, members, brokenMembers });
  }

  private missingOpeningBrace(header: AutomatonDeclaration, { start, end }: Span): SyntaxProblem {
    const hasBody = startsMember(this.tokens, this.index) || this.tokens[this.index]?.type === '}';
    const text = hasBody ? ' {' : ` {${lineBreakOf(this.text)}}`;
    return {
      start,
      end,
      message: `Expected \`{\` to open the body of \`${header.name.text}\`.`,
      fix: { title: 'Add the brace', edit: { start: end, end, text } },
    };
  }

  private missingClosingBrace(header: AutomatonDeclaration, bodyEnd: number): SyntaxProblem {
    const at = lineEnd(this.text, bodyEnd);
    const fix = { title: 'Add the closing brace', edit: { start: at, end: at, text: `${lineBreakOf(this.text)}}` } };
    return {
      start: header.bodyStart - 1,
      end: header.bodyStart,
      message: `The body of \`${header.name.text}\` is never closed with \`}\`.`,
      fix,
    };
  }

  private namesIn(tokens: readonly Token[]): string[] {
    return tokens.filter(isName).map((token) => textOf({ text: this.text }, token).replace(/^"|"$/g, '').normalize());
  }
}

/** The tokens in which a declaration's own name must be, if it has one. */
function leadingWords(tokens: readonly Token[]): Token[] {
  const stop = tokens.findIndex(({ type }) => type === '=' || type === 'over' || type === '{');
  return tokens.slice(0, Math.min(4, stop < 0 ? tokens.length : stop));
}
