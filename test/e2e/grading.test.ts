import { expect } from 'vitest';
import { zipped } from '../grading/support/grade';
import { workbenchTest } from './support/workbench-test';

const test = workbenchTest();

const classWith = (answer: string) => zipped({ 'ann/q.fsa': `regex Q = /${answer}/`, 'bob/q.fsa': 'regex Q = /b/' });

test('a report comes back after a reload, and saves pages with its own scores over earlier ones', async ({ code }) => {
  code.write('class.zip', await classWith('a'));
  await code.open('hw.fsa', 'question Q over {a, b}\nassert Q == /a/ worth 2\n');
  await code.codeLens('Grade submissions').click();
  await code.choose('A zip');
  await code.choose('class.zip');
  await code.webview.locator('#scores').waitFor();

  code.write('class.zip', await classWith('b'));
  code.write('hw-feedback/ann.html', 'earlier');
  await code.reload();
  await code.webview.getByRole('link', { name: 'Save feedback pages' }).click();
  await code.choose('hw-feedback');
  const replace = code.page.locator('.monaco-dialog-box').getByRole('button', { name: 'Replace' });
  await replace.waitFor();
  expect(String(code.read('hw-feedback/ann.html'))).toBe('earlier');
  await replace.click();
  await code.notification('Saved a page').waitFor();
  expect(String(code.read('hw-feedback/ann.html'))).toContain('<b>2</b> / 2');
});
