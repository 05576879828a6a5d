import { mistakesBehind } from '../../checker/mistakes-behind';
import type { LanguageDefinition } from '../../checker/model';
import { countTransitions } from '../../core/automaton';
import { firstWords } from '../../core/decide/words';
import { counted, describeMinimalSize, describeSize, KIND_NAMES } from '../../core/describe';
import type { Language } from '../../core/language';
import { showAlphabet, spellWord } from '../../core/symbols/spelling';
import { orLimit } from '../../core/task';
import { escapeMarkdown, markdownCode } from '../../formats/markdown-text';
import type { Analysis } from '../analysis';
import type { ConnectedEditor } from '../connected-editor';
import { resultIfQuick } from '../result-if-quick';

const WORDS_SHOWN = 6;
const LONGEST_WORD = 40;

/** Markdown paragraphs: the language's kind, size, minimal size and first words. */
export function describeLanguage(
  analysis: Analysis,
  definition: LanguageDefinition,
  editor: ConnectedEditor,
): string[] {
  const { node, value, alphabet, isMachine, table } = definition;
  const kind =
    node.kind === 'automaton'
      ? KIND_NAMES[node.declaredKind]
      : node.kind === 'regex'
        ? 'regex'
        : isMachine
          ? 'machine'
          : 'language';
  const heading = `**${kind}** ${markdownCode(node.name.text)}${alphabet ? ` over ${markdownCode(showAlphabet(alphabet))}` : ''}`;
  if (!value) {
    return [
      heading,
      `It has no meaning yet: ${escapeMarkdown(mistakesBehind(analysis.model, node)[0]?.message.replaceAll('`', '') ?? 'it has a mistake.')}`,
    ];
  }

  const automaton = resultIfQuick(value.automaton());
  if (!automaton || automaton instanceof Error) {
    return [heading, automaton ? `It is too large: ${automaton.message}.` : 'It is still being built.'];
  }
  const size =
    kind === 'GNFA'
      ? counted(table!.states.length, 'state')
      : `${describeSize(automaton)} · ${counted(countTransitions(automaton), 'transition')}`;
  const words = resultIfQuick(firstWords(automaton, WORDS_SHOWN + 1, value.budget));
  const lines = [...(isMachine ? [size] : []), `Minimal DFA: ${minimalSize(analysis, value, node.name.text, editor)}`];
  if (Array.isArray(words)) {
    const shown = words
      .slice(0, WORDS_SHOWN)
      .map(
        (word) =>
          markdownCode(spellWord(word.slice(0, LONGEST_WORD), value.alphabet)) +
          (word.length > LONGEST_WORD ? '…' : ''),
      );
    lines.push(
      words.length === 0
        ? 'It accepts no word.'
        : words.length > WORDS_SHOWN
          ? `First words: ${shown.join(', ')}, …`
          : `All its words: ${shown.join(', ')}`,
    );
  }
  return [heading, lines.join('  \n')];
}

const started = new WeakMap<Language, Analysis>();

/** A hover never waits. A long minimization goes on behind it, for the next one. */
function minimalSize(analysis: Analysis, language: Language, name: string, editor: ConnectedEditor): string {
  const minimal = resultIfQuick(language.minimalTrim());
  if (minimal) return minimal instanceof Error ? `unknown, since ${minimal.message}` : describeMinimalSize(minimal);
  if (started.get(language) !== analysis) {
    started.set(language, analysis);
    editor
      .run(orLimit(language.minimalTrim()), `Minimizing ${name}`, undefined, () => analysis.isObsolete)
      .catch(() => started.delete(language));
  }
  return 'still being computed';
}
