// Grades a class for the editor, which has the files.

import type { CancellationToken } from 'vscode-languageserver';
import { CancelledError, runInSlices } from '../../core/pace';
import { FormatError } from '../../formats/format';
import { asText, filePrefix } from '../../formats/registry';
import { gradeCourse, type CourseOptions } from '../../grading/course';
import type { CourseGrades } from '../../grading/course-grades';
import { EDITOR_ADVICE, LAYOUT_NAMES } from '../../grading/hand-ins/download-options';
import type { HandedIn } from '../../grading/hand-ins/files';
import { ExerciseError } from '../../grading/judge';
import { keepGrades, restoreGrades } from '../../grading/kept-grades';
import { feedbackPages, type FeedbackPage } from '../../grading/output/feedback';
import { gradebookAsCsv } from '../../grading/output/gradebook';
import { reportRenderer } from '../../grading/output/report';
import { ANSWER_BUDGET } from '../../grading/work-limit';
import {
  DID_GRADE,
  READ_SUBMISSION,
  type GradeReport,
  type GradeRequest,
  type Requests,
} from '../../protocol/server-messages';
import { parseSource } from '../../syntax/services';
import { EDITOR_BUDGET, type ConnectedEditor } from '../connected-editor';
import { Refusal } from '../refusal';

export async function gradeReport(
  request: Requests['fsa/grade'][0],
  editor: ConnectedEditor,
  token: CancellationToken,
): Promise<GradeReport> {
  const grades = await grade(request, editor, token);
  const render = await reportRenderer(grades, () => pause(editor, token));
  const hasOddLabels = grades.students.some(({ answers }) =>
    answers.some(({ warnings }) => warnings.some(({ aboutLabels }) => aboutLabels)),
  );
  const offersOtherLabels = hasOddLabels || request.labels !== undefined;
  const all = offersOtherLabels ? [...request.actions, request.otherLabels] : request.actions;
  const forLists = request.labels === undefined ? request.otherLabels : undefined;
  return {
    html: render(),
    shownHtml: render({ all, forLists }),
    csv: filePrefix('csv') + asText(gradebookAsCsv(grades)),
    grades: keepGrades(grades),
  };
}

export async function gradeFeedback(
  { grades }: Requests['fsa/feedback'][0],
  editor: ConnectedEditor,
  token: CancellationToken,
): Promise<FeedbackPage[]> {
  const pages: FeedbackPage[] = [];
  for await (const page of feedbackPages(restoreGrades(grades), () => pause(editor, token))) {
    pages.push(page);
  }
  return pages;
}

async function pause(editor: ConnectedEditor, token: CancellationToken): Promise<void> {
  await editor.pause();
  if (token.isCancellationRequested) throw new CancelledError();
}

async function grade(
  { title, homework, folderName, files, labels, layout, codePage }: GradeRequest,
  editor: ConnectedEditor,
  token: CancellationToken,
): Promise<CourseGrades> {
  const { budget, connection } = editor;
  const handedIn = files.map(({ uri, parts, size }): HandedIn => ({
    label: parts.join('/'),
    parts,
    size,
    read: () => readFile(uri, editor),
  }));
  const options: CourseOptions = {
    budget,
    // As with `--max-states`, a limit that the user has set holds for each answer too.
    answerBudget: budget.maxStates === EDITOR_BUDGET.maxStates ? ANSWER_BUDGET : budget,
    labels,
    layout: LAYOUT_NAMES.find((name) => name === layout),
    codePage,
    advice: EDITOR_ADVICE,
    run: (task) => runInSlices(task, { pause: editor.pause, isCancelled: () => token.isCancellationRequested }),
    onProgress: (graded, students) => void connection.sendNotification(DID_GRADE, { graded, students }),
  };
  const source = parseSource(homework);
  try {
    return await gradeCourse(title, source, [{ name: folderName, files: handedIn }], options);
  } catch (error) {
    throw error instanceof ExerciseError ? new Refusal(error.withFirstMistake(homework)) : error;
  }
}

async function readFile(uri: string, { connection }: ConnectedEditor): Promise<Uint8Array> {
  const encoded = await connection.sendRequest<string>(READ_SUBMISSION, { uri }).catch((error: Error) => {
    throw new FormatError(`It cannot be read: ${error.message}`);
  });
  const binary = atob(encoded);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
