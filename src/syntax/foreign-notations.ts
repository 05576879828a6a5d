import { spellName } from '../core/symbols/spelling';

const NAME = String.raw`(?:"(?:[^"\\]|\\.)*"|[\p{L}\p{M}\p{N}_]+['′″‴]*)`;
const ARROW = String.raw`(?:[-–—=]+>|[→⟶⇒])`;
const KEYWORDS =
  /\b(?:partial|dfa|nfa|gnfa|alphabet|regex|let|hom|assert|states|start|accept|trap|over|on|accepts|rejects)\b/gi;

const FOREIGN_TERMS: Record<string, string | undefined> = {
  ' + ': ' | ',
  '!': '~',
  '^*': '*',
  '^+': '+',
  'is infinite': 'is not finite',
  'is isomorphic to': 'isomorphic',
};
const LITERAL_OR_FOREIGN_TERM =
  /"(?:[^"\\]|\\.)*"|\/(?:[^/\\]|\\.)*\/|\$[^$]*\$| \+ |!(?!=)|\^[*+]|is infinite|is isomorphic to/g;
/** A guess that makes a name of an arrow, a range or `on` would parse, and mean something else. */
const MISREADING = /"[^"]*(?:->|\.\.| on )[^"]*"|[ ,]on,|, on\b|">"/;

function pattern(source: string): RegExp {
  return new RegExp(`^${source.replaceAll(' ', String.raw`\s*`)}$`, 'u');
}

/** `a|b`, `a b`, `a-z` and bare punctuation, as the language writes them. */
function labelList(written: string): string {
  const labels = written.match(new RegExp(String.raw`${NAME}(?:(?:\.\.|-)${NAME})?|[^\s,]`, 'gu')) ?? [];
  if (/[^\s,]{2}/u.test(written.replace(new RegExp(`${NAME}(?:(?:\\.\\.|[-|/])${NAME})*`, 'gu'), 'x'))) return written;
  const isSeparator = (label: string, index: number): boolean =>
    /^[|/]$/.test(label) && index > 0 && index < labels.length - 1;
  return labels
    .filter((label, index) => !isSeparator(label, index))
    .map((label) =>
      /^[^"]-[^"]$/u.test(label)
        ? label.replace('-', '..')
        : new RegExp(`^${NAME}`, 'u').test(label)
          ? label
          : spellName(label),
    )
    .join(', ');
}

function nameList(written: string): string {
  const items = written
    .replace(/^\{(.*)\}$/, '$1')
    .split(',')
    .map((item) => item.trim());
  const names = new RegExp(NAME, 'gu');
  return items
    .filter(Boolean)
    .flatMap((item) => (item.replace(names, '').trim() === '' ? item.match(names)! : [spellName(item)]))
    .join(', ');
}

function transition(from: string, to: string, labels: string): string {
  return `${from} -> ${nameList(to)} on ${labelList(labels)}`;
}

/** Ways of writing that people bring from textbooks, Graphviz, Mermaid and word processors, most specific first. */
const NOTATIONS: [RegExp, (...parts: string[]) => string][] = [
  [
    /^.*[“”„‘’].*$/,
    (line) =>
      line
        .replace(/[“”„]/g, '"')
        .replace(/‘([^’]*)’/g, '"$1"')
        .replaceAll('’', "'"),
  ],
  [
    /^.*[\s,[{(]'[^']*'.*$/,
    (line) => line.replace(/(?<=[\s,[{(])'([^']*)'/g, (_, text: string) => JSON.stringify(text)),
  ],
  [/^(.*?)\s*#+\s+(.*)$/, (_, code, comment) => `${code} // ${comment}`.trim()],
  [
    pattern(String.raw`(${NAME}) ${ARROW} (.+?) \[ label = (?:"([^"]*)"|([^\]]*)) \]`),
    (_, from, to, quoted, bare) => transition(from, to, quoted ?? bare),
  ],
  [
    pattern(String.raw`(${NAME}) ${ARROW} (.+?)\s+(?:on|On|ON|when|if|via)\s+(.+)`),
    (_, from, to, labels) => transition(from, to, labels),
  ],
  [pattern(String.raw`(${NAME}) ${ARROW} ([^:]+?) : (.+)`), (_, from, to, labels) => transition(from, to, labels)],
  [
    pattern(String.raw`(${NAME}) [-–—]+ [[(]?(.+?)[\])]? ${ARROW} (.+)`),
    (_, from, labels, to) => transition(from, to, labels),
  ],
  [
    pattern(String.raw`(?:δ|d|delta)? \( (${NAME}) , (.+?) \) (?:=|${ARROW}) (.+)`),
    (_, from, labels, to) => transition(from, to, labels),
  ],
  [
    pattern(
      String.raw`(start|initial|accept|final|states|trap)(?:s|ing)?(?:\s+states?(?= [:=]|\s))?(?: [:=] |\s+)(?![-=])(.+)`,
    ),
    (_, role, states) => `${role} ${nameList(states)}`,
  ],
  [
    pattern(String.raw`(${NAME})(?: , |\s+on\s+|\s+)(.+?) ${ARROW} (.+)`),
    (_, from, labels, to) => transition(from, to, labels),
  ],
  [
    pattern(String.raw`(${NAME}) ${ARROW} (${NAME})(?<!\son)\s+(?:with\s+)?(?!on\b)([^,\s].*)`),
    (_, from, to, labels) => transition(from, to, labels),
  ],
  [
    pattern(String.raw`alphabet\s+(${NAME}) [=:]? \{?([^{}]+?)\}?`),
    (_, name, symbols) => `alphabet ${name} = {${labelList(symbols)}}`,
  ],
  [/^(regex\s[^=]+=\s*)"(.*)"$/, (_, head, body) => `${head}/${body}/`],
  [
    /^(regex\s[^=]+=\s*)\/(.*)\/([a-z]*)$/,
    (_, head, body, flags) => `${head}/${body.replace(/(?<!\\)\//g, '\\/')}/${flags}`,
  ],
  [
    /^(regex\s[^=]+=\s*)([^/$\s].*)$/,
    (_, head, body) => (/[ελΣ∪]|[\w)*] ?\+ ?[\w(]/.test(body) ? `${head}$${body}$` : `${head}/${body}/`),
  ],
  [/^(assert\s.*?[^=!<>])(?:=|===)([^=].*)$/, (_, left, right) => `${left}==${right}`],
  [
    /^(assert\s.*\s(?:accept|reject))s?\s+([\w\s,]+)$/,
    (_, head, words) =>
      `${head}s ${words
        .match(/\w+/g)
        ?.map((word) => `"${word}"`)
        .join(', ')}`,
  ],
  [/^(assert\s.*\s(?:accept|reject))(\s.*)$/, (_, head, words) => `${head}s${words}`],
  [/^(?:let|assert)\s.*$/, (line) => line.replace(LITERAL_OR_FOREIGN_TERM, (text) => FOREIGN_TERMS[text] ?? text)],
  [/^(assert\s.*\s(?:accepts|rejects)\s+)(?:ε|λ|eps|epsilon)$/, (_, head) => `${head}""`],
  [/^\S+\s+(?:accepts|rejects|is|has|==)\s.*$/, (line) => `assert ${line}`],
  [/^.*$/, (line) => line.replace(KEYWORDS, (keyword) => keyword.toLowerCase())],
];

/** Longer lines are not searched, since these patterns backtrack. */
const LONGEST_LINE = 200;

/** What a line that does not parse may have been meant to say. The caller checks whether each guess parses. */
export function* guessesFor(line: string): Generator<string> {
  if (line.length > LONGEST_LINE) return;
  for (const [notation, rewrite] of NOTATIONS) {
    const match = notation.exec(line);
    const guess = match && rewrite(...match);
    if (guess && guess !== line && (MISREADING.test(line) || !MISREADING.test(guess))) yield guess;
  }
}
