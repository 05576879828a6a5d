// Keeps what `fsa grade` writes away from the students' work.

import fs from 'node:fs';
import path from 'node:path';
import { isZip, readableFormatOf } from '../grading/hand-ins/files';
import { CommandError, withFile } from './command-error';
import { isFolder } from './input';

/** A line that only the table, the CSV or the JSON of an earlier run has, even if a spreadsheet saved it again. */
const EARLIER_RESULTS =
  /^(?:\ufeff?"?(?:student\W+id|file\W+status)\W|Student {2}|Submission {2}| +"(?:maxScore|passed|test_name_format)": )/m;

/** Outputs are not graded, so one that holds a submission would cost a student their marks, or their file. */
export function refuseOutputsOverWork(outputs: readonly (string | undefined)[], paths: readonly string[]): void {
  const places = paths.filter((given) => fs.existsSync(given)).map((given) => fs.realpathSync(given));
  for (const output of outputs) {
    if (output === undefined || !fs.existsSync(output)) continue;
    const real = fs.realpathSync(output);
    if (!places.some((place) => isWithin(real, place))) continue;
    const work = withFile('read', output, () => filesAt(output).find(mayBeWork));
    if (work !== undefined) {
      throw new CommandError(`${work} is among the submissions, so the results cannot go to ${output}.`);
    }
  }
}

function isWithin(file: string, place: string): boolean {
  return file === place || file.startsWith(path.join(place, path.sep));
}

function filesAt(place: string): string[] {
  if (!isFolder(place)) return [place];
  return fs.readdirSync(place, { recursive: true, encoding: 'utf8' }).map((name) => path.join(place, name));
}

function mayBeWork(file: string): boolean {
  if (!isZip(file) && !readableFormatOf(file)) return false;
  const stats = fs.statSync(file);
  if (!stats.isFile() || stats.size === 0) return false;
  return isZip(file) || !EARLIER_RESULTS.test(fs.readFileSync(file, 'utf8'));
}
