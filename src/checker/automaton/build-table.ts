// Reads the lines of an automaton into its table of states and moves.

import { EPSILON, type Automaton } from '../../core/automaton';
import { AutomatonBuilder } from '../../core/builder';
import { getOrCreate, groupBy, range } from '../../core/collections';
import { childrenOf, type Regex } from '../../core/regex/regex';
import type { Alphabet } from '../../core/symbols/alphabet';
import type { SymbolClasses } from '../../core/symbols/symbol-classes';
import type { AutomatonDeclaration, Member, StateRole, Transition } from '../../syntax/tree';
import { namesWithRole, statesIn } from '../../syntax/walk';
import { checkElseLines } from '../checks/else-lines';
import type { CheckContext } from '../model';
import { isDfa, readLabels, type LabelMeaning, type ReadLabels } from './labels';
import type { StateTable, WrittenMove } from './state-table';
import { declareStates } from './states';

export function buildTable(
  context: CheckContext,
  node: AutomatonDeclaration,
): { table: StateTable; alphabet?: Alphabet } {
  const errorsBefore = context.reporter.errorCount;
  const lines = node.members.filter(isTransition);
  context.allowance.spend(countMultipliedMoves(lines), 'writtenMove');
  const states = declareStates(context, node, lines);
  const names = states.map(({ name }) => name);
  const numberOf = new Map(names.map((name, state) => [name, state]));
  const numbersOf = (written: readonly string[]): number[] => written.flatMap((name) => numberOf.get(name) ?? []);
  const withRole = (role: StateRole): number[] => numbersOf(namesWithRole(node, role).map(({ text }) => text));

  const labels = readLabels(context, node, lines);
  const { moves, faultyLines } = readMoves(context, lines, labels, numberOf);
  const inFaultyLines = [...faultyLines].flatMap(statesIn).map(({ text }) => text);
  const doubtful = new Set(numbersOf([...node.brokenMembers.flat(), ...inFaultyLines]));

  const trap = node.declaredKind === 'dfa' ? withRole('trap')[0] : undefined;
  // Each state of a `dfa` gets a move on every class, or else is told which it lacks.
  if (node.declaredKind === 'dfa') context.allowance.spend(countMissingMoves(moves, labels.classes), 'impliedMove');
  const builder = new AutomatonBuilder(labels.classes);
  builder.addStates(states.length);
  for (const state of withRole('start')) builder.addStart(state);
  for (const state of withRole('accept')) builder.addAccepting(state);
  const skeleton = buildSkeleton(builder, moves, trap, names);

  const hasFaultyLines = node.brokenMembers.length > 0 || context.reporter.errorCount > errorsBefore;
  const mustBeDeterministic = isDfa(node);
  return {
    table: { node, mustBeDeterministic, states, numberOf, moves, trap, skeleton, doubtful, hasFaultyLines },
    alphabet: labels.alphabet,
  };
}

/** A switch, so that a new kind of line is a compile error here. */
function isTransition(member: Member): member is Transition {
  switch (member.kind) {
    case 'transition':
      return true;
    case 'states':
    case 'start':
    case 'accept':
    case 'trap':
    case 'layout':
    case 'bend':
      return false;
  }
}

/** A line has a move for each label and each target. Those of its longer list are paid for by its text. */
function countMultipliedMoves(lines: readonly Transition[]): number {
  const multipliedIn = ({ labels, targets }: Transition): number =>
    labels.length * targets.length - Math.max(labels.length, targets.length);
  return lines.reduce((count, line) => count + multipliedIn(line), 0);
}

function countMissingMoves(moves: readonly WrittenMove[][], classes: SymbolClasses): number {
  const writtenIn = (row: readonly WrittenMove[]): number =>
    row.reduce((count, { labels }) => count + labels.length, 0);
  return moves.reduce((count, row) => count + Math.max(0, classes.count - writtenIn(row)), 0);
}

