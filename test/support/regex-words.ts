// Words on which to hold a regex's automaton against JavaScript's own engine.

import { movesFrom } from '../../src/core/automaton';
import { shortestAccepted } from '../../src/core/decide/shortest-words';

/** A random walk through a trim automaton, finished by a shortest accepted ending. */
export function member(automaton, random) {
  let state = automaton.starts[0];
  let word = '';
  for (let steps = random(25); steps > 0 && movesFrom(automaton, state).length > 0; steps--) {
    const moves = movesFrom(automaton, state);
    const { label, to } = moves[random(moves.length)];
    const bounds = automaton.classes.sets[label]?.bounds;
    const run = bounds && 2 * random(bounds.length / 2);
    if (bounds) word += String.fromCodePoint(bounds[run] + random(Math.min(200, bounds[run + 1] - bounds[run])));
    state = to;
  }
  return word + shortestAccepted(automaton, [state]).join('');
}

/** Only short ones, since backtracking can take hours to reject a long word. */
export function nearMisses(word, random) {
  const at = random(word.length + 1);
  const inserted = word.slice(0, at) + 'a0 .-@Z\n'[random(8)] + word.slice(at);
  return [word.slice(0, at) + word.slice(at + 1), inserted, word.slice(0, at)].filter((miss) => miss.length <= 22);
}

/** Matches whole words, also under the `m` flag. */
export function wholeWord(source, flags) {
  return new RegExp(String.raw`^(?<![\s\S])(?:${source})(?![\s\S])`, flags.replace(/[gy]/g, ''));
}
