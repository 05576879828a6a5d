import { expect } from 'vitest';
import { workbenchTest } from './support/workbench-test';

const test = workbenchTest();

const TEACHERS = `<structure><type>fa</type>
  <state id="0" name="p"><x>100</x><y>200</y><label>waiting</label><initial/></state>
  <state id="1" name="q"><x>300</x><y>200</y><label>done</label><final/></state>
  <transition><from>0</from><to>1</to><read>a,b</read></transition>
  <note><text>Due Friday</text><x>100</x><y>40</y></note></structure>`;

async function openTeachers(code) {
  code.write('hw 1.jff', TEACHERS);
  await code.reveal('hw 1.jff');
  await code.page.locator('.explorer-folders-view .monaco-list-row', { hasText: 'hw 1.jff' }).dblclick();
}

test('a file with a list for a label opens with its own states, and asks', async ({ code, preview }) => {
  await openTeachers(code);
  await expect.poll(() => preview.edges()).toEqual(['From p to q on a, b']);
  expect(await preview.text('.foreign .warning')).toContain('Which is meant?');
  await preview.press('Read as JFLAP does');
  await expect.poll(() => preview.states()).toEqual(['m1', 'm2', 'p', 'q']);
});

test('notes and captions are shown all the way, and go back into the original', async ({ code, preview, canvas }) => {
  const { keyboard } = code.page;
  const remarks = () => preview.text('.diagram .remark');
  await openTeachers(code);
  await expect.poll(remarks).toBe('Due Friday | waiting | done');
  await preview.press('Save as .fsa');
  await expect.poll(code.text).toContain('// @caption done');
  await preview.button('Tidy').waitFor();

  await canvas.click(await canvas.state('q'));
  await keyboard.press('Delete');
  await expect.poll(code.text).not.toContain('done');
  await expect.poll(remarks).toBe('Due Friday | waiting');

  await preview.press('Export');
  await preview.root.getByRole('menuitem', { name: 'JFLAP' }).click();
  const saved = code.acceptSaveDialog();
  const dialog = code.page.locator('.quick-input-widget');
  await dialog.getByText('already exists').waitFor();
  await dialog.getByRole('button', { name: 'OK', exact: true }).click();
  const question = code.page.locator('.monaco-dialog-box', { hasText: 'loses the note or caption "done"' });
  await question.waitFor();
  expect(String(code.read('hw 1.jff'))).toBe(TEACHERS);
  await question.getByRole('button', { name: 'Replace' }).click();
  expect(await saved).toBe(code.pathOf('hw 1.jff'));
  expect(String(code.read('hw 1.jff'))).toMatch(/<label>waiting<\/label>.*\n.*<note><text>Due Friday</);
});
