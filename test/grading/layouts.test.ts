import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { getOrCreate } from '../../src/core/collections';
import { LAYOUT_NAMES, LAYOUTS } from '../../src/grading/hand-ins/download-options';
import { grade } from '../../src/library/grade';
import { A, B, BOTH, gradedAs, ONE, TWO } from './support/downloads';
import { zipped } from './support/grade';

const PHOTOS = ['IMG_20241010_101500_123.jpg', 'IMG_20241011_101502_456.jpg', 'PXL_20241012_101500_1.jpg'];
const UUID = '3f2b8c1e-7a4d-4e0b-9c55-0123456789a2';
const photosIn = (folder) => Object.fromEntries(PHOTOS.map((photo) => [folder + photo, '']));
const blackboard = (user, day, rest) => `Homework_1_${user}_attempt_2026-09-${day}-23-10-05${rest}`;
const ann = (time) => `35244-46138 - Ann Lee - ${time}`;

describe.each([
  ['a folder', (files) => files],
  ['a zip', zipped],
  ['a folder that holds only the zip', async (files) => ({ 'download.zip': await zipped(files) })],
])('%s', (_, packed) => {
  test.each([
    [
      'photos beside an answer',
      { 'alice/hw.fsa': BOTH, 'bob/hw.fsa': BOTH, ...photosIn('bob/') },
      ['alice: pass pass', 'bob: pass pass'],
      'a folder or a file for each student',
    ],
    [
      "a file with another student's name",
      { 'alice/hw.fsa': BOTH, 'mallory/alice.fsa': BOTH, 'mallory/a_1_1_x.txt': '', 'mallory/b_2_2_x.txt': '' },
      ['alice: pass pass', 'mallory: pass pass'],
      'a folder or a file for each student',
    ],
    [
      "a second stamp in Moodle's name",
      {
        'Alice_101_assignsubmission_file_hw.fsa': BOTH,
        'Bob_102_assignsubmission_file_Alice_101_assignsubmission_file_hw.fsa': BOTH,
      },
      ['Alice #101: pass pass', 'Bob #102: pass pass'],
      'a download from Moodle',
    ],
    [
      "Moodle's default group",
      {
        'Default group_assignsubmission_file_q1.jff': A,
        'Default group_assignsubmission_file_Team 1_7_assignsubmission_file_q2.jff': B,
        'Team 1_7_assignsubmission_file_q1.jff': A,
      },
      ['Default group: pass pass', 'Team 1 #7: pass missing'],
      'a download from Moodle',
    ],
    [
      'the default groups of two sections',
      { 'one/Default group_assignsubmission_file/q1.jff': A, 'two/Default group_assignsubmission_file/q1.jff': A },
      ['one/Default group: pass missing', 'two/Default group: pass missing'],
      'a download from Moodle',
    ],
    [
      "Moodle's folder beside a solution",
      { 'all/Ann_1_assignsubmission_file/q1.jff': A, 'solution.fsa': BOTH },
      ['Ann #1: pass missing', 'solution: pass pass'],
      'a download from Moodle, and as a folder or a file for each student',
    ],
    [
      "Canvas's eighth upload, text and link",
      {
        [`lee_101_9001_q1-${UUID}.jff`]: A,
        [`lee_101_9002_q2 (1)-${UUID}.jff`]: B,
        'roe_103_text.html': '',
        'sim_LATE_104_link.html': '',
      },
      ['lee #101: pass pass', 'roe #103: missing missing', 'sim #104 late: missing missing'],
      'a download from Canvas',
    ],
    [
      'anonymous Canvas',
      {
        'LATE_anon_aB3xZ_9001_q1.jff': A,
        'LATE_anon_aB3xZ_9002_7_q2.jff': B,
        'anon_Ab3xZ_9003_q1-1.jff': A,
        'anon_12345_text.html': '',
      },
      ['anon_12345 #12345: missing missing', 'anon_Ab3xZ #Ab3xZ: pass missing', 'anon_aB3xZ #aB3xZ late: pass pass'],
      'a download from Canvas',
    ],
    [
      "Blackboard's last attempt",
      {
        [blackboard('01560658', 14, '_q1.jff')]: A,
        [blackboard('01560658', 14, '.txt')]: '',
        [blackboard('01560658', 13, '_q1.jff')]: B,
        [blackboard('01560658', 13, '_q2.jff')]: B,
        [blackboard('01560659', 12, '.txt')]: '',
      },
      ['01560658 #01560658: pass missing', '01560659 #01560659: missing missing'],
      'a download from Blackboard',
    ],
    [
      "underscores in Blackboard's user names",
      { [blackboard('ann_lee', 14, '_hw.fsa')]: BOTH, [blackboard('bo_lee', 14, '_q1.jff')]: A },
      ['ann_lee #ann_lee: pass pass', 'bo_lee #bo_lee: pass missing'],
      'a download from Blackboard',
    ],
    [
      "Brightspace's files",
      {
        [`${ann('Aug 28, 2026 919 PM')} - q1.jff`]: A,
        [`${ann('Aug 28, 2026 1205 PM')} - q1.jff`]: B,
        [`${ann('Aug 28, 2026 1159 AM')} - my - q2.jff`]: B,
        '35245-46138 - Ann Lee - Aug 28, 2026 919 PM - q2.jff': B,
        'index.html': '',
      },
      ['Ann Lee #35244: pass pass', 'Ann Lee #35245: missing pass'],
      'a download from Brightspace',
    ],
    [
      "Brightspace's folders",
      {
        [`${ann('Aug 28, 2026 919 PM')}/first.fsa`]: 'regex Q1 = /b/\nregex Q2 = /b/',
        [`${ann('1 September 2026 0005')}/q1.jff`]: A,
      },
      ['Ann Lee #35244: pass pass'],
      'a download from Brightspace',
    ],
    [
      "Brightspace's attempts, in an order that is not known",
      { [`${ann('28 août 2026 21h19')}/q1.jff`]: A, [`${ann('29 août 2026 21h19')}/q1.jff`]: B },
      ['Ann Lee #35244: error missing'],
      'a download from Brightspace',
    ],
    [
      'a name before each question',
      { 'lee_q1.jff': A, 'lee_q2.jff': B, 'kim_q1.jff': A },
      ['kim: pass missing', 'lee: pass pass'],
      'files named for a student and a question',
    ],
    [
      'names that start alike, and other separators',
      { 'Lee - Q-1 (1).jff': A, 'lee_q2.jff': B, 'lee_ann_q1.jff': A, 'lee_2024_10_draft.jff': A, 'park.fsa': BOTH },
      ['Lee: pass pass', 'lee_ann: pass missing', 'park: pass pass'],
      'files named for a student and a question',
    ],
    [
      "a term's folder, which is not Brightspace's",
      { '2026-27 - Automata - Fall 2026/kim/hw.fsa': BOTH, '2026-27 - Automata - Fall 2026/lee/q1.jff': A },
      ['kim: pass pass', 'lee: pass missing'],
      'a folder or a file for each student',
    ],
    [
      "jar's manifest",
      { 'META-INF/MANIFEST.MF': '', 'class/kim/hw.fsa': BOTH, 'class/lee/q1.jff': A },
      ['kim: pass pass', 'lee: pass missing'],
      'a folder or a file for each student',
    ],
  ])('%s', async (_, files, rows, layout) => {
    expect(await gradedAs(TWO, await packed(files))).toMatchObject({ rows, readAs: `Read as ${layout}.`, doubts: [] });
  });
});

