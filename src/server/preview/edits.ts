import { spells } from '../../checker/words';
import { isMember } from '../../core/description/evaluator';
import { spellWord } from '../../core/symbols/spelling';
import { readWordWithPowers } from '../../core/symbols/typed-word';
import type { Task } from '../../core/task';
import { insertBelow } from '../../edits/insert';
import { inFileStyle, insertAt } from '../../edits/text-edits';
import type { ParamsOf, Subject } from '../../protocol/queries';
import { lineEnd } from '../../syntax/spans';
import type { AssertionStatement, Edit, Name, SourceFile, Span } from '../../syntax/tree';
import type { Analysis } from '../analysis';
import { insertResult, replaceWithResult, resultName, resultText, type ConversionRequest } from '../conversion-text';
import { Refusal } from '../refusal';
import { requireLanguage } from './subjects';

/** What a button in the preview changes in the file, and what to say once it is done. */
export interface Change {
  readonly edits: readonly Edit[];
  readonly report: string;
}

function requestOf(
  { model }: Analysis,
  { subject, dialect }: { subject: Subject; dialect?: ConversionRequest['dialect'] },
): ConversionRequest {
  if (!subject.conversion) throw new Refusal('Choose a conversion first.');
  return { definition: requireLanguage(model, subject.target.name), conversion: subject.conversion, dialect };
}

export function textOfResult(analysis: Analysis, params: ParamsOf<'resultText'>): Task<string> {
  const request = requestOf(analysis, params);
  return resultText(analysis.model, request, resultName(analysis.model, request.definition, request.conversion));
}

export function* applyResult(analysis: Analysis, params: ParamsOf<'applyResult'>): Task<Change> {
  const { model } = analysis;
  const request = requestOf(analysis, params);
  if (params.how === 'replace') {
    return {
      edits: yield* replaceWithResult(model, request),
      report: `Replaced ${request.definition.node.name.text}.`,
    };
  }
  return {
    edits: yield* insertResult(model, request),
    report: `Inserted ${resultName(model, request.definition, request.conversion)}.`,
  };
}

/** Adds the word to an assertion of the right kind if there is one, and otherwise writes a new one. */
export function* keepWord({ model, source }: Analysis, { subject, word: typed }: ParamsOf<'keepWord'>): Task<Change> {
  const { node, value } = requireLanguage(model, subject.target.name);
  const word = readWordWithPowers(typed, value!.alphabet);
  const verb = (yield* isMember(yield* value!.form(), word, model.budget)) ? 'accepts' : 'rejects';
  const written = spellWord(word, value!.alphabet);
  const line = `assert ${node.name.text} ${verb} ${written}`;
  const own = model.assertions.map((assertion) => assertion.node).filter((assertion) => isAbout(assertion, node.name));
  const listed = own.flatMap(({ claim }) => (claim.kind === verb ? claim.words : []));
  if (listed.some((literal) => spells(literal, word))) throw new Refusal('That is asserted already.');
  const lastWord = listed.at(-1);
  const edit = lastWord ? insertAt(lastWord.end, `, ${written}`) : addAssertion(source, node, own.at(-1), line);
  return { edits: [edit], report: `Added: ${line}` };
}

function isAbout({ subject }: AssertionStatement, name: Name): boolean {
  return subject.kind === 'reference' && subject.name.text === name.text;
}

/** Under the language's last assertion if that ends its line, and otherwise under its declaration. */
function addAssertion(source: SourceFile, declaration: Span, last: Span | undefined, line: string): Edit {
  if (last) {
    const end = lineEnd(source.text, last.end);
    const endsLine = /^\s*(?:\/\/.*)?$/.test(source.text.slice(last.end, end));
    if (endsLine) return insertAt(end, inFileStyle(source, `\n${line}`));
  }
  return insertBelow(source, declaration, line);
}
