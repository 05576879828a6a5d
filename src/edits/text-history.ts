// The versions that a text has had, for an undo that needs no text editor.

export type Direction = 'undo' | 'redo';

export type ChangeKind = Direction | 'typed' | 'other';

/** From line number `line` on, the lines `removed` give way to the lines `inserted`. Each line has its `\n`. */
export interface LineChange {
  readonly line: number;
  readonly removed: readonly string[];
  readonly inserted: readonly string[];
}

const MOST_STEPS = 1000;
const OPPOSITE = { undo: 'redo', redo: 'undo' } as const;

export class TextHistory {
  private lines: readonly string[];
  /** The changes that each direction would make, with the next one last. */
  private readonly steps: Record<Direction, LineChange[]> = { undo: [], redo: [] };
  private wasTyped = false;

  constructor(text: string) {
    this.lines = linesOf(text);
  }

  /** What to do to the text. The history itself moves on when it is told of the result. */
  next(direction: Direction): LineChange | undefined {
    return this.steps[direction].at(-1);
  }

  record(text: string, kind: ChangeKind): void {
    const lines = linesOf(text);
    const back = changeBetween(lines, this.lines);
    if (back.removed.length + back.inserted.length === 0) return;
    const retraced = kind === 'undo' || kind === 'redo' ? this.directionTo(lines, kind) : undefined;
    if (retraced) {
      this.steps[retraced].pop();
      this.steps[OPPOSITE[retraced]].push(back);
    } else this.addStep(back, kind === 'typed' && this.wasTyped);
    this.lines = lines;
    this.wasTyped = kind === 'typed';
  }

  /** When the text editor undoes an undo that was made from here, this history goes the other way. */
  private directionTo(lines: readonly string[], meant: Direction): Direction | undefined {
    return [meant, OPPOSITE[meant]].find((direction) => {
      const step = this.next(direction);
      return step && applied(this.lines, step).join('') === lines.join('');
    });
  }

  /** Typing that stays on one line is one step. */
  private addStep(back: LineChange, continuesTyping: boolean): void {
    const { undo, redo } = this.steps;
    const last = undo.at(-1);
    const isWithinLine = back.removed.length === 1 && back.inserted.length === 1;
    const joinsLast = continuesTyping && isWithinLine && last?.line === back.line && last.removed.length === 1;
    redo.length = 0;
    if (joinsLast) undo.pop();
    const step = joinsLast ? { ...back, inserted: last.inserted } : back;
    if (step.removed.join('') !== step.inserted.join('')) undo.push(step);
    if (undo.length > MOST_STEPS) undo.shift();
  }
}

function linesOf(text: string): string[] {
  return text.replaceAll('\r\n', '\n').match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function changeBetween(before: readonly string[], after: readonly string[]): LineChange {
  const shorter = Math.min(before.length, after.length);
  let sameAtStart = 0;
  while (sameAtStart < shorter && before[sameAtStart] === after[sameAtStart]) sameAtStart++;
  let sameAtEnd = 0;
  while (sameAtStart + sameAtEnd < shorter && before.at(-1 - sameAtEnd) === after.at(-1 - sameAtEnd)) sameAtEnd++;
  const middleOf = (lines: readonly string[]): string[] => lines.slice(sameAtStart, lines.length - sameAtEnd);
  // A piece of a string keeps the whole string in memory, and a clone does not.
  return structuredClone({ line: sameAtStart, removed: middleOf(before), inserted: middleOf(after) });
}

function applied(lines: readonly string[], { line, removed, inserted }: LineChange): string[] {
  return [...lines.slice(0, line), ...inserted, ...lines.slice(line + removed.length)];
}
