import { applyEdits } from '../syntax/spans';
import type { Edit, Span } from '../syntax/tree';

/** A stretch of the original text, or new text. */
type Piece = Span | string;

/** A text that takes several rounds of edits, and gives them back as one round on the original. */
export class EditedText {
  private pieces: Piece[];

  constructor(private readonly original: string) {
    this.pieces = [{ start: 0, end: original.length }];
  }

  get text(): string {
    return applyEdits(this.original, this.edits);
  }

  /** In order, and none of them idle. */
  get edits(): Edit[] {
    const edits: Edit[] = [];
    const { length } = this.original;
    let start = 0;
    let text = '';
    for (const piece of [...this.pieces, { start: length, end: length }]) {
      if (typeof piece === 'string') {
        text += piece;
        continue;
      }
      if (text !== this.original.slice(start, piece.start)) edits.push({ start, end: piece.start, text });
      start = piece.end;
      text = '';
    }
    return edits;
  }

  /** These are to the text as it is now, and must not overlap. Insertions at one offset keep their order. */
  apply(edits: readonly Edit[]): void {
    const pieces: Piece[] = [];
    let position = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      pieces.push(...this.slice(position, edit.start), edit.text);
      position = edit.end;
    }
    this.pieces = [...pieces, ...this.slice(position, Infinity)];
  }

  private slice(start: number, end: number): Piece[] {
    const inside: Piece[] = [];
    let offset = 0;
    for (const piece of this.pieces) {
      const length = typeof piece === 'string' ? piece.length : piece.end - piece.start;
      const from = Math.max(0, start - offset);
      const past = Math.min(length, end - offset);
      offset += length;
      if (from >= past) continue;
      inside.push(
        typeof piece === 'string' ? piece.slice(from, past) : { start: piece.start + from, end: piece.start + past },
      );
    }
    return inside;
  }
}
