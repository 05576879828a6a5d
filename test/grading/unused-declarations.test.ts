import { expect, onTestFinished, test, vi } from 'vitest';
import { Reporter } from '../../src/checker/diagnostic';
import { grade } from '../../src/library/grade';
import { chainOfLets, fanOut, largePower, listOf, unicodeRegexes } from './support/costly';

const HOMEWORK = 'question Q over {0, 1}\nassert Q == /[01]*01/';
const RIGHT = 'alphabet Bits = {0, 1}\nlet Any over Bits = /.*/\nlet Q = Any . "01"\n';

const marksFor = async (text: string) => (await grade(HOMEWORK, { 'lee/hw.fsa': text }))[0].questions[0];

test.each([
  ['a line of 16 million moves', fanOut('Unused')],
  ['a large power', largePower('Unused')],
  ['3,000 regexes of letters', unicodeRegexes()],
  ['10,000 definitions', chainOfLets('Unused')],
])('a right answer is right after %s that it does not use', async (_, unused) => {
  expect(await marksFor(unused + RIGHT)).toMatchObject({ status: 'pass', score: 1 });
});

test('what answers no question is not checked', async () => {
  const report = vi.spyOn(Reporter.prototype, 'report');
  onTestFinished(() => report.mockRestore());
  expect(await marksFor(`${RIGHT}dfa Draft over Bits { start p }\nassert Q == Nothing`)).toMatchObject({
    status: 'pass',
  });
  expect(report).not.toHaveBeenCalled();
});

test('a mistake in what the answer uses still counts', async () => {
  const marks = await marksFor('dfa Draft over {0, 1} { start p }\nlet Middle = Draft\nlet Q = Middle');
  expect(marks).toMatchObject({ status: 'error', message: expect.stringContaining('line 1: missing-transition') });
});

test('of many languages that may be the answer, a few are named', async () => {
  const { message } = await marksFor(listOf(500, (i) => `let a${i} = "0"`, '\n'));
  expect(message).toContain('a8, a9 and 490 more, and which is the answer is not clear');
});
