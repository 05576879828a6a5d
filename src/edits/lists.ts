// Edits to a comma-separated list in a statement, which leave its other items, its lines and every comment as they are.

import { range } from '../core/collections';
import { commentsWithin } from '../syntax/comments';
import { textOf } from '../syntax/spans';
import type { Edit, SourceFile, Span } from '../syntax/tree';
import { removeTokens, tokensWithin } from './remove';
import { indentationAt, inFileStyle, insertAt, replace } from './text-edits';

/** A list and the statement that it is in. */
export interface List<Item extends Span> {
  readonly statement: Span;
  readonly items: readonly Item[];
}

export function appendItems(items: readonly Span[], texts: readonly string[]): Edit {
  return insertAt(items.at(-1)!.end, texts.map((text) => `, ${text}`).join(''));
}

/** At least one item must stay. */
export function removeItems<Item extends Span>(
  source: SourceFile,
  { statement, items }: List<Item>,
  isDoomed: (item: Item) => boolean,
): Edit[] {
  const first = items.findIndex((item) => !isDoomed(item));
  const last = items.findLastIndex((item) => !isDoomed(item));
  const head = { start: items[0].start, end: items[first].start };
  const tail = { start: items[last].end, end: items.at(-1)!.end };
  const inner = range(last)
    .filter((index) => index > first && isDoomed(items[index]))
    .map((index) => ({ start: items[index].start, end: items[index + 1].start }));

  // A line break with no comma before it would end the statement, so one at either end of the list goes too.
  const ends = tail.end < statement.end ? [head, tail] : [head];
  const joined = ends.filter((span) => /[\r\n]/.test(textOf(source, span)));
  const thinned = [head, ...inner, tail].filter((span) => !joined.includes(span));
  const tokens = thinned.flatMap((span) => tokensWithin(source, span));
  return [...joined.flatMap((span) => replacePart(source, statement, span, '')), ...removeTokens(source, tokens)];
}

/** Makes the list read as `texts`, of which there must be one at least. */
export function changeItems<Item extends Span>(
  source: SourceFile,
  list: List<Item>,
  spell: (item: Item) => string,
  texts: readonly string[],
): Edit[] {
  const { statement, items } = list;
  const kept = items.filter((item) => texts.includes(spell(item)));
  const onlyLoses = kept.length === texts.length && kept.every((item, index) => spell(item) === texts[index]);
  if (onlyLoses) return removeItems(source, list, (item) => !kept.includes(item));

  const reused = items.slice(0, texts.length);
  const replacements = reused.flatMap((item, index) =>
    spell(item) === texts[index] ? [] : replacePart(source, statement, item, texts[index]),
  );
  return [
    ...replacements,
    ...removeItems(source, list, (item) => !reused.includes(item)),
    appendItems(items, texts.slice(items.length)),
  ];
}

/** Replaces a part of a statement. Comments that were inside it move above the statement. */
export function replacePart(source: SourceFile, statement: Span, part: Span, text: string): Edit[] {
  const nextLine = inFileStyle(source, `\n${indentationAt(source.text, statement.start)}`);
  const comments = commentsWithin(source, part).map((comment) => textOf(source, comment) + nextLine);
  return [insertAt(statement.start, comments.join('')), replace(part, text)];
}
