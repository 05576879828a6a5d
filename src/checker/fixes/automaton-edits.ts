import { EPSILON, movesFrom } from '../../core/automaton';
import { spellAlphabet, spellName } from '../../core/symbols/spelling';
import { insertMembers, lastMemberOf } from '../../edits/insert';
import { goesWhole, removeMentions } from '../../edits/mentions';
import { removeStatements } from '../../edits/remove';
import { insertAt, replace } from '../../edits/text-edits';
import { labelWordOf } from '../../syntax/label-words';
import { textOf } from '../../syntax/spans';
import type { AutomatonDeclaration, DeclaredKind, Edit, Member, Name, SourceFile, Transition } from '../../syntax/tree';
import { linesOf } from '../../syntax/walk';
import { spellLabels } from '../automaton/describe-parts';
import type { StateTable } from '../automaton/state-table';
import { hasTrapLine } from '../automaton/usefulness';
import type { Fix } from '../diagnostic';

// Each of these keeps the automaton's language and alphabet.
// A faulty line does not stand in their way, because no state that it names counts as dead or unreachable.

export function changeKind(source: SourceFile, node: AutomatonDeclaration, kind: DeclaredKind): Fix[] {
  const trapLines = kind === 'dfa' ? [] : removeStatements(source, linesOf(node, 'trap'));
  const article = kind === 'nfa' ? 'an' : 'a';
  const comments = /^partial\s*(.*)dfa$/s.exec(textOf(source, node.kindSpan))?.[1] ?? '';
  return [{ title: `Make it ${article} ${kind}`, edits: [replace(node.kindSpan, comments + kind), ...trapLines] }];
}

/** Removes states that are dead or unreachable, with their moves. Not offered if no start state would be left. */
export function removeStates(source: SourceFile, table: StateTable, doomed: readonly number[], title: string): Fix[] {
  const { node, states, skeleton, trap } = table;
  const isDoomed = new Set(doomed);
  if (skeleton.starts.every((start) => isDoomed.has(start))) return [];
  const names = new Set(doomed.map((state) => states[state].name));
  const namesDoomed = ({ text }: Name): boolean => names.has(text);
  const edits = removeMentions(source, node.members, namesDoomed);

  const gone = new Set(node.members.filter((member) => goesWhole(member, namesDoomed)));
  for (const [state, row] of table.moves.entries()) {
    if (isDoomed.has(state) || !row.some(({ line }) => gone.has(line))) continue;
    // With a line gone, `else` would take over its symbols.
    const fallback = row.find(({ label, line }) => labelWordOf(label) === 'else' && !gone.has(line));
    if (!fallback) continue;
    if (fallback.labels.length === 0) return [];
    edits.push(replace(fallback.label, spellLabels(table, fallback.labels)));
  }

  const losesMove = (state: number): boolean => movesFrom(skeleton, state).some(({ to }) => isDoomed.has(to));
  const leavesGap = states.some((_, state) => !isDoomed.has(state) && losesMove(state));
  const keepsTrap = trap !== undefined && !isDoomed.has(trap);
  if (node.declaredKind === 'dfa' && leavesGap && !keepsTrap) edits.push(replace(node.kindSpan, 'partial dfa'));
  return [{ title, edits: [...edits, ...keepAlphabet(table, gone)] }];
}

/** Makes a dead state of a `dfa` its trap, which stands for the state's own moves. */
export function declareTrap(source: SourceFile, table: StateTable, state: number): Fix[] {
  const { node } = table;
  if (node.declaredKind !== 'dfa' || hasTrapLine(table)) return [];
  const name = spellName(table.states[state].name);
  const [first, ...others] = new Set<Transition>(table.moves[state].map(({ line }) => line));
  const declaration = first
    ? replace(first, `trap ${name}`)
    : insertMembers(source, node, [`trap ${name}`], lastMemberOf(node, ['states', 'start', 'accept']));
  return [
    {
      title: `Declare ${name} the trap`,
      edits: [declaration, ...keepAlphabet(table, new Set([first, ...others])), ...removeStatements(source, others)],
    },
  ];
}

/** Writes an inferred alphabet out if removing these lines would shrink it. */
function keepAlphabet({ node, moves, skeleton: { classes } }: StateTable, removed: ReadonlySet<Member>): Edit[] {
  const all = moves.flat();
  const remaining = new Set(all.filter(({ line }) => !removed.has(line)).flatMap(({ labels }) => labels));
  const isOnlyHere = (label: number): boolean => label !== EPSILON && !remaining.has(label);
  const isLost = all.some(({ line, labels, regex }) => removed.has(line) && (regex || labels.some(isOnlyHere)));
  return !node.over && isLost ? [insertAt(node.name.end, ` over ${spellAlphabet(classes.alphabet)}`)] : [];
}
