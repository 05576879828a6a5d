// The conversions that the editor, the preview and the command line offer.

import type { Automaton } from './automaton';
import { determinize } from './construct/determinize';
import { withTrap } from './construct/minimize';
import { removeEpsilon } from './construct/remove-epsilon';
import { tidy } from './construct/tidy';
import type { Language } from './language';
import type { Machine } from './machine';
import type { Task } from './task';

export type MachineConversionName = 'automaton' | 'remove-epsilon' | 'determinize' | 'minimize';
export type ConversionName = MachineConversionName | 'regex';

interface Conversion {
  /** On a lens or a button. */
  readonly title: string;
  /** In a menu, for the language with this name. */
  readonly titleFor: (name: string) => string;
  /** Added to the original's name, it names the result. */
  readonly suffix: string;
}

interface MachineConversion extends Conversion {
  readonly construct: (language: Language) => Task<Automaton>;
  /** Above the result's picture. */
  readonly resultTitle: string;
  /** What the editor declares the result as, even if it happens to be deterministic. */
  readonly resultKind?: Machine['kind'];
  /** Whether each state of the result is the original's state of that number. */
  readonly keepsStates?: boolean;
}

/** A regex is no automaton, so it has no construction here: `Language.regex` derives it. */
export const CONVERSIONS: Record<MachineConversionName, MachineConversion> & { regex: Conversion } = {
  automaton: {
    title: 'Convert to automaton',
    titleFor: () => 'Convert to automaton',
    suffix: 'Automaton',
    resultTitle: 'As an automaton',
    *construct(language) {
      return yield* tidy(yield* language.automaton());
    },
  },
  'remove-epsilon': {
    title: 'Remove ε-moves',
    titleFor: (name) => `Remove ε-moves from ${name}`,
    suffix: 'NoEpsilon',
    resultTitle: 'Without ε-moves',
    resultKind: 'nfa',
    keepsStates: true,
    *construct(language) {
      return yield* removeEpsilon(yield* language.automaton(), language.budget);
    },
  },
  determinize: {
    title: 'Determinize',
    titleFor: (name) => `Determinize ${name}`,
    suffix: 'Dfa',
    resultTitle: 'Determinized',
    *construct(language) {
      return yield* determinize(yield* language.automaton(), language.budget);
    },
  },
  minimize: {
    title: 'Minimize',
    titleFor: (name) => `Minimize ${name}`,
    suffix: 'Min',
    resultTitle: 'Minimized',
    *construct(language) {
      return withTrap(yield* language.minimalTrim(), language.budget);
    },
  },
  regex: {
    title: 'Derive regex',
    titleFor: (name) => `Derive regex from ${name}`,
    suffix: 'Regex',
  },
};

/** A conversion's result with what still holds of the original's description. */
export function convertedMachine(
  original: Omit<Machine, 'automaton'>,
  conversion: MachineConversionName,
  automaton: Automaton,
): Machine {
  const { name, placement, remarks } = original;
  if (!CONVERSIONS[conversion].keepsStates) return { name, automaton };
  // Notes speak of the original, and in the text they stay above it.
  return { name, automaton, placement, remarks: remarks && { notes: [], captions: remarks.captions } };
}