test.each([
  [{ 'bob/hw.fsa': BOTH, ...photosIn('bob/') }, 'bob'],
  [{ 'mallory/alice.fsa': BOTH, 'mallory/a_1_1_x.txt': '', 'mallory/b_2_2_x.txt': '' }, 'mallory'],
  [{ 'submissions/lee.fsa': BOTH }, 'lee'],
])('a class of one has its student: %#', async (files, student) => {
  expect((await gradedAs(TWO, files)).rows).toEqual([`${student}: pass pass`]);
});

test("a student's folder beside sections cannot add to the work of a student in them", async () => {
  const files = {
    'one/Ann_1_assignsubmission_file/q1.jff': A,
    'mallory/Ann_1_assignsubmission_file/q1.jff': B,
  };
  expect((await gradedAs(ONE, files)).rows).toContain('Ann #1: pass');
});

test("a student's zip that stands alone is still theirs", async () => {
  const files = { 'lee.zip': await zipped({ 'hw/q1.jff': A, 'hw/q2.jff': B }) };
  expect((await gradedAs(TWO, files)).rows).toEqual(['lee: pass pass']);
});

test.each([
  [TWO, ['hw_kim.fsa', 'hw_lee.fsa', 'hw_q1.fsa'], ['hw', 'hw_kim', 'hw_lee']],
  [TWO.replaceAll('Q1', 'A'), ['ann_alva.fsa', 'ann_costa.fsa'], ['ann_alva', 'ann_costa']],
  [TWO, ['Homework_1_q1.fsa', blackboard('lee', 14, '_hw.fsa')], ['Homework_1', 'lee']],
])('students whose files start alike stay apart: %#', async (homework, paths, expected) => {
  const students = await grade(homework, Object.fromEntries(paths.map((path) => [path, BOTH])));
  expect(students.map(({ student }) => student)).toEqual(expected);
});

