import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { startClient } from '../support/lsp-client';
import { example, problemsOf } from '../support/product';

let client;
beforeAll(async () => {
  client = await startClient();
});

const WHOLE = { start: { line: 0, character: 0 }, end: { line: 9999, character: 0 } };

async function hover(marked) {
  const file = await client.open(marked).settled();
  const answer = await file.request('hover');
  return answer?.contents.value;
}

describe('hover', () => {
  test('on a state: its comment, role, moves and words', async () => {
    expect(
      await hover('nfa M {\n start p\n // Seen *one* <b>.\n accept q‸\n p -> q on a, b\n q -> r on ε\n r -> q on c\n}'),
    ).toBe(
      '**accepting state** `q` of `M`\n\nSeen \\*one\\* \\<b\\>.\n\n- on `ε` → `r`\n\nShortest word that reaches it: `"a"`  \nShortest word accepted from it: `""` (the empty word)',
    );
  });

  test('on a useless state: why there is no word', async () => {
    expect(await hover('nfa M { start p; accept p; ‸x -> x on a }')).toMatch(
      /Unreachable:\*\* it is not a start state, and no other state leads to it.*\n.*Dead:\*\* it does not accept, and there is no way out/,
    );
  });

  test('on an automaton: kind, size, minimal size and first words', async () => {
    expect(await hover(example('tour').replace('nfa Third', 'nfa Thi‸rd'))).toBe(
      '**NFA** `Third` over `{0, 1}`\n\nBinary words with a 1 in the third place from the end.\n\n' +
        '4 states · 7 transitions  \nMinimal DFA: 8 states  \nFirst words: `"100"`, `"101"`, `"110"`, `"111"`, `"0100"`, `"0101"`, …',
    );
    expect(await hover('let L = "a"\nassert ‸L is finite')).toContain(
      'Minimal DFA: 3 states, one is the trap  \nAll its words: `"a"`',
    );
  });

  test('names stay text', async () => {
    expect(await hover('nfa M { start ‸"</script>`[x](y)"; accept q; "</script>`[x](y)" -> q on "<" }')).toContain(
      '``"</script>`[x](y)"``',
    );
  });

  test.each([
    ['let L = ‸trim("a")', 'accepting path'],
    ['nfa M over {a} { start p; p -> p on ‸else }', 'no other line'],
    ['‸assert "a" is finite', 'holds'],
    ['regex R over ‸ascii = /a/', '128 code points'],
  ])('%s', async (marked, words) => {
    expect(await hover(marked)).toContain(words);
  });
});

describe('completion', () => {
  const labels = async (marked, params?) =>
    (await client.open(marked).request('completion', params)).items.map(({ label }) => label);
  const inM = (line) => `alphabet S = {a, b, c}\ndfa M over S {\n start p\n accept q\n p -> q on a\n ${line}\n}`;

  test.each([
    [inM('p -> p on ‸'), ['b', 'c', 'a', 'any', 'else', 'Σ']],
    [inM('p -> p on c, ‸'), ['b', 'a', 'any', 'else', 'Σ']],
    [inM('p -> ‸'), ['p', 'q']],
    [inM('p -> q ‸'), ['on']],
    [inM('q ‸'), ['->']],
    [inM('‸'), ['p', 'q', 'transition', 'start', 'accept', 'states', 'trap', 'layout', 'bend']],
    [inM('accept q,\n  ‸'), ['p', 'q']],
    [inM('// a comm‸'), []],
    ['nfa M { start q0; q0 -> ‸ }', ['q0', 'q1']],
    ['nfa M { start p; p -> p on ep‸ }', ['ε', 'any', 'else', 'Σ']],
    ['alphabet S = {a}\nnfa M over ‸', ['S', '{0, 1}', 'ascii', 'unicode']],
    ['nfa M ‸', ['over']],
    ['nfa ‸', []],
    ['let L = "a"\nassert L ‸', ['==', 'accepts', 'rejects', '!=', '<=', 'is', 'has', 'isomorphic']],
    ['let L = "a"\nassert L is ‸', ['empty', 'finite', 'universal', 'deterministic', 'minimal', 'not']],
    ['hom h = {}\nlet K = "a"\nlet L = image(‸)', ['h']],
    ['let L = [coin]\nassert L accepts [‸]', ['coin']],
    ['let L = "a‸"', []],
  ])('%j', async (marked, expected) => expect(await labels(marked)).toEqual(expected));

  test('an expression takes other names, functions and signs', async () => {
    const offered = await labels('let K = "a"\nlet L = K | m‸');
    expect(offered[0]).toBe('K');
    expect(offered).not.toContain('L');
    expect(offered).toEqual(expect.arrayContaining(['minimize', 'ε', 'Σ', '∅']));
  });

  test.each([
    ['regex R = $a + \\eps‸$', 'ε', 'regex R = $a + ε$'],
    ['regex R = $aSig‸*$', 'Σ', 'regex R = $aΣ*$'],
    ['regex R = $ab‸', '∅', 'regex R = $ab∅'],
  ])('signs without a special keyboard: %s', async (marked, label, after) => {
    const file = client.open(marked);
    const { items } = await file.request('completion');
    const { textEdit } = items.find((item) => item.label === label);
    expect(file.after([textEdit])).toBe(after);
  });

  test('a space opens the list only where something must follow', async () => {
    const bySpace = { context: { triggerKind: 2, triggerCharacter: ' ' } };
    expect(await labels(inM('p -> ‸'), bySpace)).toEqual(['p', 'q']);
    expect(await labels(inM('p -> q ‸'), bySpace)).toEqual([]);
  });

  test('every snippet parses, also as plain text for a client without snippets', async () => {
    const file = (await startClient({ capabilities: {} })).open('‸');
    const snippets = (await file.request('completion')).items.filter(({ kind }) => kind === 15);
    expect(snippets).toHaveLength(7);
    for (const { textEdit } of snippets) {
      expect(problemsOf(textEdit.newText).filter((problem) => !problem.startsWith('missing-transition'))).toEqual([]);
    }
  });
});

