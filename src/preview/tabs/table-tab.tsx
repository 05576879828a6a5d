import type { JSX } from 'preact';
import { DataTable } from '../controls/data-table';
import { paneExhibit } from '../export/exhibits';
import { useShowing } from '../export/on-show';
import { useReveal } from '../use-reveal';
import { SubjectBar } from './subject-bar';
import type { TabProps } from './tab-props';

export function TableTab(props: TabProps): JSX.Element {
  const { panes } = props.view;
  const reveal = useReveal();
  useShowing(panes.map((_, index) => paneExhibit(panes, props.subject, index)));
  return (
    <>
      <div class="tables">
        {panes.map(({ title, summary, table, diagram: { states }, declaration, atCursor, focus }, index) => (
          <section key={index}>
            <p class="caption">
              <b>{title}</b>
              <span class="summary">{summary}</span>
            </p>
            {focus !== undefined && (
              <p class="dim">
                Only the rows around <code>{states[0].name}</code> are listed. Search for another state in the Diagram
                view.
              </p>
            )}
            <DataTable
              table={table}
              label={`Transition table of ${title}`}
              lit={states.flatMap(({ id }, row) =>
                atCursor?.states.includes(id) || atCursor?.edges[0]?.startsWith(`${id}>`) ? [row] : [],
              )}
              onRow={declaration === undefined ? undefined : (row) => reveal(declaration, states[row].name)}
            />
          </section>
        ))}
        <p class="dim">→ marks a start state, and * an accepting one.</p>
      </div>
      <SubjectBar {...props} />
    </>
  );
}
