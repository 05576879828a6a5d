// A regex by solving the equations of an automaton, with substitution and Arden's rule.

import type { Automaton } from '../core/automaton';
import { minBy } from '../core/collections';
import { Simplifier } from '../core/derive/simplifier';
import type { Term } from '../core/derive/term';
import type { Dialect } from '../core/regex/regex';
import type { Task } from '../core/task';
import { equationsTable, EquationWriter, unknownNames } from './equation-text';
import { Algebra, type Direction, type Sum } from './equations';
import { checkAgainst } from './regex-comparison';
import { say, sayList, type Sentence } from './sentence';
import { checkExplainable, nameOf, StepRecorder, type Figure, type Worked } from './steps';

/** Up to two steps a state, each with up to n equations of n regexes. */
const MOST_EQUATIONS = 16;
/** A longer text would bury the sentence, and the equations have it anyway. */
const LONGEST_QUOTED = 60;

export interface ArdenOptions {
  readonly direction: Direction;
  /** The states to solve for first. */
  readonly order?: readonly number[];
  /** The textbook's notation is used where JavaScript's cannot write the symbols. */
  readonly dialect?: Dialect;
}

export function* explainArden(automaton: Automaton, name: string, options: ArdenOptions): Task<Worked<Term>> {
  checkExplainable(automaton.size, MOST_EQUATIONS);
  const { direction, order: chosen = [], dialect: wanted = 'textbook' } = options;
  const dialect = automaton.classes.alphabet.hasLongSymbols ? undefined : wanted;
  const system = new System(automaton, name, direction, dialect ?? 'textbook');
  const order: number[] = [];
  const turns: number[] = [];
  system.introduce();
  for (let open = system.open(); open.length > 0; open = system.open()) {
    const state = chosen.find((one) => open.includes(one)) ?? system.lightest(open);
    order.push(state);
    turns.push(system.recorder.stepCount);
    system.eliminate(state);
    yield automaton.size;
  }
  const result = yield* system.conclude();
  return system.recorder.finish(result, { order, turns, dialect });
}

/** The equations that are left, and the record of what is done to them. */
class System {
  readonly recorder: StepRecorder;
  private readonly algebra: Algebra;
  private readonly write: EquationWriter;
  private readonly figure: Figure;
  /** By unknown. */
  private readonly sums: Map<number, Sum>;
  /** The unknown that is the language: a state's if just one is wanted, and otherwise one more. */
  private readonly goal: number;

  constructor(
    private readonly automaton: Automaton,
    private readonly name: string,
    direction: Direction,
    dialect: Dialect,
  ) {
    this.recorder = new StepRecorder(`Arden's equations for ${name}`);
    this.algebra = new Algebra(new Simplifier(automaton.classes), direction);
    const { sums, language } = this.algebra.equationsOf(automaton);
    const wanted = this.algebra.unknownsOf(language);
    this.sums = new Map(sums.entries());
    this.goal = wanted.length === 1 ? wanted[0] : automaton.size;
    if (this.goal === automaton.size) this.sums.set(this.goal, language);

    const names = unknownNames(automaton);
    const languageName = names.includes('L') ? 'L′' : 'L';
    this.write = new EquationWriter(automaton, this.algebra, [...names, languageName], dialect);
    const areRenamed = names[0] !== automaton.nameOf(0);
    this.figure = { title: name, diagram: this.recorder.automaton(automaton), ...(areRenamed && { badges: names }) };
  }

  /** The unknowns that are yet to be eliminated. */
  open(): number[] {
    return [...this.sums.keys()].filter((unknown) => unknown !== this.goal);
  }

  /** The one whose substitution writes the fewest summands. Of equals the last, as one would by hand. */
  lightest(open: readonly number[]): number {
    const weight = (unknown: number): number => {
      const rest = this.algebra.without(this.sums.get(unknown)!, unknown);
      return this.usersOf(unknown).length * (this.algebra.unknownsOf(rest).length + 1);
    };
    return minBy(open.toReversed(), weight)!;
  }

  introduce(): void {
    const { automaton, figure, goal } = this;
    const epsilon = this.write.term(this.algebra.terms.epsilon);
    const meaning =
      this.algebra.direction === 'outgoing'
        ? say`the words accepted from it: a summand for each move out of it, and ${epsilon} if it accepts`
        : say`the words that lead to it: a summand for each move into it, and ${epsilon} if it is a start`;
    const legend = figure.badges?.map((badge, state) => say`${badge} for ${nameOf(automaton, state)}`);
    const naming = legend
      ? say` The unknowns are ${legend.flatMap((part, state) => (state > 0 ? say`, ${part}` : part))}.`
      : [];
    this.record(
      say`Each state has an unknown for ${meaning}.${naming} The language is ${this.write.unknowns[goal]}.`,
      [],
    );
  }

