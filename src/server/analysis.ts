import type { Position, Range, TextEdit } from 'vscode-languageserver';
import { inFileOrder } from '../checker/check';
import { deepChecks, type DeepCheck } from '../checker/deep-checks';
import type { Diagnostic } from '../checker/diagnostic';
import type { Definition, Model } from '../checker/model';
import { advance } from '../core/pace';
import { Lines } from '../syntax/lines';
import { findAt } from '../syntax/spans';
import type { Declaration, Edit, SourceFile, Span } from '../syntax/tree';

/** Checks take turns among this many, so a quick one need not wait for a slow one, and memory stays bounded. */
const CONCURRENT_CHECKS = 3;

/** One version of one file, with the costly checks that are still running on it. */
export class Analysis {
  readonly source: SourceFile;
  /** Set when the text has changed or the file has closed. */
  isObsolete = false;
  private readonly lines: Lines;
  private readonly untried: DeepCheck[];
  private readonly slow: DeepCheck[] = [];
  private readonly results = new Map<Declaration, Diagnostic[]>();
  private definitions?: Map<Declaration, Definition>;

  constructor(
    readonly uri: string,
    readonly version: number,
    readonly model: Model,
  ) {
    this.source = model.source;
    this.lines = new Lines(model.source.text);
    this.untried = deepChecks(model).reverse();
  }

  get isSettled(): boolean {
    return this.untried.length === 0 && this.slow.length === 0;
  }

  /** How many costly checks have ended. */
  get finishedCount(): number {
    return this.results.size;
  }

  get diagnostics(): Diagnostic[] {
    return inFileOrder([this.model.diagnostics, ...this.results.values()].flat());
  }

  /** Undefined while the declaration's costly check has not ended, or if it has none. */
  resultOf(node: Declaration): Diagnostic[] | undefined {
    return this.results.get(node);
  }

  /** Works on the costly checks for about this long. Returns the one that was last interrupted, with its progress. */
  work(milliseconds: number): { title: string; states: number } | undefined {
    const deadline = performance.now() + milliseconds;
    let interrupted;
    while (!this.isSettled && performance.now() < deadline) {
      const check = this.untried.pop() ?? this.slow.shift()!;
      const step = advance(check.task, milliseconds / 2);
      if (step.done) this.results.set(check.node, step.value);
      else {
        const place = this.untried.length > 0 ? this.slow.length : CONCURRENT_CHECKS - 1;
        this.slow.splice(place, 0, check);
        interrupted = { title: check.title, states: step.value };
      }
    }
    return interrupted;
  }

  declarationAt(offset: number): Declaration | undefined {
    return findAt(this.source.declarations, offset);
  }

  definitionOf(node: Declaration | undefined): Definition | undefined {
    if (!node) return undefined;
    this.definitions ??= new Map(this.model.definitions.map((definition) => [definition.node, definition]));
    return this.definitions.get(node);
  }

  offsetAt({ line, character }: Position): number {
    return this.lines.offsetAt(line, character);
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  positionAt(offset: number): Position {
    return this.lines.locate(offset);
  }

  /** Counted from 1, for messages. */
  lineNumberOf({ start }: Span): number {
    return this.lines.lineNumber(start);
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  /** In order, since the protocol applies insertions at one place as they are listed. */
  textEdits(edits: readonly Edit[]): TextEdit[] {
    return edits
      .toSorted((a, b) => a.start - b.start || a.end - b.end)
      .map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }
}
