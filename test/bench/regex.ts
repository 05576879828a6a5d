import fs from 'node:fs';
import path from 'node:path';
import { CharSet, JS, NFA } from 'refa';
import { minimize } from '../../src/core/construct/minimize';
import { findDifference } from '../../src/core/decide/compare';
import { deriveRegex } from '../../src/core/derive/derive-regex';
import { printPattern } from '../../src/core/regex/notation';
import { parseJsRegex } from '../../src/core/regex/parse-js';
import { regexToAutomaton } from '../../src/core/regex/to-automaton';
import { automatonOf, budget, build, CORPUS, hasCorpus, now, ROOT } from '../support/product';
import { regexSize } from '../support/regex-size';
import { agree, geometricMean, median, printTable, printTarget, timed } from './measure';

function refaSize({ states, start, accept, transitions }) {
  if (start.length > 1 || transitions.some(([, symbol]) => symbol === null)) return undefined;
  const nfa = NFA.empty({ maxCharacter: 0xffff }, NFA.nodeFactory);
  const nodes = new Map(
    states.map((state) => [state, state === start[0] ? nfa.initial : NFA.nodeFactory.createNode()]),
  );
  for (const [from, symbol, to] of transitions) {
    nodes.get(from).link(nodes.get(to), CharSet.fromCharacter(0xffff, symbol.charCodeAt(0)));
  }
  for (const state of accept) nfa.finals.add(nodes.get(state));
  return regexSize(JS.toLiteral(nfa.toRegex({ maxNodes: Infinity }), { flags: { ignoreCase: false } }).source);
}

export function regexes() {
  if (!hasCorpus) return console.log('\nThe sizes of regexes are skipped without ../shared.');
  const results = JSON.parse(fs.readFileSync(path.join(CORPUS, 'regex-size.json'), 'utf8')).map((json) => {
    const automaton = build(json);
    const { alphabet } = automaton.classes;
    const derive = () => printPattern(now(deriveRegex(automaton, budget)), 'js', alphabet, budget);
    const { value: pattern, ms } = timed(derive);
    agree(json.name, pattern, derive());
    const rebuilt = now(regexToAutomaton(parseJsRegex(pattern).regex, alphabet, budget));
    agree(json.name, now(findDifference(rebuilt, automaton, budget)), undefined);
    const ratio = (size) => size && size / json.bestPeer;
    return { ms, ours: ratio(regexSize(pattern)), refa: ratio(refaSize(json)) };
  });
  const mean = (tool) => geometricMean(results.map((result) => result[tool]).filter(Boolean));
  const delays = results.map(({ ms }) => ms);
  printTable(
    "Size of a derived regex over the best peer's",
    ['Automata', 'FSA', 'refa', 'Median (ms)', 'Slowest (ms)'],
    [[String(results.length), mean('ours'), mean('refa'), median(delays), Math.max(...delays)]],
  );
  printTarget('geometric mean', mean('ours'), 0.78);
  printTarget('median time (ms)', median(delays), 100);
}

export function usualRegexes() {
  const usual = fs.readFileSync(path.join(ROOT, 'test/core/usual-regexes.txt'), 'utf8').trim().split('\n');
  const results = usual.map((written) => {
    const minimal = now(minimize(automatonOf(`regex R = /${written}/`, 'R'), budget));
    const { value, ms } = timed(() =>
      printPattern(now(deriveRegex(minimal, budget)), 'js', minimal.classes.alphabet, budget),
    );
    return { ms, ratio: value.length / written.length };
  });
  const ratios = results.map(({ ratio }) => ratio);
  console.log("\n### Length of a derived regex over the usual one's\n");
  printTarget('geometric mean', geometricMean(ratios), 1);
  printTarget('more than a fifth longer', ratios.filter((ratio) => ratio > 1.2).length, usual.length / 10);
  printTarget('median time (ms)', median(results.map(({ ms }) => ms)), 100);
}