test('with one question, a loose file is a whole submission', async () => {
  expect((await gradedAs(ONE, { 'lee_q1.jff': A, 'kim_q1.jff': B })).rows).toEqual(['kim_q1: fail', 'lee_q1: pass']);
});

test('a file that a later attempt replaces is listed, and a receipt is not', async () => {
  const warnings = [];
  const earlier = blackboard('lee', 13, '_q1.jff');
  const files = { [earlier]: B, [blackboard('lee', 14, '_q1.jff')]: A, [blackboard('lee', 14, '.txt')]: '' };
  await grade(ONE, files, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([`${earlier} answered nothing. A later attempt replaces it.`]);
});

test("a later attempt's zip replaces an earlier answer", async () => {
  const files = {
    [`${ann('Aug 28, 2026 919 PM')} - q1.jff`]: B,
    [`${ann('Aug 29, 2026 919 AM')} - all.zip`]: await zipped({ 'q1.jff': A }),
  };
  expect((await gradedAs(ONE, files)).rows).toEqual(['Ann Lee #35244: pass']);
});

describe('where the names do not tell', () => {
  const MIXED = { 'Ann_1_assignsubmission_file_q1.jff': A, 'bo_2_9_q1.jff': A };

  test('two platforms are refused, with a name of each', async () => {
    await expect(grade(TWO, MIXED)).rejects.toThrow(
      'fit Moodle (`Ann_1_assignsubmission_file_q1.jff`) and Canvas (`bo_2_9_q1.jff`). To choose the layout, set',
    );
  });

  test("a name that is not the platform's has its row, and a warning", async () => {
    expect(await gradedAs(TWO, MIXED, { layout: 'moodle' })).toMatchObject({
      rows: ['Ann #1: pass missing', 'bo_2_9: pass missing'],
      doubts: [expect.stringContaining('Moodle did not name `bo_2_9_q1.jff`')],
    });
  });

  test('names that fit no layout get a warning', async () => {
    const { doubts } = await gradedAs(TWO, { 'q1-lee.jff': A, 'q2-lee.jff': B });
    expect(doubts).toEqual([expect.stringContaining('fit no layout')]);
  });

  test("a folder that may be a section is a student's, until the platform is chosen", async () => {
    const files = { 'one/Ann_1_assignsubmission_file/q1.jff': A, 'lee/q1.jff': A };
    expect(await gradedAs(ONE, files)).toMatchObject({
      rows: ['lee: pass', 'one: pass'],
      doubts: [expect.stringContaining("is read as one student's folder")],
    });
    expect((await gradedAs(ONE, files, { layout: 'moodle' })).rows).toEqual(['Ann #1: pass', 'lee: pass']);
  });

  test.each([
    ['folders', { 'lee/a.fsa': 'regex Q1 = /a/', 'lee/b.fsa': 'regex Q2 = /b/' }, ['lee: pass pass']],
    ['folders', { 'lee_1_2_hw.fsa': BOTH }, ['lee_1_2_hw: pass pass']],
    ['names', { 'lee_q1.jff': A, 'lee_q2.jff': B }, ['lee: pass pass']],
    ['student', { 'a/q1.jff': A, 'b/q2.jff': B }, ['submissions: pass pass']],
    ['canvas', { [blackboard('101', 14, '_q1.jff')]: A }, ['Homework #1: pass missing']],
  ])('the layout %s can be chosen: %#', async (layout, files, rows) => {
    expect((await gradedAs(TWO, files, { layout })).rows).toEqual(rows);
  });

  test.each([
    ['canvas', 'No name in the download is like Canvas'],
    ['sakai', 'not one of moodle, canvas'],
  ])('the layout %s is refused', (layout, reason) =>
    expect(grade(TWO, { 'lee/q1.jff': A }, { layout })).rejects.toThrow(reason),
  );
});

test.each(LAYOUT_NAMES)('the example of %s has that layout', async (layout) => {
  const { title, example } = LAYOUTS[layout];
  const paths = example.split(/(?<=\.jff), /).concat(layout === 'names' ? 'kim_q1.jff' : []);
  const { readAs } = await gradedAs(TWO, Object.fromEntries(paths.map((path) => [path, A])));
  expect(readAs).toContain(title);
});

/** For each layout, the path at which a student's file arrives. */
const PATHS = {
  'Moodle with folders': (student, id, name) => `${student}_${id}_assignsubmission_file_/${name}`,
  'Moodle without folders': (student, id, name) => `${student}_${id}_assignsubmission_file_${name}`,
  "Moodle's groups": (student, id, name) => `${student}${id === 101 ? '' : `_${id}`}_assignsubmission_file_${name}`,
  "Moodle's sections": (student, id, name) => `section${id % 2}/${student}_${id}_assignsubmission_file/${name}`,
  Canvas: (student, id, name) => `${student}_${id}_9001_${flat(name)}`,
  'anonymous Canvas': (_, id, name) => `anon_aB${id}_9001_${flat(name)}`,
  Blackboard: (student, _, name) => blackboard(student, 14, `_${flat(name)}`),
  'Blackboard with numbers': (_, id, name) => blackboard(id, 14, `_${flat(name)}`),
  'Brightspace with folders': (student, id, name) => `${id}-7 - ${student} - Aug 28, 2026 919 PM/${name}`,
  'Brightspace without folders': (student, id, name) => `${id}-7 - ${student} - Aug 28, 2026 919 PM - ${name}`,
  folders: (student, _, name) => `${student}/${name}`,
  'wrapped folders': (student, _, name) => `hw/all/${student}/${name}`,
  names: (student, _, name) => `${student}_${flat(name)}`,
};

/** These layouts have no folders. */
const flat = (name) => name.replace(/[/\\]/g, '_');

const STUDENTS = ['alice', 'bob', 'mallory'];

/** Mostly of pieces that mean something to some layout. */
const fileNames = (() => {
  const imitation = fc
    .tuple(fc.constantFrom(...Object.values(PATHS)), fc.nat(2))
    .map(([pathOf, student]) => pathOf(STUDENTS[student], 101 + student, ''));
  const marks = ['/', '\\', '../', '_', ' - ', '.', '\n', '_1_2_', 'LATE_', 'META-INF', 'q1', 'q2', 'text.html'];
  const piece = fc.oneof(
    { arbitrary: imitation, weight: 3 },
    fc.constantFrom(...marks, ...STUDENTS, ...PHOTOS, 'attempt_2026-09-15-23-10-05_'),
    fc.string({ unit: 'grapheme', maxLength: 4 }),
  );
  const ending = fc.constantFrom('q1.jff', 'hw.fsa', '.fsa', '.zip', '.txt', '');
  return fc.tuple(fc.array(piece, { maxLength: 3 }), ending).map(([pieces, end]) => pieces.join('') + end);
})();

test.each(Object.keys(PATHS))("%s: no files that one student adds change another student's row", (layout) => {
  const tidyGrades = new Map();
  return fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(['q1.jff'], ['q2.jff'], ['q1.jff', 'q2.jff']), { minLength: 2, maxLength: 3 }),
      fc.nat(),
      fc.array(fileNames, { minLength: 1, maxLength: 4 }),
      async (handedIn, pick, added) => {
        const adder = pick % handedIn.length;
        const filesOf = (student, names, text) =>
          names.map((name) => [PATHS[layout](STUDENTS[student], 101 + student, name), text]);
        const tidy = Object.fromEntries(handedIn.flatMap((names, student) => filesOf(student, names, A)));
        const before = await getOrCreate(tidyGrades, JSON.stringify(handedIn), () => grade(TWO, tidy));
        const after = await grade(TWO, { ...Object.fromEntries(filesOf(adder, added, B)), ...tidy });

        // A group's number is its rank in the class.
        const rowOf = (row) => ({ ...row, questions: row.questions.map((one) => ({ ...one, group: null })) });
        const others = before.filter((_, student) => student !== adder);
        expect(before).toHaveLength(handedIn.length);
        expect(after.map(rowOf)).toEqual(expect.arrayContaining(others.map(rowOf)));
        // Where students write the whole name, `lee_ann_q1.jff` is rightly a new student's.
        const whoIs = ({ student, id }) => [student, id];
        if (layout !== 'names') expect(after.map(whoIs)).toEqual(before.map(whoIs));
      },
    ),
  );
});
