// Finds the automaton that a request from the canvas is about, and says whether it can be drawn on.

import type { StateTable } from '../../../checker/automaton/state-table';
import { code, type Diagnostic } from '../../../checker/diagnostic';
import { mistakesBehind } from '../../../checker/mistakes-behind';
import type { LanguageDefinition, Model } from '../../../checker/model';
import type { VersionedDeclaration } from '../../../protocol/drawing';
import type { Analysis } from '../../analysis';
import { Refusal } from '../../refusal';
import { findLanguage, RULES_OF_A_DFA } from '../subjects';

/** A declared automaton, as far as it could be read. */
export type Declared = LanguageDefinition & { readonly table: StateTable };

export function findDeclared(model: Model, name: string | undefined): Declared | undefined {
  const definition = findLanguage(model, name);
  return definition?.table && { ...definition, table: definition.table };
}

/** Refuses a request that was made for another version of the text. */
export function requireDeclared(analysis: Analysis, { declaration, version }: VersionedDeclaration): Declared {
  if (version !== analysis.version || analysis.isObsolete) {
    throw new Refusal('The text changed in the meantime, so nothing was done.');
  }
  const declared = findDeclared(analysis.model, declaration);
  if (!declared) throw new Refusal(`${code(declaration)} is not a declared automaton.`);
  return declared;
}

/** Its first error, other than those that an unfinished drawing has. */
export function firstFault(model: Model, { node }: Declared): Diagnostic | undefined {
  const isUnfinished = ({ code }: Diagnostic): boolean => code === 'no-start' || RULES_OF_A_DFA.has(code);
  return mistakesBehind(model, node).find((mistake) => !isUnfinished(mistake));
}

export function whyReadOnly(analysis: Analysis, declared: Declared): string | undefined {
  const fault = firstFault(analysis.model, declared);
  if (fault) return `Fix line ${analysis.lineNumberOf(fault.span)} to go on drawing. ${fault.message}`;
  const { node, hasFaultyLines } = declared.table;
  const isWhole = node.closed && !hasFaultyLines && declared.alphabet !== undefined;
  return isWhole ? undefined : `${code(node.name.text)} could not be read to its end. Fix the text to go on drawing.`;
}
