import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { findOnPath } from '../../scripts/find-on-path';
import { equivalence, operations, processes } from './core';
import { descriptions, diagnostics, hover, memory, startup } from './editor';
import { costlyGrading, grading } from './grading';
import { growth } from './growth';
import { npmRegexes } from './npm-regexes';
import { regexes, usualRegexes } from './regex';
import { dragging, firstPicture, preview } from './workbench';
import { writeWorkloads } from './workloads';

const SECTIONS = {
  operations,
  processes,
  equivalence,
  regexes,
  usualRegexes,
  npmRegexes,
  diagnostics,
  descriptions,
  hover,
  preview,
  dragging,
  firstPicture,
  startup,
  memory,
  growth,
  grading,
  costlyGrading,
};
const PEERS = 'apt-get install foma libfoma-dev libfst-tools wamerican time gcc';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string', default: '5' }, 'foma-only': { type: 'boolean' } },
});
const chosen = positionals.length > 0 ? positionals : Object.keys(SECTIONS);
if (!chosen.every((name) => name in SECTIONS)) throw new Error(`The sections are ${Object.keys(SECTIONS).join(', ')}.`);
const needsPeers = chosen.some((name) => ['operations', 'processes', 'equivalence'].includes(name));
if (needsPeers && !['foma', 'fstcompile', 'cc'].every((tool) => findOnPath([tool]))) {
  throw new Error(`The benchmark needs its peers. On Debian: ${PEERS}`);
}

// Loading extra certificates would add the same delay to every start of Node, and flatter the ratio to `node -e 0`.
delete process.env.NODE_EXTRA_CA_CERTS;

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fsa-bench-'));
try {
  console.log(`${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.versions.node}, seed ${values.seed}`);
  if (needsPeers) writeWorkloads(folder, Number(values.seed));
  for (const name of chosen) await SECTIONS[name](folder, { fomaOnly: values['foma-only'] });
} finally {
  fs.rmSync(folder, { recursive: true });
}
