// The equations of a textbook's formal definition: `Q = {p, q}`, `δ(p, a) = q`, `M = (Q, Σ, δ, p, F)`.

/** A name, or what stands between a pair of brackets. */
export type Value = string | { readonly isSet: boolean; readonly items: readonly Value[] };

export interface Equation {
  readonly name: string;
  /** The `(p, a)` of `δ(p, a) = q`. */
  readonly argument?: Value;
  readonly value: Value;
}

const PIECE = /\s*("(?:[^"\\\n]|\\.)*"|\\?[\p{L}\p{M}\p{N}_]+['′″]*|->|\S)/uy;
const BETWEEN_EQUATIONS = /(?:[\s,;.:]|\b(?:where|with|and)\b)*/y;
const CLOSERS = new Map(Object.entries({ '{': '}', '(': ')', '⟨': '⟩', '<': '>' }));
const DEEPEST = 4;

/** As many equations as follow one another from `start`, and where the last one ends. */
export function readEquations(text: string, start: number): { equations: Equation[]; end: number } {
  const reader = new EquationReader(text, start);
  const equations: Equation[] = [];
  let end = start;
  for (let equation = reader.equation(); equation; equation = reader.equation()) {
    equations.push(equation);
    end = reader.offset;
  }
  const punctuation = /^[,;.]/.test(text.charAt(end)) ? 1 : 0;
  return { equations, end: end + punctuation };
}

class EquationReader {
  constructor(
    private readonly text: string,
    public offset: number,
  ) {}

  equation(): Equation | undefined {
    BETWEEN_EQUATIONS.lastIndex = this.offset;
    this.offset += BETWEEN_EQUATIONS.exec(this.text)![0].length;
    const name = this.take();
    const argument = this.peek() === '(' ? this.value(0) : undefined;
    const value = this.take() === '=' ? this.value(0) : undefined;
    return name === undefined || value === undefined ? undefined : { name, argument, value };
  }

  private value(depth: number): Value | undefined {
    const piece = this.take();
    if (piece === undefined || depth > DEEPEST || /^[,)}⟩>]$/.test(piece)) return undefined;
    const closer = CLOSERS.get(piece);
    if (!closer) return piece === '∅' ? { isSet: true, items: [] } : piece.normalize();
    const items: Value[] = [];
    while (this.peek() !== closer) {
      const item = this.value(depth + 1);
      if (item === undefined) return undefined;
      items.push(item);
      if (this.peek() === ',') this.take();
      else if (this.peek() !== closer) return undefined;
    }
    this.take();
    return { isSet: piece === '{', items };
  }

  private peek(): string | undefined {
    PIECE.lastIndex = this.offset;
    return PIECE.exec(this.text)?.[1];
  }

  private take(): string | undefined {
    const piece = this.peek();
    if (piece !== undefined) this.offset = PIECE.lastIndex;
    return piece;
  }
}
