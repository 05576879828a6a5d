import type { StateTable, WrittenMove } from '../../../checker/automaton/state-table';
import { EPSILON } from '../../../core/automaton';
import { predefinedNameOf, type Alphabet } from '../../../core/symbols/alphabet';
import { spellRun, spellSymbol } from '../../../core/symbols/spelling';
import { sizeOf, subtract, type SymbolSet } from '../../../core/symbols/symbol-set';
import type { LabelOffer } from '../../../protocol/drawing';

const MOST_OFFERS = 12;

/** What to offer as the label of a new move, from a state that has these. Those that the trap implies do not count. */
export function labelOffers(table: StateTable, moves: readonly WrittenMove[]): LabelOffer[] {
  const { classes } = table.skeleton;
  const { alphabet } = classes;
  const labels = new Set(moves.flatMap((move) => move.labels));
  const read = classes.setOf([...labels].filter((label) => label !== EPSILON));
  const lacking = spellSymbols(alphabet, subtract(alphabet.set, read)).map((text) => ({ text, isLacking: true }));
  const others = spellSymbols(alphabet, read).map((text) => ({ text, isLacking: false }));
  const symbols = [...lacking, ...others].slice(0, MOST_OFFERS);
  // No state needs an ε-move, so none lacks one.
  return table.mustBeDeterministic ? symbols : [...symbols, { text: 'eps', isLacking: false }];
}

/** One by one if they are few, and otherwise as runs. */
function spellSymbols(alphabet: Alphabet, set: SymbolSet): string[] {
  if (sizeOf(set) <= MOST_OFFERS) return Array.from(alphabet.symbols(set), spellSymbol);
  // The ends of these alphabets are unreadable escapes.
  const isPredefined = predefinedNameOf(alphabet) !== undefined;
  if (isPredefined && sizeOf(set) === alphabet.size) return ['any'];
  return alphabet.runs(set).slice(0, MOST_OFFERS).map(spellRun);
}
