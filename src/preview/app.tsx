import type { JSX } from 'preact';
import type { View } from '../protocol/queries';
import { moveFocusWithArrows } from './controls/arrow-keys';
import { Icon, IconButton } from './controls/icons';
import { Message } from './controls/prose';
import { ExportMenu } from './export/export-menu';
import { usePictureRequests } from './export/use-picture-requests';
import { ForeignBar, ForeignRefusal } from './foreign-bar';
import { OPEN_TABS, OpenLanguageView } from './open/open-language';
import { TABS, useSession, withTab, type Tab } from './session';
import { DiagramTab } from './tabs/diagram-tab';
import { LanguageTab } from './tabs/language-tab';
import { RunTab } from './tabs/run-tab';
import { StepsTab } from './tabs/steps-tab';
import type { TabProps } from './tabs/tab-props';
import { TableTab } from './tabs/table-tab';
import { useFileKeys } from './use-file-actions';
import { hasContent, useView } from './use-view';

const CONTENT: Record<Tab, (props: TabProps) => JSX.Element> = {
  Diagram: DiagramTab,
  Table: TableTab,
  Run: RunTab,
  Steps: StepsTab,
  Language: LanguageTab,
};

export function App({ notice }: { notice?: string }): JSX.Element {
  const {
    session: { tab: chosenTab, isLocked, goneFile, foreign },
    update,
  } = useSession();
  const { view, problem, brokenBecause, isStale, isSlow } = useView();
  useFileKeys();
  usePictureRequests();
  const subject = view && hasContent(view) ? view.subject : undefined;
  const open = view?.open;
  const isOffered = (name: Tab): boolean => !open || OPEN_TABS.includes(name);
  // The choice is kept, for the next language that has a picture.
  const tab = isOffered(chosenTab) ? chosenTab : 'Language';
  const Content = CONTENT[tab];
  if (foreign?.refusal) return <ForeignRefusal refusal={foreign.refusal} />;
  return (
    <>
      <header>
        {view?.subject && <SubjectPicker view={view} />}
        <div
          role="tablist"
          aria-label="View"
          onKeyDown={(event) => moveFocusWithArrows(event, '[role=tab]:enabled')?.click()}
        >
          {TABS.map((name) => (
            <button
              key={name}
              role="tab"
              aria-selected={name === tab}
              aria-controls="content"
              disabled={!isOffered(name)}
              title={isOffered(name) ? undefined : 'This view needs an automaton, and none was found.'}
              tabIndex={name === tab ? 0 : -1}
              onClick={() => update((session) => withTab(session, name))}
            >
              {name}
            </button>
          ))}
        </div>
        <div class="tools">
          {!foreign && (
            <IconButton
              icon={isLocked ? 'locked' : 'unlocked'}
              label="Lock to this automaton"
              pressed={isLocked}
              onClick={() => update({ isLocked: !isLocked, follow: false })}
            />
          )}
          {subject && !open && <ExportMenu view={view!} subject={subject} />}
        </div>
      </header>
      {foreign && <ForeignBar file={foreign} />}
      {view?.doubt && (
        <p class="doubt" role="note">
          <Icon name="info" />
          <span>
            <Message text={view.doubt} />
          </span>
        </p>
      )}
      <main class={isStale ? 'stale' : undefined}>
        <div id="content" role="tabpanel" aria-label={tab}>
          {subject && open && <OpenLanguageView view={view} subject={subject} open={open} tab={tab} />}
          {subject && !open && <Content view={view!} subject={subject} brokenBecause={brokenBecause} />}
          {!subject && view?.languages.length === 0 && !problem && <Welcome />}
          {goneFile !== undefined && <Gone fileName={goneFile} />}
        </div>
        <div class="notices" role="status">
          {problem && (
            <p class="banner">
              <Icon name="warning" />
              <span>
                {isStale && <b>Showing the last good picture. </b>}
                <Message text={problem} />
              </span>
            </p>
          )}
          {isSlow && <p class="toast">Working…</p>}
          {notice && (
            <p class="toast">
              <Message text={notice} />
            </p>
          )}
        </div>
      </main>
    </>
  );
}

function SubjectPicker({ view: { subject, languages } }: { view: View }): JSX.Element {
  const { update } = useSession();
  const name = subject!.target.name ?? '';
  return (
    <select
      class="subject"
      aria-label="Language to show"
      value={name}
      onChange={({ currentTarget }) =>
        update({ subject: { target: { name: currentTarget.value } }, follow: false, focus: [] })
      }
    >
      {!languages.includes(name) && (
        <option value={name} disabled selected>
          {name || 'Assertion'}
        </option>
      )}
      {languages.map((language) => (
        <option key={language} value={language}>
          {language}
        </option>
      ))}
    </select>
  );
}

function Welcome(): JSX.Element {
  return (
    <div class="welcome">
      <p>Nothing to draw yet. An automaton looks like this:</p>
      <pre>{'nfa M {\n  start q0\n  accept q1\n  q0 -> q1 on a\n}'}</pre>
    </div>
  );
}

function Gone({ fileName }: { fileName: string }): JSX.Element {
  return (
    <div class="welcome">
      <p>
        <code>{fileName}</code> is no longer there.
      </p>
      <p>Put the cursor in another automaton to see it here.</p>
    </div>
  );
}
