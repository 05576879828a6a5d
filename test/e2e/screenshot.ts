// Draws an automaton in the real workbench, and saves the README's picture just before the last move is labelled.
import { canvasOf } from './support/canvas-page';
import { drawEvenAndPair } from './support/even-and-pair';
import { launch } from './support/launch';
import { previewOf } from './support/preview-page';

const START = '// An even number of 0s, and contains 11.\ndfa EvenAndPair over {0, 1} {\n}\n';

const code = await launch({
  viewport: { width: 1180, height: 640 },
  deviceScaleFactor: 1.5,
  settings: { 'editor.wordWrap': 'on', 'breadcrumbs.enabled': false, 'editor.lightbulb.enabled': 'off' },
});
try {
  const preview = previewOf(code);
  const canvas = canvasOf(code, preview);
  await code.clear();
  await code.execute('workbench.action.closeSidebar');
  await code.open('even-and-pair.fsa', START);
  await code.execute('fsa.openPreview');
  await preview.root.getByText('Double-click here').waitFor();
  await drawEvenAndPair(canvas);
  await canvas.menu(await canvas.label('q5', 'q2'), 'Delete');
  await preview.root.getByText('needs 0').waitFor();
  await canvas.connect('q5', 'q2');
  await code.squiggles().waitFor();
  await code.page.screenshot({ path: 'media/screenshot.png', animations: 'disabled' });
} finally {
  await code.close();
}
