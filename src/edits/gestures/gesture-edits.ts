// From a gesture to the edits that a careful person would have made for it.

import type { AutomatonDeclaration, Edit, SourceFile } from '../../syntax/tree';
import { hasArrow } from './arrows';
import { bendArrow, bentArrows, removeBends } from './bends';
import { setCaption } from './captions';
import { deleteParts } from './delete';
import { Draft } from './draft';
import type { Gesture, StateAt } from './gesture';
import { replaceSymbols, setAlphabet, setKind } from './heading';
import { addMove, redirect, relabel } from './moves';
import { moveStates, placeStates, tidy } from './positions';
import { giveRole, setAccepting, setStart } from './roles';
import { addState, declareState, renameState } from './states';
import { outgrowsTrap, withTrapSpelledOut } from './trap';

/**
 * The declaration must parse. `shown` says where each state is in the picture. Throws `GestureRefusal`.
 * It goes by the syntax alone, so whoever applies the edits checks the result for what only the checker knows.
 */
export function gestureEdits(
  source: SourceFile,
  declaration: AutomatonDeclaration,
  gesture: Gesture,
  shown: readonly StateAt[],
): Edit[] {
  const draft = new Draft(source, declaration);
  const leaving = statesTakenAway(gesture);
  const staying = [...draft.states].filter((state) => !leaving.includes(state));
  const bent = bentArrows(draft);
  if ('alphabet' in gesture && gesture.alphabet !== undefined) setAlphabet(draft, gesture.alphabet);
  if ('newSymbols' in gesture && gesture.newSymbols) replaceSymbols(draft, gesture.newSymbols);
  const change = (): void => carryOut(draft, gesture, shown);
  if (outgrowsTrap(draft, gesture)) withTrapSpelledOut(draft, change);
  else change();
  if ('kind' in gesture && gesture.kind) setKind(draft, gesture.kind);
  const vanished = bent.filter((arrow) => !hasArrow(draft, arrow));
  removeBends(draft, vanished);
  keepStates(draft, staying, shown);
  return draft.edits;
}

function carryOut(draft: Draft, gesture: Gesture, shown: readonly StateAt[]): void {
  switch (gesture.type) {
    case 'addState':
      return addState(draft, gesture.state, shown);
    case 'addMove':
      if (gesture.newTargetAt) declareState(draft, { ...gesture.newTargetAt, name: gesture.arrow.to }, shown);
      return addMove(draft, gesture.arrow, gesture.label);
    case 'relabel':
      return relabel(draft, gesture.arrow, gesture.label);
    case 'redirect':
      return redirect(draft, gesture.arrow, gesture.to);
    case 'bend':
      return bendArrow(draft, gesture.arrow, gesture.degrees);
    case 'rename':
      return renameState(draft, gesture.state, gesture.name);
    case 'setCaption':
      return setCaption(draft, gesture.state, gesture.text);
    case 'setAccepting':
      return setAccepting(draft, gesture.states, gesture.isAccepting);
    case 'setStart':
      return setStart(draft, gesture.states);
    case 'move':
      return moveStates(draft, gesture.states, shown);
    case 'delete':
      return deleteParts(draft, gesture.states, gesture.arrows);
    case 'tidy':
      return tidy(draft);
    case 'setHeading':
      return;
  }
}

function statesTakenAway(gesture: Gesture): readonly string[] {
  if (gesture.type === 'delete') return gesture.states;
  return gesture.type === 'rename' ? [gesture.state] : [];
}

/** A state is declared by being named. One that lost its last mention is pinned where it is shown, or else listed. */
function keepStates(draft: Draft, states: readonly string[], shown: readonly StateAt[]): void {
  const named = draft.states;
  const lost = new Set(states.filter((state) => !named.has(state)));
  const pins = shown.filter(({ name }) => lost.has(name));
  const isShown = (state: string): boolean => pins.some(({ name }) => name === state);
  if ([...lost].every(isShown)) placeStates(draft, pins);
  else giveRole(draft, 'states', [...states, ...named]);
}
