import { groupBy } from '../collections';
import type { SymbolClasses } from '../symbols/symbol-classes';
import { sizeOf } from '../symbols/symbol-set';
import { contains } from './containment';
import { alternativesOf, factorsOf, isSameList, TermPool, type Term } from './term';

/** A large class prints as a range, so it is not much dearer than a few symbols. */
const LARGEST_CLASS_COST = 6;
/** Rules that compare every two alternatives are skipped for wider unions. */
const WIDEST_COMPARED_UNION = 16;

type End = 'first' | 'last';

/** Groups of alternatives whose common factors at one end can be written once. */
interface Factoring {
  readonly end: End;
  readonly groups: Term[][];
  /** The symbols that the best of the groups saves. */
  readonly saving: number;
}

/** Builds terms through identities of regular expressions. No rule changes the language or makes a term larger. */
export class Simplifier {
  private readonly pool: TermPool;
  private readonly stars = new Map<Term, Term>();
  private readonly unions = new Map<Term, Term>();
  readonly epsilon: Term;
  readonly nothing: Term;

  constructor(classes: SymbolClasses) {
    this.pool = new TermPool((label) => Math.min(LARGEST_CLASS_COST, sizeOf(classes.sets[label])));
    this.epsilon = this.pool.epsilon;
    this.nothing = this.pool.nothing;
  }

  get termCount(): number {
    return this.pool.count;
  }

  label(label: number): Term {
    return this.pool.label(label);
  }

  concat(parts: readonly Term[]): Term {
    const factors: Term[] = [];
    for (const part of parts) {
      if (part === this.nothing) return part;
      for (const factor of factorsOf(part)) this.appendFused(factors, factor);
    }
    return this.pool.make('concat', factors);
  }

  union(parts: readonly Term[]): Term {
    const plain = this.plainUnion(parts);
    if (plain.kind !== 'union' || plain === this.nothing) return plain;
    let simplified = this.unions.get(plain);
    if (!simplified) {
      const items = this.withoutContained(plain.items);
      const rewritten = this.foldEmptyWord(items) ?? this.factorOut(items);
      simplified = rewritten ? this.union(rewritten) : this.pool.make('union', items);
      this.unions.set(plain, simplified);
    }
    return simplified;
  }

  star(body: Term): Term {
    let starred = this.stars.get(body);
    if (!starred) {
      const alternatives = alternativesOf(this.plainUnion(this.loopAlternatives(body)));
      starred = this.plainStar(this.union(this.withoutRepeatsOfOthers(alternatives)));
      this.stars.set(body, starred);
    }
    return starred;
  }

  private plainStar(body: Term): Term {
    if (body === this.nothing) return this.epsilon;
    return body.kind === 'star' ? body : this.pool.make('star', [body]);
  }

  /** With nothing factored out. */
  plainUnion(parts: readonly Term[]): Term {
    const all: Term[] = [];
    for (const part of parts) for (const item of alternativesOf(part)) all.push(item);
    all.sort((a, b) => a.id - b.id);
    return this.pool.make(
      'union',
      all.filter((item, index) => item !== all[index - 1]),
    );
  }

  /** Appends a factor, after fusing it with as many of those before it as it can take in. */
  private appendFused(factors: Term[], factor: Term): void {
    while (factors.length > 0) {
      const fused = this.fuse(factors[factors.length - 1], factor);
      if (!fused) break;
      factors.pop();
      factor = fused;
    }
    factors.push(factor);
  }

  /** One star for two neighbouring factors, if there is one. */
  private fuse(left: Term, right: Term): Term | undefined {
    if (!left.nullable || !right.nullable) return undefined;
    if (left.kind === 'star' && contains(left, right)) return left;
    if (right.kind === 'star' && contains(right, left)) return right;
    if (left.kind !== 'star' || right.kind !== 'star') return undefined;
    // (x*y)*x* and x*(yx*)* are both (x + y)*.
    const leftBody = factorsOf(left.items[0]);
    const rightBody = factorsOf(right.items[0]);
    if (leftBody[0] === right) return this.star(this.union([right.items[0], this.concat(leftBody.slice(1))]));
    if (rightBody.at(-1) === left) return this.star(this.union([left.items[0], this.concat(rightBody.slice(0, -1))]));
    return undefined;
  }

  /** Under a star, ε, inner stars and the order of nullable factors make no difference. */
  private loopAlternatives(body: Term): Term[] {
    if (body.kind === 'union' || body.nullable) return body.items.flatMap((item) => this.loopAlternatives(item));
    // (xy)* is x* when y is nullable and in x*; (xx*)* is the commonest case.
    const required = factorsOf(body).filter((factor) => !factor.nullable);
    if (required.length === factorsOf(body).length) return [body];
    const core = this.pool.make('concat', required);
    const first = body.items.indexOf(required[0]);
    const isContiguous = isSameList(body.items.slice(first, first + required.length), required);
    const loop = this.pool.make('star', [core]);
    const isRestInLoop = isContiguous && body.items.every((factor) => !factor.nullable || contains(loop, factor));
    return isRestInLoop ? this.loopAlternatives(core) : [body];
  }

