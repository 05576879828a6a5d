import type { JSX } from 'preact';
import type { LanguageSummary, Pumped, Subject } from '../../protocol/queries';
import { Notice } from '../controls/prose';
import { useKept } from '../use-kept';
import { SplitParts } from './split-parts';

const MOST_REPEATS = 8;

interface PumpingProps {
  readonly subject: Subject;
  readonly summary: LanguageSummary;
  readonly word?: string;
  readonly pumped?: Pumped;
  /** Why the word has no split. */
  readonly problem?: string;
  readonly onWord: (word: string) => void;
}

export function PumpingSection({ subject, summary, word, pumped: split, problem, onWord }: PumpingProps): JSX.Element {
  const [repeats, setRepeats] = useKept(['repeats', subject.target], 2);
  return (
    <section aria-label="Pumping">
      <h2>Pumping</h2>
      <div class="pumping">
        {summary.finiteness !== 'Infinite' ? (
          <p class="dim">
            A finite language has nothing to pump: every word is shorter than its pumping length,{' '}
            {summary.pumpingLength}.
          </p>
        ) : (
          <div class="row">
            <input
              class="grow word"
              type="text"
              aria-label="Word to pump"
              spellcheck={false}
              value={word ?? ''}
              onInput={({ currentTarget }) => onWord(currentTarget.value)}
            />
            <span class="dim">pumping length {summary.pumpingLength}</span>
          </div>
        )}
        <Notice text={problem ?? split?.reading} />
        {split && (
          <>
            <div class="row spread">
              <SplitParts x={split.x} y={split.y} z={split.z} />
              <label class="row">
                i = {repeats}
                <input
                  type="range"
                  min={0}
                  max={MOST_REPEATS}
                  value={repeats}
                  onInput={({ currentTarget }) => setRepeats(currentTarget.valueAsNumber)}
                />
              </label>
            </div>
            <p class="pumped">
              xy<sup>{repeats}</sup>z = <code>{withRepeats(split, repeats)}</code> is accepted too, since y goes round
              the loop marked in the diagram.
            </p>
          </>
        )}
      </div>
    </section>
  );
}

function withRepeats({ x, y, z, separator }: Pumped, repeats: number): string {
  const parts = [x, ...new Array<string>(repeats).fill(y), z];
  return parts.filter(Boolean).join(separator) || 'ε';
}
