// A `trap` line stands for many moves. A gesture that those moves cannot follow first has them written out.

import { removeStatements } from '../remove';
import { impliedLabels, trapOf } from './arrows';
import type { Draft } from './draft';
import type { Arrow, Gesture } from './gesture';
import { addLabels } from './moves';

/** Whether the gesture would make the trap accept, lead out of it, take moves into it away, or end the `dfa`. */
export function outgrowsTrap(draft: Draft, gesture: Gesture): boolean {
  const trap = trapOf(draft);
  const endsDfa = 'kind' in gesture && (gesture.kind ?? 'dfa') !== 'dfa';
  if (trap !== undefined && endsDfa) return true;
  const leadsIntoTrap = ({ to }: Arrow): boolean => to === trap;
  switch (gesture.type) {
    case 'setAccepting':
      return gesture.isAccepting && gesture.states.some((state) => state === trap);
    case 'addMove':
    case 'redirect':
      return gesture.arrow.from === trap;
    case 'relabel':
      return leadsIntoTrap(gesture.arrow);
    case 'delete': {
      const isSpared = ({ from, to }: Arrow): boolean => !gesture.states.includes(from) && !gesture.states.includes(to);
      return gesture.arrows.filter(isSpared).some(leadsIntoTrap);
    }
    case 'setHeading':
    case 'addState':
    case 'bend':
    case 'rename':
    case 'setCaption':
    case 'setStart':
    case 'move':
    case 'tidy':
      return false;
  }
}

/** Makes the trap an ordinary state with the same moves, for `change` to work on. */
export function withTrapSpelledOut(draft: Draft, change: () => void): void {
  const trap = trapOf(draft)!;
  const others = [...draft.states].filter((state) => state !== trap);
  for (const from of [...others, trap]) {
    const arrow = { from, to: trap };
    addLabels(draft, arrow, impliedLabels(draft, arrow));
  }
  change();
  // The line goes last, since it may be the only one that names the state.
  draft.apply(removeStatements(draft.source, draft.lines('trap')));
}
