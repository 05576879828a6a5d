import { createVSIX } from '@vscode/vsce';

// With no public repository to link to, the README's links stay relative.
void createVSIX({
  packagePath: 'fsa.vsix',
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
