import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { asShown } from '../../diagram/as-shown';
import type { Tags } from '../../diagram/badges';
import {
  edgeKey,
  withoutTrap,
  type Diagram,
  type DiagramEdge,
  type DiagramPart,
  type DiagramState,
} from '../../diagram/diagram';
import { Graphic } from '../../diagram/graphic';
import type { Point } from '../../diagram/layout';
import { IconButton, moveFocusWithArrows } from '../controls';
import { useSession } from '../session';
import { useCamera } from './use-camera';
import { useLayout } from './use-layout';

export interface FigureProps extends Tags {
  readonly title: string;
  readonly summary?: string;
  readonly diagram: Diagram;
  /** Names what is shown, for remembering its pan and zoom. */
  readonly cameraKey: string;
  readonly only?: DiagramPart;
  readonly lit?: DiagramPart;
  readonly atCursor?: DiagramPart;
  readonly onState?: (state: DiagramState) => void;
  readonly onEdge?: (from: DiagramState, to: DiagramState) => void;
  /** Told which state the pointer or the focus is on. */
  readonly onPoint?: (state: number | undefined) => void;
  /** Goes between the title and the picture. */
  readonly notice?: ComponentChildren;
}

/** Pictures that are less than this many times as wide as they are tall do better side by side. */
const SQUARISH = 1.6;
const NARROW = 330;
const PAN_STEP = 40;
const ZOOM_STEP = 1.25;

function describe({ name, start, accepting, mark }: DiagramState, isLit: boolean, badge?: string): string {
  return [
    `State ${name}`,
    start && 'start',
    accepting && 'accepting',
    mark,
    badge && `tagged ${badge}`,
    isLit && 'highlighted',
  ]
    .filter(Boolean)
    .join(', ');
}

export function Figure(props: FigureProps): JSX.Element {
  const { title, summary, only, lit, atCursor, badges, groups, onState, onEdge, onPoint } = props;
  const {
    session: { hidesTrap },
    update,
  } = useSession();
  const diagram = useMemo(() => (hidesTrap ? withoutTrap(props.diagram) : props.diagram), [props.diagram, hidesTrap]);
  const { layout, isCurrent, problem } = useLayout(diagram);
  const [svg, scene] = [useRef<SVGSVGElement>(null), useRef<SVGGElement>(null)];
  const camera = useCamera(svg, scene, isCurrent ? layout : undefined, props.cameraKey);
  const shown = useMemo(
    () => (layout && isCurrent ? asShown(layout, { only, badges, groups }) : layout),
    [layout, isCurrent, only, badges, groups],
  );
  const stateOf = (id: number): DiagramState => shown!.states.find((state) => state.id === id)!;

  // A cursor that moves to another state brings it into view. Typing on the same line does not.
  useEffect(() => {
    const state = isCurrent ? layout?.states.find(({ id }) => id === atCursor?.states[0]) : undefined;
    if (state) camera.bringIntoView(state);
  }, [atCursor?.states[0]]);

  const marksOf = (isIn: (selection: DiagramPart) => boolean): string[] =>
    isCurrent ? [lit && isIn(lit) ? 'lit' : '', !lit && atCursor && isIn(atCursor) ? 'at-cursor' : ''] : [];
  const item = (
    classes: string[],
    label: string,
    at: Point,
    activate?: () => void,
  ): JSX.IntrinsicElements['g'] & { class: string } => ({
    class: [...classes, activate && 'clickable'].filter(Boolean).join(' '),
    role: activate ? 'button' : 'img',
    'aria-label': label,
    tabindex: -1,
    onClick: activate,
    onKeyDown: ({ key }) => (key === 'Enter' || key === ' ') && activate?.(),
    onFocusIn: () => camera.bringIntoView(at),
  });
  const stateAttributes: NonNullable<Parameters<typeof Graphic>[0]['stateAttributes']> = (state) => {
    const classes = marksOf(({ states }) => states.includes(state.id));
    const [enter, leave] = [(): void => onPoint?.(state.id), (): void => onPoint?.(undefined)];
    const base = item(
      classes,
      describe(state, classes[0] === 'lit', badges?.[state.id]),
      state,
      onState && (() => onState(state)),
    );
    return {
      ...base,
      tabindex: state === shown!.states[0] ? 0 : -1,
      onPointerEnter: enter,
      onPointerLeave: leave,
      onFocus: enter,
      onBlur: leave,
    };
  };
  const edgeAttributes = (edge: DiagramEdge & { labelAt: Point }): ReturnType<typeof item> => {
    const [from, to] = [stateOf(edge.from), stateOf(edge.to)];
    return item(
      marksOf(({ edges }) => edges.includes(edgeKey(edge))),
      `From ${from.name} to ${to.name} on ${edge.label}`,
      edge.labelAt,
      onEdge && (() => onEdge(from, to)),
    );
  };

  const keys: Record<string, (() => void) | undefined> = {
    ArrowLeft: () => camera.panBy(PAN_STEP, 0),
    ArrowRight: () => camera.panBy(-PAN_STEP, 0),
    ArrowUp: () => camera.panBy(0, PAN_STEP),
    ArrowDown: () => camera.panBy(0, -PAN_STEP),
    '+': () => camera.zoomBy(ZOOM_STEP),
    '=': () => camera.zoomBy(ZOOM_STEP),
    '-': () => camera.zoomBy(1 / ZOOM_STEP),
    0: camera.fit,
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      moveFocusWithArrows(event, '.state, .edge') ||
      !keys[event.key]
    ) {
      return;
    }
    event.preventDefault();
    keys[event.key]!();
  };

  return (
    <figure
      class={`figure${layout && layout.width < Math.max(NARROW, SQUARISH * layout.height) ? ' squarish' : ''}`}
      style={{ '--share': layout ? Math.min(2.2, Math.max(1, layout.height / 170)) : 1 }}
    >
      <figcaption>
        <b>{title}</b>
        <span class="summary" title={summary}>
          {summary}
        </span>
        <span class="zoom">
          {props.diagram.states.some(({ mark, start }) => mark === 'trap' && !start) && (
            <label class="check">
              <input type="checkbox" checked={hidesTrap} onChange={() => update({ hidesTrap: !hidesTrap })} />
              Hide trap
            </label>
          )}
          <IconButton icon="minus" label="Zoom out" onClick={keys['-']!} />
          <IconButton icon="plus" label="Zoom in" onClick={keys['+']!} />
          <IconButton icon="fit" label="Fit" onClick={camera.fit} />
        </span>
      </figcaption>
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
            {shown && <Graphic layout={shown} stateAttributes={stateAttributes} edgeAttributes={edgeAttributes} />}
          </g>
        </svg>
        {problem && <p class="placeholder">{problem}</p>}
      </div>
    </figure>
  );
}
