// A system of equations, lined up at the equals signs.

import type { Equations } from '../explain/equation-text';

export function textEquations({ rows }: Equations): string[] {
  const margin = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `${left.padStart(margin)} = ${right}`);
}

/** Every line has an equals sign before any backtick, so none can close the fence. */
export function markdownEquations(equations: Equations): string[] {
  return ['```', ...textEquations(equations), '```'];
}

export function latexEquations({ rows }: Equations, escape: (text: string) => string): string[] {
  const columns = 'r@{\\ $=$\\ }>{\\raggedright\\arraybackslash}p{0.75\\linewidth}';
  return [
    `{\\setlength{\\extrarowheight}{2pt}\\begin{longtable}{${columns}}`,
    ...rows.map(([left, right]) => `${escape(left)} & ${escape(right)} \\\\`),
    '\\end{longtable}}',
  ];
}
