import type { Automaton } from './automaton';
import { minimalTrimDfa } from './construct/minimize';
import { deriveRegex } from './derive/derive-regex';
import type { Budget } from './limits';
import type { Regex } from './regex/regex';
import type { Alphabet } from './symbols/alphabet';
import { SharedTask, type Task } from './task';

/** A regular language whose costly forms are each computed once, when first asked for. */
export class Language {
  private readonly built: SharedTask<Automaton>;
  private readonly minimized: SharedTask<Automaton>;
  private readonly derived: SharedTask<Regex>;
  private dependenciesBuilt = false;
  /** For a GNFA, its size as written. Its automaton also has the states inside its labels. */
  written?: { readonly states: number; readonly transitions: number };

  /** `build` may ask for the automata of `dependencies`. */
  constructor(
    readonly alphabet: Alphabet,
    build: Task<Automaton>,
    readonly budget: Budget,
    private readonly dependencies: readonly Language[] = [],
  ) {
    this.built = new SharedTask(build);
    this.minimized = new SharedTask(this.fromAutomaton(minimalTrimDfa));
    this.derived = new SharedTask(this.fromAutomaton(deriveRegex));
  }

  static of(automaton: Automaton, budget: Budget): Language {
    return new Language(automaton.classes.alphabet, finished(automaton), budget);
  }

  *automaton(): Task<Automaton> {
    // Dependencies are built from an explicit stack, so a long chain of definitions does not recurse.
    for (const stack: Language[] = [this]; stack.length > 0;) {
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

  private *fromAutomaton<T>(construct: (automaton: Automaton, budget: Budget) => Task<T>): Task<T> {
    return yield* construct(yield* this.automaton(), this.budget);
  }
}

function* finished<T>(value: T): Task<T> {
  yield 0;
  return value;
}
