// Short ways for tests to build automata, check text and compare the results.

import assert from 'node:assert';
import fs from 'node:fs';
import path from 'node:path';
import { checkSource } from '../../src/checker/check';
import { allDiagnostics } from '../../src/checker/deep-checks';
import { DEFAULT_BUDGET } from '../../src/core/limits';
import { runToEnd } from '../../src/core/task';
import { fromJson, toJson } from '../../src/formats/json';
import { parseSource } from '../../src/syntax/services';
import { firstWitness } from './oracle';

export const budget = DEFAULT_BUDGET;
export const now = runToEnd;
export const ROOT = path.resolve(import.meta.dirname, '../..');
export const CORPUS = path.resolve(ROOT, '../shared/corpus');
/** Other people's files are kept beside the project, so their tests are skipped without them. */
export const hasCorpus = fs.existsSync(CORPUS);

export const build = (json) => fromJson(json, { budget, warn: () => undefined }).automaton;
export const plain = (automaton) => toJson({ automaton });
export const example = (name) => fs.readFileSync(path.join(ROOT, 'examples', `${name}.fsa`), 'utf8');

export const modelOf = (text, options?) => checkSource(parseSource(text), options);
export const diagnosticsOf = (text, options?) => now(allDiagnostics(modelOf(text, options)));
export const problemsOf = (text, options?) =>
  diagnosticsOf(text, options)
    .filter(({ severity }) => severity === 'error' || severity === 'warning')
    .map(({ code, message }) => `${code}: ${message}`);
export const automatonOf = (text, name) => now(modelOf(text).byName.get(name).value.automaton());

export function expectSameLanguage(automaton, json) {
  assert.deepStrictEqual({ differsOn: firstWitness(plain(automaton), json) }, { differsOn: undefined });
}

/** What makes two automata the same, in an order that does not matter. */
export function shapeOf(automaton) {
  const { alphabet, states, start, accept, transitions } = plain(automaton);
  const sorted = (list) => list.map((item) => JSON.stringify(item)).sort();
  return {
    alphabet: sorted(alphabet),
    states: sorted(states),
    start: sorted(start),
    accept: sorted(accept),
    transitions: sorted(transitions),
  };
}

export const namesOf = (automaton, states) => [...states].map((state) => automaton.nameOf(state)).sort();

export function stateOf(automaton, name) {
  return plain(automaton).states.indexOf(name);
}

export function nthFromEnd(n, name = 'N') {
  const chain = Array.from({ length: n - 1 }, (_, index) => `  q${index + 1} -> q${index + 2} on 0, 1\n`).join('');
  return `nfa ${name} over {0, 1} {\n  start q0\n  accept q${n}\n  q0 -> q0 on 0, 1\n  q0 -> q1 on 1\n${chain}}\n`;
}