describe('navigation and rename', () => {
  const text =
    'alphabet S = {a, b}\nnfa M over S {\n  start p\n  states p, q\n  accept q\n  p -> q on a\n}\nnfa N { start p; accept p; p -> p on a }\nassert M | "ab" == /a[b]?/ | $\\epsilon a$';
  const at = (needle) => client.open(text.replace(needle.replace('‸', ''), () => needle));
  const lines = (found) => found.map(({ range }) => range.start.line + 1);
  const renamed = async (needle, newName) => {
    const file = at(needle);
    return file.after(await file.request('rename', { newName }));
  };

  test.each([
    ['‸p -> q', [4], [3, 4, 6]],
    ['over ‸S', [1], [1, 2]],
    ['assert ‸M', [2], [2, 9]],
    ['q on ‸a', [1], [1, 6, 9, 9, 9]],
  ])('%s', async (needle, declaration, uses) => {
    const file = at(needle);
    expect(lines(await file.request('definition'))).toEqual(declaration);
    expect(lines(await file.request('references', { context: { includeDeclaration: true } }))).toEqual(uses);
    expect(lines(await file.request('references', { context: { includeDeclaration: false } }))).toHaveLength(
      uses.length - 1,
    );
    expect(lines(await file.request('documentHighlight'))).toEqual(uses);
  });

  test('a state is renamed in its own automaton, with quotes where needed', async () => {
    expect(await renamed('‸p -> q', 'p,1')).toBe(
      text.replace('start p\n', 'start "p,1"\n').replace('states p', 'states "p,1"').replace('p -> q', '"p,1" -> q'),
    );
  });

  test('a symbol is renamed in labels, words and regexes', async () => {
    const after = await renamed('{‸a, b}', '+');
    expect([after.split('\n')[0], ...after.split('\n').slice(5)]).toEqual([
      'alphabet S = {"+", b}',
      '  p -> q on "+"',
      '}',
      'nfa N { start p; accept p; p -> p on a }',
      'assert M | "+b" == /\\+[b]?/ | $\\epsilon \\+$',
    ]);
    const file = client.open('let L = "‸ab" | $a*$');
    expect(file.after(await file.request('rename', { newName: 'any' }))).toBe('let L = ["any", b] | $"any"*$');
  });

  test('alphabets and languages are renamed everywhere', async () => {
    expect(await renamed('over ‸S', 'Σ1')).toEqual(text.replace(/\bS\b/g, 'Σ1'));
    expect(await renamed('assert ‸M', 'Mine')).toEqual(text.replace(/\bM\b/g, 'Mine'));
  });

  test.each([
    ['‸p -> q', 'q', 'already has a state'],
    ['assert ‸M', 'S', 'already used'],
    ['assert ‸M', 'a b', 'only letters'],
    ['{‸a, b}', 'b', 'already a symbol'],
    ['{‸a, b}', 'coin', 'between slashes'],
  ])('renaming %s to %s is refused', (needle, newName, words) =>
    expect(renamed(needle, newName)).rejects.toThrow(words),
  );

  test('a rename that a broken line would miss is refused', async () => {
    await expect(client.open('nfa M { start ‸p\n p -> \n}').request('rename', { newName: 'x' })).rejects.toThrow(
      'Line 2 has a syntax error',
    );
    for (const literal of ['== /a*(/', 'accepts "aa']) {
      await expect(
        client.open(`nfa M { start p; p -> p on ‸a }\nassert M ${literal}`).request('rename', { newName: 'x' }),
      ).rejects.toThrow('Line 2 has a syntax error');
    }
  });
});

