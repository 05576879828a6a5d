// Turns the page's pointer events into the tool's inputs, and leaves the rest to the camera.

import type { JSX, RefObject } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { isOnMac } from '../key-names';
import type { Board } from './board';
import { isMenuClick } from './menu-clicks';
import { drag, press, release, type Pointer } from './pointer-tool';
import { targetAt, type Target } from './targets';
import type { CanvasControl } from './use-canvas';

export interface PointerInput {
  readonly handlers: JSX.IntrinsicElements['div'];
  /** What the mouse is over. */
  readonly hovered?: Target;
  readonly pointerOf: (board: Board, event: MouseEvent) => Pointer;
}

/** In screen pixels: how far a pointer may miss, and how far it may stray in a click. */
const MOUSE = { reach: 9, slop: 4 };
const FINGER = { reach: 16, slop: 10 };
/** Double taps do not give `dblclick` everywhere, so both kinds are told here. */
const DOUBLE_CLICK_MS = 500;

export function usePointer(
  scene: RefObject<SVGGElement | null>,
  act: CanvasControl['act'],
  onPress: () => void,
): PointerInput {
  const [hovered, setHovered] = useState<Target>();
  const grip = useRef<{ isOurs: boolean; isSecondClick: boolean; lastClick?: PointerEvent }>({
    isOurs: false,
    isSecondClick: false,
  }).current;

  function pointerOf(board: Board, event: MouseEvent): Pointer {
    const toScreen = scene.current!.getScreenCTM()!;
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(toScreen.inverse());
    const { reach, slop } = toleranceOf(event);
    const target = targetAt(board, point, reach / toScreen.a);
    return { point: { x: point.x, y: point.y }, target, isShifted: event.shiftKey, slop: slop / toScreen.a };
  }

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0 || isMenuClick(event, isOnMac())) return;
    // A second finger means a pinch.
    if (!event.isPrimary) {
      grip.isOurs = false;
      act(() => ({}));
      return;
    }
    onPress();
    grip.isSecondClick = follows(grip.lastClick, event);
    act((situation) => {
      const pointer = pointerOf(situation.board, event);
      grip.isOurs = pointer.target.kind !== 'canvas' || pointer.isShifted || situation.tool.name === 'choosing';
      return press(situation, pointer);
    });
    if (grip.isOurs) (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  function onPointerMove(event: PointerEvent): void {
    if (!event.isPrimary) return;
    act((situation) => {
      const pointer = pointerOf(situation.board, event);
      const isHovering = event.buttons === 0;
      if (isHovering) {
        setHovered((old) => (JSON.stringify(old) === JSON.stringify(pointer.target) ? old : pointer.target));
      }
      return drag(situation, pointer);
    });
  }

  function onPointerUp(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary) return;
    act((situation) => {
      const isFirstClick = situation.tool.name === 'pressing' && !grip.isSecondClick;
      grip.lastClick = isFirstClick ? event : undefined;
      return release(situation, pointerOf(situation.board, event), grip.isSecondClick);
    });
  }

  /** The camera listens for these older events, which follow the pointer's. */
  function keepFromCamera(event: Event): void {
    if (!grip.isOurs) return;
    event.stopPropagation();
    // It would move the focus away from a field that the press has opened.
    event.preventDefault();
  }

  const handlers = {
    onPointerDown,
    onPointerMove,
    onPointerUp,
    onPointerCancel: () => act(() => ({})),
    onPointerLeave: () => setHovered(undefined),
    onMouseDownCapture: keepFromCamera,
    onTouchStartCapture: keepFromCamera,
  };
  return { handlers, hovered, pointerOf };
}

function toleranceOf(event: MouseEvent): typeof MOUSE {
  return (event as PointerEvent).pointerType === 'touch' ? FINGER : MOUSE;
}

function follows(click: PointerEvent | undefined, press: PointerEvent): boolean {
  if (!click || press.timeStamp - click.timeStamp > DOUBLE_CLICK_MS) return false;
  return Math.hypot(press.clientX - click.clientX, press.clientY - click.clientY) <= 2 * toleranceOf(press).slop;
}
