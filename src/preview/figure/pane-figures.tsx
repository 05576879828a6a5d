import type { JSX } from 'preact';
import type { DiagramPart, DiagramState } from '../../diagram/diagram';
import type { Pane, Subject } from '../../protocol/queries';
import { paneExhibit } from '../export/exhibits';
import { useSession } from '../session';
import type { TabProps } from '../tabs/tab-props';
import { useReveal } from '../use-reveal';
import { Figures, type StackedFigure } from './figures';
import { StateSearch } from './state-search';

interface PaneFiguresProps extends TabProps {
  readonly lit?: (pane: number) => DiagramPart | undefined;
  readonly followed?: (pane: number) => number | undefined;
  readonly only?: number;
}

/** The subject's own automata. A click leads to the source, or in a large automaton to a neighbour. */
export function PaneFigures({ view: { panes }, subject, lit, followed, only }: PaneFiguresProps): JSX.Element {
  const {
    session: { foreign },
    update,
  } = useSession();
  const reveal = useReveal();
  const figures = panes.map((pane, index): StackedFigure => {
    const { focus } = pane;
    // Another tool's file has no text to lead to.
    const declaration = foreign ? undefined : pane.declaration;
    const centreOn = (state: number): void =>
      update((session) => ({
        focus: panes.map((_, other) => (other === index ? state : (session.focus[other] ?? null))),
      }));

    function onState(state: DiagramState): void {
      if (focus !== undefined && state.id !== focus) centreOn(state.id);
      else if (!foreign) reveal(declaration ?? subject.target.name ?? '', state.name);
    }

    return {
      ...pane,
      exhibit: paneExhibit(panes, subject, index),
      cameraKey: cameraKeyOf(subject, pane),
      lit: lit?.(index) ?? (focus === undefined ? undefined : { states: [focus], edges: [] }),
      followed: followed?.(index),
      onState: declaration !== undefined || focus !== undefined ? onState : undefined,
      onEdge: declaration === undefined ? undefined : (from, to) => reveal(declaration, from.name, to.name),
      notice: focus !== undefined && (
        <StateSearch subject={subject} pane={index} centre={pane.diagram.states[0].name} onChoose={centreOn} />
      ),
    };
  });
  return <Figures figures={only === undefined ? figures : [figures[only]]} />;
}

export function cameraKeyOf({ target }: Subject, { title, focus }: Pane): string {
  return JSON.stringify([target, title, focus]);
}
