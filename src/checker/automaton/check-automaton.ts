import { EPSILON, type Automaton } from '../../core/automaton';
import { AutomatonBuilder } from '../../core/builder';
import { Language } from '../../core/language';
import type { Budget } from '../../core/limits';
import { stateNames } from '../../core/names';
import type { Regex } from '../../core/regex/regex';
import { addRegexMove } from '../../core/regex/to-automaton';
import { sizeOf } from '../../core/symbols/symbol-set';
import type { Task } from '../../core/task';
import { remarksOf } from '../../syntax/remarks';
import { textOf } from '../../syntax/spans';
import type { AutomatonDeclaration, SourceFile } from '../../syntax/tree';
import { isPlacement } from '../../syntax/walk';
import { checkCompleteness } from '../checks/completeness';
import { checkDeterminism } from '../checks/determinism';
import { checkDuplicateMoves } from '../checks/duplicate-moves';
import { checkPlacement } from '../checks/placement';
import { checkStarts } from '../checks/starts';
import { checkTrap } from '../checks/trap';
import { checkUsefulness } from '../checks/usefulness';
import type { CheckContext, LanguageDefinition } from '../model';
import { buildTable } from './build-table';
import type { StateTable } from './state-table';

export function checkAutomaton(context: CheckContext, node: AutomatonDeclaration): LanguageDefinition {
  const { cache, source, budget } = context;
  const { table, alphabet } = buildTable(context, node);
  const hasValidTrap = checkTrap(context, table);
  checkStarts(context, table);
  checkDuplicateMoves(context, table);
  if (table.mustBeDeterministic) checkDeterminism(context, table);
  if (alphabet) checkCompleteness(context, table);
  if (hasValidTrap) checkUsefulness(context, table);

  const placement = checkPlacement(context, table);
  const remarks = remarksOf(source, node);
  // Breaking the rules of a `dfa` leaves the language clear, so such an automaton can still be run and converted.
  const definition = { kind: 'language', node, alphabet, isMachine: true, table, placement, remarks } as const;
  const isClear = !table.hasFaultyLines && hasValidTrap && table.skeleton.starts.length > 0;
  if (!alphabet || !isClear) return definition;
  const value = cache.get(meaningfulText(source, table), node.over ? [alphabet] : [], () =>
    languageOfTable(table, budget),
  );
  return { ...definition, alphabet: value.alphabet, value };
}

/** Without what is only about the picture, so that moving a state keeps every result. */
function meaningfulText(source: SourceFile, { node, states }: StateTable): string {
  const header = source.text.slice(node.start, node.bodyStart);
  const lines = node.members.filter((member) => !isPlacement(member)).map((member) => textOf(source, member));
  // A line about the picture may be all that declares a state.
  return [header, ...lines, JSON.stringify(states.map(({ name }) => name))].join('\n');
}

interface GnfaMove {
  readonly from: number;
  readonly to: number;
  readonly labels: readonly number[];
  readonly regex?: Regex;
}

function languageOfTable({ skeleton, moves }: StateTable, budget: Budget): Language {
  if (!moves.some((row) => row.some(({ regex }) => regex))) return Language.of(skeleton, budget);
  const bare = moves.flat().map(({ from, to, labels, regex }) => ({ from, to, labels, regex }));
  const transitionsOf = ({ labels, regex }: GnfaMove): number =>
    regex || labels[0] === EPSILON ? 1 : sizeOf(skeleton.classes.setOf(labels));
  const written = {
    states: skeleton.size,
    transitions: bare.reduce((count, move) => count + transitionsOf(move), 0),
  };
  return new Language(skeleton.classes.alphabet, expandRegexMoves(skeleton, bare, budget), budget, { written });
}

/** The declared states keep their numbers. The states inside the labels follow, named so that none clashes. */
function* expandRegexMoves(skeleton: Automaton, moves: readonly GnfaMove[], budget: Budget): Task<Automaton> {
  const builder = new AutomatonBuilder(skeleton.classes, budget);
  builder.addMarks(skeleton, builder.addStates(skeleton.size));
  for (const { from, to, labels, regex } of moves) {
    for (const label of labels) builder.addMove(from, label, to);
    if (regex) yield* addRegexMove(builder, from, regex, to, budget);
  }
  const names = stateNames(skeleton);
  let prefix = 'r';
  while (names.some((name) => name.startsWith(prefix) && /^\d+$/.test(name.slice(prefix.length)))) prefix += '_';
  return builder.build((state) => names[state] ?? `${prefix}${state - names.length + 1}`);
}
