import { EPSILON, targetsOn, type Automaton } from '../core/automaton';
import { anyAccepting, Stepper } from '../core/run';
import type { Word } from '../core/symbols/symbol-set';
import { nameOf } from './steps';

export interface TreeNode {
  readonly state: number;
  readonly name: string;
  /** On the level before, or on this one for an ε-move. Absent for a start state. */
  readonly parent?: number;
  readonly byEpsilon: boolean;
  /**
   * How the branch ends, if it does here. It `dies` or `rejects` only if no ε-move would save it.
   * It `merges` when it could go on, but only to states that another branch already has.
   */
  readonly fate?: 'dies' | 'merges' | 'accepts' | 'rejects';
}

/** The branches of a run by level, with at most one node for a state on each. */
export function computationTree(automaton: Automaton, word: Word, from: readonly number[]): TreeNode[][] {
  type Growing = Omit<TreeNode, 'fate'>;
  const grow = (level: Map<number, Growing>, parents: Iterable<number>, label: number): void => {
    for (const parent of parents) {
      for (const state of targetsOn(automaton, parent, label)) {
        if (!level.has(state)) {
          level.set(state, { state, name: nameOf(automaton, state), parent, byEpsilon: label === EPSILON });
        }
      }
    }
  };
  const labels = word.map((symbol) =>
    automaton.classes.alphabet.has(symbol) ? automaton.classes.labelOf(symbol) : automaton.classes.count,
  );
  const levels = [
    new Map<number, Growing>(from.map((state) => [state, { state, name: nameOf(automaton, state), byEpsilon: false }])),
  ];
  for (let depth = 0; ; depth++) {
    grow(levels[depth], levels[depth].keys(), EPSILON);
    if (depth === word.length) break;
    levels.push(new Map<number, Growing>());
    grow(levels[depth + 1], levels[depth].keys(), labels[depth]);
  }

  const stepper = new Stepper(automaton);

  function fateOf(state: number, depth: number): TreeNode['fate'] {
    const isLast = depth === word.length;
    if (isLast && automaton.accepting[state]) return 'accepts';
    if (hasChild(state, depth, true) || (!isLast && hasChild(state, depth + 1, false))) return undefined;
    const closure = stepper.closure([state]);
    if (isLast) return anyAccepting(automaton, closure) ? 'merges' : 'rejects';
    return stepper.step(closure, labels[depth]).length > 0 ? 'merges' : 'dies';
  }

  function hasChild(parent: number, depth: number, byEpsilon: boolean): boolean {
    return [...levels[depth].values()].some((node) => node.parent === parent && node.byEpsilon === byEpsilon);
  }

  return levels.map((level, depth) =>
    Array.from(level.values(), (node): TreeNode => {
      const fate = fateOf(node.state, depth);
      return fate ? { ...node, fate } : node;
    }),
  );
}
