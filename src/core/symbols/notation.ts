// How people write ε, ∅ and the operators of a textbook regex. Every reader takes its spellings from here.

export type TextbookOperator = 'union' | 'intersection' | 'concat' | 'open' | 'close' | 'any' | 'epsilon' | 'nothing';

function bySpelling<Meaning extends string>(table: Record<Meaning, string>): ReadonlyMap<string, Meaning> {
  const entries = Object.entries(table) as [Meaning, string][];
  return new Map(entries.flatMap(([meaning, list]) => list.split(' ').map((spelling) => [spelling, meaning] as const)));
}

export const TEXTBOOK_OPERATORS: ReadonlyMap<string, TextbookOperator> = bySpelling({
  union: '+ ∪ | \\cup \\mid \\lor \\vee \\vert \\bigcup',
  intersection: '∩ \\cap \\land \\wedge \\bigcap',
  concat: '∘ · ⋅ \\circ \\cdot \\bullet',
  open: '(',
  close: ')',
  any: 'Σ ∑ \\Sigma',
  epsilon: 'ε ϵ λ Λ \\epsilon \\varepsilon \\lambda \\Lambda',
  nothing: '∅ φ ϕ \\emptyset \\varnothing \\phi \\varphi',
});

/** Under each sign, the characters that stand in for it where it is hard to type. */
const LOOK_ALIKES = bySpelling({
  ε: '∈ ∊ ϶ ɛ Ɛ є Є ԑ Ԑ ℇ ꞓ ᴧ ƛ',
  '∅': 'Ø ø ⌀ ⊘ ⦰ Φ ɸ ф Ф',
  '∪': '⋃ ∨ ⊔ ∣ │ ǀ ¦ ᑌ ➕',
  '*': '⋆ ★ ☆ ✱ ✲ ✳ ✻ ⁎ ٭',
  '·': '• ∙ ◦ ○ ● ・ ‧',
});

const USUAL_SIGNS: Partial<Record<TextbookOperator, string>> = { epsilon: 'ε', nothing: '∅', union: '∪', concat: '·' };

/** The sign that a character looks like, and is not. Bold, italic and full-width forms count. */
export function signResembledBy(character: string): string | undefined {
  if (TEXTBOOK_OPERATORS.has(character) || character === '⁺') return undefined;
  const plain = character.normalize('NFKC');
  const listed = LOOK_ALIKES.get(character) ?? LOOK_ALIKES.get(plain);
  if (listed || plain === character) return listed;
  const operator = TEXTBOOK_OPERATORS.get(plain);
  if (operator) return USUAL_SIGNS[operator] ?? plain;
  return plain === '*' ? plain : undefined;
}

/** Whether text is a sign for this, a look-alike of one, or its LaTeX command with or without the backslash. */
export function mayMean(text: string, meaning: 'epsilon' | 'nothing'): boolean {
  const spellings = [text, `\\${text}`, `\\${text.toLowerCase()}`, signResembledBy(text) ?? text];
  return spellings.some((spelling) => TEXTBOOK_OPERATORS.get(spelling) === meaning);
}
