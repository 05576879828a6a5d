import { EPSILON, statesWhere, type Automaton } from '../automaton';
import { AutomatonBuilder } from '../builder';
import { range } from '../collections';
import { complement } from '../construct/boolean';
import { minimize } from '../construct/minimize';
import { attach } from '../construct/rational';
import { trim } from '../construct/restrict';
import type { Budget } from '../limits';
import type { Alphabet } from '../symbols/alphabet';
import { SymbolClasses } from '../symbols/symbol-classes';
import type { Task } from '../task';
import { resolveAssertions, withMarker } from './lookaround';
import { hasAssertions, symbolSetsOf, type Lookaround, type Regex } from './regex';
import { Wiring } from './wiring';

/** An NFA with one start, one accepting state, and at most two states per operator once repeats are written out. */
export function* regexToAutomaton(regex: Regex, alphabet: Alphabet, budget: Budget): Task<Automaton> {
  return yield* compile(regex, new SymbolClasses(alphabet, symbolSetsOf(regex)), budget);
}

/** `classes` must tell apart every set of symbols in the regex. */
export function* compile(regex: Regex, classes: SymbolClasses, budget: Budget): Task<Automaton> {
  const builder = new AutomatonBuilder(classes, budget);
  builder.addStart(builder.addStates(2));
  builder.addAccepting(1);
  const wiring = new Wiring(builder, budget, compile);
  yield* wiring.connect(regex, 0, 1);
  if (wiring.assertions.keys.length === 0) return builder.build();
  const resolved = yield* new Lookarounds(classes, budget).resolve(builder.build(), wiring.assertions.keys);
  return withOneEnd(trim(resolved), budget);
}

function withOneEnd(automaton: Automaton, budget: Budget): Automaton {
  const builder = new AutomatonBuilder(automaton.classes, budget);
  builder.addStart(builder.addCopy(automaton) + automaton.starts[0]);
  const end = builder.addStates();
  builder.addAccepting(end);
  for (const state of statesWhere(automaton.accepting)) builder.addMove(state, EPSILON, end);
  return builder.build();
}

/** Builds each assertion's DFA once, innermost first. */
class Lookarounds {
  private readonly marked: SymbolClasses;
  private readonly dfas = new Map<Lookaround, Automaton>();

  constructor(
    classes: SymbolClasses,
    private readonly budget: Budget,
  ) {
    this.marked = withMarker(classes);
  }

  *resolve(automaton: Automaton, assertions: readonly Lookaround[]): Task<Automaton> {
    const dfas: Automaton[] = [];
    for (const assertion of assertions) {
      if (!this.dfas.has(assertion)) this.dfas.set(assertion, yield* this.dfaOf(assertion));
      dfas.push(this.dfas.get(assertion)!);
    }
    return dfas.length === 0 ? automaton : yield* resolveAssertions(automaton, dfas, this.budget);
  }

  /** Σ* # item Σ* for a lookahead, and Σ* item # Σ* for a lookbehind. */
  private *dfaOf({ side, item, negated }: Lookaround): Task<Automaton> {
    const { marked, budget } = this;
    const marker = marked.count - 1;
    const builder = new AutomatonBuilder(marked, budget);
    const [before, from, to, after] = range(4).map(() => builder.addStates());
    builder.addStart(before);
    builder.addAccepting(after);
    for (const label of range(marker)) for (const state of [before, after]) builder.addMove(state, label, state);
    builder.addMove(before, side === 'ahead' ? marker : EPSILON, from);
    builder.addMove(to, side === 'ahead' ? EPSILON : marker, after);
    const wiring = new Wiring(builder, budget, compile, marker);
    yield* wiring.connect(item, from, to);
    const dfa = yield* minimize(yield* this.resolve(builder.build(), wiring.assertions.keys), budget);
    return negated ? yield* complement(dfa, budget) : dfa;
  }
}

/** Adds paths from one state to another that spell exactly the words of `regex`. */
export function* addRegexMove(
  builder: AutomatonBuilder,
  from: number,
  regex: Regex,
  to: number,
  budget: Budget,
): Task<void> {
  if (!hasAssertions(regex)) return yield* new Wiring(builder, budget, compile).connect(regex, from, to);
  for (const exit of attach(builder, from, yield* compile(regex, builder.classes, budget))) {
    builder.addMove(exit, EPSILON, to);
  }
}