  private withoutRepeatsOfOthers(items: readonly Term[]): readonly Term[] {
    return this.dropEach(items, (item, others) => {
      if (item.kind !== 'concat') return false;
      const loopOfOthers = this.pool.make('star', [this.pool.make('union', others)]);
      return contains(loopOfOthers, item);
    });
  }

  private withoutContained(items: readonly Term[]): readonly Term[] {
    return this.dropEach(items, (item, others) => others.some((other) => contains(other, item)));
  }

  private dropEach(items: readonly Term[], isRedundant: (item: Term, others: Term[]) => boolean): readonly Term[] {
    if (items.length > WIDEST_COMPARED_UNION) return items;
    let kept = items;
    for (const item of items) {
      const others = kept.filter((other) => other !== item);
      if (others.length > 0 && isRedundant(item, others)) kept = others;
    }
    return kept;
  }

  /** Replaces ε and one other alternative by a star, if they make one. */
  private foldEmptyWord(items: readonly Term[]): Term[] | undefined {
    if (!items.some((item) => item.nullable)) return undefined;
    for (const item of items) {
      if (item.kind !== 'concat' || item.nullable) continue;
      const starred = this.asStarWithEmptyWord(item.items);
      if (starred) return items.map((other) => (other === item ? starred : other));
    }
    return undefined;
  }

  private asStarWithEmptyWord(factors: readonly Term[]): Term | undefined {
    for (const [index, factor] of factors.entries()) {
      if (factor.kind !== 'star' || factors.length > factor.size + 1) continue;
      const before = factors.slice(0, index);
      const after = factors.slice(index + 1);
      const body = factor.items[0];
      // ε + x(yx)*y = (xy)*
      if (isSameList(factorsOf(body), [...after, ...before])) return this.star(this.concat([...before, ...after]));
      if (body.kind !== 'union' || (before.length > 0 && after.length > 0)) continue;
      // ε + (x + y)*y = (x*y)*, and its mirror image.
      const y = alternativesOf(this.pool.make('concat', [...before, ...after]));
      if (!y.every((item) => body.items.includes(item))) continue;
      const loop = this.star(this.union(body.items.filter((item) => !y.includes(item))));
      return this.star(this.concat([...before, loop, ...after]));
    }
    return undefined;
  }

  /** xy + xz = x(y + z), at whichever end saves most. */
  private factorOut(items: readonly Term[]): Term[] | undefined {
    const best = this.bestFactoring(items);
    if (!best) return undefined;
    const { end, groups } = best;
    const used = new Set(groups.flat().flatMap(alternativesOf));
    const factored = groups.map((group) => {
      const common = this.commonFactors(group, end);
      const rests = group.map((item) =>
        end === 'first' ? factorsOf(item).slice(common.length) : factorsOf(item).slice(0, -common.length),
      );
      const rest = this.union(rests.map((factors) => this.pool.make('concat', factors)));
      return this.concat(end === 'first' ? [...common, rest] : [rest, ...common]);
    });
    return [...items.filter((item) => !used.has(item)), ...factored];
  }

  private bestFactoring(items: readonly Term[]): Factoring | undefined {
    let best: Factoring | undefined;
    for (const end of ['first', 'last'] as const) {
      const groups = this.groupByEnd(items, end);
      const savings = groups.map((group) => this.savingOf(group, end));
      const saving = savings.reduce((a, b) => Math.max(a, b), 0);
      if (saving <= (best?.saving ?? 0)) continue;
      // One group at a time gives the best choice; a wide union takes all at once, to stay linear.
      const chosen = items.length > WIDEST_COMPARED_UNION ? groups : [groups[savings.indexOf(saving)]];
      best = { end, saving, groups: chosen };
    }
    return best;
  }

  private savingOf(group: readonly Term[], end: End): number {
    const commonSize = this.commonFactors(group, end).reduce((size, factor) => size + factor.size, 0);
    return (group.length - 1) * commonSize;
  }

  /** The groups of two or more alternatives that share a factor at that end. */
  private groupByEnd(items: readonly Term[], end: End): Term[][] {
    const groups = groupBy(items, (item) => factorsOf(item).at(end === 'first' ? 0 : -1));
    for (const [factor, group] of groups) {
      if (factor?.kind !== 'union' || items.length > WIDEST_COMPARED_UNION) continue;
      // In a + b + (a + b)x, the first two together are the shared factor.
      if (factor.items.every((item) => items.includes(item))) group.push(factor);
    }
    return [...groups.values()].filter((group) => group.length > 1);
  }

  private commonFactors(group: readonly Term[], end: End): readonly Term[] {
    const lists = group.map(factorsOf);
    let length = 1;
    const factorAt = (list: readonly Term[]): Term | undefined =>
      list[end === 'first' ? length : list.length - 1 - length];
    while (length < lists[0].length && lists.every((list) => factorAt(list) === factorAt(lists[0]))) length++;
    return end === 'first' ? lists[0].slice(0, length) : lists[0].slice(-length);
  }
}
