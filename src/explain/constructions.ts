// The constructions that can be shown step by step. The preview's picker and `fsa explain` both offer these rows.

import { hasEpsilonMoves, isDeterministic } from '../core/automaton';
import type { Machine } from '../core/machine';
import type { Dialect, Regex } from '../core/regex/regex';
import type { Task } from '../core/task';
import { explainArden } from './arden';
import { explainConstruction, type Part } from './closure-constructions';
import { explainElimination } from './elimination';
import { explainClosure, explainEpsilonRemoval } from './epsilon';
import type { Direction } from './equations';
import { explainInduction } from './induction';
import { explainKleene } from './kleene';
import { explainMarking } from './marking';
import { explainIsomorphism, explainProduct, type Named } from './pairs';
import { explainRounds } from './rounds';
import type { Worked } from './steps';
import { explainSubsets, MOST_STATES_FOR_POWERSET } from './subsets';

/** What tells whether a construction is worth offering for a language. */
export interface Candidate extends Pick<Machine, 'automaton' | 'regex'> {
  /** Whether it is given by a regex or an expression, and not by its states. */
  readonly isBuilt: boolean;
  /** Whether there is another language to pair it with. */
  readonly hasOthers: boolean;
}

/** The language that a construction works on. */
export interface Input extends Named, Pick<Machine, 'regex'> {
  /** The order of removal for `regex` and `arden`, and the set to close for `closure`. */
  readonly states?: readonly number[];
  /** The notation of equations. Without it, that of the language's own regex, or else the textbook's. */
  readonly dialect?: Dialect;
  /** The parts of the expression that defines it, innermost first. Throws a refusal where there is none to be had. */
  readonly parts: () => Task<Part[]>;
  /** What Derive regex gives, for a caller that keeps it. */
  readonly derivedRegex?: () => Task<Regex>;
}

type Outcome = Worked<unknown> | Task<Worked<unknown>>;

type Construction = {
  readonly title: string;
  /** What `fsa explain` calls it, if not by its id. With `false`, only the preview has it. */
  readonly command?: string | false;
  /** The user's choices that it heeds. `fsa explain` has a flag for each, and warns of one that has no effect. */
  readonly takes?: readonly ('states' | 'dialect')[];
  readonly appliesTo: (candidate: Candidate) => boolean;
} & (
  | { readonly operands: 1; readonly work: (input: Input) => Outcome }
  | { readonly operands: 2; readonly work: (left: Named, right: Named) => Outcome }
);

