import { quote } from '../../core/symbols/spelling';
import { commentsWithin } from '../../syntax/comments';
import { textOf } from '../../syntax/spans';
import type { DescriptionLiteral, Edit, Slip, Span } from '../../syntax/tree';
import type { DiagnosticCode, Fix } from '../diagnostic';
import { changeTo } from '../fixes/nearest';
import type { CheckContext } from '../model';
import type { SymbolScope } from '../symbol-scope';

/** Reports the errors in one description, and counts them. */
export class Mistakes {
  count = 0;

  constructor(
    readonly context: CheckContext,
    readonly node: DescriptionLiteral,
    private readonly scope: SymbolScope,
  ) {}

  get hasAny(): boolean {
    return this.count > 0;
  }

  textOf(span: Span): string {
    return textOf(this.context.source, span);
  }

  report(code: DiagnosticCode, span: Span, message: string, fixes: Fix[] = []): void {
    this.count++;
    const keepingComments = (fix: Fix): Fix => ({ ...fix, edits: fix.edits.map((edit) => this.withComments(edit)) });
    this.context.reporter.report(code, span, message, { severity: 'error', fixes: () => fixes.map(keepingComments) });
  }

  /** The comments that an edit would drop go before its text. Its line may have to go on, so each becomes a block. */
  private withComments(edit: Edit): Edit {
    const inside = commentsWithin(this.context.source, edit).map((comment) => this.textOf(comment));
    const asBlock = (text: string): string =>
      text.startsWith('//') ? `/* ${text.slice(2).trim().replaceAll('*/', '* /')} */` : text;
    const dropped = inside.filter((text) => !edit.text.includes(text));
    return { ...edit, text: [...dropped.map(asBlock), edit.text].join(' ') };
  }

  /** `corrections` are what might be written in the span's place. */
  mismatch(span: Span, message: string, corrections: readonly string[] = []): void {
    const fixes = corrections.map((text) => changeTo(span, text));
    this.report('type-mismatch', span, message, fixes);
  }

  reportSlip({ code, message, correction, ...span }: Slip): void {
    const title = correction ? `Change to ${correction.trim()}` : 'Remove it';
    const fixes = correction === undefined ? [] : [{ title, edits: [{ ...span, text: correction }] }];
    this.report(code, span, message, fixes);
  }

  /** How a bare name is written as a word, if its symbols are those of the statement as far as they are known. */
  asWord(name: string): string | undefined {
    const known = this.scope.given();
    if (known.hasLongSymbols && known.has(name)) return `[${name}]`;
    const isSpelled = known.size > 0 ? Array.from(name).every((symbol) => known.has(symbol)) : /^[a-e\d]+$/.test(name);
    return isSpelled ? quote(name) : undefined;
  }
}
