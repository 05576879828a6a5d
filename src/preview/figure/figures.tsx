import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { DiagramPart, DiagramState } from '../../diagram/diagram';
import type { Exhibit, Pane } from '../../protocol/queries';
import type { TabProps } from '../app';
import { webviewApi } from '../bridge';
import { paneExhibit, withTrapHidden } from '../export/exhibits';
import { useShowing } from '../export/on-show';
import { useSession } from '../session';
import { useCommand } from '../use-query';
import { Figure, type FigureProps } from './figure';
import { StateSearch } from './state-search';

export type StackedFigure = FigureProps & Pick<Pane, 'origins'> & { readonly exhibit: Exhibit };

/** Figures one above another, or side by side where that shows them larger. Pointing at a state lights up the states that it stands for in the figure before. */
export function Figures({ figures }: { figures: readonly StackedFigure[] }): JSX.Element {
  const { hidesTrap } = useSession().session;
  useShowing(figures.map(({ exhibit }) => (hidesTrap ? withTrapHidden(exhibit) : exhibit)));
  const [pointed, setPointed] = useState<{ figure: number; state: number }>();
  const origins = pointed && figures[pointed.figure]?.origins?.[pointed.state];
  const litIn = (index: number): DiagramPart | undefined =>
    origins && (index === pointed.figure || index === pointed.figure - 1)
      ? { states: index === pointed.figure ? [pointed.state] : origins, edges: [] }
      : figures[index].lit;
  return (
    <div class="figures">
      <div class="stack">
        {figures.map((figure, index) => (
          <Figure
            key={index}
            {...figure}
            lit={litIn(index)}
            onPoint={
              figure.origins && ((state) => setPointed(state === undefined ? undefined : { figure: index, state }))
            }
          />
        ))}
      </div>
    </div>
  );
}

/** Selects a state's or a move's text in the editor. */
export function useReveal(): (declaration: string, from: string, to?: string) => void {
  const { uri } = useSession().session;
  const command = useCommand();
  return (declaration, from, to) =>
    void command('locate', { declaration, from, to }).then(
      (range) => range && webviewApi.postMessage({ type: 'reveal', uri: uri!, range }),
    );
}

/** The subject's own automata. A click leads to the source, or in a large automaton to a neighbour. */
export function PaneFigures({
  view: { panes },
  subject,
  lit,
  only,
}: TabProps & { lit?: (pane: number) => DiagramPart | undefined; only?: number }): JSX.Element {
  const { update } = useSession();
  const reveal = useReveal();
  const figures = panes.map((pane, index): StackedFigure => {
    const { declaration, focus } = pane;
    const centreOn = (state: number): void =>
      update((session) => ({
        focus: panes.map((_, other) => (other === index ? state : (session.focus[other] ?? null))),
      }));
    const onState = (state: DiagramState): void =>
      focus !== undefined && state.id !== focus
        ? centreOn(state.id)
        : reveal(declaration ?? subject.target.name ?? '', state.name);
    return {
      ...pane,
      exhibit: paneExhibit(panes, subject, index),
      cameraKey: JSON.stringify([subject.target, pane.title, focus]),
      lit: lit?.(index) ?? (focus === undefined ? undefined : { states: [focus], edges: [] }),
      onState: declaration !== undefined || focus !== undefined ? onState : undefined,
      onEdge: declaration === undefined ? undefined : (from, to) => reveal(declaration, from.name, to.name),
      notice: focus !== undefined && (
        <StateSearch subject={subject} pane={index} centre={pane.diagram.states[0].name} onChoose={centreOn} />
      ),
    };
  });
  return <Figures figures={only === undefined ? figures : [figures[only]]} />;
}
