import fs from 'node:fs';
import path from 'node:path';
import { costlyClass } from '../grading/support/costly-class';
import { expectedGrade, generateClass, HOMEWORK } from '../grading/support/course';
import { zipped } from '../grading/support/grade';
import { agree, fsa, medianProcess, printTable, printTarget } from './measure';

export async function grading(folder) {
  const homework = path.join(folder, 'homework.fsa');
  fs.writeFileSync(homework, HOMEWORK);
  const rows = [];
  for (const size of [25, 250]) {
    const { files, answers } = generateClass(size, 'moodle');
    const zip = path.join(folder, `class-${size}.zip`);
    fs.writeFileSync(zip, await zipped(files));
    const gradebook = fsa(3, 'grade', homework, zip, '--json');
    const report = fsa(1, 'grade', homework, zip, '-o', path.join(folder, 'report.html'));
    const scores = JSON.parse(gradebook.stdout).flatMap(({ questions }) =>
      questions.map(({ score }) => score.toFixed(6)),
    );
    agree(
      'the scores',
      scores,
      answers.flat().map((answer) => expectedGrade(answer).score.toFixed(6)),
    );
    rows.push([size, Object.keys(files).length, gradebook.ms, gradebook.megabytes, report.ms, report.megabytes]);
  }
  printTable('Grading 24 questions from a zip', ['Students', 'Files', 'Gradebook, ms', 'MB', 'Report, ms', 'MB'], rows);
  const [[, , small], [, , large, megabytes]] = rows;
  printTarget('25 students, ms', small, 5000);
  printTarget('250 students, over 25', large / small, 12);
  printTarget('250 students, MB', megabytes, 768);
}

/** Under the heap that the Gradescope script allows. */
export async function costlyGrading(folder: string): Promise<void> {
  const homework = path.join(folder, 'homework.fsa');
  fs.writeFileSync(homework, HOMEWORK);
  const { files, expected } = costlyClass(25);
  const zip = path.join(folder, 'costly-class.zip');
  fs.writeFileSync(zip, await zipped(files));
  const command = ['--max-old-space-size=512', 'dist/fsa.js', 'grade', homework, zip, '--json'];
  const { ms, cpuMs, megabytes, stdout } = medianProcess(3, process.execPath, command);
  const answers = JSON.parse(stdout).flatMap(({ questions }) => questions);
  const summaryOf = ({ status, score }): string => `${status} ${score.toFixed(6)}`;
  agree('the grades', answers.map(summaryOf), expected.flat().map(summaryOf));
  const unknown = answers.filter(({ status }) => status === 'unknown').length;
  const header = ['Unknown answers', 'Gradebook, ms', 'Processor, ms', 'MB'];
  printTable('Grading 25 students with costly submissions', header, [[String(unknown), ms, cpuMs, megabytes]]);
  printTarget('A costly class, ms', ms, 15_000);
  printTarget('A costly class, MB', megabytes, 512);
}
