// What a build's `fsa` command offers, as its help states it and as runs of it show.

import { spawnSync } from 'node:child_process';
import path from 'node:path';

/** Spaces separate the arguments of `line`. */
export function runCommand(checkout, line, cwd) {
  const args = [path.resolve(checkout, 'dist/fsa.js'), ...line.split(' ')];
  return spawnSync(process.execPath, args, { cwd, input: '', encoding: 'utf8' });
}

/** Yields `[place, fact]`, such as `['fsa regex --dialect', 'textbook']`. */
export function* helpOffer(checkout) {
  const overview = runCommand(checkout, '--help').stdout;
  yield* flagsIn('fsa', overview);
  for (const { term } of entriesUnder('Commands', overview)) {
    const [name] = term.split(/[ |]/);
    yield ['fsa commands', name];
    if (name === 'help') continue;
    const help = runCommand(checkout, `${name} --help`).stdout;
    yield* argumentsIn(`fsa ${name}`, help);
    yield* flagsIn(`fsa ${name}`, help);
  }
}

/** The exit status of each command line, and the keys of the JSON that it prints. */
export function* runOffer(checkout, lines, cwd) {
  for (const line of lines) {
    const { status, stdout } = runCommand(checkout, line, cwd);
    yield [`fsa ${line}: exit status`, status];
    if (!/--(to |format )?json/.test(line)) continue;
    for (const key of keysOf(JSON.parse(stdout), '')) yield [`fsa ${line}: keys`, key];
  }
}

function entriesUnder(heading, help) {
  const section = help.split('\n\n').find((paragraph) => paragraph.startsWith(`${heading}:`)) ?? '';
  const [, ...lines] = section.replace(/\n {3,}/g, ' ').split('\n');
  return lines.map((line) => {
    const [term, description = ''] = line.trim().split(/ {2,}/);
    const choices = /\(choices: (.*?)(?:\)|, default)/.exec(description)?.[1] ?? '';
    return { term, choices: JSON.parse(`[${choices}]`) };
  });
}

function* flagsIn(command, help) {
  for (const { term, choices } of entriesUnder('Options', help)) {
    const flags = term.match(/(?<=^| )-[\w-]+/g);
    for (const flag of flags) yield [`${command} flags`, term.includes('<') ? `${flag} VALUE` : flag];
    for (const choice of choices) yield [`${command} ${flags.at(-1)}`, choice];
  }
}

function* argumentsIn(command, help) {
  const [usage] = help.replace('[options]', '').split('\n');
  const taken = usage.match(/[<[][^>\]]+/g) ?? [];
  const least = taken.filter((argument) => argument.startsWith('<')).length;
  for (let count = least; count <= taken.length; count++) yield [`${command} arguments`, count];
  if (usage.includes('...')) yield [`${command} arguments`, 'more'];
  for (const [index, { choices }] of entriesUnder('Arguments', help).entries()) {
    for (const choice of choices) yield [`${command} argument ${index}`, choice];
  }
}

/** The path to each plain value with its type, as in `[].line: number`. */
function keysOf(value, place) {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, `${place}[]`));
  if (value === null) return [`${place}: null`];
  if (typeof value !== 'object') return [`${place}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => keysOf(item, `${place}.${key}`));
}
