import type { Automaton } from '../../core/automaton';
import { complement } from '../../core/construct/boolean';
import { nerodeClasses, separatingSuffix } from '../../core/decide/nerode';
import { findPump, pumpingLength } from '../../core/decide/pumping';
import { countByLength, countWords, firstWords } from '../../core/decide/words';
import { counted, describeMinimalSize } from '../../core/describe';
import { printedWord, separatorOf } from '../../core/symbols/compact-word';
import type { Word } from '../../core/symbols/symbol-set';
import { exampleSymbols, typedWord } from '../../core/symbols/typed-word';
import type { Task } from '../../core/task';
import { nameOf } from '../../explain/steps';
import type { LanguageSummary, ParamsOf, ShownWord } from '../../protocol/queries';
import type { Analysis } from '../analysis';
import { convert } from '../conversions';
import { Refusal } from '../refusal';
import { showPane } from './subjects';

const WORDS_SHOWN = 12;
const LENGTHS_COUNTED = 13;
const MOST_CLASSES_SHOWN = 64;
const MOST_STATES_TOTALLED = 2000;
const LONGEST_PUMPED = 1000;

function show(word: Word, { classes }: Automaton): string {
  return printedWord(word, separatorOf(classes.alphabet));
}

export function* languageSummary(
  { model }: Analysis,
  { subject, pane }: ParamsOf<'languageSummary'>,
): Task<LanguageSummary> {
  const { budget } = model;
  const { language, automaton } = yield* showPane(model, subject, pane);
  const trimmed = yield* language.minimalTrim();
  const minimal = yield* convert(language, 'minimize');
  const shownWord = (word: Word): ShownWord => ({
    shown: show(word, minimal),
    typed: typedWord(word, language.alphabet),
  });
  const proof = yield* findPump(trimmed, budget);
  const finiteness = proof ? 'Infinite' : yield* describeFinite(trimmed);
  const length = pumpingLength(automaton);
  const pumpable = proof && length <= LONGEST_PUMPED ? lengthened(proof, length) : undefined;
  const accepted = yield* firstWords(trimmed, WORDS_SHOWN, budget);
  // The chart moves along if it would be mostly zeros.
  const shortest = accepted.at(0)?.length ?? 0;
  const firstLength = shortest > LENGTHS_COUNTED / 2 ? shortest - 1 : 0;
  const rejected = yield* firstWords(yield* complement(minimal, budget), WORDS_SHOWN, budget);
  const counts = yield* countByLength(trimmed, firstLength + LENGTHS_COUNTED - 1);
  return {
    size: describeMinimalSize(trimmed),
    finiteness,
    accepted: accepted.map(shownWord),
    rejected: rejected.map(shownWord),
    counts: counts.slice(firstLength).map(String),
    firstLength,
    classes: nerodeClasses(minimal, MOST_CLASSES_SHOWN).map(({ state, shortestWord, accepting }) => ({
      name: nameOf(minimal, state),
      word: show(shortestWord, minimal),
      accepting,
    })),
    classCount: minimal.size,
    pumpingLength: length,
    pumpable: pumpable && typedWord(pumpable, language.alphabet),
    symbols: exampleSymbols(language.alphabet),
  };
}

function* describeFinite(trimmed: Automaton): Task<string> {
  if (trimmed.size > MOST_STATES_TOTALLED) return 'Finite';
  const total = yield* countWords(trimmed);
  return total === 0n ? 'Empty' : `Finite: ${counted(total, 'word')}`;
}

/** Repeats the loop until the word is long enough for the lemma. */
function lengthened({ x, y, z }: Record<'x' | 'y' | 'z', Word>, length: number): Word {
  const copies = Math.max(1, Math.ceil((length - x.length - z.length) / y.length));
  return [...x, ...Array.from({ length: copies }, () => y).flat(), ...z];
}

export function* separate({ model }: Analysis, { subject, pane, among, pair }: ParamsOf<'separate'>): Task<string> {
  const shown = yield* showPane(model, subject, pane);
  const automaton = among === 'classes' ? yield* convert(shown.language, 'minimize') : shown.automaton;
  if (pair.some((state) => state >= automaton.size)) throw new Refusal('Choose two states.');
  const classes = among === 'classes' ? nerodeClasses(automaton, Math.max(...pair) + 1) : undefined;
  const [left, right] = pair.map((state) =>
    classes ? show(classes[state].shortestWord, automaton) : nameOf(automaton, state),
  );
  const difference = yield* separatingSuffix(automaton, pair[0], pair[1], model.budget);
  if (!difference) return `No suffix separates ${left} and ${right}: they are equivalent.`;
  const isLeft = difference.acceptedBy === 'left';
  const has = isLeft ? left : right;
  const lacks = isLeft ? right : left;
  const where = classes ? 'after' : 'from';
  return `The suffix ${show(difference.word, automaton)} is accepted ${where} ${has}, and not ${where} ${lacks}.`;
}
