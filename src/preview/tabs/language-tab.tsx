import type { JSX } from 'preact';
import { Notice } from '../controls/prose';
import { PaneFigures } from '../figure/pane-figures';
import { useKept } from '../use-kept';
import { useQuery } from '../use-query';
import { CountChart } from './count-chart';
import { NerodeSection } from './nerode-section';
import { PumpingGame } from './pumping-game';
import { PumpingSection } from './pumping-section';
import type { TabProps } from './tab-props';
import { WordChips } from './word-chips';

export function LanguageTab({ view, subject }: TabProps): JSX.Element {
  const pane = subject.conversion ? view.panes.length - 1 : 0;
  const scope = JSON.stringify(subject);
  const { value: summary, notice } = useQuery('languageSummary', { subject, pane }, scope);
  const [typed, setTyped] = useKept<string | undefined>(['pumped', subject.target], undefined);
  const word = typed ?? summary?.pumpable;
  const { value: pumped, notice: problem } = useQuery(
    'pump',
    word === undefined ? undefined : { subject, pane, word },
    scope,
  );
  return (
    <>
      <PaneFigures view={view} subject={subject} only={pane} lit={() => pumped?.loop} />
      <div class="panel language" tabIndex={0} role="group" aria-label="Facts about the language">
        <Notice text={notice} />
        {summary && (
          <>
            <p class="headline">
              <b>{summary.finiteness}</b>
              <span class="dim"> · minimal DFA: {summary.size}</span>
            </p>
            <WordChips title="First words in" words={summary.accepted} />
            <WordChips title="First words out" words={summary.rejected} />
            <section>
              <h2>Words by length</h2>
              <CountChart counts={summary.counts} firstLength={summary.firstLength} />
            </section>
            <PumpingSection
              summary={summary}
              word={word}
              pumped={pumped}
              problem={problem}
              onWord={setTyped}
              subject={subject}
            />
            <PumpingGame subject={subject} pane={pane} symbols={summary.symbols} />
            <NerodeSection summary={summary} subject={subject} pane={pane} states={view.panes[pane].diagram.states} />
          </>
        )}
      </div>
    </>
  );
}
