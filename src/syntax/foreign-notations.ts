// Guesses what a line was meant to say, when it is written as textbooks, other tools or word processors do.
import { delimit } from '../core/regex/notation';
import { spellName } from '../core/symbols/spelling';
import type { FsaKeywordNames } from './generated/ast';
import { AUTOMATON_KEYWORDS, DECLARATION_KEYWORDS, ROLE_KEYWORDS } from './keywords';

const NAME = String.raw`(?:"(?:[^"\\]|\\.)*"|[\p{L}\p{M}\p{N}_]+['′″‴]*)`;
const ARROW = String.raw`(?:[-–—=]+>|[→⟶⇒])`;
const CAPITALIZABLE: FsaKeywordNames[] = ['states', 'start', 'accept', 'trap', 'over', 'on', 'accepts', 'rejects'];
const KEYWORDS = new RegExp(
  `\\b(?:${[...AUTOMATON_KEYWORDS, ...DECLARATION_KEYWORDS, ...CAPITALIZABLE].join('|')})\\b`,
  'gi',
);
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

/** A whole line, in which each space of `source` stands for any spacing. */
function line(source: string): RegExp {
  return new RegExp(`^${source.replaceAll(' ', String.raw`\s*`)}$`, 'u');
}

const LABEL = new RegExp(String.raw`${NAME}(?:(?:\.\.|-)${NAME})?|[^\s,]`, 'gu');
const JOINED_NAMES = new RegExp(String.raw`${NAME}(?:(?:\.\.|[-|/])${NAME})*`, 'gu');
const STARTS_WITH_NAME = new RegExp(`^${NAME}`, 'u');

/** `a|b`, `a b`, `a-z` and bare punctuation, as the language writes them. */
function labelList(written: string): string {
  const hasUnclearRun = /[^\s,]{2}/u.test(written.replace(JOINED_NAMES, 'x'));
  if (hasUnclearRun) return written;
  const labels = written.match(LABEL) ?? [];
  const isSeparator = (label: string, index: number): boolean =>
    /^[|/]$/.test(label) && index > 0 && index < labels.length - 1;
  return labels
    .filter((label, index) => !isSeparator(label, index))
    .map(spellLabel)
    .join(', ');
}

