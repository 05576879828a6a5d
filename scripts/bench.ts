import { spawnSync } from 'node:child_process';
import { buildSync } from 'esbuild';

// Bundled like the product, because Langium cannot be loaded the way that tsx loads this project's files.
// It sits two folders down, where the tests' helpers expect to be.
const outfile = 'node_modules/.cache/fsa-bench.mjs';
buildSync({
  entryPoints: ['test/bench/main.ts'],
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
  outfile,
  alias: { 'vscode-languageserver/node': 'vscode-languageserver/node.js' },
  logLevel: 'warning',
});
const { status } = spawnSync(process.execPath, [outfile, ...process.argv.slice(2)], { stdio: 'inherit' });
process.exit(status ?? 1);
