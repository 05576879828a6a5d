import { EPSILON, forEachMove, type Automaton } from '../automaton';
import { AutomatonBuilder } from '../builder';
import { getOrCreate, groupBy } from '../collections';
import type { Budget } from '../limits';
import { anyAccepting, Stepper } from '../run';
import { Alphabet } from '../symbols/alphabet';
import { SymbolClasses } from '../symbols/symbol-classes';
import { setOf, type Word } from '../symbols/symbol-set';
import { Pacer, type Task } from '../task';

export type Homomorphism = ReadonlyMap<string, Word>;

// A short expression can apply a long homomorphism many times.
const domains = new WeakMap<Homomorphism, Alphabet>();
const codomains = new WeakMap<Homomorphism, Alphabet>();

export function domainOf(homomorphism: Homomorphism): Alphabet {
  return getOrCreate(domains, homomorphism, () => Alphabet.of(homomorphism.keys()));
}

export function codomainOf(homomorphism: Homomorphism): Alphabet {
  return getOrCreate(codomains, homomorphism, () => Alphabet.inferred(setOf([...homomorphism.values()].flat())));
}

/** Each move becomes a chain that spells its symbol's value. Words with a symbol outside the domain have no image. */
export function image(homomorphism: Homomorphism, automaton: Automaton, budget: Budget): Automaton {
  const classes = SymbolClasses.singletons(codomainOf(homomorphism));
  const entriesOf = groupBy(homomorphism, ([symbol]) => automaton.classes.labelOf(symbol));
  const builder = new AutomatonBuilder(classes, budget);
  builder.addMarks(automaton, builder.addStates(automaton.size));
  forEachMove(automaton, (from, label, to) => {
    const values = label === EPSILON ? [[]] : (entriesOf.get(label) ?? []).map(([, value]) => value);
    for (const value of values) {
      if (value.length === 0) builder.addMove(from, EPSILON, to);
      let state = from;
      value.forEach((symbol, index) => {
        const next = index === value.length - 1 ? to : builder.addStates();
        builder.addMove(state, classes.labelOf(symbol), next);
        state = next;
      });
    }
  });
  return builder.build();
}

/** The same states, where a symbol moves as its value would. */
export function* preimage(homomorphism: Homomorphism, automaton: Automaton, budget: Budget): Task<Automaton> {
  const classes = SymbolClasses.singletons(domainOf(homomorphism));
  const stepper = new Stepper(automaton);
  const pacer = new Pacer();
  const builder = new AutomatonBuilder(classes, budget);
  builder.addMarks(automaton, builder.addStates(automaton.size));
  for (let state = 0; state < automaton.size; state++) {
    const closure = stepper.closure([state]);
    if (anyAccepting(automaton, closure)) builder.addAccepting(state);
    for (const [symbol, value] of homomorphism) {
      const landed = value.reduce((states, part) => stepper.step(states, automaton.classes.labelOf(part)), closure);
      for (const target of landed) builder.addMove(state, classes.labelOf(symbol), target);
      if (pacer.due(4 * (closure.length + landed.length + value.length))) yield state;
    }
  }
  return builder.build(automaton.nameOf);
}
