// The one table of what can be done on the canvas. The keys, the context menu, the buttons and the help all read it.

import type { Position } from '../../core/placement';
import type { Point } from '../../diagram/geometry';
import { FILE_KEYS } from '../file-keys';
import {
  addState,
  areAccepting,
  bendByKey,
  nudge,
  selectNeighbour,
  selectNextArrow,
  spotBeside,
  toggleAccepting,
} from './actions';
import { edgeOf, NOTHING, placesOn, soleArrow, soleState } from './board';
import { openCaption, openRelabel, openRename } from './fields';
import type { Outcome, Situation } from './tool';

export interface Invocation extends Situation {
  /** That of the arrow key which was pressed. */
  readonly direction: Point;
  /** Where the menu was opened. */
  readonly spot?: Position;
}

export interface Command {
  readonly title: string;
  /** As `nameOfKey` spells them. The first is the one that is shown. */
  readonly keys: readonly string[];
  /** How the pointer does it, if not by the menu. */
  readonly pointer?: string;
  /** Its entry in the context menu, if it has one. */
  readonly menu?: (situation: Situation) => string | undefined;
  readonly appliesTo: (situation: Situation) => boolean;
  readonly run: (invocation: Invocation) => Outcome;
}

const always = (): boolean => true;
const anyState = ({ board }: Situation): boolean => board.layout.states.length > 0;
const states = ({ selection }: Situation): boolean => selection.states.length > 0;
const oneState = ({ selection }: Situation): boolean => soleState(selection) !== undefined;
const oneArrow = ({ selection }: Situation): boolean => soleArrow(selection) !== undefined;
const anything = ({ selection }: Situation): boolean => selection.states.length + selection.arrows.length > 0;
const onCanvas = (entry: string) => (situation: Situation) => (anything(situation) ? undefined : entry);

