import { expect, test } from 'vitest';
import { arrange } from '../../src/diagram/arrange';
import { PictureMemory } from '../../src/preview/figure/picture-memory';

const states = ['p', 'q', 'r'].map((name, id) => ({ id, name, start: id === 0, accepting: id === 2 }));
const diagramOf = (...pairs) => ({ states, edges: pairs.map(([from, to]) => ({ from, to, label: 'a' })) });
const placesIn = (layout) => layout.states.map(({ at }) => at);

test('undoing the first drag puts every state back where it was', () => {
  const memory = new PictureMemory();
  function show(diagram) {
    const { layout } = arrange(diagram, { before: memory.pictureBefore(diagram) });
    memory.record(diagram, layout);
    return placesIn(layout);
  }
  show(diagramOf([0, 1], [1, 2]));
  const typed = diagramOf([0, 1], [1, 2], [2, 0]);
  const held = show(typed);
  expect(held).not.toEqual(placesIn(arrange(typed).layout));

  const dragged = held.with(1, { x: 1, y: -2 });
  show({ ...typed, states: states.map((state) => ({ ...state, at: dragged[state.id] })) });
  expect(show(typed)).toEqual(held);
});
