import type { Warn } from './format';

export const TEXT_COMMANDS: Record<string, string | undefined> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\texttt{\\char34}',
  "'": '\\textquotesingle{}',
  '`': '\\textasciigrave{}',
  '[': '{[}',
  ']': '{]}',
  '-': '{-}',
  '…': '\\dots{}',
  '–': '--',
  _: '\\texttt{\\char95}',
};

const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi varsigma sigma tau upsilon varphi chi psi omega'.split(
    ' ',
  );

export const MATH_COMMANDS: Record<string, string | undefined> = {
  ...Object.fromEntries(
    GREEK.map((name, index) => [String.fromCodePoint(0x3b1 + index), name === '-' ? 'o' : `\\${name}`]),
  ),
  ...Object.fromEntries(Array.from('₀₁₂₃₄₅₆₇₈₉', (digit, index) => [digit, `{}_${index}`])),
  ...Object.fromEntries(Array.from('⁰¹²³⁴⁵⁶⁷⁸⁹⁺', (sign, index) => [sign, `{}^${index < 10 ? index : '+'}`])),
  '✓': '\\surd',
  Γ: '\\Gamma',
  Δ: '\\Delta',
  Θ: '\\Theta',
  Λ: '\\Lambda',
  Ξ: '\\Xi',
  Π: '\\Pi',
  Σ: '\\Sigma',
  Φ: '\\Phi',
  Ψ: '\\Psi',
  Ω: '\\Omega',
  ϵ: '\\epsilon',
  '∅': '\\emptyset',
  '→': '\\rightarrow',
  '↦': '\\mapsto',
  '≡': '\\equiv',
  '≤': '\\leq',
  '≥': '\\geq',
  '≠': '\\neq',
  ⁱ: '{}^i',
  ⁿ: '{}^n',
  '−': '-',
  '∩': '\\cap',
  '∪': '\\cup',
  '×': '\\times',
  '·': '\\cdot',
  '′': "{}'",
  '*': '{}^*',
  '⋯': '\\cdots',
};

/** The accented letters that LaTeX's default font encoding can set. */
const LATIN = /[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿĀ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭŃ-ňŌ-œŔ-ťŨ-űŴ-ž]/;

/** Escapes text for pdflatex with no extra fonts. `q0` is set as q with a subscript. */
export class LatexEscaper {
  private readonly missing = new Set<string>();

  text(text: string): string {
    return text.replace(
      /(?<![\p{L}\p{N}_])([a-zA-Z])(\d+)(?![\p{L}\p{N}_])|[^a-zA-Z0-9 ,.:;()=+/@!?]/gu,
      (match: string, letter?: string, digits?: string) => (letter ? `$${letter}_{${digits}}$` : this.character(match)),
    );
  }

  reportMissing(warn: Warn): void {
    if (this.missing.size > 0) {
      warn(`pdflatex cannot set ${[...this.missing].slice(0, 8).join(' ')}, so each is written as its U+ number.`);
    }
  }

  private character(character: string): string {
    if (/[#$%&{}]/.test(character)) return `\\${character}`;
    const command = TEXT_COMMANDS[character];
    if (command) return command;
    const math = MATH_COMMANDS[character];
    if (math) return `$${math}$`;
    if (LATIN.test(character)) return character;
    this.missing.add(character);
    return `{\\scriptsize U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}}`;
  }
}

export function latexDocument(body: readonly string[], packages: readonly string[] = []): string[] {
  return [
    '\\documentclass{article}',
    '\\usepackage[margin=2cm]{geometry}',
    ...['graphicx', 'tikz', ...packages].map((name) => `\\usepackage{${name}}`),
    '\\usetikzlibrary{automata, arrows.meta, shapes.geometric}',
    '\\pagestyle{empty}',
    '\\begin{document}',
    ...body,
    '\\end{document}',
  ];
}
