// The constructions on two automata: the product, and the renaming that makes them isomorphic.

import { align } from '../core/align';
import { isDeterministic, targetsOn, type Automaton } from '../core/automaton';
import { range } from '../core/collections';
import { findIsomorphism } from '../core/decide/isomorphism';
import { counted } from '../core/describe';
import { DEFAULT_BUDGET } from '../core/limits';
import { pairName } from '../core/names';
import { runToEnd } from '../core/task';
import { asCompleteDfa } from './as-dfa';
import { recordRows } from './row-by-row';
import { say, sayList, type Sentence } from './sentence';
import { checkExplainable, MOST_ROWS_EXPLAINED, nameOf, StepRecorder, type Worked } from './steps';
import { automatonOfRows, edgesOn, type Row } from './textbook-definitions';

export interface Named {
  readonly name: string;
  readonly automaton: Automaton;
}

export type ProductOperation = 'intersection' | 'union' | 'difference';

const OPERATIONS = {
  intersection: {
    sign: '∩',
    accepts: (left: boolean, right: boolean) => left && right,
    rule: say`accept on both sides`,
  },
  union: {
    sign: '∪',
    accepts: (left: boolean, right: boolean) => left || right,
    rule: say`accept on at least one side`,
  },
  difference: {
    sign: '−',
    accepts: (left: boolean, right: boolean) => left && !right,
    rule: say`accept on the left and not on the right`,
  },
};

/** The product of two automata, a row at a time. */
export function explainProduct(first: Named, second: Named, operation: ProductOperation): Worked {
  const { sign, accepts, rule } = OPERATIONS[operation];
  const operands = [first, second];
  const prepared = align(
    operands.map(({ automaton }) => automaton),
    DEFAULT_BUDGET,
  ).map((automaton, side) => asCompleteDfa(automaton, operands[side].name));
  const sides = prepared.map(({ dfa }) => dfa);
  const labels = range(sides[0].classes.count);
  const pairs = [sides.map(({ starts }) => starts[0])];
  const numberOf = (pair: number[]): number => {
    const found = pairs.findIndex(([p, q]) => p === pair[0] && q === pair[1]);
    if (found >= 0) return found;
    pairs.push(pair);
    checkExplainable(pairs.length, MOST_ROWS_EXPLAINED, 'pairs');
    return pairs.length - 1;
  };
  const rows: Row[] = [];
  for (const [p, q] of pairs) {
    rows.push({
      name: pairName(sides[0].nameOf(p), sides[1].nameOf(q)),
      accepting: accepts(sides[0].accepting[p] === 1, sides[1].accepting[q] === 1),
      targets: labels.map((label) => [numberOf([targetsOn(sides[0], p, label)[0], targetsOn(sides[1], q, label)[0]])]),
    });
  }
  const dfa = automatonOfRows(sides[0], rows);

  const title = `${first.name} ${sign} ${second.name}`;
  const recorder = new StepRecorder(`Product for ${title}`);
  const diagrams = sides.map((side) => recorder.automaton(side));
  const preparations = prepared.flatMap((side) => side.preparations);
  const lead = preparations.length > 0 ? say`After ${sayList(preparations)}, the` : say`The`;
  recordRows(recorder, {
    dfa,
    title,
    opening: say`${lead} product runs both side by side, starting in the pair ${nameOf(dfa, 0)}.`,
    acceptanceRule: rule,
    sources: (row, stage) =>
      sides.map((side, index) => {
        const states = row === undefined ? [] : [pairs[row][index]];
        return {
          title: prepared[index].title,
          diagram: diagrams[index],
          lit: { states, edges: stage === 'moved' ? labels.flatMap((label) => edgesOn(side, states, label)) : [] },
        };
      }),
  });
  return recorder.finish(dfa);
}

/** The renaming that turns one automaton into the other, pair by pair, if there is one. */
export function explainIsomorphism(first: Named, second: Named): Worked<Int32Array | undefined> {
  const left = first.automaton;
  const right = second.automaton;
  checkExplainable(Math.max(left.size, right.size));
  const partners = runToEnd(findIsomorphism(left, right, DEFAULT_BUDGET));
  const recorder = new StepRecorder(`Matching ${first.name} with ${second.name}`);
  const figures = [first, second].map(({ name, automaton }) => ({
    title: name,
    diagram: recorder.automaton(automaton),
  }));
  if (!partners) {
    const reason = whyNotIsomorphic(left, right);
    recorder.step({ sentence: say`${first.name} and ${second.name} are not isomorphic: ${reason}.`, figures });
    return recorder.finish(undefined);
  }
  const states = range(left.size);
  const index = recorder.table({
    header: [first.name, second.name],
    rows: states.map((state) => [nameOf(left, state), nameOf(right, partners[state])]),
  });
  const renaming = states.map((state) => `${nameOf(left, state)} ↦ ${nameOf(right, partners[state])}`);
  const numbers = states.map((state) => String(state + 1));
  recorder.step({
    sentence: say`They are isomorphic, by ${sayList(renaming)}: partners agree on starting, accepting and every move.`,
    figures: [
      { ...figures[0], badges: numbers },
      {
        ...figures[1],
        badges: states.map((state) => numbers[partners.indexOf(state)]),
        origins: states.map((state) => [partners.indexOf(state)]),
      },
    ],
    table: { index },
  });
  return recorder.finish(partners);
}

function whyNotIsomorphic(left: Automaton, right: Automaton): Sentence {
  if (left.size !== right.size) return say`one has ${[counted(left.size, 'state')]} and the other ${right.size}`;
  if (isDeterministic(left) !== isDeterministic(right)) return say`only one of them is deterministic`;
  return say`no renaming of states keeps every start, accepting state and move`;
}
