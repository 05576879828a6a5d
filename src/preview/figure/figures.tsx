import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { DiagramPart } from '../../diagram/diagram';
import type { Exhibit, Pane } from '../../protocol/queries';
import { useShowing } from '../export/on-show';
import { Figure, type FigureProps } from './figure';

export type StackedFigure = FigureProps & Pick<Pane, 'origins'> & { readonly exhibit: Exhibit };

/**
 * Figures one above another, or side by side where that shows them larger.
 * Pointing at a state lights up the states that it stands for in the figure before.
 */
export function Figures({ figures }: { figures: readonly StackedFigure[] }): JSX.Element {
  useShowing(figures.map(({ exhibit }) => exhibit));
  const [pointed, setPointed] = useState<{ figure: number; state: number }>();
  const origins = pointed && figures[pointed.figure]?.origins?.[pointed.state];

  function litIn(index: number): DiagramPart | undefined {
    if (origins && index === pointed.figure) return { states: [pointed.state], edges: [] };
    if (origins && index === pointed.figure - 1) return { states: origins, edges: [] };
    return figures[index].lit;
  }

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
