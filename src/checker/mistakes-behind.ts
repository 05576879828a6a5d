import { Lines } from '../syntax/lines';
import { firstEndingFrom, overlaps } from '../syntax/spans';
import type { Declaration, Span } from '../syntax/tree';
import { namesUsedBy } from './definition-order';
import type { Diagnostic, DiagnosticCode } from './diagnostic';
import type { Model } from './model';

/** The names that a declaration uses, directly or through others. */
export function namesBehind({ byName }: Model, node: Declaration): Set<string> {
  const names = new Set(namesUsedBy(node).map(({ text }) => text));
  for (const name of names) {
    const definition = byName.get(name);
    for (const { text } of definition ? namesUsedBy(definition.node) : []) names.add(text);
  }
  return names;
}

/** The errors in a declaration and in whatever it names. Without a declaration, all the errors of the file. */
export function mistakesBehind(model: Model, node: Declaration | undefined): Diagnostic[] {
  const errors = model.diagnostics.filter(({ severity }) => severity === 'error');
  return node ? thoseBehind(model, node, errors) : errors;
}

const DOUBTS = new Set<DiagnosticCode>(['suspicious-symbol', 'plus-is-repetition', 'lookalike-name']);

/** The reasons to think that a declaration's language is not the one that its author meant. */
export function doubtsBehind(model: Model, node: Declaration): Diagnostic[] {
  const doubts = model.diagnostics.filter(({ code }) => DOUBTS.has(code));
  return thoseBehind(model, node, doubts);
}

function thoseBehind(model: Model, node: Declaration, diagnostics: Diagnostic[]): Diagnostic[] {
  if (diagnostics.length === 0) return diagnostics;
  const used = [...namesBehind(model, node)].flatMap(
    (name): Span | Span[] =>
      model.byName.get(name)?.node ?? model.source.brokenDeclarations.filter(({ names }) => names.includes(name)),
  );
  const places = [node, ...used].sort((a, b) => a.end - b.end);
  return diagnostics.filter(({ span }) => {
    const place = places.at(firstEndingFrom(places, span.start));
    return place !== undefined && overlaps(place, span);
  });
}

const DECLARATION_START = /^(?:partial|dfa|g?nfa|alphabet|regex|let|hom|question|assert)\b/;

/** A syntax error that belongs to no declaration may have been meant as part of any. */
function findStrayText({ diagnostics, source }: Model): Diagnostic | undefined {
  const { text, declarations, brokenDeclarations } = source;
  const owners = [
    ...declarations,
    ...brokenDeclarations.filter(({ start }) => DECLARATION_START.test(text.slice(start, start + 10))),
  ];
  return diagnostics.find(({ code, span }) => code === 'syntax' && !owners.some((owner) => overlaps(owner, span)));
}

const MOST_DOUBTS_TOLD = 5;

/** What to tell someone who uses a language without seeing its file. */
export function warningsAbout(model: Model, node: Declaration): string[] {
  const doubts = doubtsBehind(model, node).slice(0, MOST_DOUBTS_TOLD);
  const stray = findStrayText(model);
  const unread = stray ? [`Text that does not parse is left out, from ${summarize(model, stray)}`] : [];
  return [...doubts.map((doubt) => summarize(model, doubt)), ...unread];
}

export function summarize({ source }: Model, { span, code, message }: Diagnostic): string {
  return `line ${new Lines(source.text).lineNumber(span.start)}: ${code}: ${message}`;
}
