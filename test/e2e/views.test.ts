import fs from 'node:fs';
import path from 'node:path';
import { describe, expect } from 'vitest';
import { writeFsa } from '../../src/formats/fsa';
import { HOSTILE } from '../support/formats';
import { build, example, nthFromEnd, problemsOf, ROOT } from '../support/product';
import { SMALL } from './support/samples';
import { workbenchTest } from './support/workbench-test';

const test = workbenchTest();

describe('each view shows the known answers', () => {
  const test = workbenchTest({}, (_, preview) => preview.open(example('conversions')));

  test('the table', async ({ preview }) => {
    await preview.pick('Third');
    await preview.tab('Table');
    await expect
      .poll(preview.rows)
      .toEqual(['→ q0 | {q0} | {q0,q1}', 'q1 | {q2} | {q2}', 'q2 | {q3} | {q3}', '*q3 | ∅ | ∅']);
  });

  test('a run, step by step and played, with its path and tree', async ({ preview }) => {
    await preview.pick('Third');
    await preview.tab('Run');
    await preview.root.getByLabel('Word', { exact: true }).fill('101101');
    await expect.poll(() => preview.text('.outcome')).toBe('AcceptedIt ends in {q0,q1,q3}.');
    await preview.press('First step');
    for (const states of ['q0,q1', 'q0,q2', 'q0,q1,q3', 'q0,q1,q2', 'q0,q2,q3']) {
      await preview.press('Step forward');
      await expect.poll(() => preview.states(0, '.lit')).toEqual(states.split(','));
    }
    expect(await preview.edges(0, '.lit')).toEqual([
      'From q0 to q0 on 0, 1',
      'From q1 to q2 on 0, 1',
      'From q2 to q3 on 0, 1',
    ]);
    await preview.press('Play');
    await expect.poll(() => preview.text('.count')).toBe('6 / 6');
    await preview.press('Accepting path');
    await expect.poll(() => preview.text('.path code')).toBe('q0 | q0 | q0 | q0 | q1 | q2 | q3');
    await preview.press('Step back');
    await expect.poll(() => preview.text('.path .current code')).toBe('q2');
    expect(await preview.states(0, '.lit')).toEqual(['q2']);
    await preview.press('Computation tree');
    await expect.poll(() => preview.text('.node.dies text, .node.accepts text')).toBe('q3 † | q3 † | q3 ✓');
    expect(await preview.text('.tree .ahead .node text')).toBe('q0 ✗ | q1 ✗ | q3 ✓');
  });

  test('δ* from another state', async ({ preview }) => {
    await preview.pick('Seven');
    await preview.tab('Run');
    await preview.root.getByLabel('Word', { exact: true }).fill('ba');
    await expect.poll(() => preview.states(0, '.lit')).toEqual(['3', '5']);
    await preview.root.getByLabel('State to run from').selectOption({ label: 'from 3' });
    await expect.poll(() => preview.states(0, '.lit')).toEqual(['1', '2', '3', '4', '5']);
    await preview.pick('Third');
    await preview.root.getByLabel('State to run from').selectOption({ label: 'from q1' });
    await preview.pick('Seven');
    await expect.poll(() => preview.root.getByLabel('State to run from').inputValue()).toBe('3');
    await preview.pick('Third');
    await preview.state('q1').waitFor();
    await preview.root.getByLabel('State to run from').selectOption({ label: 'from the start' });
  });

  test('the subset construction, with practice', async ({ preview }) => {
    await preview.construct('Loops', 'determinize', 'it starts in {q0}');
    await preview.root.getByLabel('Practise').check();
    await preview.root.getByLabel('on 0', { exact: true }).fill('q4');
    await preview.root.getByLabel('on 1', { exact: true }).fill('q1');
    await preview.press('Check');
    await expect
      .poll(() => preview.text('.answer'))
      .toBe('on 0Right | on 1Something is missing: q0 has a move on 1 to a state that is not in your set.');
    expect(await preview.rows()).toEqual(['→ {q0} | ? | ?']);
    await preview.root.getByLabel('on 1', { exact: true }).fill('{q2, q1}');
    await preview.press('Check');
    await expect.poll(preview.rows).toEqual(['→ {q0} | {q4} | {q1,q2}']);
    expect(await preview.text('.answer')).toBe('on 0Right | on 1Right');
    await preview.press('Next');
    await expect.poll(() => preview.text('tr.lit > *')).toBe('*{q4} | ? | ?');
    expect([await preview.states(0, '.lit'), await preview.states(1, '.lit')]).toEqual([['q4'], ['{q4}']]);
    await preview.press('Show me');
    await expect.poll(() => preview.root.getByLabel('on 0', { exact: true }).inputValue()).toBe('{}');
    await preview.root.getByLabel('Practise').uncheck();
    await preview.press('Last step');
    await expect
      .poll(async () => (await preview.rows()).map((row) => row.split(' | ')[0]))
      .toEqual(['→ {q0}', '*{q4}', '{q1,q2}', '∅', '{q0,q3}', '*{q0,q4}']);
    await preview.press('First step');
  });

  test('the steps as Markdown and LaTeX', async ({ preview }) => {
    await preview.construct('Loops', 'determinize', 'it starts in {q0}');
    const markdown = await preview.exported('Steps as Markdown');
    expect(markdown.name).toBe('Loops-determinize-steps.md');
    expect(String(markdown.content)).toContain('2. From `{q0}`, `0` leads to `{q4}` (new)');
    const latex = await preview.exported('Steps as LaTeX');
    expect(latex.name).toBe('Loops-determinize-steps.tex');
    expect(String(latex.content)).toContain('\\begin{tikzpicture}');
  });

  test('Export names what is on show and saves it, or says why it cannot', async ({ code, preview }) => {
    await preview.construct('Seven', 'minimize', 'complete DFA');
    await preview.press('Last step');
    await preview.state('E', 1).waitFor();
    const { name, content } = await preview.exported('JFLAP');
    expect([
      name,
      String(content)
        .match(/(?<=name=")\w+/g)
        .join(''),
    ]).toEqual(['Seven-minimize-Minimal-DFA.jff', 'ABCDE']);
    await preview.press('Export');
    await preview.root.getByRole('menuitemradio', { name: 'DFA of Seven' }).click();
    await expect.poll(() => preview.text('.menu-heading')).toBe('Save DFA of Seven | Save all the steps');
    await code.page.keyboard.press('Escape');

    await preview.construct('Seven', 'regex', 'A fresh start');
    await preview.press('Export');
    await expect.poll(() => preview.text('.menu-note')).toContain('Its labels are regexes');
    expect(await preview.root.getByRole('menuitem', { name: 'JFLAP' }).isDisabled()).toBe(true);
    await code.page.keyboard.press('Escape');
  });

  test('a reload keeps the step, and the place in a run', async ({ code, preview }) => {
    await preview.pick('Third');
    await preview.tab('Run');
    await preview.root.getByLabel('Word', { exact: true }).fill('1011');
    await expect.poll(() => preview.text('.count')).toBe('4 / 4');
    await preview.press('Step back');
    await preview.construct('Third', 'determinize', 'it starts in {q0}');
    await preview.press('Step forward', 2);
    await expect.poll(() => preview.text('.count')).toBe('2 / 9');
    await code.reload();
    await preview.root.locator('.sentence').waitFor();
    expect(await preview.text('.count')).toBe('2 / 9');
    await preview.tab('Run');
    await expect.poll(() => preview.text('.count')).toBe('3 / 4');
  });

  test('the full powerset', async ({ preview }) => {
    await preview.construct('Third', 'powerset', 'it starts in {q0}');
    await preview.press('Last step');
    await expect.poll(async () => (await preview.rows()).length).toBe(16);
  });

  test('ε-removal and ε-closure', async ({ preview }) => {
    await preview.construct('Zeros', 'remove-epsilon', 'each new move is δ*');
    await preview.press('Last step');
    await expect
      .poll(preview.rows)
      .toEqual([
        '→ *A | {A} | ∅ | {B} | {A,B,D} | {A,B,C,D} | ∅',
        'B | {C} | ∅ | {D} | {B,D} | {C,D} | ∅',
        'C | ∅ | {B} | ∅ | {C} | ∅ | {B,D}',
        '*D | {D} | ∅ | ∅ | {D} | {D} | ∅',
      ]);
    await preview.construct('Seven', 'closure', 'the set itself, {1}');
    await preview.state('3').click();
    await expect.poll(preview.sentence).toContain('{1,3}');
    await preview.press('Last step');
    await expect.poll(preview.sentence).toContain('the closure is {1,2,3,5}');
  });

  test('minimization rounds, with practice', async ({ preview }) => {
    await preview.construct('Kleene', 'minimize', 'no word tells apart');
    await preview.press('Step forward');
    await preview.root.getByLabel('Practise').check();
    await preview.press('Check');
    await expect.poll(() => preview.text('.fault')).toContain('1 and 2 must be apart: on b');
    await preview.root.getByLabel('Groups').fill('{1} {2} {3}');
    await preview.press('Check');
    await expect.poll(preview.sentence).toBe('In ≡₁, b splits {1,2} into {1} and {2}.');
    await preview.root.getByLabel('Practise').uncheck();
  });

  test('marking pairs, with practice', async ({ preview }) => {
    await preview.construct('Kleene', 'mark-pairs', 'marks each pair');
    await preview.press('Step forward');
    await preview.root.getByLabel('Practise').check();
    await preview.press('(1, 3)');
    await preview.press('Check');
    await expect.poll(() => preview.text('.fault')).toContain('(2, 3) needs a mark');
    await preview.press('(2, 3)');
    await preview.press('Check');
    await preview.press('Next');
    await preview.press('Show me');
    await expect.poll(preview.rows).toEqual(['2 | ×₁', '3 | ×₀ | ×₀']);
    await preview.root.getByLabel('Practise').uncheck();
  });

  test('state elimination, in the order that is clicked', async ({ preview }) => {
    await preview.construct('Kleene', 'regex', 'A fresh start');
    await preview.state('2').click();
    await expect.poll(preview.sentence).toContain('Removing 2');
    await expect.poll(() => preview.states()).toEqual(['1', '3', 'end', 'start']);
    await preview.press('Last step');
    await expect.poll(preview.sentence).toContain('The two are equal');
    await preview.press('Step back');
    await expect.poll(preview.sentence).toContain('is a regex for Kleene');
    expect(
      problemsOf(
        `assert $${await preview.root.locator('.sentence code').last().textContent()}$ == /(a|b(bb)*(a|ba))*(b(bb)*)?/`,
      ),
    ).toEqual([]);
  });

  test("Kleene's tables", async ({ preview }) => {
    await preview.construct('Kleene', 'kleene', 'r(p, q, 0)');
    await preview.press('Step forward');
    await expect
      .poll(async () => (await preview.rows()).map((row) => row.split(' | ').slice(0, 3).join(' ')))
      .toEqual(['1 a* a*b', '2 a⁺ ε + a⁺b', '3 a⁺ a*b']);
  });

  test('the product and the isomorphism', async ({ preview }) => {
    await preview.construct('Left', 'isomorphism', 'isomorphic');
    await preview.root.getByLabel('The other language').selectOption('Right');
    await expect.poll(preview.rows).toEqual(['1 | A', '2 | F', '3 | B', '4 | C', '5 | E', '6 | D']);
    await preview.construct('Left', 'difference', 'starting in the pair (1,A)');
    await preview.press('Last step');
    await expect
      .poll(preview.sentence)
      .toContain('gives 6 states, and those accept that accept on the left and not on the right: here, none');
  });

  test('the language', async ({ preview }) => {
    await preview.pick('Third');
    await preview.tab('Language');
    await expect.poll(() => preview.text('.headline')).toBe('Infinite · minimal DFA: 8 states');
    expect(await preview.text('[aria-label="First words in"] .chip')).toMatch(/^100 \| 101 \| 110 \| 111 \| 0100/);
    expect(await preview.text('[aria-label="First words out"] .chip')).toMatch(/^ε \| 0 \| 1 \| 00/);
    expect(await preview.text('.chart .value')).toMatch(/^0 \| 0 \| 0 \| 4 \| 8 \| 16/);
    expect(await preview.text('.scale')).toContain('logarithmic');
    expect(await preview.text('.chip.class')).toBe('[ε] | [1] | [10] | [11] | [100] | [101] | [110] | [111]');
    await preview.root.getByLabel('Second to separate').selectOption({ label: '[10]' });
    await expect.poll(() => preview.text('.separation')).toBe('The suffix 0 is accepted after 10, and not after ε.');
    await preview.root.getByLabel('Word to pump').fill('01100');
    await preview.root.getByRole('slider').fill('3');
    await expect.poll(() => preview.text('.parts code, .pumped code')).toBe('ε | 0 | 1100 | 0001100');
    expect(await preview.edges(0, '.lit')).toEqual(['From q0 to q0 on 0, 1']);
  });

  test('a new state lights up the old ones that it stands for, and the trap can be hidden', async ({ preview }) => {
    await preview.pick('Loops');
    await preview.tab('Diagram');
    await preview.press('Determinize');
    await preview.state('{q1,q2}', 1).hover();
    await expect.poll(() => preview.states(0, '.lit')).toEqual(['q1', 'q2']);
    await preview.root.getByLabel('Hide trap').check();
    await expect.poll(() => preview.states(1)).toEqual(['{q0,q3}', '{q0,q4}', '{q0}', '{q1,q2}', '{q4}']);
    await preview.root.getByLabel('Hide trap').uncheck();
  });
});

test('a regex becomes an NFA by induction', async ({ preview }) => {
  await preview.open(SMALL);
  await preview.construct('Star', 'build', 'one move joins');
  await preview.press('Last step');
  await expect
    .poll(preview.rows)
    .toEqual([
      'a | q0 | q1 | 2',
      'b | q2 | q3 | 2',
      'a + b | q4 | q5 | 6',
      '(a + b)* | q6 | q7 | 8',
      'a | q8 | q9 | 2',
      '(a + b)*a | q6 | q9 | 10',
    ]);
  await preview.press('Go on to its subset construction');
  await expect.poll(preview.sentence).toContain('the ε-closure of {q6}');
});

test('Run opens ready to type, with no verdict until there is a word', async ({ code, preview }) => {
  const field = preview.root.getByLabel('Word', { exact: true });
  await preview.open('dfa Even { start p; accept p; p -> q on a; q -> p on a }');
  await preview.tab('Run');
  await field.and(preview.root.locator(':focus')).waitFor();
  expect(await preview.text('.outcomes')).toBe('The verdict appears as you type.Run the empty word');
  await code.page.keyboard.press('Enter');
  await expect.poll(() => preview.text('.outcome')).toBe('AcceptedOn the empty word it ends in p.');
  await code.page.keyboard.type('a');
  await expect.poll(() => preview.text('.outcome')).toBe('RejectedBecause it ends in q, which does not accept.');
});

test('an empty counterexample is replayed, and the editor keeps the focus', async ({ code, preview }) => {
  await code.open('a.fsa', 'dfa Even { start p; accept p; p -> q on a; q -> p on a }\nassert Even == /(aa)+/\n');
  await code.goTo(3, 1);
  await code.codeLens('Replay ""').click();
  await expect.poll(() => preview.text('.verdict')).toBe('Accepted by Even | Rejected by /(aa)+/');
  expect(await preview.text('.judged:first-child .objection')).toBe(
    'Wrong. If /(aa)+/ is correct, it should be rejected.',
  );
  await code.page.keyboard.type('//');
  await expect.poll(code.text).toMatch(/\n\/\/$/);
});

test('one click replays a counterexample on both sides, and one keeps a word', async ({ code, preview }) => {
  await code.open('a.fsa', SMALL);
  await code.codeLens('Replay "aa"').click();
  await expect.poll(() => preview.text('.verdict')).toBe('Rejected by Small | Accepted by Star');
  await preview.pick('Small');
  await preview.press('Keep as assertion');
  await expect.poll(code.text).toContain('assert Small == Star\nassert Small rejects "aa"');
});

test('a run is followed from close by where the whole is too small to read, until Fit', async ({ code, preview }) => {
  const moves = Array.from({ length: 40 }, (_, state) => `q${state} -> q${state + 1} on a`);
  const places = Array.from({ length: 41 }, (_, state) => `q${state} (${state}, 0)`);
  await preview.open(`nfa Long { start q0; accept q40\n${moves.join('\n')}\nlayout ${places.join(', ')}\n}`);
  const isInView = async (name) => {
    const view = await preview.figure().locator('svg.diagram').boundingBox();
    const { x, width } = await preview.state(name).boundingBox();
    return x >= view.x - 1 && x + width <= view.x + view.width + 1;
  };
  const inView = () => Promise.all(['q0', 'q20'].map(isInView));
  await expect.poll(inView).toEqual([true, true]);
  await preview.tab('Run');
  await preview.root.locator('.panel input').click();
  await code.page.keyboard.type('a'.repeat(20));
  await expect.poll(inView).toEqual([false, true]);
  await preview.press('First step');
  await expect.poll(inView).toEqual([true, false]);
  await preview.press('Fit');
  await expect.poll(inView).toEqual([true, true]);
});

test('a large automaton is searched, and shown by neighbourhood', async ({ preview }) => {
  await preview.open(nthFromEnd(12));
  await preview.press('Minimize');
  await expect.poll(() => preview.text('.summary')).toContain('4,096 states');
  await preview.root.getByLabel('Find a state').fill('q4095');
  await preview.root.locator('.chip', { hasText: 'q4095' }).click();
  await expect.poll(() => preview.states(1, '.lit')).toEqual(['q4095']);
  expect(await preview.edges(1)).toContain('From q4095 to q4094 on 0');
});

test('names are shown as they are, in the preview, the hover and the pictures', async ({ code, preview }) => {
  await preview.open([...writeFsa({ automaton: build(HOSTILE) })].join('\n'));
  await expect
    .poll(async () => (await preview.root.locator('.name, .label').allTextContents()).sort())
    .toEqual([...HOSTILE.states, ...HOSTILE.alphabet].sort());
  expect(String((await preview.exported('SVG picture')).content)).toContain('&lt;/script>');
  const { content: png } = await preview.exported('PNG picture');
  expect([png.toString('latin1', 1, 4), png.length > 5000]).toEqual(['PNG', true]);
  await code.goTo(5, 5);
  expect(await code.hover('of M')).toMatch(/state "<\/script>" of M\s+on & → "=1\+1"/);
});

test.for(['SVG picture', 'PNG picture'])('the %s warns that it cuts a label short', async (item, { code, preview }) => {
  await preview.open(`nfa M over ascii { start p; accept p; p -> p on ${[...'acegikmoqsuwy02468'].join(', ')} }`);
  await preview.press('Export');
  await preview.root.getByRole('menuitem', { name: item }).click();
  await code.acceptSaveDialog();
  expect(await code.notification('Exported').innerText()).toContain('The picture cuts');
});

test.for([
  ['Default Light Modern', 'light'],
  ['Default High Contrast', 'high-contrast'],
  ['Default Dark Modern', 'dark'],
])('axe-core finds nothing serious in any view in %s', async ([theme, kind], { code, preview }) => {
  await preview.open(example('conversions'));
  await code.configure('workbench.colorTheme', theme);
  await preview.root.locator(`body.vscode-${kind}`).waitFor();
  await preview.root
    .locator('body')
    .evaluate(
      (_, source) => void (0, eval)(source),
      fs.readFileSync(path.join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8'),
    );
  for (const [tab, ready] of [
    ['Table', 'table'],
    ['Run', '.outcome'],
    ['Steps', '.group-name'],
    ['Language', '.separation'],
    ['Diagram', '.state'],
  ]) {
    await preview.tab(tab);
    if (tab === 'Run') await preview.press('Run the empty word');
    if (tab === 'Steps') {
      await preview.construct('Seven', 'minimize', 'complete DFA');
      await preview.press('Step forward', 3);
      await preview.press('Export');
    }
    await preview.root.locator(ready).first().waitFor();
    const { violations, passes } = await preview.root.locator('body').evaluate(() => axe.run(document));
    expect(passes.length).toBeGreaterThan(10);
    expect(
      violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(({ id, nodes }) => `${tab}: ${id} at ${nodes.map(({ html }) => html)}`),
    ).toEqual([]);
  }
});

test('an open language gets the pumping game and the Myhill–Nerode table', async ({ preview }) => {
  await preview.open('let Short = "ab"\nlet Matched = { "a"^n "b"^n }\n');
  await preview.pick('Matched');
  await preview.root.getByLabel('Your word, in terms of p').pressSequentially('a^p b^p');
  await preview.root.locator('.pumping', { hasText: 'your word is a⁵b⁵' }).first().waitFor();
  await preview.press('2');
  await expect.poll(() => preview.text('.outcome')).toBe('Brokenxy²z = a⁶b⁵ is not in the language.');
  await expect.poll(() => preview.text('.nerode p')).toContain('any DFA needs at least 20 states');
  await preview.press('a²b²');
  await expect.poll(() => preview.text('.outcome')).toBe('In Matched');
});

test('orders, answers and the pumping game outlast other views, an edit and a reload', async ({ code, preview }) => {
  const field = (label) => preview.root.getByLabel(label, { exact: true });
  await preview.open('dfa M over {a} {\n\nstart p; accept r; p -> q on a; q -> r on a; r -> p on a; lost -> p on a }');
  await preview.construct('M', 'regex', 'A fresh start');
  await preview.state('r').click();
  await expect.poll(preview.sentence).toContain('Removing r');
  await preview.construct('M', 'arden', 'Each state has an unknown');
  await preview.state('p').click();
  await expect.poll(() => preview.text('.toast')).toContain('solved for last');
  await preview.state('q').click();
  await preview.construct('M', 'minimize', 'complete DFA');
  await field('Practise').check();
  await field('Groups').fill('[p, q');
  expect(await preview.sentence()).toContain('the unreachable state lost of M is dropped');
  await preview.tab('Language');
  await field('Your word, in terms of p').fill('a^(3p + 2)');
  await preview.press('2');
  await preview.tab('Run');
  await field('Word').fill('a^4');
  await field('State to run from').selectOption({ label: 'from q' });
  await expect.poll(() => preview.text('.outcome')).toBe('AcceptedIt ends in r.');

  await code.goTo(2, 1);
  await code.page.keyboard.insertText('new -> p on a');
  await preview.state('new').waitFor();
  await code.reload();
  await expect.poll(() => preview.text('.outcome')).toBe('AcceptedIt ends in r.');
  await preview.tab('Language');
  await expect.poll(() => preview.text('.outcome')).toBe('Not brokenxy²z = a²⁰ is in the language.');
  await preview.construct('M', 'regex', 'Removing r');
  await preview.construct('M', 'arden', 'Substitute q');
});
