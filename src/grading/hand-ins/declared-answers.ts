// The answers in a student's `.fsa` file.

import { checkSource } from '../../checker/check';
import { firstFew, type Diagnostic } from '../../checker/diagnostic';
import { machineOfDefinition } from '../../checker/machines';
import { mistakesBehind, summarize, warningsAbout } from '../../checker/mistakes-behind';
import { languagesOf, type Model } from '../../checker/model';
import { listed } from '../../core/describe';
import { LimitError, type Budget } from '../../core/limits';
import type { Alphabet } from '../../core/symbols/alphabet';
import type { Task } from '../../core/task';
import { FormatError, type Warn } from '../../formats/format';
import { parseSource } from '../../syntax/services';
import { overlaps, textOf } from '../../syntax/spans';
import type { Declaration, NamedDeclaration, SourceFile } from '../../syntax/tree';
import { expressionsOf } from '../../syntax/walk';
import type { Submission } from '../judge';
import { folded } from './question-names';

const MOST_NAMES_LISTED = 10;

export class DeclaredAnswers {
  private readonly source: SourceFile;
  private readonly languages: readonly NamedDeclaration[];
  /** Of its languages, and those that may be, since they did not parse. */
  private readonly names: readonly string[];

  constructor(
    text: string,
    private readonly budget: Budget,
  ) {
    this.source = parseSource(text);
    const { declarations, brokenDeclarations } = this.source;
    this.languages = declarations.filter(isLanguage);
    this.names = [...this.languages.map(({ name }) => name.text), ...brokenDeclarations.flatMap(({ names }) => names)];
  }

  /** The declarations that answer a question: the one with its very name, or else those that differ only in case. */
  namesFor(question: string, allQuestions: readonly string[]): string[] {
    if (this.names.includes(question)) return [question];
    return this.names.filter((name) => folded(name) === folded(question) && !allQuestions.includes(name));
  }

  /** Without a name, its only language. Just what the answer uses is checked, so the rest of the file costs nothing. */
  *submission(name: string | undefined, alphabet: Alphabet, warn: Warn): Task<Submission> {
    const { source, budget } = this;
    const named = this.languages.filter((node) => name === undefined || node.name.text === name);
    const isSure =
      named.length === 1 && (name !== undefined || source.brokenDeclarations.every(({ names }) => names.length === 0));
    const only = isSure ? named : [];
    const model = checkSource(source, { budget, impliedAlphabet: alphabet, only });
    const definition = languagesOf(model).find(({ node }) => node === only[0]);
    const mistake = definition ? mistakesBehind(model, definition.node).at(0) : firstMistakeAbout(model, name);
    if (mistake?.code === 'too-large') throw new LimitError('fixed', summarize(model, mistake).replace(/\.$/, ''));
    if (mistake) throw new FormatError(summarize(model, mistake));
    if (definition && !definition.value) {
      throw new FormatError('It depends on a question that this file does not answer.');
    }
    if (!definition) {
      const names = listed(
        firstFew(
          this.languages.map((node) => node.name.text),
          MOST_NAMES_LISTED,
        ),
      );
      throw new FormatError(
        names ? `It defines ${names}, and which is the answer is not clear.` : 'It defines no language.',
      );
    }
    for (const warning of warningsAbout(model, definition.node)) warn(warning);
    const expression = expressionsOf(definition.node)
      .map((value) => textOf(source, value))
      .at(0);
    return {
      expression,
      ...(yield* machineOfDefinition(definition)),
      isMachine: definition.isMachine && !definition.isMinimized,
    };
  }
}

function isLanguage(node: Declaration): node is NamedDeclaration {
  return node.kind === 'automaton' || ('value' in node && node.value !== undefined);
}

/** For a declaration that did not parse, or is there twice. */
function firstMistakeAbout(model: Model, name: string | undefined): Diagnostic | undefined {
  const { brokenDeclarations, declarations } = model.source;
  const places = [
    ...brokenDeclarations.filter(({ names }) => name === undefined || names.includes(name)),
    ...declarations.filter((node) => 'name' in node && node.name.text === name),
  ];
  return mistakesBehind(model, undefined).find(({ span }) => places.some((place) => overlaps(place, span)));
}
