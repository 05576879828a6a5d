// Which of a student's files were not graded, and may hold the marks that the student lacks.

import { WRITE_UPS } from '../formats/names';
import type { MarkedAnswer, UnusedFile } from './course-grades';
import type { Student } from './hand-ins/claims';
import { readableFormatOf } from './hand-ins/files';

/** A missing answer may be in anything, such as a photo. A wrong one may have a mended twin, such as `q2_v2.jff`. */
export function filesToLookAt(
  student: Student,
  answers: readonly MarkedAnswer[],
  unused: readonly UnusedFile[],
): string[] {
  const labels = unused.map(({ file }) => file);
  if (answers.some(({ status }) => status === 'missing')) return [...labels, ...(student.setAside ?? [])];
  const isAllRight = answers.every(({ status }) => status === 'pass');
  return isAllRight ? [] : labels.filter(isMachineFile);
}

function isMachineFile(name: string): boolean {
  const format = readableFormatOf(name);
  return format !== undefined && !WRITE_UPS.includes(format);
}

export function listNames(labels: readonly string[]): string {
  return labels.map(baseName).join(', ');
}

export function baseName(label: string): string {
  return label.split(/[/\\]/).at(-1)!;
}
