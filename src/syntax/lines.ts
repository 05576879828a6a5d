import { lowerBound } from '../core/collections';

/** Maps offsets to zero-based lines and UTF-16 columns. A line ends at LF, CR or CRLF. */
export class Lines {
  private readonly starts = [0];

  constructor(text: string) {
    for (const match of text.matchAll(/\r\n?|\n/g)) this.starts.push(match.index + match[0].length);
  }

  locate(offset: number): { line: number; character: number } {
    const line = lowerBound(this.starts, offset + 1) - 1;
    return { line, character: offset - this.starts[line] };
  }

  /** As a person counts. */
  lineNumber(offset: number): number {
    return this.locate(offset).line + 1;
  }
}
