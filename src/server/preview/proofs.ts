// Answers the preview about the pumping lemma and the Myhill–Nerode table, for any language.

import { code } from '../../checker/diagnostic';
import type { Model } from '../../checker/model';
import { readFamily, readGrowingFamily } from '../../checker/word-family';
import { pump, pumpingLength } from '../../core/decide/pumping';
import { counted } from '../../core/describe';
import type { LanguageForm } from '../../core/description/description';
import { formatCount } from '../../core/limits';
import { playPumpingGame } from '../../core/proofs/pumping-game';
import { accepts } from '../../core/run';
import type { Alphabet } from '../../core/symbols/alphabet';
import { compactWord, printedWord, separatorOf } from '../../core/symbols/compact-word';
import type { Word } from '../../core/symbols/symbol-set';
import type { Task } from '../../core/task';
import { edgeKey } from '../../diagram/diagram';
import { nerodeAccount } from '../../explain/nerode';
import { signsAsSymbols } from '../../explain/pumping-game';
import { plainText } from '../../explain/sentence';
import type { ParamsOf, Proving, Pumped, ResultOf } from '../../protocol/queries';
import { Refusal } from '../refusal';
import { openFormOf } from './open-language';
import { showPane } from './subjects';

const LONGEST_PUMPED = 10_000;

function* languageOf(model: Model, { subject, pane }: Proving): Task<{ form: LanguageForm; alphabet: Alphabet }> {
  if (pane === undefined) {
    const form = yield* openFormOf(model, subject);
    return { form, alphabet: form.alphabet };
  }
  const { automaton } = yield* showPane(model, subject, pane);
  return { form: automaton, alphabet: automaton.classes.alphabet };
}

export function* nerodeTable(model: Model, query: ParamsOf<'nerodeTable'>): Task<ResultOf<'nerodeTable'>> {
  const { form, alphabet } = yield* languageOf(model, query);
  const family = query.family === undefined ? undefined : readGrowingFamily(query.family, alphabet);
  return yield* nerodeAccount(form, family, model.budget);
}

export function* pumpingGame(model: Model, query: ParamsOf<'pumpingGame'>): Task<ResultOf<'pumpingGame'>> {
  const { form, alphabet } = yield* languageOf(model, query);
  const { family } = readFamily(query.word.trim(), alphabet);
  return { game: yield* playPumpingGame(form, family, query.p, model.budget), separator: separatorOf(alphabet) };
}

/** Splits a word at an automaton's first loop. A variable in the word is the pumping length. */
export function* pumped(model: Model, { subject, pane, word: typed }: ParamsOf<'pump'>): Task<Pumped> {
  const { automaton } = yield* showPane(model, subject, pane);
  const { alphabet } = automaton.classes;
  const separator = separatorOf(alphabet);
  const length = pumpingLength(automaton);
  const { family, variable } = readFamily(typed, alphabet, LONGEST_PUMPED);
  const word = family(length);
  if (!word) throw new Refusal(`A word of up to ${formatCount(LONGEST_PUMPED)} symbols can be pumped here.`);
  const reading = variable && `With ${variable} = ${length}, the word is ${code(compactWord(word, separator))}.`;
  const refusal = (...reasons: string[]): Refusal => new Refusal([reading, ...reasons].filter(Boolean).join(' '));
  if (!(yield* accepts(automaton, word))) {
    const caution = plainText(signsAsSymbols(word) ?? []);
    throw refusal('This word is not accepted, and only accepted words can be pumped.', caution);
  }
  const split = pump(automaton, word);
  if (!split) {
    throw refusal(
      `This word is too short to go round a loop. Any accepted word of ${counted(length, 'symbol')} or more does.`,
    );
  }
  const show = (part: Word): string => (part.length === 0 ? '' : printedWord(part, separator));
  return {
    reading,
    x: show(split.x),
    y: show(split.y),
    z: show(split.z),
    separator,
    loop: { states: split.loop.map(({ to }) => to), edges: split.loop.map(edgeKey) },
  };
}
