import fs from 'node:fs';
import path from 'node:path';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { beforeAll, expect, test } from 'vitest';
import { example, ROOT } from '../support/product';

let registry;

beforeAll(async () => {
  await oniguruma.loadWASM(fs.readFileSync(path.join(ROOT, 'node_modules/vscode-oniguruma/release/onig.wasm')));
  const files = { 'source.fsa': 'fsa', 'markdown.fsa.codeblock': 'markdown' };
  registry = new textmate.Registry({
    onigLib: Promise.resolve({
      createOnigScanner: (patterns) => new oniguruma.OnigScanner(patterns),
      createOnigString: (text) => new oniguruma.OnigString(text),
    }),
    loadGrammar: async (scope) =>
      JSON.parse(fs.readFileSync(path.join(ROOT, `syntaxes/${files[scope]}.tmLanguage.json`), 'utf8')),
  });
});

/** Each coloured piece as `text:scope`, by the first two parts of its innermost scope. */
async function colours(text, scope = 'source.fsa') {
  const grammar = await registry.loadGrammar(scope);
  let state = textmate.INITIAL;
  const pieces = text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(
      ({ startIndex, endIndex, scopes }) =>
        `${line.slice(startIndex, endIndex).trim()}:${scopes.at(-1).split('.').slice(0, 2).join('.')}`,
    );
  });
  return {
    pieces: pieces.filter((piece) => !/^:|:(source|meta|markup|markdown)\./.test(piece)).join(' '),
    depth: state.depth,
  };
}

test.each([
  [
    'partial dfa M over Bits {\n  start q0 // here\n}',
    'partial dfa:storage.type M:entity.name over:keyword.control Bits:entity.name start:keyword.other q0:variable.other // here:comment.line',
  ],
  [
    'nfa M { start start; trap -> on on on, ε }',
    'nfa:storage.type M:entity.name start:keyword.other start:variable.other trap:variable.other ->:keyword.operator on:variable.other on:keyword.control on:string.unquoted ε:constant.language',
  ],
  [
    'nfa M {\n p → q₁, on on a..z,\n  any\n accept p\n}',
    'nfa:storage.type M:entity.name p:variable.other →:keyword.operator q₁:variable.other on:variable.other on:keyword.control a:string.unquoted ..:keyword.operator z:string.unquoted any:constant.language accept:keyword.other p:variable.other',
  ],
  [
    'nfa M {\n p ->\nlet L = ~M',
    'nfa:storage.type M:entity.name p:variable.other ->:keyword.operator let:storage.type L:entity.name =:keyword.operator ~:keyword.operator M:entity.name',
  ],
  [
    'assert trim(M) has 3 states',
    'assert:keyword.control trim:entity.name M:entity.name has:keyword.control 3:constant.numeric states:keyword.control',
  ],
  [
    'assert /[/]a+/ == $a+Σ$',
    'assert:keyword.control /:string.regexp [/]:constant.other a:string.regexp +:keyword.operator /:string.regexp ==:keyword.operator $:string.regexp a:string.regexp +:keyword.operator Σ:constant.language $:string.regexp',
  ],
  [
    'alphabet A = {in}\nlet L = { w | len(w) is odd } & odd',
    'alphabet:storage.type A:entity.name =:keyword.operator in:string.unquoted let:storage.type L:entity.name =:keyword.operator w:variable.parameter |:keyword.operator len:entity.name w:variable.parameter is:keyword.control odd:keyword.control &:keyword.operator odd:entity.name',
  ],
])('%j', async (text, expected) => expect((await colours(text)).pieces).toBe(expected));

test.each(['algebra', 'conversions', 'descriptions', 'mistakes'])(
  'nothing is left open at the end of %s.fsa',
  async (name) => expect((await colours(example(name))).depth).toBe(1),
);

test('a fenced block in Markdown is coloured, and ends at its fence', async () => {
  const { pieces, depth } = await colours('let it be\n```fsa\nnfa M {\n```\nlet it be', 'markdown.fsa.codeblock');
  expect([pieces, depth]).toEqual([
    '```:punctuation.definition fsa:fenced_code.block nfa:storage.type M:entity.name ```:punctuation.definition',
    1,
  ]);
});
