import { nearestName } from '../../core/nearest-name';
import { replace } from '../../edits/text-edits';
import type { Span } from '../../syntax/tree';
import type { Fix } from '../diagnostic';

export function changeTo(span: Span, text: string): Fix {
  return { title: text.trim() === '' ? 'Remove it' : `Change to ${text}`, edits: [replace(span, text)] };
}

export function changeToNearest(
  span: Span,
  written: string,
  candidates: Iterable<string>,
  spell: (name: string) => string,
): Fix[] {
  const nearest = nearestName(written, candidates);
  return nearest === undefined ? [] : [changeTo(span, spell(nearest))];
}
