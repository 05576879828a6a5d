// Opening and committing the field that names a state or labels an arrow.

import type { Position } from '../../core/placement';
import { edgeKey } from '../../diagram/diagram';
import type { Arrow } from '../../edits/gestures/gesture';
import type { LabelOffer } from '../../protocol/drawing';
import { edgeOf, freshStateName, onlyArrow, onlyState, stateNamed, type Board } from './board';
import { statesInHand, type Field, type LooseArrow, type Outcome, type Tool } from './tool';

export function offersFrom(board: Board, state: string): readonly LabelOffer[] {
  const { names, offers, freshOffers } = board.drawable;
  return offers[names.indexOf(state)] ?? freshOffers;
}

/** A DFA's state that lacks just one symbol has it filled in. */
function openNewMove(board: Board, arrow: Arrow, newTargetAt?: Position): Outcome {
  const lacking = offersFrom(board, arrow.from).filter(({ isLacking }) => isLacking);
  const text = board.drawable.isDeterministic && lacking.length === 1 ? lacking[0].text : '';
  return typing({ purpose: 'addMove', arrow, newTargetAt, text });
}

export function openRelabel(board: Board, arrow: Arrow): Outcome {
  const text = labelOf(board, arrow)!;
  return { ...typing({ purpose: 'relabel', arrow, text, was: text }), selection: onlyArrow(arrow) };
}

function labelOf(board: Board, arrow: Arrow): string | undefined {
  const edge = edgeOf(board, arrow);
  return edge && (board.drawable.labels[edgeKey(edge)] ?? edge.label);
}

/** Whether the text has moved on from what the tool is working on. */
export function isOutdated(board: Board, tool: Tool): boolean {
  const field = tool.name === 'typing' ? tool.field : undefined;
  if (field?.purpose === 'relabel') return labelOf(board, field.arrow) !== field.was;
  return statesInHand(tool).some((name) => !stateNamed(board, name));
}

export function openRename(state: string): Outcome {
  return typing({ purpose: 'rename', state, text: state });
}

export function typing(field: Field): Outcome {
  return { tool: { name: 'typing', field } };
}

/** The end of aiming or choosing. Without a state to go to, a new move makes one at `spot`. */
export function land(board: Board, { from, redirected, to }: LooseArrow, spot: Position): Outcome {
  if (!redirected) {
    return to === undefined
      ? openNewMove(board, { from, to: freshStateName(board) }, spot)
      : openNewMove(board, { from, to });
  }
  if (to === undefined || to === redirected.to) return {};
  return { gesture: { type: 'redirect', arrow: redirected, to }, selection: onlyArrow({ from, to }) };
}

/** An empty field changes nothing. */
export function commit(field: Field): Outcome {
  const text = field.text.trim();
  if (text === '') return {};
  switch (field.purpose) {
    case 'addMove': {
      const { arrow, newTargetAt } = field;
      // The source stays selected, since it mostly has more moves to come.
      return { gesture: { type: 'addMove', arrow, newTargetAt, label: text }, selection: onlyState(arrow.from) };
    }
    case 'relabel':
      if (text === field.was) return {};
      return { gesture: { type: 'relabel', arrow: field.arrow, label: text } };
    case 'rename':
      if (field.text === field.state) return {};
      return { gesture: { type: 'rename', state: field.state, name: text }, selection: onlyState(text) };
  }
}
