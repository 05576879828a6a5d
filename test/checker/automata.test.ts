import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeFsa } from '../../src/formats/fsa';
import { applyEdits } from '../../src/syntax/spans';
import { check, checkFix, fixTitles } from '../support/annotated';
import { anyAutomata } from '../support/arbitraries';
import { automatonOf, build, diagnosticsOf, expectSameLanguage, plain } from '../support/product';

describe('what may be written', () => {
  test.each([
    'dfa M { start start; accept accept; trap trap; start -> accept on on }',
    'nfa M { initial constructor; final __proto__; constructor → __proto__ on toString }',
    "nfa M { start start1; accept startÄ; start1 -> startÄ, q₁ on a; q₁ -> q' on b; q' -> startÄ on eps }",
    'nfa M { states "a", 1, 01\n start a; accept "1"; a -> 01 on x; 01 -> 1 on "x" }',
    'nfa M { start e\u0301tat; accept état }',
    'nfa M\n{\n start p\n accept q\n p -> q on a,\n   b, /* c */ d..f // and more\n}',
    'nfa M over {\n a,\n b,\n} { start p; accept p; p -> p on any }',
    'nfa dfa over over { start on; accept on; on -> on on any }; alphabet over = {on}',
    'nfa M {\r\n start p\r accept p\r\n}',
    '\ufeffnfa\u00a0M { start p; accept p }',
  ])('%s', (text) => {
    check(text);
  });

  test('every spelling of ε, and quoted label words', () => {
    check(
      'nfa M { start 0; accept 8; 0 -> 1 on eps; 1 -> 2 on ε; 2 -> 3 on ϵ; 3 -> 4 on epsilon; 4 -> 5 on λ; 5 -> 6 on Λ; 6 -> 7 on lambda; 7 -> 8 on "any" }\nassert M == [any]',
    );
  });

  test('else takes what no other line names, wherever it stands, and the trap takes the rest', () => {
    check(`alphabet A = {a, b, c}
      dfa M over A { start p; accept q; trap t; p -> p on else; p -> q on b; q -> q on a }
      assert M == /[ac]*ba*/; assert M has 3 states; assert M is minimal`);
  });

  test('a gnfa counts its declared states by their names, whatever its labels hide', () => {
    check(
      'gnfa M over {a, b} { start r1; accept q; r1 -> q on /^ab$/, $b^c ∩ b*$; q -> q on a }\nassert M == /(ab|()|bb+)a*/\nassert M has 2 states',
    );
  });
});

