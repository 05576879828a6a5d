import Papa from 'papaparse';
import { counted } from '../../core/describe';
import { spellWord } from '../../core/symbols/spelling';
import { printable, type Paint, type Style } from '../terminal';
import type { Grade } from './grader';

const STYLES: Record<Grade['status'], Style> = { pass: 'green', fail: 'red', error: 'red', unknown: 'yellow' };

export function gradesAsTable(grades: readonly Grade[], paint: Paint): string[] {
  const width = grades.reduce((widest, { file }) => Math.max(widest, file.length), 'Submission'.length);
  const row = (file: string, status: string, score: string, remark: string): string =>
    `${printable(file).padEnd(width)}  ${status}  ${score.padEnd(5)}  ${printable(remark)}`.trimEnd();
  const lines = grades.flatMap(({ file, status, passed, total, message, warnings, assertions }) => {
    const failures = assertions
      .filter((verdict) => verdict.status !== 'pass')
      .map((verdict) => `line ${verdict.line}: ${verdict.message}`);
    const [first = '', ...more] = [
      ...(assertions.length === 0 && message ? [message] : failures),
      ...warnings.map((warning) => `warning: ${warning}`),
    ];
    return [
      row(file, paint(STYLES[status], status.padEnd(7)), `${passed}/${total}`, first),
      ...more.map((remark) => row('', ' '.repeat(7), '', remark)),
    ];
  });
  const passing = grades.filter(({ status }) => status === 'pass').length;
  return [
    paint('bold', row('Submission', 'Result ', 'Score', 'Why')),
    ...lines,
    '',
    `${passing} of ${counted(grades.length, 'submission')} pass.`,
  ];
}

/** A counterexample keeps its quotes, so that a spreadsheet shows "0011" and not 11. */
export function gradesAsCsv(grades: readonly Grade[]): string[] {
  const claims = grades.find(({ assertions }) => assertions.length > 0)?.assertions ?? [];
  const header = [
    'file',
    'status',
    'passed',
    'total',
    'counterexample',
    'message',
    'warnings',
    ...claims.map(({ assertion }) => assertion),
  ];
  const rows = grades.map(({ file, status, passed, total, witness, message, warnings, assertions }) => [
    file,
    status,
    passed,
    total,
    witness ? spellWord(witness) : '',
    message ?? '',
    warnings.join(' '),
    ...claims.map((_, index) =>
      assertions[index]?.message
        ? `${assertions[index].status}: ${assertions[index].message}`
        : (assertions[index]?.status ?? ''),
    ),
  ]);
  return [header, ...rows].map((row) => Papa.unparse([row], { escapeFormulae: true }));
}
