import type { LanguageDefinition } from '../../checker/model';
import { complement } from '../../core/construct/boolean';
import { firstWords } from '../../core/decide/words';
import { spellWord } from '../../core/symbols/spelling';
import type { Word } from '../../core/symbols/symbol-set';
import type { Task } from '../../core/task';
import { insertBelow } from '../../edits/insert';
import type { Edit, SourceFile } from '../../syntax/tree';
import type { Action, ActionContext } from './action';

const WORDS_OF_EACH_KIND = 5;

/** Pins down what the language does now, with its first words in and out. */
export function addAssertions({ analysis, definition }: ActionContext): Action[] {
  if (!definition?.value || analysis.model.byName.get(definition.node.name.text) !== definition) return [];
  return [
    { title: 'Add assertions from the current behaviour', compute: () => assertionEdits(analysis.source, definition) },
  ];
}

function* assertionEdits(source: SourceFile, { node, value }: LanguageDefinition): Task<Edit[]> {
  const { budget, alphabet } = value!;
  const minimal = yield* value!.minimalTrim();
  const accepted = yield* firstWords(minimal, WORDS_OF_EACH_KIND, budget);
  const rejected = yield* firstWords(yield* complement(minimal, budget), WORDS_OF_EACH_KIND, budget);
  const list = (words: Word[]): string => words.map((word) => spellWord(word, alphabet)).join(', ');
  const claims = [
    accepted.length > 0 ? `accepts ${list(accepted)}` : 'is empty',
    rejected.length > 0 ? `rejects ${list(rejected)}` : 'is universal',
  ];
  const lines = claims.map((claim) => `assert ${node.name.text} ${claim}`);
  return [insertBelow(source, node, lines.join('\n'))];
}
