import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { LanguageSummary, Pumped, ShownWord } from '../../protocol/queries';
import type { TabProps } from '../app';
import { Message } from '../controls';
import { PaneFigures } from '../figure/figures';
import { useSession, withReplay } from '../session';
import { useQuery } from '../use-query';
import { CountChart } from './count-chart';
import { NerodeSection } from './nerode-section';

const MOST_REPEATS = 8;

export function LanguageTab({ view, subject }: TabProps): JSX.Element {
  const pane = subject.conversion ? view.panes.length - 1 : 0;
  const scope = JSON.stringify(subject);
  const { value: summary, notice } = useQuery('languageSummary', { subject, pane }, scope);
  const [typed, setTyped] = useState<{ scope: string; word: string }>();
  const word = typed?.scope === scope ? typed.word : summary?.pumpable;
  const { value: pumped } = useQuery('pump', word === undefined ? undefined : { subject, pane, word }, scope);
  return (
    <>
      <PaneFigures
        view={view}
        subject={subject}
        only={pane}
        lit={() => (pumped?.problem === undefined ? pumped?.loop : undefined)}
      />
      <div class="panel language" tabIndex={0} role="group" aria-label="Facts about the language">
        {notice !== undefined && (
          <p class="dim">
            <Message text={notice} />
          </p>
        )}
        {summary && (
          <>
            <p class="headline">
              <b>{summary.finiteness}</b>
              <span class="dim"> · minimal DFA: {summary.size}</span>
            </p>
            <Words title="First words in" words={summary.accepted} />
            <Words title="First words out" words={summary.rejected} />
            <section>
              <h2>Words by length</h2>
              <CountChart counts={summary.counts} firstLength={summary.firstLength} />
            </section>
            <Pumping summary={summary} word={word} pumped={pumped} onWord={(text) => setTyped({ scope, word: text })} />
            <NerodeSection
              key={scope}
              summary={summary}
              subject={subject}
              pane={pane}
              states={view.panes[pane].diagram.states}
            />
          </>
        )}
      </div>
    </>
  );
}

function Words({ title, words }: { title: string; words: readonly ShownWord[] }): JSX.Element {
  const { update } = useSession();
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <div class="chips">
        {words.length === 0 ? (
          <span class="dim">None.</span>
        ) : (
          words.map(({ shown, typed }, index) => (
            <button key={index} class="chip" title="Run this word" onClick={() => update(withReplay(typed))}>
              {shown}
            </button>
          ))
        )}
      </div>
    </section>
  );
}

function Pumping({
  summary,
  word,
  pumped,
  onWord,
}: {
  summary: LanguageSummary;
  word?: string;
  pumped?: Pumped;
  onWord: (word: string) => void;
}): JSX.Element {
  const [repeats, setRepeats] = useState(2);
  const part = (name: string, text: string): JSX.Element => (
    <span class={`part ${name}`}>
      <code>{text || 'ε'}</code>
      <i>{name}</i>
    </span>
  );
  const split = pumped?.problem === undefined ? pumped : undefined;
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
        {pumped?.problem && <p class="dim">{pumped.problem}</p>}
        {split && (
          <>
            <div class="row spread">
              <span class="parts">
                {part('x', split.x)}
                {part('y', split.y)}
                {part('z', split.z)}
              </span>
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
              xy<sup>{repeats}</sup>z ={' '}
              <code>
                {[split.x, ...new Array<string>(repeats).fill(split.y), split.z]
                  .filter(Boolean)
                  .join(split.separator) || 'ε'}
              </code>{' '}
              is accepted too, since y goes round the loop marked in the diagram.
            </p>
          </>
        )}
      </div>
    </section>
  );
}