export const COMMANDS = {
  addState: {
    title: 'Add a state',
    keys: ['N'],
    pointer: 'Double-click the canvas',
    menu: onCanvas('Add a state'),
    appliesTo: always,
    run: ({ board, selection, spot }) => addState(board, spot ?? spotBeside(board, selection.states.at(-1))),
  },
  addMove: {
    title: 'Add a move',
    keys: ['M'],
    pointer: "Drag from a state's rim, or Shift-drag it",
    menu: () => 'Add a move…',
    appliesTo: oneState,
    run: ({ selection }) => ({ tool: { name: 'choosing', from: selection.states[0], to: selection.states[0] } }),
  },
  toggleAccepting: {
    title: 'Toggle accepting',
    keys: ['A'],
    pointer: 'Double-click the state',
    menu: ({ board, selection }) => (areAccepting(board, selection.states) ? 'Make rejecting' : 'Make accepting'),
    appliesTo: states,
    run: ({ board, selection }) => toggleAccepting(board, selection.states),
  },
  setStart: {
    title: 'Set the start',
    keys: ['S'],
    menu: () => 'Make the start',
    appliesTo: states,
    run: ({ selection }) => ({ gesture: { type: 'setStart', states: selection.states } }),
  },
  rename: {
    title: 'Rename',
    keys: ['F2', 'Enter'],
    pointer: "Click a selected state's name",
    menu: () => 'Rename',
    appliesTo: oneState,
    run: ({ selection }) => openRename(selection.states[0]),
  },
  caption: {
    title: "Write a state's caption",
    keys: ['C'],
    menu: () => 'Caption…',
    appliesTo: oneState,
    run: ({ board, selection }) => openCaption(board, selection.states[0]),
  },
  relabel: {
    title: 'Relabel',
    keys: ['F2', 'Enter'],
    pointer: 'Click the label',
    menu: () => 'Relabel',
    appliesTo: oneArrow,
    run: ({ board, selection }) => openRelabel(board, selection.arrows[0]),
  },
  move: {
    title: 'Move a state',
    keys: ['Shift+Arrows'],
    pointer: 'Drag it',
    appliesTo: states,
    run: (invocation) => nudge(invocation, invocation.direction),
  },
  redirect: {
    title: 'Redirect an arrow',
    keys: ['R'],
    pointer: 'Drag its head',
    menu: () => 'Redirect…',
    appliesTo: oneArrow,
    run: ({
      selection: {
        arrows: [arrow],
      },
    }) => ({ tool: { name: 'choosing', ...arrow, redirected: arrow } }),
  },
  bend: {
    title: 'Bend an arrow',
    keys: ['Shift+Arrows'],
    pointer: 'Drag its middle',
    appliesTo: oneArrow,
    run: (invocation) => bendByKey(invocation, invocation.direction),
  },
  unbend: {
    title: 'Reset its bend',
    keys: ['B'],
    menu: () => 'Reset its bend',
    appliesTo: (situation) =>
      oneArrow(situation) && edgeOf(situation.board, situation.selection.arrows[0])?.bend !== undefined,
    run: ({ selection }) => ({ gesture: { type: 'bend', arrow: selection.arrows[0] } }),
  },
  selectState: {
    title: 'Select a state',
    keys: ['Arrows'],
    pointer: 'Click it',
    appliesTo: anyState,
    run: (invocation) => selectNeighbour(invocation, invocation.direction),
  },
  selectArrow: {
    title: "Select a state's arrow",
    keys: ['E'],
    pointer: 'Click it',
    appliesTo: (situation) => oneState(situation) || oneArrow(situation),
    run: selectNextArrow,
  },
  selectAll: {
    title: 'Select several',
    keys: ['Mod+A'],
    pointer: 'Shift-click, or Shift-drag the canvas',
    menu: onCanvas('Select all'),
    appliesTo: anyState,
    run: ({ board }) => ({ selection: { states: placesOn(board).map(({ name }) => name), arrows: [] } }),
  },
  delete: {
    title: 'Delete',
    keys: ['Delete', 'Backspace'],
    menu: () => 'Delete',
    appliesTo: anything,
    run: ({ selection }) => ({ gesture: { type: 'delete', ...selection }, selection: NOTHING }),
  },
  heading: {
    title: 'Change the name, alphabet or kind',
    keys: ['F2'],
    pointer: 'Click the caption',
    menu: () => 'Name, alphabet and kind…',
    appliesTo: (situation) => !anything(situation),
    run: () => ({ effect: 'heading' }),
  },
  paste: {
    title: 'Paste a table, DOT or TikZ',
    keys: ['Mod+V'],
    menu: onCanvas('Paste a table or picture'),
    appliesTo: always,
    run: () => ({ file: 'paste' }),
  },
  undo: { title: 'Undo', keys: FILE_KEYS.undo, pointer: 'Button', appliesTo: always, run: () => ({ file: 'undo' }) },
  redo: {
    title: 'Redo',
    keys: FILE_KEYS.redo,
    pointer: 'Button',
    appliesTo: always,
    run: () => ({ file: 'redo' }),
  },
  save: { title: 'Save', keys: FILE_KEYS.save, pointer: 'Button', appliesTo: always, run: () => ({ file: 'save' }) },
  tidy: {
    title: 'Tidy: lay out afresh',
    keys: ['T'],
    pointer: 'Button',
    menu: onCanvas('Tidy'),
    appliesTo: anyState,
    run: () => ({ gesture: { type: 'tidy' }, effect: 'fit' }),
  },
  zoomIn: {
    title: 'Zoom in',
    keys: ['+', '='],
    pointer: 'Scroll',
    appliesTo: always,
    run: () => ({ effect: 'zoomIn' }),
  },
  zoomOut: { title: 'Zoom out', keys: ['-'], pointer: 'Scroll', appliesTo: always, run: () => ({ effect: 'zoomOut' }) },
  fit: { title: 'Fit', keys: ['0'], pointer: 'Button', appliesTo: always, run: () => ({ effect: 'fit' }) },
  help: { title: 'How to draw', keys: ['?'], pointer: 'Button', appliesTo: always, run: () => ({ effect: 'help' }) },
} satisfies Record<string, Command>;

export const ALL_COMMANDS: readonly Command[] = Object.values(COMMANDS);

export function invoke(command: Command, situation: Situation, spot?: Position): Outcome {
  return command.run({ ...situation, direction: { x: 0, y: 0 }, spot });
}
