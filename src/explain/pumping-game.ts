// Tells a round of the pumping game, with the bounds to which it was checked.

import { counted } from '../core/describe';
import { isWon, pumped, type Game, type Split } from '../core/proofs/pumping-game';
import { compactWord, superscript } from '../core/symbols/compact-word';
import type { Word } from '../core/symbols/symbol-set';
import { POWER_SIGN } from '../core/symbols/word-text';
import type { Table } from '../diagram/transition-table';
import { say, sayList, type Sentence } from './sentence';
import { StepRecorder, type Explanation } from './steps';

const IS_POWER_SIGN = new RegExp(`^${POWER_SIGN}$`, 'u');

/** A game in words. `separator` goes between the symbols of a word. */
export class GameTeller {
  constructor(
    readonly game: Game,
    private readonly separator: string,
  ) {}

  show(word: Split['x']): string {
    return compactWord(word, this.separator);
  }

  get opening(): Sentence {
    const { p, word, flaw } = this.game;
    const choice = say`With p = ${p}, your word is ${this.show(word)}.`;
    if (flaw === 'outside') {
      const advice = signsAsSymbols(word) ?? say`If it suits only some p, choose p yourself.`;
      return say`${choice} It is not in the language, and the word must be. ${advice}`;
    }
    const length = [counted(word.length, 'symbol')];
    if (flaw === 'short') {
      return say`${choice} It has ${length}, and needs at least p. A word must grow with p, unless you choose p yourself.`;
    }
    return say`${choice} It is in the language, and has ${length}.`;
  }

  /** What choosing this i does to the split that is offered. */
  reply(repeats: number): Sentence {
    const split = this.game.splits[this.game.hardest];
    const result = say`${[`xy${superscript(repeats)}z`]} = ${this.show(pumped(split, repeats))}`;
    return split.breaking.includes(repeats)
      ? say`${result} is not in the language.`
      : say`${result} is in the language.`;
  }

  get outcome(): Sentence {
    const { p, splits, mostRepeats, alsoWon, pumpingLength } = this.game;
    const regular =
      pumpingLength === undefined
        ? undefined
        : say`The language is regular, and no word wins once p is ${pumpingLength} or more.`;
    if (!isWon(this.game)) {
      const pumps = say`This split pumps for every i from 0 to ${mostRepeats}`;
      return regular
        ? say`${pumps}. ${regular}`
        : say`${pumps}, and no larger i that was tried breaks it. As far as that shows, the word loses.`;
    }
    const others =
      alsoWon.length > 0 ? say`, as can those for p = ${sayList(alsoWon.map((other) => say`${other}`))}` : [];
    const all = splits.length === 1 ? say`The only split` : say`All ${splits.length} splits`;
    const outlook = regular
      ? say`But a proof needs every p. ${regular}`
      : say`That this goes for every p is for you to show.`;
    return say`${all} for p = ${p} can be broken${others}. ${outlook}`;
  }

  get table(): Table {
    const rows = this.game.splits.map((split) => {
      const repeats = split.breaking.at(0);
      const answer = repeats === undefined ? ['none', ''] : [String(repeats), this.show(pumped(split, repeats))];
      return [...[split.x, split.y, split.z].map((part) => this.show(part)), ...answer];
    });
    return { header: ['x', 'y', 'z', 'i', 'not in the language'], rows };
  }
}

/** Over an alphabet such as `unicode`, `a⁵` is two symbols, which would pass unnoticed in a verdict. */
export function signsAsSymbols(word: Word): Sentence | undefined {
  const sign = word.find((symbol) => IS_POWER_SIGN.test(symbol));
  return sign === undefined ? undefined : say`${sign} is a symbol of the alphabet, so it was not read as a power.`;
}

/** Without `repeats`, it makes the user's move too. */
export function explainPumping(name: string, teller: GameTeller, repeats?: number): Explanation {
  const { game } = teller;
  const recorder = new StepRecorder(`The pumping game for ${name}`);
  const tell = (sentence: Sentence, table?: Table): void =>
    recorder.step({ sentence, figures: [], table: table && { index: recorder.table(table) } });
  tell(teller.opening);
  if (!game.flaw) {
    const { x, y, z, breaking } = game.splits[game.hardest];
    const split = say`x = ${teller.show(x)}, y = ${teller.show(y)}, z = ${teller.show(z)}`;
    tell(
      say`The adversary splits it as xyz, with |xy| ≤ p and |y| ≥ 1. The split that is hardest to break is ${split}.`,
    );
    const chosen = repeats ?? breaking.at(0);
    if (chosen !== undefined) tell(say`With i = ${chosen}, ${teller.reply(chosen)}`);
    tell(teller.outcome);
    tell(say`Here is every split, with the first i that breaks it.`, teller.table);
  }
  return recorder.finish(undefined).explanation;
}
