// Writes automata and regexes as `.fsa` text. Only the checker reads it.

import { EPSILON, findTrap, movesFrom, statesWhere, type Automaton } from '../core/automaton';
import { getOrCreate, groupBy, range } from '../core/collections';
import { kindToWrite, type Machine } from '../core/machine';
import { placementWithin, roundedUnits, type Placement } from '../core/placement';
import { predefinedNameOf, type Alphabet } from '../core/symbols/alphabet';
import { isBareName, spellAlphabet, spellName, spellRun } from '../core/symbols/spelling';
import { sizeOf } from '../core/symbols/symbol-set';

export interface FsaStyle {
  /** Whether the text goes into the file that declares the alphabet, and so may use its name. */
  readonly inPlace?: boolean;
  readonly indent?: string;
}

const LINE_WIDTH = 100;
/** For an alphabet this small, the symbols themselves read better than `any` or `else`. */
const LARGEST_SPELLED_ALPHABET = 12;

/** A declaration's name from a file's name or any other text. */
export function asDeclarationName(wanted: string | undefined): string {
  const name = (wanted ?? '').normalize();
  if (isBareName(name)) return name;
  return name.replace(/[^\p{L}\p{M}\p{N}_]+/gu, '_').replace(/^[_\p{M}]+|_+$/gu, '') || 'M';
}

function overClause(alphabet: Alphabet, { inPlace }: FsaStyle): string {
  const name = inPlace ? alphabet.name : predefinedNameOf(alphabet);
  return `over ${name ?? spellAlphabet(alphabet)}`;
}

function commentLines(text: string): string[] {
  return text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => `// ${line}`.trimEnd());
}

export function printRegexDeclaration(name: string, literal: string, alphabet: Alphabet, style: FsaStyle = {}): string {
  return `regex ${name} ${overClause(alphabet, style)} = ${literal}`;
}

/** The lines of a declaration that parses back to the same automaton. */
export function* writeFsa(machine: Machine, style: FsaStyle = {}): Generator<string> {
  const { automaton, captions } = machine;
  const { indent = '  ' } = style;
  const kind = kindToWrite(machine);
  const trap = kind === 'dfa' ? findTrap(automaton) : undefined;
  const placement = placementWithin(machine.placement, automaton);
  const nameOf = (state: number): string => spellName(automaton.nameOf(state));
  const list = (keyword: string, states: readonly number[]): string[] =>
    wrapList(`${indent}${keyword} `, states.map(nameOf), indent + indent);

  yield* machine.notes?.flatMap(commentLines) ?? [];
  yield `${kind} ${asDeclarationName(machine.name)} ${overClause(automaton.classes.alphabet, style)} {`;
  if (captions?.size) {
    // A comment right above a state's declaration shows in its hover.
    for (const states of splitAtCaptions(automaton.size, captions)) {
      const caption = captions.get(states[0]);
      if (caption !== undefined) yield* commentLines(caption).map((line) => indent + line);
      yield* list('states', states);
    }
  } else if (placement.positions.size < automaton.size && hasUnmentionedState(automaton, trap)) {
    yield* list('states', range(automaton.size));
  }
  yield* list('start', automaton.starts);
  yield* list('accept', statesWhere(automaton.accepting));
  if (trap !== undefined) yield* list('trap', [trap]);
  const linesFrom = moveWriter(automaton, trap);
  for (let state = 0; state < automaton.size; state++) {
    if (state === trap) continue;
    const source = nameOf(state);
    for (const { to, label } of linesFrom(state)) yield `${indent}${source} -> ${nameOf(to)} on ${label}`;
  }
  yield* placementLines(placement, indent);
  yield '}';
}

export function* placementLines({ positions, bends }: Placement, indent: string): Generator<string> {
  const entries = Array.from(
    positions,
    ([name, { x, y }]) => `${spellName(name)} (${roundedUnits(x)}, ${roundedUnits(y)})`,
  );
  yield* wrapList(`${indent}layout `, entries, indent + indent);
  for (const { from, to, degrees } of bends) {
    yield `${indent}bend ${spellName(from)} -> ${spellName(to)} by ${roundedUnits(degrees)}`;
  }
}

/** The states in order and in groups, where a state with a caption is a group by itself. */
function splitAtCaptions(size: number, captions: ReadonlyMap<number, string>): number[][] {
  const groups: number[][] = [];
  for (let state = 0; state < size; state++) {
    if (state === 0 || captions.has(state) || captions.has(state - 1)) groups.push([]);
    groups[groups.length - 1].push(state);
  }
  return groups;
}

function wrapList(lead: string, items: readonly string[], continuation: string): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.length - 1;
    if (last < 0) {
      lines.push(lead + item);
    } else if (lines[last].length + item.length + 2 < LINE_WIDTH) {
      lines[last] += `, ${item}`;
    } else {
      lines[last] += ',';
      lines.push(continuation + item);
    }
  }
  return lines;
}

function hasUnmentionedState(
  { size, starts, accepting, offsets, targets }: Automaton,
  trap: number | undefined,
): boolean {
  const mentioned = accepting.slice();
  for (const state of [...starts, trap ?? starts[0]]) mentioned[state] = 1;
  for (const target of targets) mentioned[target] = 1;
  // Moves to the trap are implied, so they do not mention their source.
  const leadsOnlyToTrap = (state: number): boolean =>
    targets.subarray(offsets[state], offsets[state + 1]).every((target) => target === trap);
  return range(size).some((state) => !mentioned[state] && leadsOnlyToTrap(state));
}

/** One line per target. Moves to the trap are implied, unless an `else` would swallow them. */
function moveWriter(
  automaton: Automaton,
  trap: number | undefined,
): (state: number) => { to: number; label: string }[] {
  const { classes } = automaton;
  const { alphabet } = classes;
  const isLarge = alphabet.size > LARGEST_SPELLED_ALPHABET;
  const prefersAny = isLarge && (alphabet.name !== undefined || alphabet.spans.length > 1);
  const spelled = new Map<string, string>();
  const spell = (labels: number[]): string =>
    getOrCreate(spelled, labels.join(), () => {
      const symbols = labels.filter((label) => label !== EPSILON);
      const isAny = prefersAny && symbols.length === classes.count;
      const items = isAny ? ['any'] : alphabet.runs(classes.setOf(symbols)).map(spellRun);
      return (labels[0] === EPSILON ? ['ε', ...items] : items).join(', ');
    });
  const readsBetterAsElse = (labels: number[]): boolean => {
    const set = classes.setOf(labels);
    const isMostSymbols = 2 * sizeOf(set) > alphabet.size;
    return isMostSymbols && alphabet.runs(set).length > 1 && spell(labels).includes('"');
  };

  return (state) => {
    const moves = movesFrom(automaton, state);
    const lines = Array.from(
      groupBy(moves, ({ to }) => to),
      ([to, group]) => ({ to, labels: group.map(({ label }) => label) }),
    );
    const isTotal = moves.length === classes.count && moves.every(({ label }, index) => label === index);
    const mayUseElse = isLarge && isTotal && lines.length > 1;
    const bulk = mayUseElse ? lines.find(({ to, labels }) => to !== trap && readsBetterAsElse(labels)) : undefined;
    const written = lines
      .filter((line) => (bulk ? line !== bulk : line.to !== trap))
      .map(({ to, labels }) => ({ to, label: spell(labels) }));
    return bulk ? [...written, { to: bulk.to, label: 'else' }] : written;
  };
}
