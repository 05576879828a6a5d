import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { range } from '../../core/collections';
import { HIGHEST_P, isWon } from '../../core/proofs/pumping-game';
import { GameTeller } from '../../explain/pumping-game';
import type { Proving, Subject } from '../../protocol/queries';
import { DataTable } from '../controls/data-table';
import { Notice, Prose, Verdict } from '../controls/prose';
import { SplitParts } from './split-parts';
import { useKept } from '../use-kept';
import { useQuery } from '../use-query';

const REPEATS_AS_BUTTONS = 5;

/** The user gives a word and then i. FSA chooses p and the split, as hard as it can. */
export function PumpingGame({ subject, pane, symbols }: Proving & { symbols: readonly string[] }): JSX.Element {
  const [word, setWord] = useKept(['game word', subject.target], '');
  const [p, setP] = useKept<number | undefined>(['game p', subject.target], undefined);
  const { value: played, notice } = useQuery(
    'pumpingGame',
    word.trim() ? { subject, pane, word, p } : undefined,
    subject,
  );
  const teller = played && new GameTeller(played.game, played.separator);
  return (
    <section aria-label="Pumping game">
      <h2>Pumping game</h2>
      <div class="pumping">
        <div class="row">
          <input
            class="grow word"
            type="text"
            aria-label="Your word, in terms of p"
            placeholder={`Your word, such as ${symbols.map((symbol) => `${symbol}^p`).join(' ')}`}
            spellcheck={false}
            value={word}
            onInput={({ currentTarget }) => setWord(currentTarget.value)}
          />
          <select
            aria-label="Pumping length"
            value={p ?? ''}
            onChange={({ currentTarget }) => setP(Number(currentTarget.value) || undefined)}
          >
            <option value="">FSA picks p</option>
            {range(HIGHEST_P).map((below) => (
              <option key={below} value={below + 1}>
                p = {below + 1}
              </option>
            ))}
          </select>
        </div>
        <Notice text={notice} />
        {teller && (
          <p aria-live="polite">
            <Prose sentence={teller.opening} />
          </p>
        )}
        {teller && !teller.game.flaw && <Turn subject={subject} teller={teller} />}
      </div>
    </section>
  );
}

function Turn({ subject, teller }: { subject: Subject; teller: GameTeller }): JSX.Element {
  const { game } = teller;
  // An i answers one split, and another word or p is another round.
  const round = JSON.stringify([game.word, game.p, game.hardest]);
  const [move, setMove] = useKept<{ round: string; repeats: number } | undefined>(
    ['game i', subject.target],
    undefined,
  );
  const repeats = move?.round === round ? move.repeats : undefined;
  const setRepeats = (chosen: number): void => setMove({ round, repeats: chosen });
  const { x, y, z, breaking } = game.splits[game.hardest];
  const isBroken = repeats !== undefined && breaking.includes(repeats);
  // A word that cannot win is told so after one try.
  const isOver = isBroken || (repeats !== undefined && !isWon(game));
  const reply = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const isPlaying = reply.current!.parentElement!.contains(document.activeElement);
    if (isPlaying && repeats !== undefined) reply.current!.scrollIntoView({ block: 'nearest' });
  }, [repeats]);
  return (
    <>
      <div class="row spread">
        <span class="row">
          FSA splits it as
          <SplitParts x={teller.show(x)} y={teller.show(y)} z={teller.show(z)} />
        </span>
        <span class="row">
          Choose i
          <span class="segments" role="group" aria-label="Copies of y">
            {range(REPEATS_AS_BUTTONS).map((choice) => (
              <button key={choice} aria-pressed={choice === repeats} onClick={() => setRepeats(choice)}>
                {choice}
              </button>
            ))}
          </span>
          <select
            aria-label="More copies of y"
            value={repeats !== undefined && repeats >= REPEATS_AS_BUTTONS ? repeats : ''}
            onChange={({ currentTarget }) => setRepeats(Number(currentTarget.value))}
          >
            <option value="" disabled>
              more
            </option>
            {[...new Set([...range(game.mostRepeats + 1), ...breaking])].slice(REPEATS_AS_BUTTONS).map((choice) => (
              <option key={choice}>{choice}</option>
            ))}
          </select>
        </span>
      </div>
      <div aria-live="polite" class="pumping" ref={reply}>
        {repeats !== undefined && (
          <p class="outcome">
            <Verdict isGood={isBroken}>{isBroken ? 'Broken' : 'Not broken'}</Verdict>
            <span class="where">
              <Prose sentence={teller.reply(repeats)} />
            </span>
          </p>
        )}
        {isOver && (
          <p>
            <Prose sentence={teller.outcome} />
          </p>
        )}
      </div>
      {isOver && (
        <details>
          <summary>Every split</summary>
          <DataTable table={teller.table} label="Every split, with the first i that breaks it" />
        </details>
      )}
    </>
  );
}
