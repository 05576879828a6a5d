import { buildSync } from 'esbuild';
import { spawnSync } from 'node:child_process';
import path from 'node:path';

/** Runs a program from `test/`, bundled like the product, because tsx cannot load Langium. It ends this process. */
export function runBundled(entry: string): never {
  // Two folders down is where the tests' helpers expect to be.
  const outfile = `node_modules/.cache/fsa-${path.basename(path.dirname(entry))}.mjs`;
  buildSync({
    entryPoints: [entry],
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
}
