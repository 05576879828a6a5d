/** What a construction may spend before its answer counts as unknown. */
export interface Budget {
  /** States of any one automaton that is built, intermediate ones included. */
  readonly maxStates: number;
  /** Symbols written in a derived regex. */
  readonly maxRegexLength: number;
}

export const DEFAULT_BUDGET: Budget = { maxStates: 5_000_000, maxRegexLength: 100_000 };

/** The highest `maxStates` under which every index still fits 32 bits. */
export const MOST_STATES_EVER = 100_000_000;

/** Depth of brackets in any text. Code may recurse on a tree that is held to this. */
export const MAX_NESTING = 200;

/** Transitions and subset members allowed per budgeted state, which bounds memory. */
const ENTRIES_PER_STATE = 16;
/** A small state budget still allows the transitions of a wide alphabet. */
const MIN_ENTRIES = 1_000_000;

export type LimitName = keyof Budget | 'fixed';

/** The answer is unknown, because finding it would pass a limit. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
  readonly code: 'too-large' | 'open-language' = 'too-large';

  constructor(
    readonly limit: LimitName,
    message: string,
  ) {
    super(message);
  }
}

/** The answer is unknown, because it takes an automaton and the language is an open description. */
export class OpenLanguageError extends LimitError {
  override readonly code = 'open-language';

  constructor() {
    super('fixed', 'this needs an automaton, and no finite automaton was found for the description');
  }
}

export function formatCount(count: number | bigint): string {
  // Not toLocaleString: its first call loads locale data, at a tenth of a small check's time.
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function checkStates(count: number, budget: Budget): void {
  if (count > budget.maxStates) {
    throw new LimitError('maxStates', `it needs more than ${formatCount(budget.maxStates)} states`);
  }
}

export function mostEntries({ maxStates }: Budget): number {
  return Math.max(MIN_ENTRIES, maxStates * ENTRIES_PER_STATE);
}

export function checkEntries(count: number, budget: Budget): void {
  if (count > mostEntries(budget)) {
    throw new LimitError(
      'maxStates',
      `it needs more memory than a limit of ${formatCount(budget.maxStates)} states allows`,
    );
  }
}

export function regexTooLong(budget: Budget): LimitError {
  return new LimitError(
    'maxRegexLength',
    `the regex would have more than ${formatCount(budget.maxRegexLength)} symbols`,
  );
}

export function nestedTooDeeply(): LimitError {
  return new LimitError('fixed', `brackets nest more than ${MAX_NESTING} deep`);
}
