import { expect, test } from 'vitest';
import { READ_SUBMISSION, type FeedbackFile, type GradeReport } from '../../src/protocol/server-messages';
import { startClient } from '../support/lsp-client';

const HOMEWORK = 'question Q over {0, 1}\nassert Q == /0|1/ worth 2\nassert Q has at most 2 states';
const SMALL = 'nfa Q { start p; accept q; p -> q on 0, 1 }';
const LARGE = 'nfa Q { start p; accept q, r; p -> q on 0; p -> r on 1 }';
const LISTED = `<structure><type>fa</type><state id="0"><initial/></state><state id="1"><final/></state>
  <transition><from>0</from><to>1</to><read>0,1</read></transition></structure>`;

async function ask<T>(method: string, params: object, disk: Record<string, string> = {}): Promise<T> {
  const { connection } = await startClient({ answers: { [READ_SUBMISSION]: ({ uri }) => btoa(disk[uri]) } });
  return (await connection.sendRequest(method, params)).value;
}

function grade(disk: Record<string, string>, homework = HOMEWORK): Promise<GradeReport> {
  const files = Object.entries(disk).map(([uri, text]) => ({ uri, parts: uri.split('/'), size: text.length }));
  const otherLabels = { title: 'Read as lists', href: 'command:lists' };
  const request = { title: 'hw.fsa', homework, folderName: 'class', files, actions: [], otherLabels };
  return ask('fsa/grade', request, disk);
}

test('the report tells the right language from a fully right answer', async () => {
  const mixed = await grade({ 'ann/q.fsa': SMALL, 'bob/q.fsa': LARGE, 'cy/q.fsa': 'regex Q = /0/' });
  expect(mixed.html).toMatch(/1 of 3 fully right[^]*2 students[^]*✓ Right language, 1 fully right/);
  const alike = await grade({ 'ann/q.fsa': SMALL, 'bob/q.fsa': SMALL });
  expect(alike.html).toMatch(/2 of 2 fully right[^]*2 students[^]*✓ Fully right/);
});

test('advice on labels names the button where there is one, and otherwise the option', async () => {
  const { html, shownHtml } = await grade({ 'ann/q.jff': LISTED, 'bob/q.fsa': SMALL });
  expect(shownHtml).toContain('press <b>Read as lists</b>');
  expect(shownHtml).not.toContain('--labels');
  expect(html).toContain('--labels list');
});

test("feedback pages have their report's scores, from another server and after a file has changed", async () => {
  const { grades } = await grade({ 'ann/q.fsa': SMALL, 'bob/q.fsa': LARGE });
  const pages = await ask<FeedbackFile[]>('fsa/feedback', { grades }, { 'ann/q.fsa': LARGE, 'bob/q.fsa': SMALL });
  expect(pages).toEqual([
    { fileName: 'ann.html', html: expect.stringMatching(/<b>3<\/b> \/ 3[^]*<svg/) },
    { fileName: 'bob.html', html: expect.stringMatching(/<b>2<\/b> \/ 3[^]*<svg/) },
  ]);
});

test('a feedback page spells its counterexample as the alphabet asks', async () => {
  const homework = 'question Q over {a, "coin"}\nassert Q is empty';
  const { grades } = await grade({ 'ann/q.fsa': 'nfa Q { start p; accept q; p -> q on a }' }, homework);
  const [page] = await ask<FeedbackFile[]>('fsa/feedback', { grades });
  expect(page.html).toContain('<code class="word">[a]</code>');
});