function spellLabel(label: string): string {
  if (/^[^"]-[^"]$/u.test(label)) return label.replace('-', '..');
  return STARTS_WITH_NAME.test(label) ? label : spellName(label);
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

function straightenQuotes(written: string): string {
  return written
    .replace(/[“”„]/g, '"')
    .replace(/‘([^’]*)’/g, '"$1"')
    .replaceAll('’', "'");
}

function delimitRegex(body: string): string {
  const looksLikeTextbook = /[ελΣ∪]|[\w)*] ?\+ ?[\w(]/.test(body);
  return delimit(body, looksLikeTextbook ? 'textbook' : 'js');
}

function quoteWords(words: string): string {
  return (words.match(/\w+/g) ?? []).map((word) => `"${word}"`).join(', ');
}

interface Notation {
  readonly pattern: RegExp;
  /** Takes the whole line, then the pattern's groups. */
  readonly rewrite: (...parts: string[]) => string;
}

/** Each is named by an example. The most specific come first. Their Unicode classes are slow to build. */
const buildNotations = (): Record<string, Notation> => ({
  'on “a”': { pattern: /^.*[“”„‘’].*$/, rewrite: straightenQuotes },
  "on 'a'": {
    pattern: /^.*[\s,[{(]'[^']*'.*$/,
    rewrite: (whole) => whole.replace(/(?<=[\s,[{(])'([^']*)'/g, (_, text: string) => JSON.stringify(text)),
  },
  '# comment': { pattern: /^(.*?)\s*#+\s+(.*)$/, rewrite: (_, code, comment) => `${code} // ${comment}`.trim() },

  'p -> q [label=a]': {
    pattern: line(String.raw`(${NAME}) ${ARROW} (.+?) \[ label = (?:"([^"]*)"|([^\]]*)) \]`),
    rewrite: (_, from, to, quoted, bare) => transition(from, to, quoted ?? bare),
  },
  'p => q when a|b': {
    pattern: line(String.raw`(${NAME}) ${ARROW} (.+?)\s+(?:on|On|ON|when|if|via)\s+(.+)`),
    rewrite: (_, from, to, labels) => transition(from, to, labels),
  },
  'p -> q : a': {
    pattern: line(String.raw`(${NAME}) ${ARROW} ([^:]+?) : (.+)`),
    rewrite: (_, from, to, labels) => transition(from, to, labels),
  },
  'p -a-> q': {
    pattern: line(String.raw`(${NAME}) [-–—]+ [[(]?(.+?)[\])]? ${ARROW} (.+)`),
    rewrite: (_, from, labels, to) => transition(from, to, labels),
  },
  'δ(p, a) = q': {
    pattern: line(String.raw`(?:δ|d|delta)? \( (${NAME}) , (.+?) \) (?:=|${ARROW}) (.+)`),
    rewrite: (_, from, labels, to) => transition(from, to, labels),
  },
  'accepting states: {p, q}': {
    pattern: line(
      String.raw`(${[...ROLE_KEYWORDS].join('|')})(?:s|ing)?(?:\s+states?(?= [:=]|\s))?(?: [:=] |\s+)(?![-=])(.+)`,
    ),
    rewrite: (_, role, states) => `${role} ${nameList(states)}`,
  },
  'p, a -> q': {
    pattern: line(String.raw`(?!bend\s)(${NAME})(?: , |\s+on\s+|\s+)(.+?) ${ARROW} (.+)`),
    rewrite: (_, from, labels, to) => transition(from, to, labels),
  },
  'p -> q a': {
    pattern: line(String.raw`(${NAME}) ${ARROW} (${NAME})(?<!\son)\s+(?:with\s+)?(?!on\b)([^,\s].*)`),
    rewrite: (_, from, to, labels) => transition(from, to, labels),
  },

  'alphabet A: a b': {
    pattern: line(String.raw`alphabet\s+(${NAME}) [=:]? \{?([^{}]+?)\}?`),
    rewrite: (_, name, symbols) => `alphabet ${name} = {${labelList(symbols)}}`,
  },
  'regex R = "a*"': { pattern: /^(regex\s[^=]+=\s*)"(.*)"$/, rewrite: (_, head, body) => `${head}/${body}/` },
  'regex R = a*': { pattern: /^(regex\s[^=]+=\s*)([^/$\s].*)$/, rewrite: (_, head, body) => head + delimitRegex(body) },

  'assert A = B': {
    pattern: /^(assert\s.*?[^=!<>])(?:=|===)([^=].*)$/,
    rewrite: (_, left, right) => `${left}==${right}`,
  },
  'assert A accepts 01': {
    pattern: /^(assert\s.*\s(?:accept|reject))s?\s+([\w\s,]+)$/,
    rewrite: (_, head, words) => `${head}s ${quoteWords(words)}`,
  },
  'assert A accept "01"': {
    pattern: /^(assert\s.*\s(?:accept|reject))(\s.*)$/,
    rewrite: (_, head, words) => `${head}s${words}`,
  },
  'let L = !A + B^*': {
    pattern: /^(?:let|assert)\s.*$/,
    rewrite: (whole) => whole.replace(LITERAL_OR_FOREIGN_TERM, (text) => FOREIGN_TERMS[text] ?? text),
  },
  'assert A == (0+1)*01': {
    pattern: /^((?:let|assert)\s[^=]*?(?:[=!<>]=|=)\s*)((?=.*[+*|∪])[a-e\dελ+*|∪() ]+)$/,
    rewrite: (_, head, body) => head + delimit(body, 'textbook'),
  },
  'assert A accepts ε': {
    pattern: /^(assert\s.*\s(?:accepts|rejects)\s+)(?:ε|λ|eps|epsilon)$/,
    rewrite: (_, head) => `${head}""`,
  },
  'A accepts "01"': { pattern: /^\S+\s+(?:accepts|rejects|is|has|==)\s.*$/, rewrite: (whole) => `assert ${whole}` },
  'DFA M': { pattern: /^.*$/, rewrite: (whole) => whole.replace(KEYWORDS, (keyword) => keyword.toLowerCase()) },
});
let notations: Notation[] | undefined;

/** Longer lines are not searched, since these patterns backtrack. */
const LONGEST_LINE = 200;

/** What a line that does not parse may have been meant to say. The caller checks whether each guess parses. */
export function* guessesFor(written: string): Generator<string> {
  if (written.length > LONGEST_LINE) return;
  notations ??= Object.values(buildNotations());
  for (const { pattern, rewrite } of notations) {
    const match = pattern.exec(written);
    const guess = match && rewrite(...match);
    if (!guess || guess === written) continue;
    const misreads = MISREADING.test(guess) && !MISREADING.test(written);
    if (!misreads) yield guess;
  }
}
