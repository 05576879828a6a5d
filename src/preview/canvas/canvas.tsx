// The figure of a declared automaton, which can be drawn on.

import type { JSX, RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Position } from '../../core/placement';
import { trapOf } from '../../diagram/diagram';
import type { Point } from '../../diagram/geometry';
import { Graphic } from '../../diagram/graphic';
import type { Drawable } from '../../protocol/drawing';
import { IconButton } from '../controls/icons';
import { Caption, useShownDiagram } from '../figure/caption';
import type { FigureProps } from '../figure/figure';
import { useCamera, type CameraControls } from '../figure/use-camera';
import { isOnMac } from '../key-names';
import { edgeOf, NOTHING, soleArrow, soleState, stateNamed } from './board';
import { COMMANDS, invoke, type Command } from './commands';
import { ContextMenu } from './context-menu';
import { FieldEditor } from './field-editor';
import { placeOfField } from './float-placing';
import { HeadingForm } from './heading-form';
import { Help, Hint } from './help';
import { isMenuKey } from './menu-clicks';
import { Overlay } from './overlay';
import { selectionForMenu, spotAt } from './pointer-tool';
import { selectableParts, SELECTED_ID } from './selectable-parts';
import type { Target } from './targets';
import type { Outcome, Situation, ViewEffect } from './tool';
import { useCanvas } from './use-canvas';
import { usePointer } from './use-pointer';

export interface CanvasProps extends FigureProps {
  readonly drawable: Drawable;
  readonly declaration: string;
  readonly readOnly?: string;
}

