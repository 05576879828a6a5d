// Which conversions a language is offered, and their results.

import type { LanguageDefinition } from '../checker/model';
import { hasEpsilonMoves, isDeterministic, type Automaton } from '../core/automaton';
import { getOrCreate } from '../core/collections';
import { CONVERSIONS, type ConversionName, type MachineConversionName } from '../core/conversions';
import type { Language } from '../core/language';
import { DIALECTS, type Dialect } from '../core/regex/regex';
import type { Alphabet } from '../core/symbols/alphabet';
import { SharedTask, type Task } from '../core/task';

/** It goes by the text alone, so the list stays put while the declaration has a mistake. */
export function conversionsFor({ node, table }: LanguageDefinition): ConversionName[] {
  if (node.kind === 'question') return [];
  if (!table || node.kind !== 'automaton') return ['automaton', 'minimize', 'regex'];
  const mayBranch =
    !table.mustBeDeterministic || (table.skeleton.starts.length > 0 && !isDeterministic(table.skeleton));
  const hasEpsilon = node.declaredKind !== 'gnfa' && hasEpsilonMoves(table.skeleton);
  const offered: ConversionName[] = [];
  if (hasEpsilon) offered.push('remove-epsilon');
  if (mayBranch) offered.push('determinize');
  return [...offered, 'minimize', 'regex'];
}

/** The notations in which a regex is offered. Between slashes, a symbol is one character. */
export function dialectsFor({ hasLongSymbols }: Alphabet): readonly Dialect[] {
  return hasLongSymbols ? ['textbook'] : DIALECTS;
}

const results = new WeakMap<Language, Map<MachineConversionName, SharedTask<Automaton>>>();

/** Computed once for each language, however often the preview asks. */
export function convert(language: Language, conversion: MachineConversionName): Task<Automaton> {
  const known = getOrCreate(results, language, () => new Map<MachineConversionName, SharedTask<Automaton>>());
  const shared = getOrCreate(known, conversion, () => new SharedTask(CONVERSIONS[conversion].construct(language)));
  return shared.result();
}

/** The automaton that stands for a language in the editor: a machine's own, and otherwise a tidy one. */
export function shownAutomaton(language: Language, isMachine: boolean): Task<Automaton> {
  return isMachine ? language.automaton() : convert(language, 'automaton');
}

export function* resultOf(
  { value, isMachine }: LanguageDefinition,
  conversion: MachineConversionName,
): Task<Automaton> {
  return yield* conversion === 'automaton' ? shownAutomaton(value!, isMachine) : convert(value!, conversion);
}
