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
  const line = (verb: string, words: Word[], otherwise: string): string =>
    `assert ${node.name.text} ${words.length > 0 ? `${verb} ${words.map((word) => spellWord(word, alphabet)).join(', ')}` : otherwise}`;
  const accepted = line('accepts', yield* firstWords(minimal, WORDS_OF_EACH_KIND, budget), 'is empty');
  const rejected = line(
    'rejects',
    yield* firstWords(yield* complement(minimal, budget), WORDS_OF_EACH_KIND, budget),
    'is universal',
  );
  return [insertBelow(source, node, `${accepted}\n${rejected}`)];
}
