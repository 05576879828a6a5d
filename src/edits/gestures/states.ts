// The gestures that add and rename states.

import { spellName } from '../../core/symbols/spelling';
import { replace } from '../text-edits';
import { typedName } from '../typed-name';
import type { Draft } from './draft';
import type { StateAt } from './gesture';
import { placeStates, unplacedAmong } from './positions';
import { GestureRefusal, inMessage } from './refusal';
import { giveRole } from './roles';

export function addState(draft: Draft, state: StateAt, shown: readonly StateAt[]): void {
  declareState(draft, state, shown);
  if (draft.lines('start').length === 0) giveRole(draft, 'start', [state.name]);
}

export function declareState(draft: Draft, state: StateAt, shown: readonly StateAt[]): void {
  requireFreeName(draft, state.name);
  placeStates(draft, [...unplacedAmong(draft, shown), state]);
  if (draft.lines('states').length > 0) giveRole(draft, 'states', [state.name]);
}

export function renameState(draft: Draft, state: string, typed: string): void {
  draft.requireStates([state]);
  const name = typedName(typed);
  if (typed === state || name === state) return;
  requireFreeName(draft, name);
  const mentions = draft.mentions.filter(({ text }) => text === state);
  draft.apply(mentions.map((mention) => replace(mention, spellName(name))));
}

function requireFreeName(draft: Draft, name: string): void {
  if (name.trim() === '') throw new GestureRefusal('The name of a state cannot be empty.');
  if (draft.states.has(name)) throw new GestureRefusal(`There is already a state called ${inMessage(name)}.`);
}
