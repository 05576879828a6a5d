// A class's grades for spreadsheets and programs. Their keys, columns and words are stable.

import { groupBy } from '../../core/collections';
import { needsReview, worstOf, type CourseGrades, type MarkedAnswer, type MarkedStudent } from '../course-grades';
import { csvLines } from '../csv';
import type { QuestionGrade, StudentGrade } from '../grade-json';
import { showScore } from '../scores';

export function gradebookAsJson({ students, maxScore }: CourseGrades): StudentGrade[] {
  return students.map(({ name, id, isLate, score, answers, unused }) => ({
    student: name,
    id: id ?? null,
    late: isLate,
    score,
    maxScore,
    questions: answers.map(questionGrade),
    unused: unused.map(({ file }) => file),
  }));
}

function questionGrade({
  question,
  file,
  status,
  score,
  obstacle,
  checks,
  group,
  warnings,
}: MarkedAnswer): QuestionGrade {
  const worst = worstOf(checks);
  return {
    name: question.name,
    file: file ?? null,
    status,
    score,
    maxScore: question.maxScore,
    message: obstacle ?? worst?.message ?? null,
    witness: worst?.witness ?? null,
    group: group ?? null,
    warnings: warnings.map(({ message }) => message),
  };
}

export function gradebookAsCsv({ questions, students }: CourseGrades): string[] {
  const header = ['student', 'id', ...questions.map(({ name }) => name), 'total', 'notes'];
  const rows = students.map((student) => [
    student.name,
    student.id ?? '',
    ...student.answers.map(({ score }) => showScore(score)),
    showScore(student.score),
    notesOn(student),
  ]);
  return csvLines([header, ...rows]);
}

/** What a score alone does not say, such as `late; missing: Q2, Q3`. */
function notesOn({ isLate, answers }: MarkedStudent): string {
  const noteOn = (answer: MarkedAnswer): string | undefined => {
    if (needsReview(answer)) return 'unknown';
    return answer.status === 'missing' || answer.status === 'error' ? answer.status : undefined;
  };
  const noted = groupBy(answers.filter(noteOn), noteOn);
  const notes = Array.from(
    noted,
    ([note, group]) => `${note}: ${group.map(({ question }) => question.name).join(', ')}`,
  );
  return [...(isLate ? ['late'] : []), ...notes].join('; ');
}
