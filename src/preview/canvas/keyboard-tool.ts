// How the tool answers a key.

import type { Point } from '../../diagram/geometry';
import { isCharacter, nameOfKey, type KeyPress } from '../key-names';
import { spotBeside } from './actions';
import { placesOn } from './board';
import { ALL_COMMANDS } from './commands';
import { confirm, land, typing } from './fields';
import { neighbourTowards } from './spots';
import { cancel, type Field, type Outcome, type Situation, type Tool } from './tool';

const DIRECTIONS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Undefined for a key that the canvas leaves to the editor. */
export function pressKey(situation: Situation, press: KeyPress): Outcome | undefined {
  const { tool } = situation;
  if (press.key === 'Escape') return cancel(situation);
  if (press.altKey) return undefined;
  if (tool.name === 'choosing') return choose(situation, tool, press);
  if (tool.name === 'typing') return typeInto(tool.field, press);
  if (tool.name === 'awaitingRename' && isTyping(press)) {
    return typeInto({ purpose: 'rename', state: tool.state, text: tool.state }, press);
  }
  if (tool.name !== 'idle' && tool.name !== 'awaitingRename') return undefined;

  const bound = ALL_COMMANDS.filter(({ keys }) => keys.includes(nameOfKey(press)));
  const command = bound.find(({ appliesTo }) => appliesTo(situation));
  if (command) return command.run({ ...situation, direction: DIRECTIONS[press.key] ?? { x: 0, y: 0 } });
  return bound.length > 0 ? { notice: adviceFor(situation) } : undefined;
}

function isTyping(press: KeyPress): boolean {
  return isCharacter(press) || press.key === 'Backspace';
}

/** For keys that were pressed before the field could take the focus. An untouched field's text is selected. */
function typeInto(field: Field, press: KeyPress): Outcome | undefined {
  if (press.key === 'Enter') return confirm(field);
  if (!isTyping(press)) return undefined;
  const kept = field.isTouched ? field.text : '';
  const text = press.key === 'Backspace' ? kept.slice(0, -1) : kept + press.key;
  return typing({ ...field, text, isTouched: true, question: undefined });
}

function adviceFor({ board, selection }: Situation): string {
  if (board.layout.states.length === 0) return 'Press N to add a state first.';
  const isEmpty = selection.states.length + selection.arrows.length === 0;
  return isEmpty ? 'Select a state first, with the arrow keys.' : 'That key does nothing to this selection.';
}

function choose({ board }: Situation, tool: Tool & { name: 'choosing' }, press: KeyPress): Outcome | undefined {
  const places = placesOn(board);
  const direction = DIRECTIONS[press.key];
  if (direction) return { tool: { ...tool, to: neighbourTowards(places, tool.to, direction) } };
  if (press.key === 'Tab') {
    const index = places.findIndex(({ name }) => name === tool.to) + (press.shiftKey ? -1 : 1);
    return { tool: { ...tool, to: places.at(index % places.length)!.name } };
  }
  const spot = spotBeside(board, tool.from);
  if (press.key === 'Enter') return land(board, tool, spot);
  if (nameOfKey(press) === 'N' && !tool.redirected) return land(board, { from: tool.from }, spot);
  return undefined;
}
