import type { Automaton } from './automaton';
import { minimalTrimDfa } from './construct/minimize';
import { deriveRegex } from './derive/derive-regex';
import { alphabetOf, automatonIn, type LanguageForm } from './description/description';
import { checkFootprint, footprintOf, larger, NO_FOOTPRINT, together, type Footprint } from './footprint';
import { LimitError, type Budget } from './limits';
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
  /** Once it has been tried: what it takes with the heaviest chain of languages behind it, or what stopped it. */
  private outcome?: Footprint | LimitError;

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
    const stack = [this.building()];
    while (!this.outcome) {
      const step = stack[stack.length - 1].next();
      if (step.done) stack.pop();
      else if (step.value instanceof Language) stack.push(step.value.building());
      else yield step.value;
    }
    if (this.outcome instanceof LimitError) throw this.outcome;
    return yield* this.built.result();
  }

  /** Sets `outcome`. Besides pausing, it yields each dependency that has to be built before it goes on. */
  private *building(): Generator<number | Language, void, void> {
    try {
      let heaviest = NO_FOOTPRINT;
      let operands = NO_FOOTPRINT;
      for (const dependency of new Set(this.dependencies)) {
        if (!dependency.outcome) yield dependency;
        if (dependency.outcome instanceof LimitError) throw dependency.outcome;
        heaviest = larger(heaviest, dependency.outcome!);
        operands = together(operands, footprintOf(yield* dependency.built.result()));
        checkFootprint(larger(heaviest, operands), this.budget);
      }
      this.outcome = together(heaviest, footprintOf(yield* this.built.result()));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.outcome = error;
    }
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
