import { expect } from 'vitest';
import { applyEdits, textOf } from '../../src/syntax/spans';
import { diagnosticsOf } from './product';

/** Takes the marks out of text in which «code:culprit» stands for an expected diagnostic. */
function unmark(marked) {
  const expected = [];
  let removed = 0;
  const text = marked.replace(/«([a-z-]+):([^»]*)»/g, (mark, code, culprit, offset) => {
    expected.push({ code, start: offset - removed, culprit });
    removed += mark.length - culprit.length;
    return culprit;
  });
  return { text, expected };
}

/** The text has exactly the marked diagnostics, hints aside unless one is marked. Returns them. */
export function check(marked, options?) {
  const { text, expected } = unmark(marked);
  const all = diagnosticsOf(text, options).filter(
    ({ severity, code }) => severity !== 'hint' || expected.some((mark) => mark.code === code),
  );
  const found = all.map(({ code, span }) => ({ code, start: span.start, culprit: textOf({ text }, span) }));
  expect(found, all.map(({ message }) => message).join('\n')).toEqual(expected);
  return all;
}

/** Applying the first diagnostic's fix with this title gives `after`. */
export function checkFix(marked, title, after) {
  const fixes = check(marked)[0].fixes?.() ?? [];
  expect(fixes.map((fix) => fix.title)).toContain(title);
  expect(applyEdits(unmark(marked).text, fixes.find((fix) => fix.title === title).edits)).toBe(after);
}

export function fixTitles(marked) {
  return (check(marked)[0].fixes?.() ?? []).map(({ title }) => title);
}
