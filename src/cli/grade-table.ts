// Grades as a table for the terminal.

import { counted } from '../core/describe';
import type { GradedFile } from '../grading/grade';
import type { GradeStatus } from '../grading/grade-json';
import { printable, type Paint, type Style } from './terminal';

export const STATUS_STYLES: Record<GradeStatus, Style> = {
  pass: 'green',
  fail: 'red',
  error: 'red',
  missing: 'dim',
  unknown: 'yellow',
};
const STATUS_WIDTH = 'unknown'.length;

export function gradesAsTable(grades: readonly GradedFile[], paint: Paint): string[] {
  const width = grades.reduce((widest, { file }) => Math.max(widest, file.length), 'Submission'.length);
  const row = (file: string, status: string, score: string, remark: string): string =>
    `${printable(file).padEnd(width)}  ${status}  ${score.padEnd(5)}  ${printable(remark)}`.trimEnd();
  const rows = grades.flatMap((grade) => {
    const { file, status, passed, total } = grade;
    const [first = '', ...more] = remarksOn(grade);
    return [
      row(file, paint(STATUS_STYLES[status], status.padEnd(STATUS_WIDTH)), `${passed}/${total}`, first),
      ...more.map((remark) => row('', ' '.repeat(STATUS_WIDTH), '', remark)),
    ];
  });
  const header = row('Submission', 'Result'.padEnd(STATUS_WIDTH), 'Score', 'Why');
  const passing = grades.filter(({ status }) => status === 'pass').length;
  return [paint('bold', header), ...rows, '', `${passing} of ${counted(grades.length, 'submission')} pass.`];
}

function remarksOn({ message, warnings, assertions }: GradedFile): string[] {
  const failures = assertions
    .filter(({ status }) => status !== 'holds')
    .map((verdict) => `line ${verdict.line}: ${verdict.message}`);
  const faults = assertions.length === 0 && message ? [message] : failures;
  return [...faults, ...warnings.map((warning) => `warning: ${warning}`)];
}
