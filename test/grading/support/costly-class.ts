// A generated class, in which some students have handed in something costly for the first question.

import { chainOfLets, dotNesting, dotNodeLists, fanOut, largePower, sparseTable, unicodeRegexes } from './costly';
import { expectedGrade, generateClass } from './course';

const FIRST = 'q01a';
const RIGHT = `nfa ${FIRST} { start p; accept r; p -> p on 0, 1; p -> q on 0; q -> r on 1 }\n`;
const UNKNOWN = { status: 'unknown', score: 0 };
const FULL_MARKS = { status: 'pass', score: 9.5 };

const SUBMISSIONS = [
  { extension: 'fsa', text: fanOut(FIRST), grade: UNKNOWN },
  { extension: 'fsa', text: fanOut('Unused') + RIGHT, grade: FULL_MARKS },
  { extension: 'dot', text: dotNodeLists(), grade: UNKNOWN },
  { extension: 'dot', text: dotNesting(), grade: UNKNOWN },
  { extension: 'fsa', text: largePower(FIRST), grade: UNKNOWN },
  { extension: 'fsa', text: unicodeRegexes() + RIGHT, grade: FULL_MARKS },
  { extension: 'csv', text: sparseTable(), grade: UNKNOWN },
  { extension: 'fsa', text: chainOfLets(FIRST), grade: UNKNOWN },
];

/** `expected` is by student and then by question. */
export function costlyClass(size: number) {
  const { files, answers } = generateClass(size, 'moodle');
  const expected = answers.map((row) => row.map(expectedGrade));
  SUBMISSIONS.forEach(({ extension, text, grade }, student) => {
    const own = Object.keys(files).filter((path) => path.includes(`_${1000 + student}_assignsubmission`));
    for (const path of own.filter((path) => /q-?01\W?_?a/i.test(path))) delete files[path];
    files[own[0].replace(/[^/]+$/, `${FIRST}.${extension}`)] = text;
    expected[student][0] = grade;
  });
  return { files, expected };
}
