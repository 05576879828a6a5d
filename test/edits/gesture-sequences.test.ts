import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from '../../src/syntax/spans';
import { modelOf, plain } from '../support/product';
import { draw } from './support/draw';
import { Refused } from './support/plain-drawing';
import { diceOf, randomFile, randomGesture, randomPicture } from './support/random-drawings';

const GESTURES_PER_FILE = 8;

const asSet = (items) => [...new Set([...items].map((item) => JSON.stringify(item)))].sort();

function factsOfText(text) {
  const { source, byName } = modelOf(text);
  const { node, skeleton, states, trap } = byName.get('M').table;
  const json = plain(skeleton);
  const entries = node.members.flatMap((line) => line.entries ?? []);
  const bends = node.members.filter(({ kind }) => kind === 'bend');
  return {
    states: asSet(json.states),
    start: asSet(json.start),
    accept: asSet(json.accept),
    trap: states[trap]?.name,
    transitions: asSet(json.transitions.map(([from, on, to]) => [from, on || 'ε', to])),
    positions: entries.map(({ state, x, y }) => JSON.stringify([state.text, [x, y]])).sort(),
    bends: bends.map(({ source, target, degrees }) => JSON.stringify([source.text, target.text, degrees])).sort(),
    comments: source.comments.map((comment) => textOf(source, comment)).sort(),
    problems: source.problems,
  };
}

function factsOfDrawing(drawing, comments) {
  return {
    states: asSet(drawing.states),
    start: asSet(drawing.start),
    accept: asSet(drawing.accept),
    trap: drawing.trap,
    transitions: asSet(drawing.transitions.map(({ from, on, to }) => [from, on, to])),
    positions: asSet(drawing.positions),
    bends: asSet(drawing.bends.map(({ from, to, degrees }) => [from, to, degrees])),
    comments,
    problems: [],
  };
}

function afterUnlessRefused(drawing, gesture, shown) {
  try {
    return drawing.after(gesture, shown);
  } catch (error) {
    if (error instanceof Refused) return undefined;
    throw error;
  }
}

test('after any gestures, the text says what a plain model does, and nothing else in the file has changed', () => {
  fc.assert(
    fc.property(fc.noShrink(fc.gen()), (gen) => {
      const dice = diceOf(gen);
      const file = randomFile(dice);
      let { text, drawing } = file;
      const { comments } = factsOfText(text);
      expect(factsOfText(text), text).toEqual(factsOfDrawing(drawing, comments));

      for (let count = 0; count < GESTURES_PER_FILE; count++) {
        const gesture = randomGesture(dice, drawing);
        const shown = randomPicture(dice, drawing);
        const expected = afterUnlessRefused(drawing, gesture, shown);
        const result = draw(text, gesture, shown);
        const story = [text, JSON.stringify(gesture), result.text ?? result.refusal].join('\n\n');
        expect(result.refusal === undefined, story).toBe(expected !== undefined);
        if (!expected) continue;

        text = result.text;
        drawing = expected;
        expect(factsOfText(text), story).toEqual(factsOfDrawing(drawing, comments));
        expect(text.slice(0, file.before.length), story).toBe(file.before);
        expect(text.slice(text.length - file.after.length - 1), story).toBe(`}${file.after}`);
        expect(new Set(text.match(/\r\n?|\n/g)), story).toEqual(new Set([file.lineBreak]));
      }
    }),
  );
});
