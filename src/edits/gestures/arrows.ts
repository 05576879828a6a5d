// What stands behind an arrow: the lines that write it, and the moves that the trap implies.

import { Alphabet } from '../../core/symbols/alphabet';
import { spellRun } from '../../core/symbols/spelling';
import { subtract, symbolRange, type SymbolSet } from '../../core/symbols/symbol-set';
import type { Name, Transition } from '../../syntax/tree';
import { namesWithRole } from '../../syntax/walk';
import type { Draft } from './draft';
import type { Arrow } from './gesture';
import { loosen, symbolsOf, type LooseLabel } from './labels';
import { GestureRefusal, inMessage } from './refusal';

/** More read better as `else`. */
const MOST_RUNS_WRITTEN_OUT = 12;

export function linesOfArrow(draft: Draft, { from, to }: Arrow): Transition[] {
  return draft.lines('transition').filter((line) => line.source.text === from && leadsTo(line, to));
}

export function leadsTo({ targets }: Transition, state: string): boolean {
  return targets.some(({ text }) => text === state);
}

/** The places where these lines name the state as a target. */
export function headsOn(lines: readonly Transition[], state: string): Name[] {
  return lines.flatMap(({ targets }) => targets).filter(({ text }) => text === state);
}

/** Whether the line writes more than one arrow. */
export function isShared({ targets }: Transition): boolean {
  return targets.some(({ text }) => text !== targets[0].text);
}

export function labelsOn({ source, alphabet }: Draft, lines: readonly Transition[]): LooseLabel[] {
  return lines.flatMap(({ labels }) => labels.map((label) => loosen(source, label, alphabet)));
}

export function symbolsInUse(draft: Draft): SymbolSet {
  return symbolsOf(labelsOn(draft, draft.lines('transition')));
}

export function trapOf(draft: Draft): string | undefined {
  return namesWithRole(draft.node, 'trap').at(0)?.text;
}

/** The labels that would write out what the trap implies of this arrow. */
export function impliedLabels(draft: Draft, { from, to }: Arrow): LooseLabel[] {
  if (trapOf(draft) !== to) return [];
  const row = draft.lines('transition').filter(({ source }) => source.text === from);
  const written = labelsOn(draft, row);
  if (written.some(({ word }) => word === 'else')) return [];
  const alphabet = draft.alphabet ?? Alphabet.inferred(symbolsInUse(draft));
  const rest = subtract(alphabet.set, symbolsOf(written));
  if (draft.alphabet && readsBetterAsElse(alphabet, rest)) return [{ text: 'else', word: 'else' }];
  return alphabet.runs(rest).map((run) => ({ text: spellRun(run), symbols: symbolRange(run.from, run.to) }));
}

/** The labels for the symbols that a state's written moves leave over. */
export function spellRest(alphabet: Alphabet, rest: SymbolSet): string[] {
  return readsBetterAsElse(alphabet, rest) ? ['else'] : alphabet.runs(rest).map(spellRun);
}

function readsBetterAsElse(alphabet: Alphabet, rest: SymbolSet): boolean {
  const runs = alphabet.runs(rest);
  return runs.length > MOST_RUNS_WRITTEN_OUT || runs.some((run) => spellRun(run).includes('\\u'));
}

export function hasArrow(draft: Draft, arrow: Arrow): boolean {
  return linesOfArrow(draft, arrow).length > 0 || impliedLabels(draft, arrow).length > 0;
}

export function requireArrow(draft: Draft, arrow: Arrow): void {
  draft.requireStates([arrow.from, arrow.to]);
  if (!hasArrow(draft, arrow)) {
    throw new GestureRefusal(`There is no move from ${inMessage(arrow.from)} to ${inMessage(arrow.to)}.`);
  }
}
