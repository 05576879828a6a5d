// The result of a conversion as text, and the edits that put it into the file.

import { declaredAs } from '../checker/machines';
import { isNameTaken, languagesOf, type LanguageDefinition, type Model } from '../checker/model';
import type { Automaton } from '../core/automaton';
import { CONVERSIONS, convertedMachine, type ConversionName } from '../core/conversions';
import { formatCount } from '../core/limits';
import { freshName } from '../core/names';
import { defaultDialect, delimit } from '../core/regex/notation';
import type { Dialect } from '../core/regex/regex';
import type { Task } from '../core/task';
import { insertBelow, writtenIndentation } from '../edits/insert';
import { inFileStyle, replace } from '../edits/text-edits';
import { printRegexDeclaration, writeFsa } from '../formats/fsa';
import { commentsWithin } from '../syntax/comments';
import { textOf } from '../syntax/spans';
import type { Edit } from '../syntax/tree';
import { resultOf } from './conversions';
import { Refusal } from './refusal';

/** More text than this would make the file slow to edit. */
const LONGEST_INSERTION = 1_000_000;
const LINES_PER_SLICE = 256;

function resultStem({ node }: LanguageDefinition, conversion: ConversionName): string {
  return node.name.text.replace(/['′″‴]+$/, '') + CONVERSIONS[conversion].suffix;
}

export function resultName(model: Model, definition: LanguageDefinition, conversion: ConversionName): string {
  return freshName(resultStem(definition, conversion), (name) => isNameTaken(model, name));
}

export interface ConversionRequest {
  readonly definition: LanguageDefinition;
  readonly conversion: ConversionName;
  readonly dialect?: Dialect;
}

/** The result as a declaration, with LF line endings. */
export function* resultText(
  { source }: Model,
  { definition, conversion, dialect }: ConversionRequest,
  name: string,
): Task<string> {
  const indent = definition.node.kind === 'automaton' ? writtenIndentation(source, definition.node) : undefined;
  const style = { inPlace: true, indent: indent || undefined };
  if (conversion === 'regex') {
    const language = definition.value!;
    const { alphabet } = language;
    const notation = alphabet.hasLongSymbols ? 'textbook' : (dialect ?? defaultDialect(alphabet));
    return printRegexDeclaration(name, delimit(yield* language.pattern(notation), notation), alphabet, style);
  }
  const automaton = yield* resultOf(definition, conversion);
  if (automaton.labels.length > LONGEST_INSERTION / 10) throw tooLong(automaton);
  const lines: string[] = [];
  let length = 0;
  for (const line of writeFsa(
    {
      ...convertedMachine(declaredAs(definition), conversion, automaton),
      name,
      kind: CONVERSIONS[conversion].resultKind,
    },
    style,
  )) {
    lines.push(line);
    length += line.length;
    if (length > LONGEST_INSERTION) throw tooLong(automaton);
    if (lines.length % LINES_PER_SLICE === 0) yield automaton.size;
  }
  return lines.join('\n');
}

function tooLong({ size }: Automaton): Refusal {
  return new Refusal(
    `The result has ${formatCount(size)} states, too many to put into a file that you edit. ` +
      'Export it from the preview instead.',
  );
}

export function* insertResult(model: Model, request: ConversionRequest): Task<Edit[]> {
  const { definition, conversion } = request;
  const text = yield* resultText(model, request, resultName(model, definition, conversion));
  return [insertBelow(model.source, definition.node, text)];
}

/** The result takes the original's name and place. Comments that were inside it move above it. */
export function* replaceWithResult(model: Model, request: ConversionRequest): Task<Edit[]> {
  const { source } = model;
  const { node } = request.definition;
  const text = yield* resultText(model, request, node.name.text);
  // A result that keeps the states has their captions already.
  const lines = new Set(text.split('\n').map((line) => line.trim()));
  const comments = commentsWithin(source, node).map((comment) => textOf(source, comment));
  const moved = comments.filter((comment) => !lines.has(comment)).map((comment) => comment + inFileStyle(source, '\n'));
  return [replace(node, moved.join('') + inFileStyle(source, text))];
}

/** The declarations that inserting this result would write. It goes by the text, so an undo or an edit shows. */
export function* insertedResults(
  model: Model,
  { definition, conversion }: ConversionRequest,
): Task<{ name: string; dialect?: Dialect }[]> {
  const found: { name: string; dialect?: Dialect }[] = [];
  for (const other of languagesOf(model)) {
    const { name, regex } = declaredAs(other);
    if (!name.startsWith(resultStem(definition, conversion))) continue;
    const dialect = regex?.dialect;
    try {
      const result = yield* resultText(model, { definition, conversion, dialect }, name);
      if (textOf(model.source, other.node) === inFileStyle(model.source, result)) found.push({ name, dialect });
    } catch (error) {
      // A result that is too large to insert has not been inserted.
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return found;
}
