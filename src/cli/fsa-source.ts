// Takes the language that a command asks for out of a `.fsa` file.

import { checkSource } from '../checker/check';
import { declaredAs } from '../checker/machines';
import { mistakesBehind, warningsAbout } from '../checker/mistakes-behind';
import { languagesOf, type LanguageDefinition, type Model } from '../checker/model';
import { awaitedAnswer } from '../checker/questions';
import { listed } from '../core/describe';
import type { Budget } from '../core/limits';
import { parseSource } from '../syntax/services';
import { CommandError } from './command-error';
import { renderDiagnostics } from './excerpts';
import { displayName } from './input';
import type { Source, SourceChoice } from './source-types';
import { painterFor } from './terminal';

/** One language of a `.fsa` file. Mistakes elsewhere in the file do not stop it. */
export function selectLanguage(file: string, text: string, budget: Budget, choice: SourceChoice): Source {
  const model = checkSource(parseSource(text), { budget, impliedAlphabet: choice.alphabet });
  const definition = choose(file, model, choice.name);
  const mistakes = mistakesBehind(model, definition?.node);
  const isAwaited = definition && !definition.value && awaitedAnswer(model, definition.node) !== undefined;
  if (isAwaited) {
    throw new CommandError(`${definition.node.name.text} in ${displayName(file)} waits for a student's answer.`);
  }
  if (!definition?.value) {
    const what = definition ? `${definition.node.name.text} in ${displayName(file)}` : displayName(file);
    throw new CommandError(
      `${what} has mistakes, so it cannot be used.`,
      renderDiagnostics(displayName(file), text, mistakes, painterFor(process.stderr)),
    );
  }
  // It breaks the rules of its kind, and its language is clear all the same.
  for (const { code, message } of mistakes) choice.warn(`${code}: ${message}`);
  for (const warning of warningsAbout(model, definition.node)) choice.warn(warning);
  return {
    ...declaredAs(definition),
    title: definition.node.name.text,
    language: definition.value,
    isMachine: definition.isMachine,
  };
}

/** Undefined when the wanted declaration may be one that did not parse. */
function choose(file: string, model: Model, name: string | undefined): LanguageDefinition | undefined {
  const languages = languagesOf(model);
  const { brokenDeclarations, problems } = model.source;
  const named = languages.find(({ node }) => node.name.text === name);
  if (named) return named;
  const anyNameWillDo = name === undefined;
  const mayBeBroken = anyNameWillDo
    ? languages.length <= 1 && brokenDeclarations.some(({ names }) => names.length > 0)
    : brokenDeclarations.some(({ names }) => names.includes(name));
  if (mayBeBroken || (languages.length === 0 && problems.length > 0)) return undefined;
  if (languages.length === 1 && anyNameWillDo) return languages[0];
  const names = listed(languages.map(({ node }) => node.name.text));
  if (languages.length === 0) throw new CommandError(`${displayName(file)} defines no language.`);
  if (name !== undefined) {
    throw new CommandError(`${displayName(file)} has no language called ${name}. It defines ${names}.`);
  }
  throw new CommandError(
    `${displayName(file)} defines ${names}. Choose one, as in ${file}#${languages[0].node.name.text}.`,
  );
}
