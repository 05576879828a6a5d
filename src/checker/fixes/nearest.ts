import { nearestName } from '../../core/nearest-name';
import type { Span } from '../../syntax/tree';
import type { Fix } from '../diagnostic';

export function changeTo({ start, end }: Span, text: string): Fix {
  return { title: `Change to ${text}`, edits: [{ start, end, text }] };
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
