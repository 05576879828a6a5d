import { usefulnessOf } from '../../checker/automaton/usefulness';
import type { LanguageDefinition } from '../../checker/model';
import { movesFrom, type Automaton } from '../../core/automaton';
import { shortestAccepted, ShortestWords } from '../../core/decide/shortest-words';
import { counted } from '../../core/describe';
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
export function describeState({ node, table, value }: LanguageDefinition, state: number): string[] {
  const { states } = table!;
  const roles = rolesOf(table!, state);
  const nameOf = (other: number): string => markdownCode(spellName(states[other].name));
  const edges = writtenEdgesFrom(table!, state);
  const moves = edges.slice(0, MOST_MOVES_SHOWN).map(({ to, label }) => `- on ${markdownCode(label)} → ${nameOf(to)}`);
  if (edges.length > moves.length) moves.push(`- and ${edges.length - moves.length} more`);
  const paragraphs = [
    `**${[roles.join(', '), 'state'].join(' ').trim()}** ${nameOf(state)} of ${markdownCode(node.name.text)}`,
    moves.join('\n') || 'No move leaves it.',
  ];

  const automaton = value && resultIfQuick(value.automaton());
  if (!automaton || automaton instanceof Error) {
    return value ? paragraphs : [...paragraphs, 'Its words are unknown while the automaton has a mistake.'];
  }
  const [reaching, accepted] = [new ShortestWords(automaton).to(state), shortestAccepted(automaton, [state])];
  const isEntered = automaton.targets.some(
    (target, move) => target === state && (move < automaton.offsets[state] || move >= automaton.offsets[state + 1]),
  );
  const whyUnreached = isEntered
    ? 'only states that are unreachable themselves lead to it'
    : 'it is not a start state, and no other state leads to it';
  const whyDead = !automaton.accepting.includes(1)
    ? 'the automaton has no accepting state'
    : movesFrom(automaton, state).every(({ to }) => to === state)
      ? 'it does not accept, and there is no way out of it'
      : 'none of the states that it leads to accepts';
  const { unreachable, dead, incomplete } = usefulnessOf(table!);
  const isUnfinished = incomplete.size > 0;
  const unreached =
    isUnfinished && !unreachable.has(state) ? 'No word reaches it yet.' : `**Unreachable:** ${whyUnreached}.`;
  const unaccepted = isUnfinished && !dead.has(state) ? 'No word is accepted from it yet.' : `**Dead:** ${whyDead}.`;
  return [
    ...paragraphs,
    [
      reaching ? `Shortest word that reaches it: ${showWord(reaching, automaton)}` : unreached,
      accepted ? `Shortest word accepted from it: ${showWord(accepted, automaton)}` : unaccepted,
    ].join('  \n'),
  ];
}
