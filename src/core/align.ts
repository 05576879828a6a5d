import { EPSILON, forEachMove, usedLabels, type Automaton } from './automaton';
import { AutomatonBuilder } from './builder';
import type { Budget } from './limits';
import { Alphabet } from './symbols/alphabet';
import { SymbolClasses } from './symbols/symbol-classes';
import { isEmptySet, subtract, type SymbolSet } from './symbols/symbol-set';

/** The same automaton over finer classes, or a larger alphabet whose new symbols have no moves. */
export function withClasses(automaton: Automaton, classes: SymbolClasses, budget?: Budget): Automaton {
  if (automaton.classes === classes) return automaton;
  const parts = automaton.classes.sets.map((set) => classes.labelsOf(set));
  if (parts.every((labels, label) => labels.length === 1 && labels[0] === label)) return { ...automaton, classes };
  const builder = new AutomatonBuilder(classes, budget);
  builder.addStates(automaton.size);
  builder.addMarks(automaton);
  forEachMove(automaton, (from, label, to) => {
    if (label === EPSILON) builder.addMove(from, EPSILON, to);
    else for (const part of parts[label]) builder.addMove(from, part, to);
  });
  return builder.build(automaton.nameOf);
}

/** `alphabet` must hold every symbol on a move. */
export function overAlphabet(automaton: Automaton, alphabet: Alphabet): Automaton {
  if (automaton.classes.alphabet === alphabet) return automaton;
  return withClasses(automaton, new SymbolClasses(alphabet, automaton.classes.sets));
}

/** The automaton over another alphabet, or else the symbols on its moves that the alphabet lacks. */
export function fitAlphabet(automaton: Automaton, alphabet: Alphabet): Automaton | SymbolSet {
  const stray = subtract(automaton.classes.setOf(usedLabels(automaton)), alphabet.set);
  return isEmptySet(stray) ? overAlphabet(automaton, alphabet) : stray;
}

/** The automata over one alphabet and one set of classes, as every construction on several of them needs. */
export function align(automata: readonly Automaton[], budget: Budget): Automaton[] {
  const distinct = [...new Set(automata.map((automaton) => automaton.classes))];
  if (distinct.length === 1) return [...automata];
  const alphabet = Alphabet.covering([...new Set(distinct.map((classes) => classes.alphabet))]);
  const shared = new SymbolClasses(
    alphabet,
    distinct.flatMap((classes) => classes.sets),
  );
  return automata.map((automaton) => withClasses(automaton, shared, budget));
}
