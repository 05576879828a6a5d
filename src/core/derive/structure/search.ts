// Eliminating the states of a DFA cannot find `[01]*0101[01]*`, but looking at its language can. This takes the
// language apart in several ways, and the parts in turn, deeper each round until the work allowed is done.

import type { Automaton } from '../../automaton';
import { getOrCreate, minBy } from '../../collections';
import { reverse } from '../../construct/rational';
import { LimitError, type Budget } from '../../limits';
import type { Regex } from '../../regex/regex';
import { orLimit, type Task } from '../../task';
import { eliminateGreedily } from '../elimination-order';
import { readingCost } from '../reading-cost';
import { Simplifier } from '../simplifier';
import { alternativesOf, type Term } from '../term';
import { termToRegex } from '../term-to-regex';
import { withCoarsestClasses } from './dense';
import { Parts, type Part } from './parts';
import { METHODS, type Recipe } from './recipes';

export const MOST_STATES_SEARCHED = 200;
const DEEPEST = 5;
/** Counted and not timed, so the output is the same on every run. */
const MOST_WORK = 45_000;
/** A part with a longer regex than this is no help. */
const LARGEST_PART = 1500;

interface Progress {
  /** Undefined while every regex found is too long. */
  best?: Term;
  recipes?: Recipe[];
  /** How many levels of recipes `best` has had the benefit of. */
  depth: number;
}

/** `minimal` is a minimal trim DFA. Undefined if every regex found is too long. */
export function* deriveByStructure(minimal: Automaton, budget: Budget): Task<Regex | undefined> {
  const dfa = withCoarsestClasses(minimal);
  const modest = { maxStates: Math.min(budget.maxStates, 4 * dfa.size + 100), maxRegexLength: LARGEST_PART };
  const search = new Search(dfa, modest);
  const whole = yield* search.parts.of(dfa);
  let best: Term | undefined;
  for (let depth = 1; depth <= DEEPEST && !search.isSpent; depth++) best = yield* search.improve(whole, depth);
  return best && best.size <= budget.maxRegexLength ? termToRegex(best, dfa.classes) : undefined;
}

class Search {
  readonly parts: Parts;
  private readonly terms: Simplifier;
  private readonly progress = new Map<Part, Progress>();
  private readonly costs = new Map<Term, number>();

  constructor(
    private readonly whole: Automaton,
    private readonly budget: Budget,
  ) {
    this.parts = new Parts(whole.classes, budget);
    this.terms = new Simplifier(whole.classes);
  }

  get isSpent(): boolean {
    return this.parts.work + this.terms.termCount > MOST_WORK;
  }

  *improve(part: Part, depth: number): Task<Term | undefined> {
    const progress = this.progress.get(part) ?? { best: yield* this.byElimination(part), depth: 0 };
    this.progress.set(part, progress);
    const isPlain = progress.best !== undefined && progress.best.operators === 0;
    if (progress.depth >= depth || isPlain || this.isSpent) return progress.best;
    // Set first, so that a part that turns up inside itself is not taken apart again.
    progress.depth = depth;
    progress.recipes ??= yield* this.recipesFor(part);
    for (const recipe of progress.recipes) {
      const made = this.isSpent ? [] : yield* this.follow(recipe, depth - 1);
      progress.best = this.plainest([progress.best, ...made]);
    }
    return progress.best;
  }

  private *byElimination(part: Part): Task<Term | undefined> {
    const reversal = yield* orLimit(this.parts.reversed(part));
    const machines = reversal instanceof LimitError ? [part.dfa] : [part.dfa, reverse(reversal.dfa)];
    const smallest = Math.min(...machines.map(({ size }) => size));
    const found: Term[] = [];
    for (const machine of machines.filter(({ size }) => size <= 2 * smallest)) {
      const term = yield* orLimit(eliminateGreedily(machine, this.terms, this.budget));
      this.parts.work += 4 * machine.labels.length;
      if (!(term instanceof LimitError)) found.push(term);
    }
    return this.plainest(found);
  }

  private *recipesFor(part: Part): Task<Recipe[]> {
    const recipes: Recipe[] = [];
    for (const method of METHODS) {
      const found = this.isSpent ? [] : yield* orLimit(method(part, this.parts));
      this.parts.work += part.dfa.size ** 2 / 4;
      if (!(found instanceof LimitError)) recipes.push(...found);
      yield this.whole.size;
    }
    return recipes;
  }

  /** The recipe's term, with common factors written once and written out. None if a part has no term. */
  private *follow(recipe: Recipe, depth: number): Task<Term[]> {
    const { terms } = this;
    const products: Term[][] = [];
    for (const factors of recipe) {
      const product: Term[] = [];
      for (const { part, isStarred } of factors) {
        const term = yield* this.improve(part, depth);
        if (!term) return [];
        product.push(isStarred ? terms.star(term) : term);
      }
      products.push(product);
    }
    const alternatives = products.map((product) => this.plainest([terms.concat(product), this.multipliedOut(product)]));
    if (!alternatives.every((term) => term !== undefined)) return [];
    return [terms.union(alternatives), terms.plainUnion(alternatives)];
  }

  /** `2[0-4]\d|25[0-5]` is shorter than with its 2 outside brackets. */
  private multipliedOut(product: readonly Term[]): Term | undefined {
    const index = product.findIndex(
      ({ kind, items }) => kind === 'union' && items.some((item) => item.kind === 'concat'),
    );
    if (index < 0) return undefined;
    return this.terms.plainUnion(
      alternativesOf(product[index]).map((item) => this.terms.concat(product.with(index, item))),
    );
  }

  private plainest(candidates: readonly (Term | undefined)[]): Term | undefined {
    const { classes } = this.whole;
    const readable = candidates.filter((term) => term !== undefined).filter(({ size }) => size <= LARGEST_PART);
    return minBy(readable, (term) =>
      getOrCreate(this.costs, term, () => {
        this.parts.work += term.size / 2;
        return readingCost(termToRegex(term, classes), classes.alphabet);
      }),
    );
  }
}