/** The moves by source state, and the lines of which some move has no meaning. */
function readMoves(
  context: CheckContext,
  lines: readonly Transition[],
  labels: ReadLabels,
  numberOf: ReadonlyMap<string, number>,
): { moves: WrittenMove[][]; faultyLines: Set<Transition> } {
  const moves = Array.from({ length: numberOf.size }, (): WrittenMove[] => []);
  const faultyLines = new Set<Transition>();
  const classesOf = classLists(labels);
  for (const [source, row] of groupBy(lines, (line) => line.source.text)) {
    const from = numberOf.get(source);
    const hasValidElse = checkElseLines(context, row, labels.meaningOf);
    for (const line of row) {
      for (const label of line.labels) {
        const meaning = labels.meaningOf(label);
        const isFaulty = meaning.kind === 'faulty' || (meaning.kind === 'else' && !hasValidElse);
        const regex = meaning.kind === 'regex' ? meaning.regex : undefined;
        const classes = isFaulty ? [] : classesOf(meaning, row);
        context.allowance.spend(Math.max(0, classes.length - 1) * line.targets.length, 'impliedMove');
        for (const target of line.targets) {
          const to = numberOf.get(target.text);
          if (isFaulty || from === undefined || to === undefined) faultyLines.add(line);
          else moves[from].push({ from, to, labels: classes, regex, line, label, target });
        }
      }
    }
    // A list that has grown keeps room for 16 more.
    if (from !== undefined) moves[from] = moves[from].slice();
  }
  return { moves, faultyLines };
}

/** The classes that a label reads. `else` depends on the other lines of its state, its `row`. */
type ClassesOf = (meaning: LabelMeaning, row: readonly Transition[]) => readonly number[];

function classLists({ classes, meaningOf }: ReadLabels): ClassesOf {
  const known = new Map<LabelMeaning, readonly number[]>();
  const leftOver = new Map<readonly Transition[], readonly number[]>();
  const all = range(classes.count);
  const epsilon = [EPSILON];
  const classesOf: ClassesOf = (meaning, row) => {
    switch (meaning.kind) {
      case 'symbols':
        return getOrCreate(known, meaning, () => classes.labelsOf(meaning.set));
      case 'epsilon':
        return epsilon;
      case 'any':
        return all;
      case 'else':
        return getOrCreate(leftOver, row, () => unnamedIn(row));
      case 'regex':
      case 'faulty':
        return [];
    }
  };
  function unnamedIn(row: readonly Transition[]): number[] {
    const others = new Set(row.flatMap((line) => line.labels.map(meaningOf)).filter(({ kind }) => kind !== 'else'));
    if ([...others].some(({ kind }) => kind === 'any')) return [];
    const named = new Set([...others].flatMap((other) => classesOf(other, row)));
    return all.filter((label) => !named.has(label));
  }
  return classesOf;
}

function buildSkeleton(
  builder: AutomatonBuilder,
  moves: readonly WrittenMove[][],
  trap: number | undefined,
  names: string[],
): Automaton {
  const lastWrittenBy = new Int32Array(builder.classes.count).fill(-1);
  const matching = new Map<Regex, boolean>();
  const isPassable = (regex: Regex): boolean => getOrCreate(matching, regex, () => mayMatch(regex, builder.classes));
  moves.forEach((row, from) => {
    for (const { to, labels, regex } of row) {
      if (regex && isPassable(regex)) builder.addMove(from, EPSILON, to);
      for (const label of labels) {
        builder.addMove(from, label, to);
        if (label !== EPSILON) lastWrittenBy[label] = from;
      }
    }
    if (trap === undefined) return;
    for (let label = 0; label < lastWrittenBy.length; label++) {
      if (lastWrittenBy[label] !== from) builder.addMove(from, label, trap);
    }
  });
  return builder.build(nameLookup(names));
}

/** Made here so that it holds on to the names and nothing else. */
function nameLookup(names: readonly string[]): Automaton['nameOf'] {
  return (state) => names[state];
}

/** False only when the regex plainly matches nothing. */
function mayMatch(regex: Regex, classes: SymbolClasses): boolean {
  if (regex.kind === 'symbols') {
    const listed = classes.labelsOf(regex.set).length;
    return regex.negated ? listed < classes.count : listed > 0;
  }
  if (regex.kind === 'complement' || regex.kind === 'look' || (regex.kind === 'repeat' && regex.min === 0)) return true;
  const mayChildMatch = (child: Regex): boolean => mayMatch(child, classes);
  const children = childrenOf(regex);
  return regex.kind === 'union' ? children.some(mayChildMatch) : children.every(mayChildMatch);
}
