// A class's grades as a table for the terminal.

import { counted } from '../core/describe';
import { needsReview, type CourseGrades, type MarkedAnswer } from '../grading/course-grades';
import { listNames } from '../grading/passed-over';
import { showScore, sumOf } from '../grading/scores';
import { STATUS_STYLES } from './grade-table';
import { printable, type Paint, type Style } from './terminal';

interface Cell {
  readonly text: string;
  readonly style?: Style;
}

export function gradebookAsTable({ questions, students, maxScore, readAs }: CourseGrades, paint: Paint): string[] {
  const header = ['Student', ...questions.map(({ name }) => name), 'Total'].map((text): Cell => ({
    text,
    style: 'bold',
  }));
  const rows = students.map(({ name, isLate, answers, score }): Cell[] => [
    { text: oneLine(isLate ? `${name} (late)` : name) },
    ...answers.map(cellOf),
    { text: showScore(score), style: 'bold' },
  ]);
  const scale = ['Out of', ...questions.map((question) => showScore(question.maxScore)), showScore(maxScore)];
  const all = [header, ...rows, scale.map((text): Cell => ({ text, style: 'dim' }))];
  const widths = header.map((_, column) => all.reduce((widest, row) => Math.max(widest, row[column].text.length), 0));
  const show = ({ text, style }: Cell, column: number): string => {
    const padded = column === 0 ? text.padEnd(widths[0]) : text.padStart(widths[column]);
    return style ? paint(style, padded) : padded;
  };
  const errors = students.flatMap(({ name, answers }) =>
    answers
      .filter(({ status }) => status === 'error')
      .map(({ question, obstacle }) => oneLine(`! ${name}, ${question.name}: ${obstacle}`)),
  );
  const notGraded = students
    .filter(({ toLookAt }) => toLookAt.length > 0)
    .map(({ name, toLookAt }) =>
      oneLine(`? ${name} may have an answer in what was not graded: ${listNames(toLookAt)}`),
    );
  const mean = showScore(sumOf(students.map(({ score }) => score)) / students.length);
  const summary = `${counted(students.length, 'student')}, mean ${mean}. - is missing, ! is an error, and ? needs marking by hand.`;
  return [readAs, '', ...all.map((row) => row.map(show).join('  ')), '', ...errors, ...notGraded, summary];
}

function oneLine(text: string): string {
  return printable(text).replace(/[\t\n]/g, ' ');
}

function cellOf(answer: MarkedAnswer): Cell {
  const { status, score } = answer;
  if (needsReview(answer)) return { text: `${showScore(score)}?`, style: 'yellow' };
  const sign = status === 'missing' ? '-' : '!';
  return { text: answer.obstacle === undefined ? showScore(score) : sign, style: STATUS_STYLES[status] };
}
