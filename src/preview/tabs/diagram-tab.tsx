import type { JSX } from 'preact';
import type { Drawable } from '../../protocol/drawing';
import type { Subject } from '../../protocol/queries';
import { Canvas } from '../canvas/canvas';
import { paneExhibit } from '../export/exhibits';
import { useShowing } from '../export/on-show';
import { cameraKeyOf, PaneFigures } from '../figure/pane-figures';
import { useSession } from '../session';
import { useCommand } from '../use-query';
import { SubjectBar } from './subject-bar';
import type { TabProps } from './tab-props';

export function DiagramTab(props: TabProps): JSX.Element {
  const { foreign } = useSession().session;
  const { view, subject } = props;
  const [pane] = view.panes;
  const drawable = view.panes.length === 1 && subject.target.name !== undefined && !foreign && pane.drawable;
  const isDerived = subject.target.name !== undefined && pane.declaration === undefined && pane.focus === undefined;
  return (
    <>
      {drawable ? (
        <PaneCanvas {...props} drawable={drawable} />
      ) : (
        <PaneFigures {...props} lit={(index) => view.panes[index].atFault} />
      )}
      {isDerived && !subject.conversion && !foreign && <InsertOffer subject={subject} />}
      <SubjectBar {...props} />
    </>
  );
}

function PaneCanvas({
  view: { panes },
  subject,
  brokenBecause,
  drawable,
}: TabProps & { drawable: Drawable }): JSX.Element {
  const { uri } = useSession().session;
  const [pane] = panes;
  useShowing([paneExhibit(panes, subject, 0)]);
  const readOnly =
    brokenBecause === undefined ? drawable.readOnly : `Mend the text, or press Undo, before you draw. ${brokenBecause}`;
  const cameraKey = cameraKeyOf(subject, pane);
  return (
    <div class="figures">
      <div class="stack">
        <Canvas
          {...pane}
          key={uri + cameraKey}
          cameraKey={cameraKey}
          drawable={drawable}
          declaration={pane.declaration!}
          readOnly={readOnly}
        />
      </div>
    </div>
  );
}

/** Only an automaton whose states are in the text can be drawn on. */
function InsertOffer({ subject }: { subject: Subject }): JSX.Element {
  const { update } = useSession();
  const command = useCommand();

  async function insert(): Promise<void> {
    const inserted = await command('insertForDrawing', { subject });
    if (inserted) update({ subject: { target: { name: inserted.name } }, follow: false });
  }

  return (
    <p class="offer">
      <button class="link inline" onClick={() => void insert()}>
        Insert a copy to draw on
      </button>
    </p>
  );
}
