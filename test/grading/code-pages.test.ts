import { describe, expect, test } from 'vitest';
import { grade } from '../../src/library/grade';
import { A, B, gradedAs, legacyZip, ONE, TWO } from './support/downloads';

// But for the last, each pair of names starts with a letter whose second byte is a backslash's.
describe.each([
  ['shift_jis', { 能登: '\x94\x5c\x93\x6f', 能見: '\x94\x5c\x8c\xa9' }],
  ['cp932', { ソン: '\x83\x5c\x83\x93', ソウ: '\x83\x5c\x83\x45' }],
  ['big5', { 許文: '\xb3\x5c\xa4\xe5', 許明: '\xb3\x5c\xa9\xfa' }],
  ['gbk', { 淺田: '\x9c\x5c\xcc\xef', 淺井: '\x9c\x5c\xbe\xae' }],
  ['866', { Иванов: '\x88\xa2\xa0\xad\xae\xa2', Петров: '\x8f\xa5\xe2\xe0\xae\xa2' }],
])('names in %s', (codePage, bytesByName) => {
  const [first, second] = Object.values(bytesByName);
  const rows = Object.keys(bytesByName).map((name, index) => `${name}: ${index === 0 ? 'pass' : 'fail'}`);

  test.each(['@/q1.jff', 'class/@/q1.jff', '@.jff', 'class\\@.jff'])('%s', async (path) => {
    const zip = await legacyZip({ [path.replace('@', first)]: A, [path.replace('@', second)]: B });
    expect(await gradedAs(ONE, zip, { codePage })).toMatchObject({ rows: rows.toSorted(), doubts: [] });

    const garbled = await gradedAs(ONE, zip);
    expect(garbled.rows.map((row) => row.split(' ').at(-1)).sort()).toEqual(['fail', 'pass']);
    expect(garbled.doubts).toEqual([expect.stringContaining('`codePage`')]);
  });
});

test('names that are no text in the given code page stay apart', async () => {
  const zip = await legacyZip({ '\xff\xfe/q1.jff': A, '\xfe\xff/q1.jff': B });
  const { rows, doubts } = await gradedAs(ONE, zip, { codePage: 'shift_jis' });
  expect(rows).toHaveLength(2);
  expect(doubts).toEqual([expect.stringContaining('not in shift_jis')]);
});

test('names that happen to be UTF-8 are not split at a second byte either', async () => {
  const zip = await legacyZip({ '\xe5\xa4\xb3\\A/q1.jff': A, '\xe5\xa4\xb3\\B/q1.jff': B, 'x/q1.jff': A });
  expect((await gradedAs(ONE, zip)).rows).toHaveLength(3);
});

test("a file's name does not change how its folder's is read", async () => {
  const zip = await legacyZip({ '\xc3\xa9/q1.jff': A, '\xc3\xa9/\xff q2.jff': B, 'x/q1.jff': A });
  expect((await gradedAs(TWO, zip)).rows).toEqual(['x: pass missing', 'é: pass pass']);
});

test("a student's own zip is in the code page too, unless it is in UTF-8", async () => {
  const homework = 'question З1 over {a}\nassert З1 == /a/\nquestion З2 over {b}\nassert З2 == /b/';
  const files = { 'x.zip': await legacyZip({ '\x871.jff': A }), 'y.zip': await legacyZip({ '\xd0\x972.jff': B }) };
  expect((await gradedAs(homework, files, { codePage: 'cp866' })).rows).toEqual(['x: pass missing', 'y: missing pass']);
});

test('a code page that is not known is refused', () =>
  expect(grade(ONE, { 'x.jff': A }, { codePage: 'klingon' })).rejects.toThrow('a code page such as shift_jis'));
