import { EPSILON, type Automaton } from '../../core/automaton';
import { AutomatonBuilder } from '../../core/builder';
import { getOrCreate, groupBy, range } from '../../core/collections';
import { childrenOf, type Regex } from '../../core/regex/regex';
import { labelsMatching } from '../../core/regex/to-automaton';
import type { Alphabet } from '../../core/symbols/alphabet';
import type { SymbolClasses } from '../../core/symbols/symbol-classes';
import type { AutomatonDeclaration, Name, Transition } from '../../syntax/tree';
import { namesWithRole, statesIn } from '../../syntax/walk';
import { checkElseLines } from '../checks/else-lines';
import type { CheckContext } from '../model';
import { readLabels, type LabelMeaning, type ReadLabels } from './labels';
import type { StateTable, WrittenMove } from './state-table';
import { declareStates } from './states';

export function buildTable(
  context: CheckContext,
  node: AutomatonDeclaration,
): { table: StateTable; alphabet?: Alphabet } {
  const errorsBefore = context.reporter.errorCount;
  const states = declareStates(context, node);
  const numberOf = new Map(states.map(({ name }, state) => [name, state]));
  const numbersOf = (names: readonly string[]): number[] => names.flatMap((name) => numberOf.get(name) ?? []);
  const withRole = (role: 'start' | 'accept' | 'trap'): number[] =>
    numbersOf(namesWithRole(node, role).map(({ text }) => text));
  const lines = node.members.filter((member) => member.kind === 'transition');
  const labels = readLabels(context, node, lines);
  const doubtful = new Set(numbersOf(node.brokenMembers.flat()));
  const doubt = (names: readonly Name[]): void =>
    numbersOf(names.map(({ text }) => text)).forEach((state) => doubtful.add(state));

  const moves = states.map((): WrittenMove[] => []);
  const classesOf = classLists(labels);
  for (const [source, row] of groupBy(lines, (line) => line.source.text)) {
    const from = numberOf.get(source);
    const hasValidElse = checkElseLines(context, row, labels.meaningOf);
    for (const line of row) {
      for (const label of line.labels) {
        const meaning = labels.meaningOf(label);
        for (const target of line.targets) {
          const to = numberOf.get(target.text);
          if (
            from === undefined ||
            to === undefined ||
            meaning.kind === 'faulty' ||
            (meaning.kind === 'else' && !hasValidElse)
          ) {
            doubt(statesIn(line));
          } else {
            moves[from].push({
              from,
              to,
              labels: classesOf(meaning, row),
              regex: meaning.kind === 'regex' ? meaning.regex : undefined,
              line,
              label,
              target,
            });
          }
        }
      }
    }
  }

  const trap = node.declaredKind === 'dfa' ? withRole('trap')[0] : undefined;
  const builder = new AutomatonBuilder(labels.classes);
  builder.addStates(states.length);
  for (const state of withRole('start')) builder.addStart(state);
  for (const state of withRole('accept')) builder.addAccepting(state);
  const skeleton = buildSkeleton(
    builder,
    moves,
    trap,
    states.map(({ name }) => name),
  );
  const hasFaultyLines = node.brokenMembers.length > 0 || context.reporter.errorCount > errorsBefore;
  const mustBeDeterministic = node.declaredKind.endsWith('dfa');
  return {
    table: { node, mustBeDeterministic, states, numberOf, moves, trap, skeleton, doubtful, hasFaultyLines },
    alphabet: labels.alphabet,
  };
}

/** The classes that a label reads. `else` depends on the other lines of its state, its `row`. */
function classLists({
  classes,
  meaningOf,
}: ReadLabels): (meaning: LabelMeaning, row: readonly Transition[]) => readonly number[] {
  const known = new Map<LabelMeaning, readonly number[]>();
  const [all, epsilon] = [range(classes.count), [EPSILON]];
  return function classesOf(meaning: LabelMeaning, row: readonly Transition[]): readonly number[] {
    if (meaning.kind === 'symbols') return getOrCreate(known, meaning, () => classes.labelsOf(meaning.set));
    if (meaning.kind !== 'else') return meaning.kind === 'epsilon' ? epsilon : meaning.kind === 'any' ? all : [];
    const others = row.flatMap((line) => line.labels.map(meaningOf)).filter(({ kind }) => kind !== 'else');
    const named = new Set(others.flatMap((other) => classesOf(other, row)));
    return all.filter((label) => !named.has(label));
  };
}

function buildSkeleton(
  builder: AutomatonBuilder,
  moves: readonly WrittenMove[][],
  trap: number | undefined,
  names: string[],
): Automaton {
  const lastWrittenBy = new Int32Array(builder.classes.count).fill(-1);
  moves.forEach((row, from) => {
    for (const { to, labels, regex } of row) {
      if (regex && mayMatch(regex, builder.classes)) builder.addMove(from, EPSILON, to);
      for (const label of labels) {
        builder.addMove(from, label, to);
        if (label !== EPSILON) lastWrittenBy[label] = from;
      }
    }
    if (trap !== undefined) {
      lastWrittenBy.forEach((writer, label) => writer !== from && builder.addMove(from, label, trap));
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
  if (regex.kind === 'symbols') return labelsMatching(regex, classes).length > 0;
  if (regex.kind === 'complement' || (regex.kind === 'repeat' && regex.min === 0)) return true;
  return childrenOf(regex)[regex.kind === 'union' ? 'some' : 'every']((child) => mayMatch(child, classes));
}
