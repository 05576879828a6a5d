// Run in a process of its own for each tool and workload.
// Prints the best time of determinize + minimize, and the states without the trap.
import fs from 'node:fs';
import { CharSet, DFA, NFA } from 'refa';
import { minimalTrimDfa } from '../../src/core/construct/minimize';
import { DEFAULT_BUDGET } from '../../src/core/limits';
import { runToEnd } from '../../src/core/task';
import { readAtt } from '../../src/formats/att-read';
import { timed, times } from './measure';

const [tool, file, runs] = process.argv.slice(2);
const text = fs.readFileSync(file, 'utf8');

function ours() {
  const { automaton } = readAtt(text, { budget: DEFAULT_BUDGET, warn: () => undefined });
  return () => runToEnd(minimalTrimDfa(automaton, DEFAULT_BUDGET)).size;
}

function refa() {
  const nfa = NFA.empty({ maxCharacter: 255 }, NFA.nodeFactory);
  const nodes = [nfa.initial];
  const node = (state) => {
    nodes[state] ??= NFA.nodeFactory.createNode();
    return nodes[state];
  };
  for (const line of text.trim().split('\n')) {
    const [from, to, symbol] = line.split('\t').map(Number);
    if (to === undefined) nfa.finals.add(node(from));
    else node(from).link(node(to), CharSet.fromCharacter(255, symbol));
  }
  return () => {
    const dfa = DFA.fromFA(nfa, DFA.nodeFactory);
    dfa.minimize();
    return dfa.countNodes();
  };
}

const operate = { ours, refa }[tool]();
const results = times(Number(runs), () => timed(operate));
console.log(Math.min(...results.map(({ ms }) => ms)), results[0].value);
