import type { StateTable } from '../../checker/automaton/state-table';
import { usefulnessOf } from '../../checker/automaton/usefulness';
import { movesFrom, type Automaton } from '../../core/automaton';
import { shortestAccepted, ShortestWords } from '../../core/decide/shortest-words';
import { counted } from '../../core/describe';
import type { Language } from '../../core/language';
import { spellName, spellWord } from '../../core/symbols/spelling';
import type { Word } from '../../core/symbols/symbol-set';
import { markdownCode } from '../../formats/markdown-text';
import { resultIfQuick } from '../result-if-quick';
import { rolesOf } from '../state-roles';
import { writtenEdgesFrom } from '../written-edges';

const MOST_MOVES_SHOWN = 12;
const LONGEST_WORD_SHOWN = 80;

function showWord(word: Word, { classes }: Automaton): string {
  if (word.length === 0) return '`""` (the empty word)';
  const shown = markdownCode(spellWord(word.slice(0, LONGEST_WORD_SHOWN), classes.alphabet));
  return word.length > LONGEST_WORD_SHOWN ? `${shown}… (${counted(word.length, 'symbol')})` : shown;
}

/** Markdown paragraphs: the state's role, its moves, and the words that lead to it and from it. */
export function describeState(table: StateTable, language: Language | undefined, state: number): string[] {
  const role = [rolesOf(table, state).join(', '), 'state'].join(' ').trim();
  const heading = `**${role}** ${showState(table, state)} of ${markdownCode(table.node.name.text)}`;
  const paragraphs = [heading, listMoves(table, state)];
  if (!language) return [...paragraphs, 'Its words are unknown while the automaton has a mistake.'];
  const automaton = resultIfQuick(language.automaton());
  if (!automaton || automaton instanceof Error) return paragraphs;
  const words = [describeWayIn(table, automaton, state), describeWayOut(table, automaton, state)];
  return [...paragraphs, words.join('  \n')];
}

function showState({ states }: StateTable, state: number): string {
  return markdownCode(spellName(states[state].name));
}

function listMoves(table: StateTable, state: number): string {
  const edges = writtenEdgesFrom(table, state);
  if (edges.length === 0) return 'No move leaves it.';
  const shown = edges.slice(0, MOST_MOVES_SHOWN);
  const lines = shown.map(({ to, label }) => `- on ${markdownCode(label)} → ${showState(table, to)}`);
  if (edges.length > shown.length) lines.push(`- and ${edges.length - shown.length} more`);
  return lines.join('\n');
}

function describeWayIn(table: StateTable, automaton: Automaton, state: number): string {
  const word = new ShortestWords(automaton).to(state);
  if (word) return `Shortest word that reaches it: ${showWord(word, automaton)}`;
  const { unreachable, incomplete } = usefulnessOf(table);
  if (incomplete.size > 0 && !unreachable.has(state)) return 'No word reaches it yet.';
  return `**Unreachable:** ${whyUnreachable(automaton, state)}.`;
}

function whyUnreachable({ targets, offsets }: Automaton, state: number): string {
  const isOwn = (move: number): boolean => offsets[state] <= move && move < offsets[state + 1];
  const isEntered = targets.some((target, move) => target === state && !isOwn(move));
  return isEntered
    ? 'only states that are unreachable themselves lead to it'
    : 'it is not a start state, and no other state leads to it';
}

function describeWayOut(table: StateTable, automaton: Automaton, state: number): string {
  const word = shortestAccepted(automaton, [state]);
  if (word) return `Shortest word accepted from it: ${showWord(word, automaton)}`;
  const { dead, incomplete } = usefulnessOf(table);
  if (incomplete.size > 0 && !dead.has(state)) return 'No word is accepted from it yet.';
  return `**Dead:** ${whyDead(automaton, state)}.`;
}

function whyDead(automaton: Automaton, state: number): string {
  if (!automaton.accepting.includes(1)) return 'the automaton has no accepting state';
  const isSink = movesFrom(automaton, state).every(({ to }) => to === state);
  return isSink ? 'it does not accept, and there is no way out of it' : 'none of the states that it leads to accepts';
}
