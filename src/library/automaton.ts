import type { Automaton as CoreAutomaton } from '../core/automaton';
import { complement, difference, intersection } from '../core/construct/boolean';
import { complete } from '../core/construct/complete';
import { determinize } from '../core/construct/determinize';
import { minimize } from '../core/construct/minimize';
import { leftQuotient, rightQuotient } from '../core/construct/quotients';
import { concatenate, reverse, star, union } from '../core/construct/rational';
import { removeEpsilon } from '../core/construct/remove-epsilon';
import { trim } from '../core/construct/restrict';
import { rotations } from '../core/construct/rotations';
import { shuffle } from '../core/construct/shuffle';
import { findDifference, findExcess } from '../core/decide/compare';
import { countByLength, firstWords } from '../core/decide/words';
import { infoOf, type Info } from '../core/info';
import { Language } from '../core/language';
import { DEFAULT_BUDGET, type Budget } from '../core/limits';
import type { Machine } from '../core/machine';
import type { Placement } from '../core/placement';
import { literalLanguage } from '../core/regex/literal-language';
import { defaultDialect, delimit } from '../core/regex/notation';
import { parseJsRegex, parseRegExp } from '../core/regex/parse-js';
import { parseTextbookRegex } from '../core/regex/parse-textbook';
import type { ParsedRegex } from '../core/regex/parsed-regex';
import { DIALECTS, type Dialect } from '../core/regex/regex';
import { shortestPattern, type GivenRegex } from '../core/regex/shortest-pattern';
import { accepts } from '../core/run';
import { Alphabet } from '../core/symbols/alphabet';
import { parseAlphabetOption } from '../core/symbols/alphabet-option';
import { runToEnd, type Task } from '../core/task';
import { fromJson, toJson, type AutomatonJson } from '../formats/json';
import { checkChoice, FsaError, guarded } from './errors';

/** Limits on the work that an automaton, and whatever is made from it, may take. */
export type Limits = Partial<Budget>;

export interface DescriptionOptions extends Limits {
  /** `'unicode'`, `'ascii'`, `'a,b,0..9'` or a list of symbols. Needed when the pattern has a word variable. */
  readonly over?: string | readonly string[];
}

export interface RegexOptions extends Limits {
  /** Default `js`. */
  readonly dialect?: Dialect;
  /** `'unicode'`, `'ascii'`, `'a,b,0..9'` or a list of symbols. Needed when the pattern has `.` or `[^…]`. */
  readonly over?: string | readonly string[];
}

export type Comparison =
  | { readonly equivalent: true }
  | { readonly equivalent: false; readonly witness: string[]; readonly acceptedBy: 'left' | 'right' };

export function budgetFrom({
  maxStates = DEFAULT_BUDGET.maxStates,
  maxRegexLength = DEFAULT_BUDGET.maxRegexLength,
}: Limits): Budget {
  return { maxStates, maxRegexLength };
}

/** @internal */
export type DescriptionReader = (text: string, over: Alphabet | undefined, budget: Budget) => Automaton;

/** @internal Reading a description takes the parser, which only the main entry brings. */
export const parser: { readDescription?: DescriptionReader } = {};

/** An immutable finite automaton. Its methods run to their end, or throw an `FsaError`. */
export class Automaton {
  /** @internal */
  constructor(
    /** @internal */ readonly machine: Machine,
    /** @internal */ readonly budget: Budget,
    /** @internal */ private readonly given?: GivenRegex,
  ) {
    if (machine.automaton.starts.length === 0) throw new FsaError('no-start', 'The automaton has no start state.');
  }

  static fromJSON(json: AutomatonJson, limits: Limits = {}): Automaton {
    const budget = budgetFrom(limits);
    return guarded(() => new Automaton(fromJson(json, { budget, warn: () => undefined }), budget));
  }

  /** Takes a pattern without delimiters, or a `RegExp`, which means what its own flags say. It matches whole words. */
  static fromRegex(pattern: string | RegExp, { dialect = 'js', over, ...limits }: RegexOptions = {}): Automaton {
    const parsed = parsePattern(pattern, dialect);
    const alphabet = over === undefined ? undefined : readAlphabet(over);
    const language = literalLanguage(parsed, alphabet, budgetFrom(limits), literalOf(pattern, dialect));
    if (!(language instanceof Language)) {
      throw new FsaError(language.code, `At offset ${language.offset}: ${language.message}`);
    }
    return guarded(() => new Automaton({ automaton: runToEnd(language.automaton()) }, language.budget, language.given));
  }

  /**
   * The minimal DFA, without its trap, of a language in set-builder notation such as `{ w | len(w) is odd }`.
   * It needs the main entry, `fsa`. If no automaton is found, it throws with the code `open-language`.
   */
  static fromDescription(text: string, { over, ...limits }: DescriptionOptions = {}): Automaton {
    if (!parser.readDescription) {
      throw new FsaError('invalid-input', "A description needs the parser. Import from 'fsa', and not 'fsa/core'.");
    }
    return parser.readDescription(text, over === undefined ? undefined : readAlphabet(over), budgetFrom(limits));
  }

  /** The number of states. For a GNFA, those that are written. */
  get size(): number {
    return this.machine.written?.states ?? this.core.size;
  }

  /** A string has one symbol per code point. */
  accepts(word: string | readonly string[]): boolean {
    return runToEnd(accepts(this.core, Array.from(word)));
  }

