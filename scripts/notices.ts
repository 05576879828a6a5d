import fs from 'node:fs';
import path from 'node:path';
import type { Metafile } from 'esbuild';

/** Viz.js is a compiled Graphviz, whose own package does not carry these notices. */
const COMPILED_IN = `Graphviz, compiled into @viz-js/viz
Copyright AT&T Intellectual Property and the Graphviz authors.
Distributed under the Eclipse Public License, https://graphviz.org/license/
Its source is at https://gitlab.com/graphviz/graphviz

Expat, compiled into @viz-js/viz
Copyright Thai Open Source Software Center Ltd, Clark Cooper and the Expat maintainers.
Distributed under the MIT License. Its source is at https://github.com/libexpat/libexpat`;

function noticeOf(folder: string): string {
  const manifest = fs.readFileSync(path.join(folder, 'package.json'), 'utf8');
  const { name, version, license } = JSON.parse(manifest) as Record<string, string>;
  const texts = fs
    .readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|notice)/i.test(file))
    .map((file) => fs.readFileSync(path.join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Lists every package that left code in a bundle, with its licence. */
export function writeNotices(metafiles: readonly Metafile[]): void {
  const inputs = metafiles.flatMap(({ outputs }) =>
    Object.values(outputs).flatMap((output) => Object.entries(output.inputs)),
  );
  const folders = new Set(
    inputs
      .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
      .flatMap(([file]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []),
  );
  const notices = ['FSA bundles the following software.', ...[...folders].sort().map(noticeOf), COMPILED_IN];
  fs.writeFileSync('dist/THIRD-PARTY-NOTICES.txt', `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