describe('states', () => {
  test('unknown-state', () => {
    const text = 'nfa M { states even, odd; start even; accept odd; even -> odd, «unknown-state:evn» on a }';
    checkFix(text, 'Change to even', 'nfa M { states even, odd; start even; accept odd; even -> odd, even on a }');
    checkFix(
      text,
      'Add evn to the states',
      'nfa M { states even, odd, evn; start even; accept odd; even -> odd, evn on a }',
    );
    expect(fixTitles('nfa M { states p; start p; accept p, «unknown-state:faraway» }')).toEqual([
      'Add faraway to the states',
    ]);
  });

  test('duplicate-name', () => {
    check('nfa M { states p, «duplicate-name:p»; start p; accept p }');
  });

  test('no-start', () => {
    checkFix(
      'nfa «no-start:M» {\n\taccept q // yes\n\tq -> q on a\n}',
      'Make q the start state',
      'nfa M {\n\tstart q\n\taccept q // yes\n\tq -> q on a\n}',
    );
    checkFix('dfa «no-start:M» {}', 'Make q0 the start state', 'dfa M {\n  start q0\n}');
    checkFix(
      'nfa «no-start:M» {\r\n  states p\r\n  accept p\r\n}',
      'Make p the start state',
      'nfa M {\r\n  states p\r\n  start p\r\n  accept p\r\n}',
    );
  });

  test('multiple-starts', () =>
    checkFix(
      'partial dfa M { start p, «multiple-starts:q»; accept p, q }',
      'Make it an nfa',
      'nfa M { start p, q; accept p, q }',
    ));

  test('lookalike-name', () => {
    checkFix(
      'nfa M { start é; accept é, «lookalike-name:"e\u0301"»; é -> "e\u0301" on a }',
      'Change to é',
      'nfa M { start é; accept é, "é"; é -> "é" on a }',
    );
  });

  test('unreachable-state', () => {
    checkFix(
      'nfa M {\n  start p\n  accept p, «unreachable-state:x»\n  p -> p on a\n  x -> p on a // why\n  x -> x on a\n}',
      'Remove x and its moves',
      'nfa M {\n  start p\n  accept p\n  p -> p on a\n  // why\n}',
    );
  });

  test('the edits that remove a state do not overlap', () => {
    const [{ fixes }] = check(
      'nfa M {\n  start p\n  p -> p on a\n  accept p,\n    «unreachable-state:x» ; x -> x on a\n}',
    );
    const edits = fixes()[0].edits.toSorted((a, b) => a.start - b.start);
    expect(edits.filter((edit, index) => edit.start < edits[index - 1]?.end)).toEqual([]);
  });

  test('dead-state is a warning, or information for the only one of a dfa', () => {
    const text =
      'dfa M {\n  start p\n  accept p\n  p -> p on a; p -> «dead-state:d» on b\n  d -> d on a\n  d -> d on b\n}';
    expect(check(text)[0]).toMatchObject({ severity: 'information', message: expect.stringContaining('`d`') });
    checkFix(text, 'Declare d the trap', 'dfa M {\n  start p\n  accept p\n  p -> p on a; p -> d on b\n  trap d\n}');
    checkFix(text, 'Remove d and its moves', 'partial dfa M over {a, b} {\n  start p\n  accept p\n  p -> p on a\n}');
    expect(check('nfa M { start p; accept p; p -> «dead-state:d» on a }')[0].severity).toBe('warning');
    expect(fixTitles('nfa M { start p; accept p; p -> «dead-state:d» on a }')).toEqual(['Remove d and its moves']);
    const two = check('dfa M { start p; accept p; p -> «dead-state:d» on a; d -> «dead-state:e» on a; e -> e on a }');
    expect(two.map(({ severity }) => severity)).toEqual(['warning', 'warning']);
  });

  test('removing a dead state does not hand its symbols to else', () => {
    checkFix(
      'nfa M over {a, b, c} { start p; accept p; p -> «dead-state:d» on a; p -> p on else }',
      'Remove d and its moves',
      'nfa M over {a, b, c} { start p; accept p; p -> p on b, c }',
    );
  });

  test('empty-language stands in for the dead states', () => {
    check('nfa «empty-language:M» { start p; accept «unreachable-state:z»; p -> q on a }');
  });

  test('equivalent-states', () => {
    const [hint] = check('dfa M { start p; accept p, «equivalent-states:q»; p -> q on a; q -> p on a }');
    expect(hint.related).toHaveLength(1);
  });
});

