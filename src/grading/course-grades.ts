// The result of grading a class.

import type { Word } from '../core/symbols/symbol-set';
import type { Diagram } from '../diagram/diagram';
import type { Warning } from '../formats/format';
import type { GradeStatus } from './grade-json';
import type { Check, Question } from './homework';

export interface MarkedCheck {
  readonly check: Check;
  readonly status: 'holds' | 'fails' | 'unknown';
  readonly score: number;
  readonly message?: string;
  readonly witness?: Word;
}

export interface MarkedAnswer {
  readonly question: Question;
  readonly file?: string;
  readonly status: GradeStatus;
  readonly score: number;
  /** Why it has no verdicts. */
  readonly obstacle?: string;
  /** Empty if there is an obstacle. */
  readonly checks: readonly MarkedCheck[];
  readonly warnings: readonly Warning[];
  /** The same for just those answers to a question that have one language. */
  readonly languageKey?: string;
  /** Its place among those languages, from 1, with the commonest first. */
  readonly group?: number;
  /** Absent for a large machine. */
  readonly diagram?: Diagram;
  readonly stateCount?: number;
  /** The start of its text, if it was written as a regex or another expression. */
  readonly expression?: string;
}

export interface UnusedFile {
  readonly file: string;
  readonly reason: string;
}

export interface MarkedStudent {
  readonly name: string;
  readonly id?: string;
  readonly isLate: boolean;
  readonly score: number;
  /** In the order of the questions. */
  readonly answers: readonly MarkedAnswer[];
  readonly unused: readonly UnusedFile[];
  /** Files that were not graded, and may hold marks that the student lacks. */
  readonly toLookAt: readonly string[];
}

export interface CourseGrades {
  readonly title: string;
  readonly questions: readonly Question[];
  readonly maxScore: number;
  readonly students: readonly MarkedStudent[];
  /** The files that belong to no student, or that a later attempt replaces. */
  readonly unused: readonly UnusedFile[];
  /** A sentence that says which layout the download was taken to have. */
  readonly readAs: string;
  /** About the download and the homework. */
  readonly warnings: readonly string[];
}

/** A definite failure outweighs an unknown. */
export function worstOf(checks: readonly MarkedCheck[]): MarkedCheck | undefined {
  return checks.find(({ status }) => status === 'fails') ?? checks.find(({ status }) => status === 'unknown');
}

/** Whether its score may be too low, because FSA did not reach a verdict. */
export function needsReview({ status, checks }: MarkedAnswer): boolean {
  return status === 'unknown' || checks.some((marked) => marked.status === 'unknown');
}

export function whyNeedsReview({ obstacle, checks }: MarkedAnswer): string {
  return obstacle ?? checks.find(({ status }) => status === 'unknown')?.message ?? '';
}

export function allUnused({ unused, students }: CourseGrades): UnusedFile[] {
  return [...unused, ...students.flatMap((student) => student.unused)];
}
