// An exercise is a `.fsa` file with assertions about one language. It is graded as a homework with that one question.

import { judgeAssertion } from '../checker/assertion-verdict';
import { checkSource } from '../checker/check';
import type { Diagnostic } from '../checker/diagnostic';
import { namesBehind } from '../checker/mistakes-behind';
import { languagesOf, type LanguageDefinition, type Model } from '../checker/model';
import { ResultCache } from '../checker/result-cache';
import { listed } from '../core/describe';
import type { Budget } from '../core/limits';
import { orLimit, type Task } from '../core/task';
import { Lines } from '../syntax/lines';
import { overlaps, textOf } from '../syntax/spans';
import type { SourceFile } from '../syntax/tree';
import { blankAnswer, type Check, type Homework } from './homework';
import { ExerciseError } from './judge';

/** `title` is what messages call the file, and `name` is the language that submissions replace. */
export function* loadExercise(title: string, source: SourceFile, name: string, budget: Budget): Task<Homework> {
  const cache = new ResultCache();
  const model = checkSource(source, { budget, cache });
  const languages = languagesOf(model);
  const placeholder = languages.find(({ node }) => node.name.text === name);
  const mistakes = mistakesAround(model, name, placeholder);
  if (mistakes.length > 0) throw new ExerciseError(`${title} has mistakes, so nothing was graded.`, mistakes);
  if (!placeholder?.alphabet) {
    const names = listed(languages.map(({ node }) => node.name.text)) || 'none';
    throw new ExerciseError(`${title} has no language called ${name}. It defines ${names}.`);
  }
  if (!model.assertions.some(({ node }) => namesBehind(model, node).has(name))) {
    throw new ExerciseError(`No assertion in ${title} is about ${name}, so every submission would pass.`);
  }
  const substitutes = new Map([[name, blankAnswer(placeholder, budget)]]);
  yield* buildShared(checkSource(source, { budget, cache, substitutes }), name);
  const checks = checksOf(model, name);
  const question = { name, alphabet: placeholder.alphabet, checks, maxScore: checks.length };
  return { source, questions: [question], budget, cache, warnings: [] };
}

/** The placeholder may be an empty shell, and a claim about its states is judged for each submission. */
function mistakesAround(
  { source, budget }: Model,
  name: string,
  placeholder: LanguageDefinition | undefined,
): Diagnostic[] {
  const substitutes = new Map([[name, { isMachine: true, value: placeholder?.value }]]);
  const { diagnostics } = checkSource(source, { budget, substitutes });
  const isExcused = ({ code, span }: Diagnostic): boolean =>
    placeholder?.alphabet !== undefined && code !== 'syntax' && overlaps(span, placeholder.node);
  return diagnostics.filter((found) => found.severity === 'error' && !isExcused(found));
}

/** Builds what no submission changes, so that none pays for it. A limit that is reached shows in each grade. */
function* buildShared(model: Model, name: string): Task<void> {
  for (const assertion of model.assertions) {
    if (!namesBehind(model, assertion.node).has(name)) yield* judgeAssertion(model, assertion);
    for (const { language } of assertion.sides) yield* orLimit(language.form());
  }
}

/** Every assertion counts 1, whatever it is about and however it is marked. */
function checksOf({ source, assertions }: Model, name: string): Check[] {
  const lines = new Lines(source.text);
  return assertions.map(({ node }, index) => ({
    ...node.marking,
    worth: 1,
    isPartial: false,
    index,
    line: lines.lineNumber(node.start),
    claim: textOf(source, node).replace(/\s+/g, ' '),
    needs: [name],
  }));
}
