// Writes automata and regexes as `.fsa` text. Only the checker reads it.

import { EPSILON, findTrap, movesFrom, statesWhere, type Automaton } from '../core/automaton';
import { getOrCreate, groupBy, range } from '../core/collections';
import { kindToWrite, type Machine } from '../core/machine';
import { stateNames } from '../core/names';
import { placementWithin, roundedUnits, type Placement, type Position } from '../core/placement';
import { linesOfRemark, REMARK_MARKS, type Note, type Remarks } from '../core/remarks';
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

function remarkLines(lead: string, text: string): string[] {
  return linesOfRemark(text).map((line, index) =>
    `// ${index === 0 ? lead : REMARK_MARKS.furtherLine} ${line}`.trimEnd(),
  );
}

export function noteLines({ text, at }: Note): string[] {
  return remarkLines(at ? `${REMARK_MARKS.note} ${spellPosition(at)}` : REMARK_MARKS.note, text);
}

function spellPosition({ x, y }: Position): string {
  return `(${roundedUnits(x)}, ${roundedUnits(y)})`;
}

export function printRegexDeclaration(name: string, literal: string, alphabet: Alphabet, style: FsaStyle = {}): string {
  return `regex ${name} ${overClause(alphabet, style)} = ${literal}`;
}

/** The lines of a declaration that parses back to the same automaton. */
export function* writeFsa(machine: Machine, style: FsaStyle = {}): Generator<string> {
  const { automaton, remarks } = machine;
  const { indent = '  ' } = style;
  const kind = kindToWrite(machine);
  const trap = kind === 'dfa' ? findTrap(automaton) : undefined;
  const placement = placementWithin(machine.placement, automaton);
  const nameOf = (state: number): string => spellName(automaton.nameOf(state));
  const list = (keyword: string, states: readonly number[]): string[] =>
    wrapList(`${indent}${keyword} `, states.map(nameOf), indent + indent);

  yield* remarks?.notes.flatMap(noteLines) ?? [];
  yield `${kind} ${asDeclarationName(machine.name)} ${overClause(automaton.classes.alphabet, style)} {`;
  if (remarks?.captions.size) {
    yield* statesLines(stateNames(automaton), remarks.captions, indent);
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
  const entries = Array.from(positions, ([name, position]) => `${spellName(name)} ${spellPosition(position)}`);
  yield* wrapList(`${indent}layout `, entries, indent + indent);
  for (const { from, to, degrees } of bends) {
    yield `${indent}bend ${spellName(from)} -> ${spellName(to)} by ${roundedUnits(degrees)}`;
  }
}

/** Lists the states in order. One that has a caption gets a line to itself, under that caption. */
export function* statesLines(
  names: readonly string[],
  captions: Remarks['captions'],
  indent: string,
): Generator<string> {
  const groups: string[][] = [];
  for (const [index, name] of names.entries()) {
    if (index === 0 || captions.has(name) || captions.has(names[index - 1])) groups.push([]);
    groups[groups.length - 1].push(name);
  }
  for (const group of groups) {
    const caption = captions.get(group[0]);
    if (caption !== undefined) yield* remarkLines(REMARK_MARKS.caption, caption).map((line) => indent + line);
    yield* wrapList(`${indent}states `, group.map(spellName), indent + indent);
  }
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
