import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { asShown } from '../../diagram/as-shown';
import type { Tags } from '../../diagram/badges';
import type { Diagram, DiagramPart } from '../../diagram/diagram';
import { Graphic } from '../../diagram/graphic';
import { moveFocusWithArrows } from '../controls/arrow-keys';
import { Caption, useShownDiagram } from './caption';
import { partAttributes, type Marking, type PartHandlers } from './part-attributes';
import { useCamera } from './use-camera';
import { useLayout } from './use-layout';

export interface FigureProps extends Tags, Marking, PartHandlers {
  readonly title: string;
  readonly summary?: string;
  readonly diagram: Diagram;
  /** Names what is shown, for remembering its pan and zoom. */
  readonly cameraKey: string;
  readonly only?: DiagramPart;
  /** The state to show from close by, if the whole picture is too small to read. */
  readonly followed?: number;
  /** Goes between the title and the picture. */
  readonly notice?: ComponentChildren;
}

/** Pictures that are less than this many times as wide as they are tall do better side by side. */
const SQUARISH = 1.6;
const NARROW = 330;
const PAN_STEP = 40;

export function Figure(props: FigureProps): JSX.Element {
  const { title, only, lit, atCursor, badges, groups, onState, onEdge, onPoint } = props;
  const diagram = useShownDiagram(props.diagram);
  const { layout, isCurrent, problem } = useLayout(diagram, props.cameraKey);
  const svg = useRef<SVGSVGElement>(null);
  const scene = useRef<SVGGElement>(null);
  const current = isCurrent ? layout : undefined;
  const followed = current?.states.find(({ id }) => id === props.followed);
  const camera = useCamera(svg, scene, current, props.cameraKey, followed);
  const shown = useMemo(
    () => (layout && isCurrent ? asShown(layout, { only, badges, groups }) : layout),
    [layout, isCurrent, only, badges, groups],
  );
  // A cursor that moves to another state brings it into view. Typing on the same line does not.
  useEffect(() => {
    const state = current?.states.find(({ id }) => id === atCursor?.states[0]);
    if (state) camera.bringIntoView(state);
  }, [atCursor?.states[0]]);

  const marking = isCurrent ? { lit, atCursor } : {};
  const attributes =
    shown && partAttributes(shown, marking, { onState, onEdge, onPoint, onFocus: camera.bringIntoView });
  const keys: Record<string, (() => void) | undefined> = {
    ArrowLeft: () => camera.panBy(PAN_STEP, 0),
    ArrowRight: () => camera.panBy(-PAN_STEP, 0),
    ArrowUp: () => camera.panBy(0, PAN_STEP),
    ArrowDown: () => camera.panBy(0, -PAN_STEP),
    '+': camera.zoomIn,
    '=': camera.zoomIn,
    '-': camera.zoomOut,
    0: camera.fit,
  };

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const focused = moveFocusWithArrows(event, '.state, .edge');
    const action = keys[event.key];
    if (focused || !action) return;
    event.preventDefault();
    action();
  }

  const isSquarish = layout && layout.width < Math.max(NARROW, SQUARISH * layout.height);
  return (
    <figure
      class={isSquarish ? 'figure squarish' : 'figure'}
      style={{ '--share': layout ? Math.min(2.2, Math.max(1, layout.height / 170)) : 1 }}
    >
      <Caption {...props} camera={camera} />
      {props.notice}
      <div class="canvas">
        <svg
          ref={svg}
          class="diagram"
          tabindex={0}
          role="group"
          aria-label={`Diagram of ${title}. Arrow keys pan, plus and minus zoom, and 0 fits.`}
          aria-busy={!isCurrent && !problem}
          onKeyDown={onKeyDown}
        >
          <g ref={scene} class="scene">
            {shown && <Graphic layout={shown} {...attributes} />}
          </g>
        </svg>
        {problem && <p class="placeholder">{problem}</p>}
      </div>
    </figure>
  );
}
