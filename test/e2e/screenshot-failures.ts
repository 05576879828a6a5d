import os from 'node:os';
import path from 'node:path';
import { afterEach } from 'vitest';

/** Saves what was on screen when a test failed. */
export function screenshotFailures(current) {
  afterEach(async ({ task }) => {
    if (task.result?.state !== 'fail') return;
    const file = path.join(os.tmpdir(), `fsa-e2e-${task.id}.png`);
    await current()?.page.screenshot({ path: file });
    console.error(`The workbench as "${task.name}" left it: ${file}`);
  });
}
