// Every regex literal in the project's own node_modules, against JavaScript's engine.

import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import ts from 'typescript';
import { trim } from '../../src/core/construct/restrict';
import { LimitError } from '../../src/core/limits';
import { parseRegExp } from '../../src/core/regex/parse-js';
import { regexToAutomaton } from '../../src/core/regex/to-automaton';
import { accepts } from '../../src/core/run';
import { UNICODE } from '../../src/core/symbols/alphabet';
import { orLimit } from '../../src/core/task';
import { budget, now, ROOT } from '../support/product';
import { member, nearMisses, wholeWord } from '../support/regex-words';
import { printTable, printTarget } from './measure';

const MEMBERS_TRIED = 8;

function literalsIn(folder) {
  const literals = new Set();
  const files = fs.readdirSync(folder, { recursive: true, withFileTypes: true });
  for (const entry of files.filter((file) => file.isFile() && /\.[cm]?js$/.test(file.name))) {
    const text = fs.readFileSync(path.join(entry.parentPath, entry.name), 'utf8');
    const nodes = [ts.createSourceFile(entry.name, text, ts.ScriptTarget.Latest)];
    while (nodes.length > 0) {
      const node = nodes.pop();
      if (ts.isRegularExpressionLiteral(node)) literals.add(node.text);
      node.forEachChild((child) => void nodes.push(child));
    }
  }
  return [...literals].sort();
}

/** Undefined for one that this Node is too old for. */
function regExpOf(literal) {
  const close = literal.lastIndexOf('/');
  try {
    return new RegExp(literal.slice(1, close), literal.slice(close + 1));
  } catch {
    return undefined;
  }
}

/** What becomes of a literal, and on how many words it was compared. */
function judge(regExp, random) {
  const { regex, problems } = parseRegExp(regExp);
  if (!regex) {
    return { outcome: problems.some(({ message }) => /backreference/.test(message)) ? 'backreference' : 'refused' };
  }
  const built = now(orLimit(regexToAutomaton(regex, UNICODE, budget)));
  if (built instanceof LimitError) return { outcome: 'refused' };
  const automaton = trim(built);
  const members = automaton.accepting.includes(1)
    ? Array.from({ length: MEMBERS_TRIED }, () => member(automaton, random))
    : [];
  // Without `u`, JavaScript takes a code point past U+FFFF for two symbols, and FSA for one.
  const isComparable = (word) => /[uv]/.test(regExp.flags) || !/[\u{10000}-\u{10ffff}]/u.test(word);
  const words = ['', 'a', '0', ' ', ...members.flatMap((word) => [word, ...nearMisses(word, random)])].filter(
    isComparable,
  );
  const native = wholeWord(regExp.source, regExp.flags);
  const disputed = words.find((word) => now(accepts(automaton, [...word])) !== native.test(word));
  if (disputed !== undefined) console.log(`${regExp} disagrees on ${JSON.stringify(disputed)}`);
  return { outcome: disputed === undefined ? 'agrees' : 'disagrees', words: words.length };
}

export function npmRegexes() {
  const numbers = fc.sample(fc.noBias(fc.nat()), { numRuns: 100_003, seed: 7 });
  let drawn = 0;
  const random = (count) => numbers[drawn++ % numbers.length] % count;
  const regExps = literalsIn(path.join(ROOT, 'node_modules')).map(regExpOf).filter(Boolean);
  const results = regExps.map((regExp) => judge(regExp, random));
  const count = (wanted) => results.filter(({ outcome }) => outcome === wanted).length;
  const words = results.reduce((sum, result) => sum + (result.words ?? 0), 0);
  printTable(
    'Regex literals in node_modules',
    ['Literals', 'With backreferences', 'Refused', 'Words compared'],
    [[results.length, count('backreference'), count('refused'), words].map(String)],
  );
  printTarget(
    'refused, in percent of those without backreferences',
    (100 * count('refused')) / (results.length - count('backreference')),
    1,
  );
  printTarget('disagreements', count('disagrees'), 0);
}
