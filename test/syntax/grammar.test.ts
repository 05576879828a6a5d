// Holds the grammar's whole-file rule against the parser that takes one statement at a time.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { AstUtils, GrammarAST } from 'langium';
import { expect, test } from 'vitest';
import { FsaGrammar } from '../../src/syntax/generated/grammar';
import { Malformed } from '../../src/syntax/lower-names';
import { lowerStatement } from '../../src/syntax/lower-statement';
import { parseDocument, parseSource, statementParser } from '../../src/syntax/services';
import { ROOT } from '../support/product';

const grammar = FsaGrammar();
const KEYWORDS = [
  ...new Set(
    AstUtils.streamAllContents(grammar)
      .filter(GrammarAST.isKeyword)
      .map(({ value }) => value),
  ),
];
const WORDS = KEYWORDS.filter((keyword) => /^[a-z]+$/.test(keyword));
const TERMINALS = {
  NAME: ['p', 'q', '3', "q'", ...WORDS],
  QUOTED: ['"ab"'],
  JS_REGEX: ['/a*/'],
  TEXTBOOK_REGEX: ['$a$'],
  SIGN: [':', '<'],
};
const NUMERALS = ['Count', 'Digits'];

/** The tokens of one derivation from the grammar. `choose(n)` gives a number below n. */
function derive(element, choose, depth = 0) {
  const most = { '?': 1, '*': 2, '+': 2 }[element.cardinality];
  const least = element.cardinality === undefined || element.cardinality === '+' ? 1 : 0;
  const times = most === undefined || depth > 6 ? least : least + choose(most - least + 1);
  return Array.from({ length: times }, () => deriveOnce(element, choose, depth)).flat();
}

function deriveOnce(element, choose, depth) {
  const oneOf = (items) => items[choose(items.length)];
  switch (element.$type) {
    case 'Keyword':
      return [element.value];
    case 'Action':
      return [];
    case 'EndOfFile':
      return [';'];
    case 'Assignment':
      return derive(element.terminal, choose, depth);
    case 'Group':
      return element.elements.flatMap((part) => derive(part, choose, depth));
    case 'Alternatives':
      // The recursive choice is never the last.
      return derive(depth > 6 ? element.elements.at(-1) : oneOf(element.elements), choose, depth);
    default: {
      const rule = element.rule.ref;
      if (NUMERALS.includes(rule.name)) return ['2'];
      return rule.name in TERMINALS ? [oneOf(TERMINALS[rule.name])] : derive(rule.definition, choose, depth + 1);
    }
  }
}

const files = fc.infiniteStream(fc.noBias(fc.nat())).map((numbers) => {
  const entry = grammar.rules.find((rule) => rule.entry);
  const choose = (count) => numbers.next().value % count;
  return [1, 2].flatMap(() => derive(entry.definition, choose));
});

/** The declarations by the rule `File` in one go, or undefined if it refuses the text. */
function parseWhole(text) {
  const parser = statementParser();
  const { value, parserErrors } = parser.parseTokens(text, parser.scan(text).tokens, 'File');
  if (parserErrors.length > 0) return undefined;
  try {
    return value.declarations.map((node) => {
      if (node.$type !== 'Automaton') return lowerStatement(node, parser);
      return {
        ...lowerStatement(node.header, parser),
        end: node.$cstNode.end,
        closed: true,
        members: node.members.map((member) => lowerStatement(member, parser)),
      };
    });
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
}

function parseByStatement(text) {
  const { declarations, problems } = parseSource(text);
  return problems.length > 0 ? undefined : declarations;
}

test('whatever the whole-file rule derives is read the same, with semicolons or line breaks', () => {
  fc.assert(
    fc.property(files, (tokens) => {
      const text = tokens.join(' ');
      const whole = parseWhole(text);
      expect(whole, text).toBeDefined();
      expect(parseByStatement(text), text).toEqual(whole);
      expect(parseByStatement(text.replaceAll(';', '\n')), text).toEqual(whole);
    }),
    { numRuns: 300 },
  );
});

test('after a token is added or removed, the two still agree on whether it is a file', () => {
  fc.assert(
    fc.property(files, fc.nat(), fc.option(fc.constantFrom(...KEYWORDS, 'p'), { freq: 2 }), (tokens, place, added) => {
      const index = place % (tokens.length + 1);
      const text = (added ? tokens.toSpliced(index, 0, added) : tokens.toSpliced(index, 1)).join(' ');
      expect(parseByStatement(text), text).toEqual(parseWhole(text));
    }),
    { numRuns: 500 },
  );
});

test.each(['nfa over {}', 'nfa M over over { ; }', 'nfa M { start p,\n assert; accept p }'])(
  'a keyword is only a name in %j',
  (text) => expect(parseSource(text).problems).toEqual([]),
);

test("Langium's document has a File as its root, with the declarations in it", () => {
  const { value } = parseDocument('nfa M { start p }\nlet L = M\nassert L is empty').root;
  expect(value.$type).toBe('File');
  expect(value.declarations.map(({ $type }) => $type)).toEqual(['Automaton', 'LetDeclaration', 'Assertion']);
  expect(AstUtils.findRootNode(value.declarations[0].header.name)).toBe(value);
});

test("the colouring knows each of the grammar's words", () => {
  const colouring = fs.readFileSync(path.join(ROOT, 'syntaxes/fsa.tmLanguage.json'), 'utf8');
  const patterns = colouring
    .match(/"(?:match|begin)": ".*"/g)
    .join()
    .replaceAll(/\\\\./g, ' ')
    .replace('states?', 'state');
  expect(WORDS.filter((word) => !new RegExp(`\\b${word}\\b`).test(patterns))).toEqual([]);
});
