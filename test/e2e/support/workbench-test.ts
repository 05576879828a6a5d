import os from 'node:os';
import path from 'node:path';
import { afterAll, test } from 'vitest';
import { canvasOf } from './canvas-page';
import { launch } from './launch';
import { previewOf } from './preview-page';

/**
 * A `test` whose `code` is a workbench with nothing open and no files, and whose `preview` is the preview in it.
 * Tests share the launch. One that fails leaves the next a new one.
 */
export function workbenchTest(options?) {
  let shared;
  afterAll(() => shared?.close());

  return test.extend({
    async code({ task }, use) {
      shared ??= await launch(options);
      const code = shared;
      await code.clear();
      await use(code);
      if (task.result?.state !== 'fail') return;
      shared = undefined;
      await keepScreenshot(code.page, task);
      await code.close();
    },
    preview: ({ code }, use) => use(previewOf(code)),
    canvas: ({ code, preview }, use) => use(canvasOf(code, preview)),
  });
}

async function keepScreenshot(page, task) {
  const file = path.join(os.tmpdir(), `fsa-e2e-${task.id}.png`);
  await page.screenshot({ path: file });
  console.error(`The workbench as "${task.name}" left it: ${file}`);
}
