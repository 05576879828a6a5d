import type { Homomorphism } from '../core/construct/homomorphism';
import type { Language } from '../core/language';
import type { Budget } from '../core/limits';
import type { Placement } from '../core/placement';
import type { Fault } from '../core/proofs/faults';
import type { Remarks } from '../core/remarks';
import type { Alphabet } from '../core/symbols/alphabet';
import type { Word } from '../core/symbols/symbol-set';
import type { SharedTask } from '../core/task';
import type {
  AlphabetDeclaration,
  AssertionStatement,
  AutomatonDeclaration,
  ExpressionDeclaration,
  HomDeclaration,
  QuestionDeclaration,
  SourceFile,
} from '../syntax/tree';
import type { Allowance } from './allowance';
import type { StateTable } from './automaton/state-table';
import type { Diagnostic, Reporter } from './diagnostic';
import type { Formula, Operand } from './formula';
import type { ResultCache } from './result-cache';

// In each definition, the value is absent when a mistake leaves it without a meaning, or a question waits for one.
// Whatever uses it then stays silent.

export interface AlphabetDefinition {
  readonly kind: 'alphabet';
  readonly node: AlphabetDeclaration;
  readonly value?: Alphabet;
}

export interface HomDefinition {
  readonly kind: 'hom';
  readonly node: HomDeclaration;
  readonly value?: Homomorphism;
}

export interface LanguageDefinition {
  readonly kind: 'language';
  readonly node: AutomatonDeclaration | ExpressionDeclaration | QuestionDeclaration;
  readonly value?: Language;
  /** Known more often than the value is. */
  readonly alphabet?: Alphabet;
  /** Whether it has states of its own, and not just words. */
  readonly isMachine: boolean;
  /** For a question whose model answer is only a language, and so stands for its minimal DFA. */
  readonly isMinimized?: boolean;
  /** For a declared automaton, even a faulty one, unless it is too large to check. */
  readonly table?: StateTable;
  /** That of a declared automaton, or of the one whose states a `let` keeps. */
  readonly placement?: Placement;
  /** Those of a declared automaton. */
  readonly remarks?: Remarks;
  /** For a `regex`, `let` or `question` that has a value. */
  readonly formula?: Formula;
}

export type Definition = AlphabetDefinition | HomDefinition | LanguageDefinition;

/** Why an assertion fails. */
export interface Refutation {
  readonly message: string;
  readonly witness?: Word;
  /** Which word of an `accepts` or `rejects` it is about. */
  readonly wordIndex?: number;
}

export interface Assertion {
  readonly node: AssertionStatement;
  readonly alphabet?: Alphabet;
  /** The one or two languages that it is about. Empty when a mistake keeps it from being checked. */
  readonly sides: readonly Operand[];
  readonly failures?: SharedTask<Refutation[]>;
  readonly accused?: Accused;
}

/** The declared DFA of an `==`, which is the one on trial if the assertion fails. */
export interface Accused {
  /** Its index among the assertion's sides. */
  readonly side: number;
  readonly table: StateTable;
  /** By state number, so that they outlive edits elsewhere. */
  readonly faults: SharedTask<Fault[]>;
}

/** A file after the checks that are cheap enough for every keystroke. */
export interface Model {
  readonly source: SourceFile;
  readonly budget: Budget;
  /** In the file's order, duplicates included. */
  readonly definitions: readonly Definition[];
  readonly byName: ReadonlyMap<string, Definition>;
  readonly assertions: readonly Assertion[];
  readonly diagnostics: readonly Diagnostic[];
}

/** What checking one declaration needs. */
export interface CheckContext {
  readonly source: SourceFile;
  readonly budget: Budget;
  readonly allowance: Allowance;
  readonly impliedAlphabet?: Alphabet;
  readonly reporter: Reporter;
  readonly cache: ResultCache;
  /** Filled so that a declaration's dependencies are there before it is checked, unless they form a cycle. */
  readonly byName: ReadonlyMap<string, Definition>;
  /** Names whose lookup may fail silently, because a mistake is already reported where they are defined. */
  readonly excusedNames: ReadonlySet<string>;
  /** Counted from 1, for messages. */
  readonly lineOf: (offset: number) => number;
}

export function languagesOf(model: Model): LanguageDefinition[] {
  return model.definitions.filter((definition) => definition.kind === 'language');
}

export function isNameTaken({ byName, source }: Model, name: string): boolean {
  return byName.has(name) || source.brokenDeclarations.some(({ names }) => names.includes(name));
}
