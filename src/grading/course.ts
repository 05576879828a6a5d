// Grades a class. Students are taken one at a time, and only their results are kept.

import { groupBy } from '../core/collections';
import type { Budget } from '../core/limits';
import { runToEnd, type Task } from '../core/task';
import type { LabelReading } from '../formats/format';
import type { SourceFile } from '../syntax/tree';
import type { CourseGrades, MarkedAnswer, MarkedStudent } from './course-grades';
import { readAnswers, type Reading } from './hand-ins/answers';
import type { Student } from './hand-ins/claims';
import type { Download } from './hand-ins/files';
import { QuestionNames } from './hand-ins/question-names';
import { asOneStudent, findStudents, type RosterOptions } from './hand-ins/students';
import { loadHomework, type Homework } from './homework';
import { obstacleOf } from './judge';
import { markAnswers, unmarked } from './marking';
import { filesToLookAt } from './passed-over';
import { sumOf } from './scores';

export interface CourseOptions extends RosterOptions {
  /** For the homework's own languages. */
  readonly budget: Budget;
  readonly answerBudget: Budget;
  readonly labels?: LabelReading;
  /** Takes all the files as one student's. */
  readonly isOneStudent?: boolean;
  readonly run?: <T>(task: Task<T>) => Promise<T>;
  readonly onProgress?: (graded: number, students: number) => void;
}

export async function gradeCourse(
  title: string,
  source: SourceFile,
  given: readonly Download[],
  options: CourseOptions,
): Promise<CourseGrades> {
  const { run = (task) => Promise.resolve(runToEnd(task)), answerBudget, labels, codePage, onProgress } = options;
  const homework = await run(loadHomework(title, source, options.budget));
  const { questions } = homework;
  const names = new QuestionNames(questions.map(({ name }) => name));
  const roster = options.isOneStudent ? asOneStudent(given) : await findStudents(given, names, options);
  const { students, unused, readAs } = roster;
  const warnings = [...roster.warnings, ...homework.warnings];

  const reading = { questions, names, budget: answerBudget, labels, codePage, run };
  const marked: MarkedStudent[] = [];
  for (const student of students) {
    onProgress?.(marked.length, students.length);
    marked.push(await markStudent(homework, student, reading));
  }
  const maxScore = sumOf(questions.map((question) => question.maxScore));
  return { title, questions, maxScore, students: withGroups(marked), unused, readAs, warnings };
}

export async function markStudent(homework: Homework, student: Student, reading: Reading): Promise<MarkedStudent> {
  const { name, id, isLate } = student;
  try {
    const { answers: given, unused } = await readAnswers(student, reading);
    const answers = await reading.run(markAnswers(homework, given, reading.budget));
    const toLookAt = filesToLookAt(student, answers, unused);
    return { name, id, isLate, answers, unused, toLookAt, score: sumOf(answers.map(({ score }) => score)) };
  } catch (error) {
    const answers = homework.questions.map((question) =>
      unmarked(question, { warnings: [], obstacle: obstacleOf(error) }),
    );
    return { name, id, isLate, answers, unused: [], toLookAt: [], score: 0 };
  }
}

/** An answer whose language is not known is a group by itself. */
function withGroups(students: readonly MarkedStudent[]): MarkedStudent[] {
  const groupOf = new Map<MarkedAnswer, number>();
  const judged = students.flatMap(({ answers }) => answers).filter(({ obstacle }) => obstacle === undefined);
  for (const answers of groupBy(judged, ({ question }) => question).values()) {
    const groups = [...groupBy(answers, (answer) => answer.languageKey ?? answer).values()];
    groups.sort((a, b) => b.length - a.length || b[0].score - a[0].score);
    groups.forEach((members, index) => members.forEach((answer) => groupOf.set(answer, index + 1)));
  }
  return students.map((student) => ({
    ...student,
    answers: student.answers.map((answer) => ({ ...answer, group: groupOf.get(answer) })),
  }));
}
