import { createVSIX } from '@vscode/vsce';

// An extension's page shows only pictures and links on the web, so it has a text of its own, with neither.
void createVSIX({
  packagePath: 'fsa.vsix',
  readmePath: 'media/extension-page.md',
  dependencies: false,
  allowMissingRepository: true,
});
