// Records what a built checkout writes, means and offers, into the folder of its release. See README.md.

import fs from 'node:fs';
import path from 'node:path';
import { runCommand, runOffer } from './command-offer.mjs';
import { filesOf, meaningOf, readJson, statedOffer } from './observe.mjs';

/** JSON that has a line for each value `depth` levels down. */
function layOut(value, depth, indent = '') {
  if (depth === 0 || Object.keys(value).length === 0) return JSON.stringify(value);
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(([key, item]) => {
    const label = Array.isArray(value) ? '' : `${JSON.stringify(key)}: `;
    return inner + label + layOut(item, depth - 1, inner);
  });
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return `${open}\n${lines.join(',\n')}\n${indent}${close}`;
}

function byPlace(facts) {
  const grouped = {};
  for (const [place, fact] of facts) {
    grouped[place] ??= [];
    if (!grouped[place].includes(fact)) grouped[place].push(fact);
  }
  return grouped;
}

const [checkout, release] = process.argv.slice(2);
if (!release) throw new Error('Usage: node test/compatibility/record.mjs CHECKOUT test/compatibility/VERSION');
const { writes, runs } = readJson(release, 'commands.json');

fs.mkdirSync(path.join(release, 'written'), { recursive: true });
for (const line of writes) {
  const { status, stderr } = runCommand(checkout, line, release);
  if (status !== 0) throw new Error(`fsa ${line} failed:\n${stderr}`);
}

const meanings = {};
for (const file of filesOf(release)) meanings[file] = await meaningOf(checkout, path.join(release, file));
fs.writeFileSync(path.join(release, 'meanings.json'), `${layOut(meanings, 3)}\n`);

const offer = { stated: byPlace(statedOffer(checkout)), shown: byPlace(runOffer(checkout, runs, release)) };
fs.writeFileSync(path.join(release, 'offer.json'), `${layOut(offer, 2)}\n`);
