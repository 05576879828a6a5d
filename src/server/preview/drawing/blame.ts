// Finds the part of the picture that a diagnostic is about, from the text that it underlines.

import type { StateTable, WrittenMove } from '../../../checker/automaton/state-table';
import type { Diagnostic } from '../../../checker/diagnostic';
import { groupBy } from '../../../core/collections';
import { findAt, overlaps } from '../../../syntax/spans';
import type { Member, Span } from '../../../syntax/tree';
import { statesIn } from '../../../syntax/walk';

/** With neither moves nor a state, it is about the automaton as a whole. */
export interface Blame {
  readonly diagnostic: Diagnostic;
  readonly moves: readonly WrittenMove[];
  readonly state?: string;
}

/** Whether it is about arrows that a DFA may not have. */
export function isClash({ code }: Diagnostic): boolean {
  return code === 'nondeterministic' || code === 'epsilon-in-dfa';
}

/** Leaves out the diagnostics of other declarations. */
export function blameParts(table: StateTable, diagnostics: readonly Diagnostic[]): Blame[] {
  const { node } = table;
  const movesByLine = groupBy<WrittenMove, Member>(table.moves.flat(), ({ line }) => line);

  function movesAt(span: Span): WrittenMove[] {
    const member = findAt(node.members, span.start);
    const moves = (member && movesByLine.get(member)) ?? [];
    return moves.filter(({ label, target }) => overlaps(label, span) || isInside(target, span));
  }

  function blame(diagnostic: Diagnostic): Blame {
    const { code, span, related = [] } = diagnostic;
    const member = findAt(node.members, span.start);
    const name = member && statesIn(member).find((candidate) => isInside(span, candidate));
    // These may underline a move's target, which is not at fault.
    const isAboutMoves = isClash(diagnostic) || code === 'duplicate-transition';
    if (name && !isAboutMoves) return { diagnostic, moves: [], state: name.text };
    const rivals = isClash(diagnostic) ? related.map((other) => other.span) : [];
    return { diagnostic, moves: [span, ...rivals].flatMap(movesAt) };
  }

  return diagnostics.filter(({ span }) => isInside(span, node)).map(blame);
}

function isInside(inner: Span, outer: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
