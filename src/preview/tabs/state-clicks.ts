// What a click on a state does in the constructions that take an order or a set of states.

import type { DiagramState } from '../../diagram/diagram';
import type { ConstructionId } from '../../explain/constructions';
import type { Explanation } from '../../explain/steps';

/** Each click has an effect, or says why it has none. */
export interface ClickEffect {
  /** The new order or set, by name. */
  readonly states?: readonly string[];
  /** The step to go to. */
  readonly position?: number;
  readonly remark?: string;
}

const HINTS: Partial<Record<ConstructionId, string>> = {
  regex: 'Click a state to remove it next.',
  arden: 'Click a state to solve for it next.',
  'arden-incoming': 'Click a state to solve for it next.',
  closure: 'Click states to choose the set.',
};

export function takesClicks(method: ConstructionId): boolean {
  return method in HINTS;
}

/** Undefined once there is nothing left to choose. */
export function clickHint(method: ConstructionId, explanation: Explanation, position: number): string | undefined {
  const hasChoice = method === 'closure' || turnsBegun(explanation, position) < (explanation.order?.length ?? 0);
  return hasChoice ? HINTS[method] : undefined;
}

export function clickOnState(
  method: ConstructionId,
  explanation: Explanation,
  position: number,
  { id, name }: DiagramState,
): ClickEffect {
  const { order = [], turns, steps } = explanation;
  if (method === 'closure') {
    const closed = steps[0].figures[0].lit?.states ?? [];
    const toggled = closed.includes(id) ? closed.filter((state) => state !== id) : [...closed, id];
    return { states: namesOf(explanation, toggled) };
  }
  const begun = turnsBegun(explanation, position);
  const turn = order.indexOf(id);
  if (turn >= begun) {
    return { states: namesOf(explanation, [...order.slice(0, begun), id]), position: turns?.[begun] ?? position + 1 };
  }
  if (method === 'regex') return { remark: `\`${name}\` stays to the end. Only the old states are removed.` };
  if (turn >= 0) return { remark: `\`${name}\` has had its turn. Step back to choose another order.` };
  if (begun < order.length) {
    return {
      remark: `The unknown of \`${name}\` is the language, so it is solved for last. Choose another state first.`,
    };
  }
  if (position < steps.length - 1) return { position: position + 1 };
  return { remark: `The unknown of \`${name}\` is solved, and its regex is below.` };
}

function turnsBegun({ turns }: Explanation, position: number): number {
  return turns?.filter((turn) => turn <= position).length ?? position;
}

/** The first diagram has all the states. */
function namesOf({ diagrams }: Explanation, ids: readonly number[]): string[] {
  return ids.map((id) => diagrams[0].states.find((state) => state.id === id)!.name);
}
