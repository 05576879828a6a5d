import { expect, test } from 'vitest';
import { folderWith, fsa } from '../support/cli';

const NOTED = `<structure><type>fa</type><state id="0" name="p"><initial/></state>
  <note><text>Due Friday</text></note></structure>`;

test('writing over a JFLAP file warns of the notes that are lost, and of no others', () => {
  const cwd = folderWith({ 'a.jff': NOTED, 'b.jff': NOTED });
  expect(fsa(['convert', 'a.jff', '-o', 'b.jff'], { cwd }).stderr).toBe('');
  const { status, stderr } = fsa(['minimize', 'a.jff', '-o', 'b.jff'], { cwd });
  expect([status, stderr]).toEqual([0, expect.stringContaining('loses the note or caption "Due Friday"')]);
});