describe('structure', () => {
  const text =
    '// one\n// two\nnfa M {\n  start p\n  accept q\n  p -> q, d on a\n}\nlet L = ~M\nlet K = trim(M)\nassert L is empty\nassert M is finite';

  test('outline and folding', async () => {
    const file = client.open(text);
    const outline = await file.request('documentSymbol');
    expect(outline.map(({ name }) => name)).toEqual(['M', 'L', 'K', 'L is empty', 'M is finite']);
    expect(outline[0].children.map(({ name, detail }) => `${name} ${detail}`)).toEqual([
      'p start',
      'q accepting',
      'd ',
    ]);
    expect(await file.request('foldingRange')).toEqual([
      { startLine: 0, endLine: 1, kind: 'comment' },
      { startLine: 2, endLine: 5 },
    ]);
  });

  test('semantic tokens mark start, accepting and dead states', async () => {
    const { data } = await client.open(text).request('semanticTokens/full');
    const { tokenTypes, tokenModifiers } = client.initialized.capabilities.semanticTokensProvider.legend;
    const tokens = Array.from({ length: data.length / 5 }, (_, index) => {
      const [type, bits] = data.slice(5 * index + 3, 5 * index + 5);
      const modifiers = tokenModifiers.filter((name, bit) => name !== 'declaration' && bits & (1 << bit));
      return [tokenTypes[type], ...modifiers].join('.');
    });
    expect(tokens.slice(0, 7)).toEqual([
      'class',
      'variable.start',
      'variable.accepting',
      'variable.start',
      'variable.accepting',
      'variable.dead',
      'string',
    ]);
  });

  test("inlay hints give a let's size and an assertion's verdict", async () => {
    const file = await client.open(text).settled();
    const hints = await file.request('inlayHint', { range: WHOLE });
    expect(hints.map(({ label }) => label)).toEqual(['minimal DFA: 3 states', '2 states', '✗ ""', '✓ holds']);
  });

  test.each([
    ['/0101/ is empty', '✗ "0101"', '"0101" is in /0101/.'],
    ['/0{20}/ is empty', `✗ "${'0'.repeat(13)}…`, `"${'0'.repeat(20)}" is in /0{20}/.`],
    ['minimize(/0/) has 1 state', '✗ fails', 'minimize(/0/) has 3 states (one is the trap), not 1.'],
  ])('the hint for `%s` is short, and its tooltip says the rest', async (claim, label, tooltip) => {
    const file = await client.open(`assert ${claim}`).settled();
    expect(await file.request('inlayHint', { range: WHOLE })).toMatchObject([{ label, tooltip }]);
  });

  test('lenses offer the preview, the conversions and a replay', async () => {
    const file = await client.open(text).settled();
    const lenses = await file.request('codeLens');
    const titlesOn = (line) =>
      lenses.filter(({ range }) => range.start.line === line).map(({ command }) => command.title);
    expect(titlesOn(2)).toEqual(['Preview', 'Determinize', 'Minimize', 'Derive regex']);
    expect(titlesOn(9)).toEqual(['Replay ""']);
  });

  test('signature help follows the argument', async () => {
    expect(await client.open('let L = image(h, trim([a, b]) | ‸').request('signatureHelp')).toMatchObject({
      signatures: [{ label: 'image(h, A)' }],
      activeParameter: 1,
    });
  });

  test.each([
    ['let L over {a, b} = shuffle({ x y | x, y in "a"* ‸', 'shuffle(A, B)', 0],
    ['let L over {a, b} = shuffle({ x y | x, y in "a"* }, ‸', 'shuffle(A, B)', 1],
    ['let L over {a, b} = shuffle({ w | count(w, ‸', 'count(w, "01")', 1],
  ])("a description's own commas begin no argument: %s", async (text, label, activeParameter) => {
    expect(await client.open(text).request('signatureHelp')).toMatchObject({
      signatures: [{ label }],
      activeParameter,
    });
  });

  test("formatting uses the editor's indentation", async () => {
    const file = client.open('nfa M{\nstart p}');
    expect(file.after(await file.request('formatting', { options: { tabSize: 4, insertSpaces: false } }))).toBe(
      'nfa M {\n\tstart p }\n',
    );
  });
});

test('no request throws anywhere in half-typed text', async () => {
  const methods = [
    'hover',
    'completion',
    'definition',
    'references',
    'prepareRename',
    'signatureHelp',
    'documentSymbol',
    'foldingRange',
    'semanticTokens/full',
    'codeLens',
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom('algebra', 'mistakes'),
      fc.nat(1500),
      fc.nat(12),
      fc.constantFrom('', '(', '"', '$', '\n', ' ', '{', ';', '}', '['),
      async (name, at, cut, extra) => {
        const file = client.open(`${example(name).slice(0, at)}${extra}‸${example(name).slice(at + cut)}`);
        const answers = await Promise.all([
          ...methods.map((method) => file.request(method)),
          file.actions(),
          file.query('view', { cursor: file.position, follow: true }),
        ]);
        expect(answers.at(-1).value).toBeDefined();
        await client.connection.sendNotification('textDocument/didClose', { textDocument: { uri: file.uri } });
      },
    ),
  );
});
