// Opening and committing the field that names a state or labels an arrow.

import type { Position } from '../../core/placement';
import { edgeKey } from '../../diagram/diagram';
import type { Arrow, Choice, Gesture, Question } from '../../edits/gestures/gesture';
import type { LabelOffer } from '../../protocol/drawing';
import { edgeOf, freshStateName, onlyArrow, onlyState, stateNamed, type Board } from './board';
import { statesInHand, type Field, type LabelField, type LooseArrow, type Outcome, type Tool } from './tool';

export function offersFrom(board: Board, state: string): readonly LabelOffer[] {
  const { names, offers, freshOffers } = board.drawable;
  return offers[names.indexOf(state)] ?? freshOffers;
}

/** A DFA's state that lacks just one symbol has it filled in. */
export function openNewMove(board: Board, arrow: Arrow, newTargetAt?: Position): Outcome {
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

export function openCaption(board: Board, state: string): Outcome {
  const text = stateNamed(board, state)!.remark?.replaceAll('\n', ' ') ?? '';
  return { ...typing({ purpose: 'caption', state, text }), selection: onlyState(state) };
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

/** Enter or the field's button: it takes the likeliest answer to a question, and otherwise what was typed. */
export function confirm(field: Field): Outcome {
  const likeliest = field.question?.choices.at(0);
  if (likeliest) return answer(field, likeliest);
  const question = field.text.trim() === '' ? aboutEmpty(field) : undefined;
  return question ? typing({ ...field, question }) : commit(field);
}

export function answer(field: Field, { gesture }: Choice): Outcome {
  return { ...commit(field), gesture };
}

/** In JFLAP, an empty label is an ε-move. */
function aboutEmpty(field: Field): Question | undefined {
  if ('state' in field) return undefined;
  const { purpose, arrow } = field;
  const epsilon: Choice = { title: 'Make it an ε-move', gesture: labelling(field, 'eps') };
  const removal: Choice = { title: 'Delete the arrow', gesture: { type: 'delete', states: [], arrows: [arrow] } };
  const choices = purpose === 'relabel' ? [removal, epsilon] : [epsilon];
  return { message: 'A move needs a symbol. Type one or click one. Esc cancels.', choices };
}

/** A click elsewhere keeps what the field shows. A move that is dropped for lack of a label is said to be. */
export function leave(field: Field): Outcome {
  const isUsable = (field.text.trim() !== '' || field.purpose === 'caption') && !field.question;
  if (isUsable) return commit(field);
  return field.purpose === 'addMove' ? { notice: 'The move was not added, since it got no symbol.' } : {};
}

/** An empty field takes a caption away, and otherwise changes nothing. */
export function commit(field: Field): Outcome {
  const text = field.text.trim();
  if (text === '' && field.purpose !== 'caption') return {};
  switch (field.purpose) {
    case 'caption':
      return field.isTouched ? { gesture: { type: 'setCaption', state: field.state, text } } : {};
    case 'addMove':
      // The source stays selected, since it mostly has more moves to come.
      return { gesture: labelling(field, text), selection: onlyState(field.arrow.from) };
    case 'relabel':
      return text === field.was ? {} : { gesture: labelling(field, text) };
    case 'rename':
      if (field.text === field.state) return {};
      return { gesture: { type: 'rename', state: field.state, name: text }, selection: onlyState(text) };
  }
}

function labelling(field: LabelField, label: string): Gesture {
  const { purpose: type, arrow } = field;
  return type === 'addMove' ? { type, arrow, newTargetAt: field.newTargetAt, label } : { type, arrow, label };
}
