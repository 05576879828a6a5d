// A class's grades as text. Whatever is made from them later has the same scores, though the files may have changed.

import type { Alphabet } from '../core/symbols/alphabet';
import type { CourseGrades } from './course-grades';

export function keepGrades(grades: CourseGrades): string {
  return JSON.stringify(grades, (key, value: unknown) =>
    key === 'alphabet' ? { hasLongSymbols: (value as Alphabet).hasLongSymbols } : value,
  );
}

/** Enough for the feedback pages: of an alphabet only the spelling of its words is left, and no object is shared. */
export function restoreGrades(kept: string): CourseGrades {
  return JSON.parse(kept) as CourseGrades;
}
