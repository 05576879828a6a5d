import { grade } from '../../../src/library/grade';
import { asJflap } from './course';
import { zipped } from './grade';

export const ONE = 'question Q1 over {a, b}\nassert Q1 == /a/';
export const TWO = `${ONE}\nquestion Q2 over {a, b}\nassert Q2 == /b/`;

const word = (symbol) =>
  asJflap({ states: ['p', 'q'], start: ['p'], accept: ['q'], transitions: [['p', symbol, 'q']] });

/** The right answers to Q1, to Q2, and to both. */
export const A = word('a');
export const B = word('b');
export const BOTH = 'regex Q1 = /a/\nregex Q2 = /b/';

/** Each student's row as a line, and what was said of the download as a whole. */
export async function gradedAs(homework, files, options = {}) {
  const warnings = [];
  let readAs;
  const listeners = { onWarning: (message) => warnings.push(message), onLayout: (sentence) => (readAs = sentence) };
  const students = await grade(homework, files, { ...options, ...listeners });
  const rows = students.map(({ student, id, late, questions }) => {
    const who = [student, id !== null && `#${id}`, late && 'late'].filter(Boolean).join(' ');
    return `${who}: ${questions.map(({ status }) => status).join(' ')}`;
  });
  return { rows: rows.sort(), readAs, doubts: warnings.filter((warning) => !warning.includes('answered nothing')) };
}

/** A zip as an old tool writes it. Each character of a name stands for one byte. */
export async function legacyZip(files) {
  const names = Object.keys(files);
  const standIns = names.map((name, index) => `~${index}~`.padEnd(name.length, '~'));
  const zip = Buffer.from(await zipped(Object.fromEntries(names.map((name, index) => [standIns[index], files[name]]))));
  standIns.forEach((standIn, index) => {
    // The name and the flag for UTF-8 are in the local header, and again in the directory.
    const local = zip.indexOf(standIn);
    const central = zip.lastIndexOf(standIn);
    zip[local - 23] &= ~8;
    zip[central - 37] &= ~8;
    for (const at of [local, central]) zip.write(names[index], at, 'latin1');
  });
  return zip;
}
