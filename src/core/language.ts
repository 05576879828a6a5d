import type { Automaton } from './automaton';
import { minimalTrimDfa } from './construct/minimize';
import { deriveRegex } from './derive/derive-regex';
import { alphabetOf, automatonIn, type LanguageForm } from './description/description';
import type { Budget } from './limits';
import type { WrittenSize } from './machine';
import type { Dialect, Regex } from './regex/regex';
import { shortestPattern, type GivenRegex } from './regex/shortest-pattern';
import type { Alphabet } from './symbols/alphabet';
import { SharedTask, type Task } from './task';

interface Origin {
  /** The languages whose automata the building may ask for. */
  readonly dependencies?: readonly Language[];
  readonly written?: WrittenSize;
  readonly given?: GivenRegex;
}

/** A language whose costly forms are each computed once, when first asked for. */
export class Language {
  /** Set for a GNFA with regexes on its moves. */
  readonly written?: WrittenSize;
  /** Set if it was written as a regex. */
  readonly given?: GivenRegex;
  private readonly dependencies: readonly Language[];
  private readonly built: SharedTask<LanguageForm>;
  private readonly minimized: SharedTask<Automaton>;
  private readonly derived: SharedTask<Regex>;
  private dependenciesBuilt = false;

  constructor(
    readonly alphabet: Alphabet,
    build: Task<LanguageForm>,
    readonly budget: Budget,
    { dependencies = [], written, given }: Origin = {},
  ) {
    this.written = written;
    this.given = given;
    this.dependencies = dependencies;
    this.built = new SharedTask(build);
    this.minimized = new SharedTask(this.fromAutomaton(minimalTrimDfa));
    this.derived = new SharedTask(this.fromAutomaton(deriveRegex));
  }

  static of(form: LanguageForm, budget: Budget, written?: WrittenSize): Language {
    return new Language(alphabetOf(form), finished(form), budget, { written });
  }

  /** Throws `OpenLanguageError` for an open language, as does all that is made from the automaton. */
  *automaton(): Task<Automaton> {
    return automatonIn(yield* this.form());
  }

  /** The automaton, or the description of an open language. */
  *form(): Task<LanguageForm> {
    // Dependencies are built from an explicit stack, so a long chain of definitions does not recurse.
    const stack: Language[] = [this];
    while (stack.length > 0) {
      const language = stack[stack.length - 1];
      const waiting = language.dependencies.filter((dependency) => !dependency.dependenciesBuilt);
      for (const dependency of waiting) stack.push(dependency);
      if (waiting.length > 0) continue;
      yield* language.built.result();
      language.dependenciesBuilt = true;
      stack.pop();
    }
    return yield* this.built.result();
  }

  /** The minimal DFA without its trap. */
  minimalTrim(): Task<Automaton> {
    return this.minimized.result();
  }

  regex(): Task<Regex> {
    return this.derived.result();
  }

  /** Without delimiters, and never longer than the regex that the language was given by. */
  pattern(dialect: Dialect): Task<string> {
    return shortestPattern(this.regex(), this.given, dialect, this.alphabet, this.budget);
  }

  private *fromAutomaton<T>(construct: (automaton: Automaton, budget: Budget) => Task<T>): Task<T> {
    return yield* construct(yield* this.automaton(), this.budget);
  }
}

function* finished<T>(value: T): Task<T> {
  yield 0;
  return value;
}