  determinize(): Automaton {
    return this.derive(() => runToEnd(determinize(this.core, this.budget)));
  }

  /** The minimal complete DFA, so with its trap. */
  minimize(): Automaton {
    return this.derive(() => runToEnd(minimize(this.core, this.budget)));
  }

  removeEpsilon(): Automaton {
    return this.derive(() => runToEnd(removeEpsilon(this.core, this.budget)), this.machine.placement);
  }

  trim(): Automaton {
    return this.derive(() => trim(this.core), this.machine.placement);
  }

  complete(): Automaton {
    return this.derive(() => complete(this.core, this.budget), this.machine.placement);
  }

  /** Within the automaton's own alphabet. */
  complement(): Automaton {
    return this.derive(() => runToEnd(complement(this.core, this.budget)));
  }

  reverse(): Automaton {
    return this.derive(() => reverse(this.core));
  }

  star(): Automaton {
    return this.derive(() => star(this.core, this.budget));
  }

  union(other: Automaton): Automaton {
    return this.derive(() => union([this.core, other.core], this.budget));
  }

  intersect(other: Automaton): Automaton {
    return this.derive(() => runToEnd(intersection(this.core, other.core, this.budget)));
  }

  minus(other: Automaton): Automaton {
    return this.derive(() => runToEnd(difference(this.core, other.core, this.budget)));
  }

  concat(other: Automaton): Automaton {
    return this.derive(() => concatenate([this.core, other.core], this.budget));
  }

  /** Every interleaving of a word of each. */
  shuffle(other: Automaton): Automaton {
    return this.derive(() => runToEnd(shuffle(this.core, other.core, this.budget)));
  }

  /** What is left of a word when a word of `other` is taken off its beginning. */
  leftQuotient(other: Automaton): Automaton {
    return this.derive(() => runToEnd(leftQuotient(this.core, other.core, this.budget)));
  }

  /** What is left of a word when a word of `other` is taken off its end. */
  rightQuotient(other: Automaton): Automaton {
    return this.derive(() => runToEnd(rightQuotient(this.core, other.core, this.budget)));
  }

  rotations(): Automaton {
    return this.derive(() => runToEnd(rotations(this.core, this.budget)));
  }

  /** Whether the languages are equal, or a shortest word that is in only one. `left` is this automaton. */
  compare(other: Automaton): Comparison {
    const found = run(findDifference(this.core, other.core, this.budget));
    return found ? { equivalent: false, witness: [...found.word], acceptedBy: found.acceptedBy } : { equivalent: true };
  }

  isSubsetOf(other: Automaton): boolean {
    return run(findExcess(this.core, other.core, this.budget)) === undefined;
  }

  /** The first accepted words in shortlex order, each as its symbols. */
  words(limit = 20): string[][] {
    return run(firstWords(this.core, Math.floor(limit), this.budget)).map((word) => [...word]);
  }

  /** How many words of each length from 0 to `maxLength` are accepted. */
  countByLength(maxLength: number): bigint[] {
    return run(countByLength(run(this.language.minimalTrim()), maxLength));
  }

  info(): Info {
    return run(infoOf(this.language, this.machine.kind));
  }

  /**
   * A short pattern without delimiters.
   * A `js` one means the same under the `su` flags, matched against a whole word.
   */
  toRegex(dialect: Dialect = defaultDialect(this.core.classes.alphabet)): string {
    checkChoice('dialect', dialect, DIALECTS);
    const { alphabet } = this.core.classes;
    if (dialect === 'js' && alphabet.hasLongSymbols) {
      throw new FsaError('invalid-input', 'A JavaScript regex cannot have a symbol of several characters.');
    }
    return run(shortestPattern(this.language.regex(), this.given, dialect, alphabet, this.budget));
  }

  toJSON(): AutomatonJson {
    return toJson(this.machine);
  }

  private get core(): CoreAutomaton {
    return this.machine.automaton;
  }

  private get language(): Language {
    return Language.of(this.core, this.budget, this.machine.written);
  }

  private derive(construct: () => CoreAutomaton, placement?: Placement): Automaton {
    return new Automaton({ name: this.machine.name, automaton: guarded(construct), placement }, this.budget);
  }
}

function parsePattern(pattern: string | RegExp, dialect: Dialect): ParsedRegex {
  if (pattern instanceof RegExp) return parseRegExp(pattern);
  checkChoice('dialect', dialect, DIALECTS);
  return dialect === 'js' ? parseJsRegex(pattern) : parseTextbookRegex(pattern);
}

/** Undefined for a `RegExp` whose flags give it another meaning than its text would have in a file. */
function literalOf(pattern: string | RegExp, dialect: Dialect): string | undefined {
  if (typeof pattern === 'string') return delimit(pattern, dialect);
  const meansTheSame =
    (pattern.dotAll || !pattern.source.includes('.')) && (pattern.unicode || !/\\[pPu]|[^ -~]/.test(pattern.source));
  return meansTheSame ? String(pattern) : undefined;
}

function readAlphabet(over: string | readonly string[]): Alphabet {
  let alphabet: Alphabet | undefined;
  if (typeof over === 'string') alphabet = parseAlphabetOption(over);
  // A caller without types may pass null.
  else if (over && !over.includes('')) alphabet = Alphabet.of(over);
  if (!alphabet) throw new FsaError('invalid-input', `${JSON.stringify(over)} is not an alphabet.`);
  return alphabet;
}

function run<T>(task: Task<T>): T {
  return guarded(() => runToEnd(task));
}
