import type { Machine } from '../core/machine';
import { withPlacement } from '../diagram/diagram';
import type { Worked } from './steps';

/** Draws the operands of a construction as their authors placed them. */
export function asPlaced<Result>(worked: Worked<Result>, operands: readonly Machine[]): Worked<Result> {
  const diagrams = worked.explanation.diagrams.map((diagram, index) => {
    const operand = operands.find(({ automaton }) => automaton === worked.drawn[index].automaton);
    return operand?.placement ? withPlacement(diagram, operand.placement, operand.automaton.nameOf) : diagram;
  });
  return { ...worked, explanation: { ...worked.explanation, diagrams } };
}
