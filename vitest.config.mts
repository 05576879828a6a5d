import { defineConfig } from 'vitest/config';

// Time-outs only end a hung test. No test passes or fails by its speed.
const patient = { testTimeout: 240_000, hookTimeout: 240_000 };

const unit = { ...patient, setupFiles: ['test/support/seed.ts'], isolate: false, maxWorkers: 2 };

/** The tests of what reads a student's files, which get the heap that the Gradescope script allows. */
const IN_SMALL_HEAP = ['test/formats/**/*.test.ts', 'test/grading/**/*.test.ts'];

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...unit,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**', 'test/consumers/**', ...IN_SMALL_HEAP],
        },
      },
      {
        test: {
          ...unit,
          name: 'small-heap',
          include: IN_SMALL_HEAP,
          execArgv: ['--max-old-space-size=512'],
          // A worker keeps the heap that it started with, so none may be taken over from the other project.
          sequence: { groupOrder: 1 },
        },
      },
      {
        test: {
          ...patient,
          name: 'e2e',
          include: ['test/e2e/*.test.ts'],
          isolate: false,
          // A workbench spends much of its time waiting.
          maxWorkers: 2,
          expect: { poll: { timeout: 60_000, interval: 100 } },
        },
      },
      {
        test: {
          ...patient,
          name: 'consumers',
          include: ['test/consumers/*.test.ts'],
          setupFiles: ['test/support/seed.ts'],
        },
      },
    ],
  },
});
