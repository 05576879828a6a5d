import { edgeKey, type DiagramPart } from '../../diagram/diagram';
import type { GraphicProps, GroupAttributes } from '../../diagram/graphic';
import { describeEdge, describeState } from '../figure/part-attributes';
import { arrowOf, isSameArrow, type Board, type Selected } from './board';

/** The canvas keeps the focus, and names its one selected part to a screen reader by this id. */
export const SELECTED_ID = 'selected-part';

/** The classes and spoken names of the canvas's states and arrows. */
export function selectableParts(
  board: Board,
  selection: Selected,
  atCursor?: DiagramPart,
): Omit<GraphicProps, 'layout'> {
  const isSole = selection.states.length + selection.arrows.length === 1;

  function part(label: string, isSelected: boolean, isAtCursor = false, isWrong = false): GroupAttributes {
    return {
      id: isSelected && isSole ? SELECTED_ID : undefined,
      class: [isSelected && 'selected', isAtCursor && 'at-cursor', isWrong && 'clash'].filter(Boolean).join(' '),
      role: 'img',
      'aria-label': label,
    };
  }

  return {
    stateAttributes(state) {
      const isSelected = selection.states.includes(board.names[state.id]);
      return part(describeState(state), isSelected, atCursor?.states.includes(state.id));
    },
    edgeAttributes(edge) {
      const key = edgeKey(edge);
      const isSelected = selection.arrows.some((arrow) => isSameArrow(arrow, arrowOf(board, edge)));
      const clash = board.drawable.clashes[key];
      const attributes = part(
        describeEdge(board.layout, edge),
        isSelected,
        atCursor?.edges.includes(key),
        clash !== undefined,
      );
      return { ...attributes, 'aria-description': clash };
    },
  };
}