/** In the picker's order. The first that applies is the one that is shown at first. */
const ROWS = {
  build: {
    title: 'Build its NFA',
    command: 'nfa',
    operands: 1,
    appliesTo: ({ isBuilt }) => isBuilt,
    work: buildNfa,
  },
  'determinize-built': {
    title: 'Subsets of the built NFA',
    command: false,
    operands: 1,
    appliesTo: ({ isBuilt, automaton, regex }) => isBuilt && (regex !== undefined || !isDeterministic(automaton)),
    work: determinizeBuiltNfa,
  },
  determinize: {
    title: 'Subset construction',
    operands: 1,
    appliesTo: ({ automaton }) => !isDeterministic(automaton),
    work: ({ automaton, name }) => explainSubsets(automaton, name),
  },
  minimize: {
    title: 'Minimization',
    operands: 1,
    appliesTo: () => true,
    work: ({ automaton, name }) => explainRounds(automaton, name),
  },
  'mark-pairs': {
    title: 'Marking pairs',
    operands: 1,
    appliesTo: () => true,
    work: ({ automaton, name }) => explainMarking(automaton, name),
  },
  regex: {
    title: 'State elimination',
    takes: ['states'],
    operands: 1,
    appliesTo: () => true,
    work: ({ automaton, name, states, derivedRegex }) => explainElimination(automaton, name, states, derivedRegex?.()),
  },
  arden: {
    title: "Arden's equations",
    takes: ['states', 'dialect'],
    operands: 1,
    appliesTo: () => true,
    work: (input) => solveEquations(input, 'outgoing'),
  },
  'arden-incoming': {
    title: "Arden's, by moves in",
    takes: ['states', 'dialect'],
    operands: 1,
    appliesTo: () => true,
    work: (input) => solveEquations(input, 'incoming'),
  },
  kleene: {
    title: "Kleene's tables",
    operands: 1,
    appliesTo: () => true,
    work: ({ automaton, name }) => explainKleene(automaton, name),
  },
  'remove-epsilon': {
    title: 'ε-removal',
    operands: 1,
    appliesTo: ({ automaton }) => hasEpsilonMoves(automaton),
    work: ({ automaton, name }) => explainEpsilonRemoval(automaton, name),
  },
  closure: {
    title: 'ε-closure',
    takes: ['states'],
    operands: 1,
    appliesTo: ({ automaton }) => hasEpsilonMoves(automaton),
    work: ({ automaton, name, states }) => explainClosure(automaton, name, states ?? automaton.starts),
  },
  powerset: {
    title: 'Full powerset',
    operands: 1,
    appliesTo: ({ automaton }) => automaton.size <= MOST_STATES_FOR_POWERSET && !isDeterministic(automaton),
    work: ({ automaton, name }) => explainSubsets(automaton, name, true),
  },
  intersection: {
    title: 'Product: intersection',
    operands: 2,
    appliesTo: ({ hasOthers }) => hasOthers,
    work: (left, right) => explainProduct(left, right, 'intersection'),
  },
  union: {
    title: 'Product: union',
    operands: 2,
    appliesTo: ({ hasOthers }) => hasOthers,
    work: (left, right) => explainProduct(left, right, 'union'),
  },
  difference: {
    title: 'Product: difference',
    operands: 2,
    appliesTo: ({ hasOthers }) => hasOthers,
    work: (left, right) => explainProduct(left, right, 'difference'),
  },
  isomorphism: {
    title: 'Isomorphism',
    operands: 2,
    appliesTo: ({ hasOthers }) => hasOthers,
    work: explainIsomorphism,
  },
} satisfies Record<string, Construction>;

export type ConstructionId = keyof typeof ROWS;

export const CONSTRUCTIONS: Readonly<Record<ConstructionId, Construction>> = ROWS;
export const CONSTRUCTION_IDS = Object.keys(ROWS) as readonly ConstructionId[];

/** A row as the preview is told of it. It is plain data, so the algorithms stay out of the preview's bundle. */
export interface Offer {
  readonly id: ConstructionId;
  readonly title: string;
  readonly operands: 1 | 2;
}

export function offersFor(candidate: Candidate): Offer[] {
  return CONSTRUCTION_IDS.filter((id) => CONSTRUCTIONS[id].appliesTo(candidate)).map(offerOf);
}

/** For the two sides of a comparison. The difference comes first, since it shows where they part. */
export function offersForComparison(): Offer[] {
  const ids = new Set<ConstructionId>(['difference', ...CONSTRUCTION_IDS]);
  return Array.from(ids, offerOf).filter(({ operands }) => operands === 2);
}

/** `other` must be given exactly when the construction has two operands. */
export function* workConstruction(id: ConstructionId, input: Input, other?: Named): Task<Worked<unknown>> {
  const construction = CONSTRUCTIONS[id];
  const outcome = construction.operands === 1 ? construction.work(input) : construction.work(input, other!);
  return 'explanation' in outcome ? outcome : yield* outcome;
}

function offerOf(id: ConstructionId): Offer {
  const { title, operands } = CONSTRUCTIONS[id];
  return { id, title, operands };
}

function solveEquations({ automaton, name, states, dialect, regex }: Input, direction: Direction): Outcome {
  return explainArden(automaton, name, { direction, order: states, dialect: dialect ?? regex?.dialect });
}

function* buildNfa({ name, automaton, regex, parts }: Input): Task<Worked> {
  if (regex) return explainInduction(regex.value, automaton.classes.alphabet, regex.dialect, name);
  return explainConstruction(yield* parts(), name);
}

function* determinizeBuiltNfa(input: Input): Task<Worked> {
  const { result } = yield* buildNfa(input);
  return explainSubsets(result, `NFA of ${input.name}`);
}
