// Joins the pure tool to the page: it holds the tool and the selection, and carries out their outcomes.

import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Position } from '../../core/placement';
import { showName, type Diagram } from '../../diagram/diagram';
import type { Point } from '../../diagram/geometry';
import type { Layout } from '../../diagram/layout';
import { route } from '../../diagram/route';
import type { Gesture, Question } from '../../edits/gestures/gesture';
import type { Drawable } from '../../protocol/drawing';
import { useLayout } from '../figure/use-layout';
import { isCharacter, type KeyPress } from '../key-names';
import { useSession } from '../session';
import { useFileAction } from '../use-file-actions';
import { useReveal } from '../use-reveal';
import { inPixels, NOTHING, placesOn, soleArrow, soleState, stillThere, type Board, type Selected } from './board';
import { isOutdated, openRename, typing } from './fields';
import { pressKey } from './keyboard-tool';
import { pinned, withGesture, type Sketch } from './sketch';
import { draftOf, IDLE, isEditing, type Outcome, type Situation, type ViewEffect } from './tool';
import { useCatchingUp } from './use-catching-up';
import { useGestures } from './use-gestures';

export interface CanvasControl {
  /** Absent while a large automaton is first laid out. */
  readonly situation?: Situation;
  /** The board's layout, with what the tool is in the middle of. */
  readonly picture?: Layout;
  readonly names: readonly string[];
  readonly problem?: string;
  /** Steps on from the very latest situation, since two events may come before a render. */
  readonly act: (step: (situation: Situation) => Outcome | undefined) => Outcome | undefined;
  /** False for a key that the canvas leaves to the editor. */
  readonly takeKey: (press: KeyPress) => boolean;
  /** Makes a gesture that no tool is behind. Resolves to why it was not made, if it was not. */
  readonly submit: (gesture: Gesture) => Promise<Question | undefined>;
}

export interface CanvasOptions {
  readonly diagram: Diagram;
  readonly drawable: Drawable;
  readonly declaration: string;
  readonly layoutKey: string;
  readonly hiddenAt?: Position;
  /** Why nothing can be changed just now. */
  readonly readOnly?: string;
  readonly onEffect: (effect: ViewEffect) => void;
  readonly onOrigin: (point: Point) => void;
}

/** A little more than the gap of a double click. */
const RENAME_DELAY_MS = 550;

export function useCanvas(options: CanvasOptions): CanvasControl {
  const { diagram, drawable, declaration, readOnly } = options;
  const { notify } = useSession();
  const actOnFile = useFileAction();
  const reveal = useReveal({ keepsFocus: true });
  const gestures = useGestures(declaration, drawable.version);
  const sketch = useMemo(() => {
    const written: Sketch = { diagram, names: drawable.names };
    return gestures.pending.reduce((before, { gesture, shown }) => withGesture(before, gesture, shown), written);
  }, [diagram, drawable, gestures.pending]);
  // Under a new key, the states that held still while someone typed are laid out afresh too.
  const [tidyCount, setTidyCount] = useState(0);
  const { layout, isCurrent, problem } = useLayout(sketch.diagram, `${options.layoutKey} ${tidyCount}`);
  const board = layout && isCurrent ? { layout, drawable, names: sketch.names, hiddenAt: options.hiddenAt } : undefined;

  const held = useRef({ tool: IDLE, selection: NOTHING });
  const [, redraw] = useState({});
  const latest = useRef({ board, carryOut });
  latest.current = { board, carryOut };

  const actOnKey = (press: KeyPress): Outcome | undefined => act((situation) => pressKey(situation, press));
  const shownVersion = board ? drawable.version : 0;
  const catchingUp = useCatchingUp(readOnly === undefined ? shownVersion : Infinity, actOnKey);

  function takeKey(press: KeyPress): boolean {
    if (!catchingUp.isBehind()) return actOnKey(press) !== undefined;
    const current = latest.current.board;
    const isOurs = isCharacter(press) || (current && pressKey(situationOn(current), press)) !== undefined;
    if (isOurs) catchingUp.hold(press);
    return isOurs;
  }

  function situationOn(current: Board): Situation {
    const { tool, selection } = held.current;
    return { board: current, tool: isOutdated(current, tool) ? IDLE : tool, selection: stillThere(current, selection) };
  }

  function act(step: (situation: Situation) => Outcome | undefined): Outcome | undefined {
    const situation = latest.current.board && situationOn(latest.current.board);
    const outcome = situation && step(situation);
    if (outcome) latest.current.carryOut(situation, outcome);
    return outcome;
  }

  function carryOut(
    before: Situation,
    { tool = IDLE, selection, gesture, notice, effect, file, origin }: Outcome,
  ): void {
    const isRefused = readOnly !== undefined && (gesture !== undefined || isEditing(tool));
    if (tool !== held.current.tool || selection) redraw({});
    held.current = { tool: isRefused ? IDLE : tool, selection: selection ?? held.current.selection };
    if (isRefused) return notify(readOnly);
    if (origin) options.onOrigin(inPixels(before.board, origin));
    if (gesture?.type === 'tidy') setTidyCount(tidyCount + 1);
    if (gesture) void send(before, gesture);
    else if (selection && tool.name === 'idle') markInText(selection);
    if (notice) notify(notice);
    if (file) catchingUp.waitFor(actOnFile(file));
    if (effect) options.onEffect(effect);
  }

  async function send({ board: shownOn, tool, selection }: Situation, gesture: Gesture): Promise<void> {
    const question = await gestures.send(gesture, placesOn(shownOn));
    if (!question) return;
    // What was typed is not lost, unless the user has gone on to something else.
    if (tool.name === 'typing' && !isEditing(held.current.tool)) {
      const text = 'label' in gesture ? gesture.label : tool.field.text;
      act(() => ({ ...typing({ ...tool.field, text, isTouched: false, question }), selection }));
    } else notify(question.message);
  }

  /** The form that it comes from shows the question itself. */
  function submit(gesture: Gesture): Promise<Question | undefined> {
    return readOnly === undefined ? gestures.send(gesture, []) : Promise.resolve({ message: readOnly, choices: [] });
  }

  function markInText(selection: Selected): void {
    const state = soleState(selection);
    const arrow = soleArrow(selection);
    if (state !== undefined) reveal(declaration, showName(state));
    else if (arrow) reveal(declaration, showName(arrow.from), showName(arrow.to));
  }

  const situation = board && situationOn(board);
  const tool = situation?.tool;
  useEffect(() => {
    if (tool?.name !== 'awaitingRename') return undefined;
    const timer = setTimeout(() => act(() => openRename(tool.state)), RENAME_DELAY_MS);
    return () => clearTimeout(timer);
  }, [tool]);

  const draft = tool && draftOf(tool);
  if (!board || !draft) return { situation, picture: layout, names: sketch.names, problem, act, takeKey, submit };
  const places = placesOn(board);
  const drafted = withGesture(pinned(sketch, places), draft, places);
  return { situation, picture: route(drafted.diagram, board.layout.unit), names: drafted.names, act, takeKey, submit };
}
