import type { Automaton } from '../core/automaton';
import { describeSize } from '../core/describe';
import { say } from './sentence';
import { checkExplainable, StepRecorder, type Figure, type Worked } from './steps';

const METHODS = {
  union: 'a new start state leads by ε into each operand',
  concat: 'ε-moves lead from the accepting states of each operand to the start of the next',
  '*': 'a new start state accepts the empty word, since the old one may be entered again in mid-word, and ε-moves lead from each accepting state back to the old start',
  '+': 'ε-moves lead from each accepting state back to the old start',
  '?': 'a new start state accepts the empty word and leads into the operand by ε',
  power: 'that many copies are concatenated',
  intersection: 'the product runs the operands side by side, and a pair accepts when both of its states do',
  difference: 'the product runs the left operand beside the complement of the right',
  description: 'follow each part of the condition with a small machine, run them in step, and minimize',
  complement: 'the operand is made a complete DFA first, and only then are accepting and rejecting states swapped',
  reverse: 'every move is turned round, and start and accepting states change places',
  prefixes: 'every state from which an accepting state can be reached now accepts',
  suffixes: 'every reachable state becomes a start state',
  substrings: 'every reachable state becomes a start state, and every state that can still reach acceptance accepts',
  subsequences: 'every move gains an ε-move beside it, which skips its symbol',
  rotations: 'for each state, one copy reads from there to acceptance, and a second from the start back to there',
  shuffle: 'a state is a pair of states, and each move advances just one of the two',
  leftQuotient: 'the start states are those that a word of the second operand leads to',
  rightQuotient: 'a state accepts if a word of the second operand leads from it to acceptance',
  image: "every move becomes a chain that spells its symbol's value",
  preimage: 'the states stay, and each symbol moves as its value would',
  determinize: 'the subset construction makes a state of each reachable set of states',
  minimize: 'states that no word tells apart are merged',
  removeEpsilon: 'each move becomes δ*, which takes in the ε-moves before and after it',
  trim: 'the states that lie on no accepting path are dropped',
  complete: 'every missing move is sent to a trap',
  word: 'a chain of states spells the word',
  regex: 'the regex is turned into an NFA',
  language: 'its machine is used as it is',
};

export type Operation = keyof typeof METHODS;

/** One part of an expression with its machine. */
export interface Part {
  readonly text: string;
  readonly operation: Operation;
  readonly automaton: Automaton;
  readonly operands: readonly Part[];
}

const MOST_PARTS = 50;
const MOST_OPERANDS_DRAWN = 2;

/** How the machine of an expression is put together by the closure constructions, innermost first. */
export function explainConstruction(parts: readonly Part[], name: string): Worked {
  checkExplainable(parts.length, MOST_PARTS, 'parts');
  const recorder = new StepRecorder(`Building ${name}`);
  const figures = new Map<Part, Figure>();
  for (const part of new Set(parts.flatMap((outer) => [...outer.operands, outer]))) {
    checkExplainable(part.automaton.size);
    figures.set(part, { title: part.text, diagram: recorder.automaton(part.automaton) });
  }
  const index = recorder.table({
    header: ['Part', 'Machine'],
    rows: parts.map(({ text, automaton }) => [text, describeSize(automaton)]),
  });
  for (const [row, part] of parts.entries()) {
    const operands = part.operands.length <= MOST_OPERANDS_DRAWN ? part.operands : [];
    recorder.step({
      sentence: say`For ${part.text}, ${[METHODS[part.operation]]}.`,
      figures: [...operands, part].map((shown) => figures.get(shown)!),
      table: { index, rows: row + 1, lit: [row] },
    });
  }
  return recorder.finish(parts[parts.length - 1].automaton);
}