describe('moves', () => {
  test('unknown-symbol', () => {
    const text = (label) => `nfa M over {0, 1, coin} { start p; accept p; p -> p on ${label} }`;
    checkFix(text('«unknown-symbol:01»'), 'Change to 0, 1', text('0, 1'));
    checkFix(text('«unknown-symbol:con»'), 'Change to coin', text('coin'));
    checkFix(text('«unknown-symbol:0..3»'), 'Add 2, 3 to the alphabet', text('0..3').replace('coin', 'coin, 2, 3'));
    expect(fixTitles('nfa M over ascii { start p; accept p; p -> p on «unknown-symbol:püsh» }')).toEqual([
      'Remove this move',
    ]);
  });

  test('01 among single characters', () => {
    checkFix(
      'nfa M { start p; accept p; p -> p on 0, «suspicious-symbol:01» }',
      'Change to "01"',
      'nfa M { start p; accept p; p -> p on 0, "01" }',
    );
    check('nfa M { start p; accept p; p -> p on coin, push, x }');
  });

  test('invalid-range', () => {
    checkFix('alphabet A = {«invalid-range:z..a»}', 'Change to a..z', 'alphabet A = {a..z}');
    check('nfa M { start p; accept q; p -> q on 1..«invalid-range:10» }');
  });

  test('nondeterministic names both lines', () => {
    const text = 'dfa M {\n start p; accept p, q; trap t\n p -> p on a..z\n p -> q on «nondeterministic:k»\n}';
    expect(check(text)[0].message).toBe(
      '`p` has two moves on `k`: line 3 leads to `p`, and this one to `q`. Remove one, or declare an `nfa`.',
    );
    check('partial dfa M { start p; accept p, q; p -> p, «nondeterministic:q» on a, b }');
  });

  test('making a dfa with a trap an nfa drops the trap line', () => {
    checkFix(
      'dfa M { start p; accept q; trap t; p -> q on a, «epsilon-in-dfa:eps» }',
      'Make it an nfa',
      'nfa M { start p; accept q; p -> q on a, eps }',
    );
  });

  test('missing-transition lists the symbols', () => {
    const text = 'dfa M over {a, b, c} {\n  states «missing-transition:p»\n  start p\n  accept p\n  p -> p on b\n}';
    expect(check(text)[0].message).toContain('`p` has no move on `a, c`');
    checkFix(
      text,
      'Add a trap for all missing moves',
      'dfa M over {a, b, c} {\n  states p, trap\n  start p\n  accept p\n  trap trap\n  p -> p on b\n}',
    );
    checkFix(
      text,
      'Make it a partial dfa',
      'partial dfa M over {a, b, c} {\n  states p\n  start p\n  accept p\n  p -> p on b\n}',
    );
    checkFix(
      text,
      'Add the missing moves of p, as a loop to edit',
      'dfa M over {a, b, c} {\n  states p\n  start p\n  accept p\n  p -> p on b\n  p -> p on a, c\n}',
    );
  });

  test('a misspelt target in a dfa is one mistake', () => {
    check('dfa M { start p; accept p; p -> p on a; p -> «missing-transition:pp» on b }');
  });

  test('duplicate-transition', () => {
    const text = (lines) => `nfa M {\n  start p\n  accept p, q\n  p -> q on a..c\n${lines}}`;
    checkFix(text('  «duplicate-transition:p -> q on b»\n'), 'Remove the duplicate', text(''));
    checkFix(text('  p -> q on d, «duplicate-transition:b»\n'), 'Remove the duplicate', text('  p -> q on d\n'));
    checkFix(
      text('  p -> q on «duplicate-transition:b», d, // two\n    e\n'),
      'Remove the duplicate',
      text('  p -> q on d, // two\n    e\n'),
    );
    checkFix(text('  p -> p, «duplicate-transition:q» on a, b\n'), 'Remove the duplicate', text('  p -> p on a, b\n'));
    check(text('  p -> q on c..e\n'));
  });

  test('invalid-trap', () => {
    check('dfa M { start p; accept p, «invalid-trap:t»; trap t; p -> t on a }');
    check('dfa M { start p; accept p; trap t; p -> t on a; t -> «invalid-trap:p» on a }');
    check('dfa M { start p; accept p; trap t, «invalid-trap:u»; p -> t on a }');
    checkFix(
      'nfa M { start p; accept p; trap «invalid-trap:t» }',
      'Remove the trap line',
      'nfa M { start p; accept p }',
    );
  });

  test('invalid-else', () => {
    check('nfa M over {a} { start p; accept p, q; p -> p on else; p -> q on «invalid-else:else» }');
    check('gnfa M over {a} { start p; accept p, q; p -> p on /a/; p -> q on «invalid-else:else» }');
  });

  test('a regex label needs a gnfa', () =>
    checkFix(
      'nfa M { start p; accept q; p -> q on «type-mismatch:/a+/» }',
      'Make it a gnfa',
      'gnfa M { start p; accept q; p -> q on /a+/ }',
    ));

  test('any is never a guess', () => {
    checkFix(
      'dfa M { start p; accept q; p -> q on a; q -> q on «needs-alphabet:any» }',
      'Add "over {a}"',
      'dfa M over {a} { start p; accept q; p -> q on a; q -> q on any }',
    );
  });
});

test('every fix for a warning keeps the language and the alphabet, and leaves no error', () =>
  fc.assert(
    fc.property(anyAutomata, fc.boolean(), (json, inferred) => {
      const written = [...writeFsa({ automaton: build(json) })].join('\n');
      const text = inferred && !written.includes('trap') ? written.replace(/ over \{.*?\}/, '') : written;
      for (const fix of diagnosticsOf(text).flatMap(({ fixes }) => fixes?.() ?? [])) {
        const fixed = applyEdits(text, fix.edits);
        const errors = diagnosticsOf(fixed).filter(({ severity }) => severity === 'error');
        expect(errors, fixed).toEqual([]);
        expectSameLanguage(automatonOf(fixed, 'M'), json);
        expect(plain(automatonOf(fixed, 'M')).alphabet).toEqual(plain(automatonOf(text, 'M')).alphabet);
      }
    }),
  ));
