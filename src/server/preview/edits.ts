import { accepts } from '../../core/run';
import { spellWord } from '../../core/symbols/spelling';
import { readTypedWord } from '../../core/symbols/typed-word';
import type { Task } from '../../core/task';
import { insertBelow } from '../../edits/insert';
import { inFileStyle, insertAt } from '../../edits/text-edits';
import type { ParamsOf, Subject } from '../../protocol/queries';
import { lineEnd } from '../../syntax/spans';
import type { Edit } from '../../syntax/tree';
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
  const word = readTypedWord(typed, value!.alphabet);
  const verb = (yield* accepts(yield* value!.automaton(), word)) ? 'accepts' : 'rejects';
  const written = spellWord(word, value!.alphabet);
  const line = `assert ${node.name.text} ${verb} ${written}`;
  const own = model.assertions
    .map((assertion) => assertion.node)
    .filter(({ subject: about }) => about.kind === 'reference' && about.name.text === node.name.text);
  const lists = own.flatMap(({ claim }) => (claim.kind === verb ? [claim.words] : []));
  if (lists.flat().some(({ symbols }) => JSON.stringify(symbols.map(({ text }) => text)) === JSON.stringify(word))) {
    throw new Refusal('That is asserted already.');
  }
  const [lastWord, last] = [lists.at(-1)?.at(-1), own.at(-1)];
  const isAlone = last && /^\s*(?:\/\/.*)?$/.test(source.text.slice(last.end, lineEnd(source.text, last.end)));
  const edit = lastWord
    ? insertAt(lastWord.end, `, ${written}`)
    : isAlone
      ? insertAt(lineEnd(source.text, last.end), inFileStyle(source, `\n${line}`))
      : insertBelow(source, node, line);
  return { edits: [edit], report: `Added: ${line}` };
}
