// LaTeX as the text that it shows.

import { MATH_COMMANDS, TEXT_COMMANDS } from '../latex';

function signsByCommand(commands: Record<string, string | undefined>): [string, string][] {
  return Object.entries(commands).map(([sign, command]) => [command!.replace(/\{\}$/, ''), sign]);
}

const SIGNS = new Map([
  ...signsByCommand(MATH_COMMANDS),
  ...signsByCommand(TEXT_COMMANDS),
  ...Object.entries({
    '\\to': '→',
    '\\varnothing': '∅',
    '\\ldots': '…',
    '\\mid': '|',
    '\\setminus': '∖',
    '\\eps': 'ε',
    '\\longrightarrow': '→',
    '\\Rightarrow': '⇒',
    '\\leftarrow': '←',
    '\\gets': '←',
    '\\leftrightarrow': '↔',
    '\\star': '⋆',
    '\\ast': '*',
    '\\checkmark': '✓',
    '\\lbrace': '{',
    '\\rbrace': '}',
  }),
]);

const STYLE =
  /^\\(?:math[a-z]+|text(?:tt|bf|rm|it|sf|sc)?|tiny|small|(?:script|footnote|normal)size|[lL]arge|LARGE|[hH]uge|(?:display|text|script)style|tt|bf|rm|it|emph|[mh]box|ensuremath|shortstack|left|right|q?quad|(?:en|thin)?space|hfill|strut)$/;
/** A command whose argument is not shown. */
const UNSEEN = /^\\[a-z*]+\{/;
const PIECE =
  /\{\\scriptsize U\+([0-9A-F]{4,5})\}|\\char(\d{1,3})|\\(?:(?:text)?color|[hv]?phantom|hspace\*?)\{[^{}]*\}|\\[a-zA-Z]+|\\.|[${}_^~]/gs;

/** A line break becomes one, and a subscript joins its letter. A command that is not known stays as it is. */
export function plainText(latex: string): string {
  const shown = latex.replace(/\s+/g, ' ').replace(PIECE, (piece, hex?: string, decimal?: string) => {
    if (hex ?? decimal) return String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal));
    if (piece === '\\\\' || piece === '\\newline') return '\n';
    if (/^(?:~|\\[ ,;:!])$/.test(piece)) return ' ';
    if (piece === '\\(' || piece === '\\)') return '';
    if (piece.length === 1 || UNSEEN.test(piece) || STYLE.test(piece)) return '';
    return SIGNS.get(piece) ?? (/^\\[#$%&{}_]$/.test(piece) ? piece[1] : piece);
  });
  return shown.trim();
}
