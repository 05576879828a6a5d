// Tells what the Myhill–Nerode table shows, and no more than that.

import { range } from '../core/collections';
import { sizeWithTrap } from '../core/construct/minimize';
import { counted } from '../core/describe';
import { isDescribed, type LanguageForm } from '../core/description/description';
import { LimitError, type Budget } from '../core/limits';
import { Futures } from '../core/proofs/futures';
import { findNerodeTable, ROWS_SOUGHT, tableOfFamily, type NerodeTable, type Twin } from '../core/proofs/nerode-table';
import type { Family } from '../core/proofs/pumping-game';
import { compactWord, separatorOf } from '../core/symbols/compact-word';
import type { Word } from '../core/symbols/symbol-set';
import type { Task } from '../core/task';
import type { Table } from '../diagram/transition-table';
import { say, type Sentence } from './sentence';
import { StepRecorder, type Explanation } from './steps';

export interface NerodeAccount {
  /** How to read the table. */
  readonly legend: Sentence;
  readonly table: Table;
  readonly conclusion: Sentence;
  /** What was not checked. */
  readonly caveat: Sentence;
}

type Show = (word: Word) => string;

const MEMBERS_TRIED = 10;

/** With a family, its words are the prefixes. Otherwise they are looked for. */
export function* nerodeAccount(form: LanguageForm, family: Family | undefined, budget: Budget): Task<NerodeAccount> {
  const futures = yield* Futures.of(form, budget);
  const show: Show = (word) => compactWord(word, separatorOf(futures.classes.alphabet));
  if (family) return yield* accountOfFamily(futures, family, show);
  const table = yield* findNerodeTable(futures);
  const count = table.prefixes.length;
  return {
    legend: say`Each row is a prefix and each column a suffix. A ✓ says that the two together are in the language.`,
    table: {
      header: ['', ...table.suffixes.map(show)],
      rows: table.prefixes.map((prefix, row) => [show(prefix), ...table.isIn[row].map((isIn) => (isIn ? '✓' : '·'))]),
    },
    conclusion: count > 1 ? say`No two rows are alike, so ${atLeast(count)}.` : say`No two prefixes were told apart.`,
    caveat: smallestDfa(futures) ?? openCaveat(count),
  };
}

/** Undefined for an open language. */
function smallestDfa({ form }: Futures): Sentence | undefined {
  if (isDescribed(form)) return undefined;
  return say`The language has a DFA, and the smallest has ${[counted(sizeWithTrap(form), 'state')]}.`;
}

function atLeast(count: number): Sentence {
  return say`any DFA needs at least ${[counted(count, 'state')]}`;
}

function openCaveat(count: number): Sentence {
  if (count < ROWS_SOUGHT) return say`The search found no more such prefixes, which does not show that there are none.`;
  return say`The search stopped at ${count} prefixes. That there is no end to them is for you to show.`;
}

function* accountOfFamily(futures: Futures, family: Family, show: Show): Task<NerodeAccount> {
  const members = range(MEMBERS_TRIED)
    .map(family)
    .filter((word) => word !== undefined);
  if (members.length < 2) throw new LimitError('fixed', 'the words of this family are too long to compare');
  const { table, twin } = yield* tableOfFamily(futures, members);
  const count = table.prefixes.length;
  const dfa = smallestDfa(futures);
  return {
    legend: say`Each cell is a suffix that puts just one of its row's and its column's words in the language.`,
    table: suffixesByPair(table, show),
    conclusion: twin ? describeTwin(twin, table, show) : say`Some suffix tells each pair apart, so ${atLeast(count)}.`,
    caveat: dfa ? say`${dfa} So only that many prefixes can be told apart.` : familyCaveat(count, twin),
  };
}

function familyCaveat(count: number, twin: Twin | undefined): Sentence {
  if (!twin) {
    return say`Only the family's first ${count} words were checked. The rule for every pair is for you to show.`;
  }
  if (twin.checkedUpTo < Infinity) {
    return say`There may be a longer one. If not, leave one of the two out of the family.`;
  }
  return say`Every pair needs a suffix, so try another family.`;
}

function suffixesByPair({ prefixes, suffixes, isIn }: NerodeTable, show: Show): Table {
  const between = (row: number, earlier: number): string =>
    earlier < row ? show(suffixes[isIn[row].findIndex((cell, column) => cell !== isIn[earlier][column])]) : '';
  const columns = range(prefixes.length - 1);
  return {
    header: ['', ...columns.map((column) => show(prefixes[column]))],
    rows: columns.map((above) => [show(prefixes[above + 1]), ...columns.map((column) => between(above + 1, column))]),
  };
}

function describeTwin({ word, row, checkedUpTo }: Twin, { prefixes }: NerodeTable, show: Show): Sentence {
  const pair = say`${show(prefixes[row])} and ${show(word)}`;
  if (checkedUpTo === Infinity) return say`No suffix at all tells ${pair} apart.`;
  return say`No suffix was found for ${pair}. All of up to ${[counted(Math.max(0, checkedUpTo), 'symbol')]} were tried.`;
}

export function explainNerode(name: string, { legend, table, conclusion, caveat }: NerodeAccount): Explanation {
  const recorder = new StepRecorder(`Myhill–Nerode table for ${name}`);
  const lemma = say`If some suffix puts just one of two prefixes in the language, a DFA must be in different states after them.`;
  recorder.step({ sentence: lemma, figures: [] });
  if (table.rows.length > 0) recorder.step({ sentence: legend, figures: [], table: { index: recorder.table(table) } });
  recorder.step({ sentence: conclusion, figures: [] });
  recorder.step({ sentence: caveat, figures: [] });
  return recorder.finish(undefined).explanation;
}
