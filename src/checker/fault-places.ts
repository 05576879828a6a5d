// Points at the lines and states that make a declared DFA wrong, without giving the answer.

import { isDeterministic } from '../core/automaton';
import { LimitError } from '../core/limits';
import { findFaults, type Fault, type Suspect } from '../core/proofs/faults';
import type { Alphabet } from '../core/symbols/alphabet';
import { showSet, spellSymbol, spellWord } from '../core/symbols/spelling';
import { intersect, isEmptySet, type Word } from '../core/symbols/symbol-set';
import { orLimit, SharedTask, type Task } from '../core/task';
import type { Span } from '../syntax/tree';
import { expressionsOf, namesWithRole } from '../syntax/walk';
import { stateInMessage } from './automaton/describe-parts';
import type { StateTable } from './automaton/state-table';
import { code, type Related } from './diagnostic';
import type { Operand } from './formula';
import type { Accused, Assertion, CheckContext, Refutation } from './model';

/** A fault in the text, and in the picture as a state or else an arrow. */
export interface FaultPlace extends Related {
  readonly state: number;
  /** The target of the arrow that leaves `state`. */
  readonly to?: number;
}

const MOST_PLACES = 5;

/** Undefined unless the assertion is an `==` with a declared DFA on one side. */
export function accusedIn(context: CheckContext, { node, sides, failures }: Assertion): Accused | undefined {
  if (node.claim.kind !== 'comparison' || node.claim.relation !== '==') return undefined;
  const tables = expressionsOf(node).map((expression) => {
    const definition = expression.kind === 'reference' ? context.byName.get(expression.name.text) : undefined;
    return definition?.kind === 'language' ? definition.table : undefined;
  });
  const side = tables.findIndex((table) => table?.mustBeDeterministic);
  if (side < 0) return undefined;
  const table = tables[side]!;
  const rules = { mayLackMoves: table.node.declaredKind === 'partial dfa', trap: table.trap };
  const search = (): Task<Fault[]> => faultsOf(sides[side], sides[1 - side], rules, failures!);
  return { side, table, faults: context.cache.get('faults', [failures!], () => new SharedTask(search())) };
}

/** It is only a help, so past a limit there is none. */
function* faultsOf(
  accused: Operand,
  other: Operand,
  rules: Pick<Suspect, 'mayLackMoves' | 'trap'>,
  failures: SharedTask<Refutation[]>,
): Task<Fault[]> {
  const counterexample = (yield* failures.result()).at(0)?.witness;
  const dfa = yield* accused.language.automaton();
  if (!counterexample || !isDeterministic(dfa)) return [];
  const wanted = yield* other.language.form();
  const faults = yield* orLimit(findFaults({ dfa, counterexample, ...rules }, wanted, other.language.budget));
  return faults instanceof LimitError ? [] : faults;
}

/** Ask only once the assertion has failed. `alphabet` is the assertion's. */
export function* faultPlaces({ table, faults }: Accused, alphabet: Alphabet): Task<FaultPlace[]> {
  return (yield* faults.result()).slice(0, MOST_PLACES).map((fault) => placeOf(fault, table, alphabet));
}

function placeOf(fault: Fault, table: StateTable, alphabet: Alphabet): FaultPlace {
  if (fault.kind === 'move') return placeOfMove(fault, table, alphabet);
  const { state } = fault;
  const name = stateInMessage(table, state);
  const accepts = table.skeleton.accepting[state] === 1;
  const show = (word: Word): string => spellWord(word, alphabet);
  const at = (span: Span, message: string): FaultPlace => ({ span, state, message });
  switch (fault.kind) {
    case 'flip':
      return at(acceptanceSpan(table, state), `Changing whether ${name} accepts would make the assertion hold.`);
    case 'acceptance': {
      const verdicts = accepts
        ? 'accepts, but the word should be rejected'
        : 'rejects, but the word should be accepted';
      return at(acceptanceSpan(table, state), `${show(fault.word)} ends in ${name}, which ${verdicts}.`);
    }
    case 'stuck': {
      const lack = `${name} has no move on ${code(spellSymbol(fault.symbol))}`;
      return at(table.states[state].declaration, `${show(fault.word)} should be accepted, but on its way ${lack}.`);
    }
    case 'conflict': {
      const when = fault.suffix.length === 0 ? '' : `after ${show(fault.suffix)} `;
      const both = `${show(fault.accepted)} and ${show(fault.rejected)} both lead to ${name}`;
      return at(table.states[state].declaration, `${both}, but ${when}only the first should be accepted.`);
    }
  }
}

function acceptanceSpan({ node, states }: StateTable, state: number): Span {
  const { name, declaration } = states[state];
  return namesWithRole(node, 'accept').find(({ text }) => text === name) ?? declaration;
}

function placeOfMove(
  { from, symbols, to }: Extract<Fault, { kind: 'move' }>,
  table: StateTable,
  alphabet: Alphabet,
): FaultPlace {
  const { classes } = table.skeleton;
  const move = `from ${stateInMessage(table, from)} on ${code(showSet(symbols, alphabet, spellSymbol))}`;
  const written = table.moves[from].find(({ labels }) => !isEmptySet(intersect(classes.setOf(labels), symbols)));
  const change = written ? `Changing the move ${move}` : `Adding a move ${move}`;
  const span = written?.line ?? table.states[from].declaration;
  return { span, state: from, to, message: `${change} would make the assertion hold.` };
}