export function Canvas(props: CanvasProps): JSX.Element {
  const { title, drawable, declaration, cameraKey } = props;
  const diagram = useShownDiagram(props.diagram);
  const svg = useRef<SVGSVGElement>(null);
  const scene = useRef<SVGGElement>(null);
  const [menu, setMenu] = useState<{ at: Point; spot?: Position }>();
  const [showsHelp, setShowsHelp] = useState(false);
  const [headingField, setHeadingField] = useState<'name' | 'alphabet'>();
  const { situation, picture, names, problem, act, takeKey, submit } = useCanvas({
    ...props,
    diagram,
    layoutKey: cameraKey,
    hiddenAt: diagram === props.diagram ? undefined : trapOf(props.diagram.states)?.at,
    onEffect,
    onOrigin: (point): void => camera.moveOriginTo(point),
  });
  const camera: CameraControls = useCamera(svg, scene, situation?.board.layout, cameraKey);
  const takeFocus = (): void => svg.current!.focus({ preventScroll: true });
  const { handlers, hovered, pointerOf } = usePointer(scene, act, takeFocus);
  const field = situation?.tool.name === 'typing' ? situation.tool.field : undefined;
  const middle = situation && middleOfSelection(situation);
  useFocusOnEntry(svg);

  function onEffect(effect: ViewEffect): void {
    if (effect === 'help') setShowsHelp(true);
    else if (effect === 'heading') setHeadingField('alphabet');
    else camera[effect]();
  }

  function run(command: Command): void {
    closePopups();
    act((current) => (command.appliesTo(current) ? invoke(command, current, menu?.spot) : undefined));
  }

  function closePopups(): void {
    setMenu(undefined);
    setShowsHelp(false);
    setHeadingField(undefined);
    takeFocus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!takeKey(event)) return;
    event.preventDefault();
    // VS Code would otherwise act on the key too.
    event.stopPropagation();
  }

  function onContextMenu(event: MouseEvent): void {
    event.preventDefault();
    event.stopPropagation();
    if (isMenuKey(event, isOnMac())) return openMenuOnSelection();
    act(({ board, selection }) => {
      const { point, target } = pointerOf(board, event);
      setMenu({ at: onCanvas(point), spot: spotAt(board, point) });
      return { selection: selectionForMenu(selection, target) };
    });
  }

  function openMenuOnSelection(): void {
    const byToolbar = { x: svg.current!.getBoundingClientRect().width / 2, y: Infinity };
    setMenu({ at: middle ? onCanvas(middle) : byToolbar });
  }

  function onField(outcome: Outcome): void {
    if (outcome.tool?.name !== 'typing') takeFocus();
    act(() => outcome);
  }

  function onCanvas({ x, y }: Point): Point {
    const onScreen = new DOMPoint(x, y).matrixTransform(scene.current!.getScreenCTM()!);
    const { left, top } = svg.current!.getBoundingClientRect();
    return { x: onScreen.x - left, y: onScreen.y - top };
  }

  // A field that closes by itself would leave the focus nowhere.
  useLayoutEffect(() => {
    if (!field && document.hasFocus() && document.activeElement === document.body) takeFocus();
  }, [field === undefined]);

  useEffect(() => {
    if (middle && situation.tool.name === 'idle') camera.bringIntoView(middle);
  }, [middle?.x, middle?.y]);

  // The editor's cursor brings its state into view too.
  useEffect(() => {
    const state = picture?.states.find(({ id }) => id === props.atCursor?.states[0]);
    if (state) camera.bringIntoView(state);
  }, [props.atCursor?.states[0]]);

  const tools = (
    <>
      <IconButton icon="undo" label="Undo" onClick={() => run(COMMANDS.undo)} />
      <IconButton icon="redo" label="Redo" onClick={() => run(COMMANDS.redo)} />
      <button class="worded" title="Lay out afresh" onClick={() => run(COMMANDS.tidy)}>
        Tidy
      </button>
      <button class="worded" title="Save the file" onClick={() => run(COMMANDS.save)}>
        Save
      </button>
      <IconButton icon="more" label="Actions" onClick={openMenuOnSelection} />
      <IconButton icon="help" label="How to draw" onClick={() => run(COMMANDS.help)} />
    </>
  );
  const drawn = picture && { layout: picture, drawable, names };
  return (
    <figure class="figure drawable">
      <Caption {...props} camera={camera} onEdit={setHeadingField} />
      <div class="canvas">
        <div
          class="surface"
          data-tool={situation?.tool.name}
          data-over={zoneOf(hovered)}
          {...handlers}
          onContextMenu={onContextMenu}
        >
          <svg
            ref={svg}
            class="diagram"
            tabindex={0}
            role="application"
            aria-label={`Canvas of ${title}. Question mark lists the keys.`}
            aria-activedescendant={middle && SELECTED_ID}
            aria-busy={!situation && !problem}
            onKeyDown={onKeyDown}
          >
            <g ref={scene} class="scene" data-unit={picture?.unit} data-version={drawable.version}>
              {drawn && (
                <Graphic
                  layout={picture}
                  {...selectableParts(drawn, situation?.selection ?? NOTHING, props.atCursor)}
                />
              )}
              <g class="overlay" aria-hidden="true">
                {situation && props.readOnly === undefined && <Overlay situation={situation} hovered={hovered} />}
              </g>
            </g>
          </svg>
        </div>
        <div class="toolbar" role="toolbar" aria-label="Drawing">
          {tools}
        </div>
        {situation && <Hint situation={situation} />}
        {field && drawn && (
          <FieldEditor field={field} board={drawn} place={placeOfField(drawn, field, onCanvas)} onOutcome={onField} />
        )}
        {headingField && (
          <HeadingForm heading={drawable.heading} firstField={headingField} submit={submit} onClose={closePopups} />
        )}
        {menu && situation && (
          <ContextMenu
            situation={situation}
            declaration={declaration}
            at={menu.at}
            onCommand={run}
            onClose={closePopups}
          />
        )}
        {showsHelp && <Help onClose={closePopups} />}
        {problem && <p class="placeholder">{problem}</p>}
      </div>
    </figure>
  );
}

/** Someone who comes to the preview by a key can draw at once. */
function useFocusOnEntry(svg: RefObject<SVGSVGElement | null>): void {
  useEffect(() => {
    const onFocus = (): void => {
      if (document.activeElement === document.body) svg.current?.focus({ preventScroll: true });
    };
    if (document.hasFocus()) onFocus();
    window.addEventListener('focus', onFocus);
    return () => window.removeEventListener('focus', onFocus);
  }, []);
}

function zoneOf(target: Target | undefined): string | undefined {
  return target?.kind === 'canvas' ? undefined : target?.zone;
}

function middleOfSelection({ board, selection }: Situation): Point | undefined {
  const state = soleState(selection);
  const arrow = soleArrow(selection);
  return state === undefined ? arrow && edgeOf(board, arrow)?.labelAt : stateNamed(board, state);
}
