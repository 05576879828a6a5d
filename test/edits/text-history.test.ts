import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextHistory } from '../../src/edits/text-history';

/** A text with its history, changed as an editor would change it. */
function editorOn(first) {
  const history = new TextHistory(first);
  return {
    text: first,
    write(text, kind = 'other') {
      this.text = text;
      history.record(text, kind);
    },
    step(direction) {
      const change = history.next(direction);
      if (!change) return undefined;
      const lines = this.text.split(/(?<=\n)/);
      lines.splice(change.line, change.removed.length, ...change.inserted);
      this.write(lines.join(''), direction);
      return this.text;
    },
  };
}

const texts = fc.string({ unit: fc.constantFrom('a', 'b', '\n'), maxLength: 6 });

test('undo and redo go through the same texts as a list of all of them does', () => {
  const actions = fc.array(fc.oneof(texts, fc.constantFrom('undo', 'redo')), { maxLength: 20 });
  fc.assert(
    fc.property(texts, actions, (first, actions) => {
      const editor = editorOn(first);
      let versions = [first];
      let place = 0;
      for (const action of actions) {
        const shift = { undo: -1, redo: 1 }[action];
        if (shift) {
          expect(editor.step(action)).toBe(versions[place + shift]);
          if (place + shift in versions) place += shift;
        } else if (action !== editor.text) {
          editor.write(action);
          place++;
          versions = [...versions.slice(0, place), action];
        }
      }
    }),
  );
});

test('however the text was typed, undo leads back to the first text and redo to the last', () => {
  fc.assert(
    fc.property(texts, fc.array(fc.tuple(texts, fc.constantFrom('typed', 'other'))), (first, changes) => {
      const editor = editorOn(first);
      for (const [text, kind] of changes) editor.write(text, kind);
      const last = editor.text;
      changes.forEach(() => editor.step('undo'));
      expect(editor.text).toBe(first);
      changes.forEach(() => editor.step('redo'));
      expect(editor.text).toBe(last);
    }),
  );
});

test('typing on one line is one step', () => {
  const editor = editorOn('a\nb\n');
  for (const text of ['ax\nb\n', 'axy\nb\n', 'axy\nbz\n', 'axy\nbzz\n']) editor.write(text, 'typed');
  expect([editor.step('undo'), editor.step('undo')]).toEqual(['axy\nb\n', 'a\nb\n']);
});

test("the editor's own undo moves the same history", () => {
  const editor = editorOn('a');
  editor.write('b');
  editor.write('c');
  editor.write('b', 'undo');
  expect([editor.step('undo'), editor.step('redo'), editor.step('redo')]).toEqual(['a', 'b', 'c']);
});

test('a change of line endings is no step', () => {
  const editor = editorOn('a\nb');
  editor.write('a\r\nb');
  expect(editor.step('undo')).toBeUndefined();
});