  eliminate(unknown: number): void {
    const users = this.usersOf(unknown);
    const name = this.write.unknowns[unknown];
    if (users.length === 0) {
      this.sums.delete(unknown);
      this.record(say`No other equation has ${name}, so the language does not depend on it, and it is dropped.`, [
        unknown,
      ]);
      return;
    }
    this.applyRule(unknown);
    const value = this.sums.get(unknown)!;
    const workings = new Map<number, string>();
    for (const user of users) {
      const sum = this.sums.get(user)!;
      workings.set(user, this.write.substituted(sum, unknown, value));
      this.sums.set(user, this.algebra.substitute(sum, unknown, value));
    }
    this.sums.delete(unknown);
    const text = this.write.sum(value);
    const what = text.length > LONGEST_QUOTED ? name : `${name} = ${text}`;
    const where = users.length > 1 ? say`equations` : say`equation`;
    const userNames = sayList(users.map((user) => this.write.unknowns[user]));
    this.record(
      say`Substitute ${what} into the ${where} of ${userNames}, collect like terms, and simplify.`,
      [unknown],
      workings,
    );
  }

  *conclude(): Task<Term> {
    this.applyRule(this.goal);
    const result = this.sums.get(this.goal)!.constant;
    const finding = yield* checkAgainst(result, this.automaton, this.name);
    const text = this.write.result(result);
    const ending = text.length > LONGEST_QUOTED ? say`the one below` : say`${text}`;
    this.recorder.step({
      sentence: say`No unknown is left on the right, so a regex for ${this.name} is ${ending}. ${finding}`,
      figures: [this.figure],
      table: { index: this.recorder.table(equationsTable([[this.write.unknowns[this.goal], text]])) },
    });
    return result;
  }

  /** Does nothing to an equation whose unknown is only on its left. */
  private applyRule(unknown: number): void {
    const { algebra, write } = this;
    const sum = this.sums.get(unknown)!;
    if (!algebra.unknownsOf(sum).includes(unknown)) return;
    const loop = sum.coefficients[unknown];
    const rest = algebra.without(sum, unknown);
    this.sums.set(unknown, algebra.solve(sum, unknown));

    // Greek letters, since A, B and X are common names of states.
    const name = write.unknowns[unknown];
    const isOutgoing = algebra.direction === 'outgoing';
    const form = `${name} = ${isOutgoing ? `α ${name}` : `${name} α`}${write.plus}β`;
    const solution = `${name} = ${isOutgoing ? 'α*β' : 'βα*'}`;
    const parts = [`α = ${write.term(loop)}`, `β = ${write.sum(rest)}`];
    const where = parts.every(({ length }) => length <= LONGEST_QUOTED) ? say`, with ${sayList(parts)}` : [];
    const caveat = loop.nullable
      ? say` Since ${'α'} has ε there may be other solutions, but the state's words are this least one.`
      : [];
    this.record(
      say`Arden's rule solves ${form} as ${solution}${where}.${caveat}`,
      [unknown],
      new Map([[unknown, write.starred(loop, rest)]]),
    );
  }

  private usersOf(unknown: number): number[] {
    const uses = (user: number): boolean => this.algebra.unknownsOf(this.sums.get(user)!).includes(unknown);
    return [...this.sums.keys()].filter((user) => user !== unknown && uses(user));
  }

  /** An equation that has just changed is lit, and has its working above its new form. */
  private record(sentence: Sentence, states: number[], workings: ReadonlyMap<number, string> = new Map()): void {
    const rows: string[][] = [];
    const lit: number[] = [];
    for (const [unknown, sum] of this.sums) {
      const working = workings.get(unknown);
      const text = this.write.sum(sum);
      const forms = working === undefined || isSameButForSpaces(working, text) ? [text] : [working, text];
      for (const [index, form] of forms.entries()) {
        if (working !== undefined) lit.push(rows.length);
        rows.push([index === 0 ? this.write.unknowns[unknown] : '', form]);
      }
    }
    this.recorder.step({
      sentence,
      figures: [{ ...this.figure, lit: { states, edges: [] } }],
      table: { index: this.recorder.table(equationsTable(rows)), lit },
    });
  }
}

function isSameButForSpaces(left: string, right: string): boolean {
  return left.replaceAll(' ', '') === right.replaceAll(' ', '');
}
