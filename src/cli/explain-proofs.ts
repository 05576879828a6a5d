// `fsa explain nerode` and `fsa explain pumping`, which need no automaton.

import { readFamily, readGrowingFamily } from '../checker/word-family';
import { playPumpingGame } from '../core/proofs/pumping-game';
import { separatorOf } from '../core/symbols/compact-word';
import { explainNerode, nerodeAccount } from '../explain/nerode';
import { explainPumping, GameTeller } from '../explain/pumping-game';
import type { Explanation } from '../explain/steps';
import { CommandError } from './command-error';
import { formOfSource } from './source';
import type { Source } from './source-types';
import { perform } from './terminal';

export interface ProofOptions {
  readonly family?: string;
  readonly word?: string;
  readonly p?: number;
  readonly i?: number;
}

export function explainProof(method: string, source: Source, options: ProofOptions): Explanation {
  return method === 'nerode' ? nerode(source, options) : pumping(source, options);
}

function nerode(source: Source, { family: typed }: ProofOptions): Explanation {
  const { alphabet, budget } = source.language;
  const family = typed === undefined ? undefined : readGrowingFamily(typed, alphabet);
  return explainNerode(
    source.title,
    perform(nerodeAccount(formOfSource(source), family, budget), 'Separating prefixes'),
  );
}

function pumping(source: Source, { word, p, i }: ProofOptions): Explanation {
  if (word === undefined) throw new CommandError(`pumping needs your word in terms of p, as in --word 'a^p b^p'.`);
  const { alphabet, budget } = source.language;
  const { family } = readFamily(word.trim(), alphabet);
  const game = perform(playPumpingGame(formOfSource(source), family, p, budget), 'Pumping');
  const isKnown = i === undefined || i <= game.mostRepeats || game.splits[game.hardest]?.breaking.includes(i);
  if (!isKnown) throw new CommandError(`For this word, choose i up to ${game.mostRepeats}, or leave --i out.`);
  return explainPumping(source.title, new GameTeller(game, separatorOf(alphabet)), i);
}
