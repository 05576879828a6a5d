// The views of a language that has no automaton to draw.

import type { JSX } from 'preact';
import type { OpenLanguage } from '../../protocol/queries';
import { Notice } from '../controls/prose';
import type { Tab } from '../session';
import { CountChart } from '../tabs/count-chart';
import { NerodeTable } from '../tabs/nerode-table';
import { PumpingGame } from '../tabs/pumping-game';
import { SubjectBar } from '../tabs/subject-bar';
import type { TabProps } from '../tabs/tab-props';
import { WordChips } from '../tabs/word-chips';
import { useQuery } from '../use-query';
import { WordTest } from './word-test';

/** The others need an automaton. */
export const OPEN_TABS: readonly Tab[] = ['Run', 'Language'];

export function OpenLanguageView(props: TabProps & { open: OpenLanguage; tab: Tab }): JSX.Element {
  const { view, open, tab } = props;
  return (
    <>
      <div class="panel language open" tabIndex={0} role="group" aria-label="Facts about the language">
        <p class="headline">
          <b>No finite automaton was found</b> for <code>{open.title}</code>
          <span class="dim"> · over {open.alphabet}</span>
        </p>
        {tab === 'Run' ? <WordTest {...props} /> : <Facts key={JSON.stringify(props.subject)} {...props} />}
      </div>
      {view.verdict && <SubjectBar {...props} />}
    </>
  );
}

function Facts({ subject, open }: TabProps & { open: OpenLanguage }): JSX.Element {
  const { value: summary, notice } = useQuery('openSummary', { subject });
  return (
    <>
      <Notice text={notice} />
      {summary && (
        <>
          <WordChips title="First words in" words={summary.accepted} ifNone="None was found." />
          <WordChips title="First words out" words={summary.rejected} ifNone="None was found." />
          <section>
            <h2>Words by length</h2>
            <CountChart counts={summary.counts} firstLength={0} />
          </section>
          <PumpingGame subject={subject} symbols={open.symbols} />
          <section aria-label="Myhill–Nerode table">
            <h2>Myhill–Nerode</h2>
            <NerodeTable subject={subject} symbols={open.symbols} />
          </section>
        </>
      )}
    </>
  );
}
