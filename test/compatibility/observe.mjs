// Observes a built checkout from outside. The recorder and the test both use this, so that they see alike.

import fs from 'node:fs';
import path from 'node:path';
import { helpOffer } from './command-offer.mjs';
import { libraryOffer, loadLibrary } from './library-offer.mjs';

export const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'));

/** The part of the offer that needs no files, as `[place, fact]`. */
export function statedOffer(checkout) {
  return [...libraryOffer(checkout), ...helpOffer(checkout), ...manifestOffer(checkout)];
}

function* manifestOffer(checkout) {
  const { commands, configuration } = readJson(checkout, 'package.json').contributes;
  for (const { command } of commands) yield ['command ids', command];
  const settings = [configuration].flat().flatMap(({ properties }) => Object.entries(properties));
  for (const [name, { type, enum: choices = [] }] of settings) {
    for (const fact of [type, choices].flat()) yield [`setting ${name}`, fact];
  }
}

/** The files of a release's folder that have a meaning. */
export function filesOf(release) {
  const filesIn = (folder) => fs.readdirSync(path.join(release, folder)).map((name) => `${folder}/${name}`);
  return ['read', 'written'].flatMap(filesIn).sort();
}

/** A file's diagnostics, and its automata as JSON by name. A file with mistakes has no automata. */
export async function meaningOf(checkout, file) {
  const { check, parse, read } = loadLibrary(checkout);
  const bytes = fs.readFileSync(file);
  if (file.endsWith('.json')) {
    const json = (await read(bytes, 'json')).toJSON();
    return { diagnostics: [], automata: { [json.name]: json } };
  }
  const text = new TextDecoder().decode(bytes);
  const diagnostics = check(text).map(({ line, severity, code, witness }) => ({ line, severity, code, witness }));
  const hasMistakes = diagnostics.some(({ severity, code }) => severity === 'error' && code !== 'assertion-failed');
  const automata = Array.from(hasMistakes ? [] : parse(text), ([name, automaton]) => [name, automaton.toJSON()]);
  return { diagnostics, automata: Object.fromEntries(automata) };
}
