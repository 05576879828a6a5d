import { lowerBound } from '../core/collections';

/** Maps offsets to zero-based lines and UTF-16 columns. A line ends at LF, CR or CRLF. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (const match of text.matchAll(/\r\n?|\n/g)) this.starts.push(match.index + match[0].length);
  }

  locate(offset: number): { line: number; character: number } {
    const line = lowerBound(this.starts, offset + 1) - 1;
    return { line, character: offset - this.starts[line] };
  }

  /** A place past the end of a line or of the text means that end. */
  offsetAt(line: number, character: number): number {
    if (line >= this.starts.length) return this.text.length;
    const next = this.starts[line + 1] as number | undefined;
    const breakLength = next !== undefined && next > 1 && this.text.startsWith('\r\n', next - 2) ? 2 : 1;
    const end = next === undefined ? this.text.length : next - breakLength;
    return Math.min(this.starts[line] + character, end);
  }

  /** As a person counts. */
  lineNumber(offset: number): number {
    return this.locate(offset).line + 1;
  }
}
