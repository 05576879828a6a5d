import { spawnSync } from 'node:child_process';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const times = (count, measure) => Array.from({ length: count }, measure);

export function timed(action) {
  const start = performance.now();
  const value = action();
  return { value, ms: performance.now() - start };
}

export async function timedAsync(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** One whole process: its wall time, its processor time and peak memory from GNU time, and what it printed. */
function runProcess(command, args) {
  const measured = ['-f', '\n%U %S %M', command, ...args];
  const { value, ms } = timed(() => spawnSync('/usr/bin/time', measured, { encoding: 'utf8', maxBuffer: 2 ** 28 }));
  const { stdout, stderr, status } = value;
  const [user, system, kilobytes] = stderr.trim().split('\n').at(-1).split(' ').map(Number);
  return { ms, cpuMs: 1000 * (user + system), megabytes: kilobytes / 1024, stdout, stderr, status };
}

export function medianProcess(count, command, args) {
  const runs = times(count, () => runProcess(command, args));
  return {
    ...runs[0],
    ms: median(runs.map(({ ms }) => ms)),
    cpuMs: median(runs.map(({ cpuMs }) => cpuMs)),
    megabytes: median(runs.map(({ megabytes }) => megabytes)),
  };
}

export const fsa = (count, ...args) => medianProcess(count, process.execPath, ['dist/fsa.js', ...args]);

export function agree(what, ...answers) {
  if (new Set(answers.map(String)).size > 1) {
    throw new Error(`The answers differ on ${what}: ${answers.join(' and ')}.`);
  }
}

function show(value) {
  if (typeof value !== 'number') return value;
  return value < 10 ? value.toFixed(2) : Math.round(value).toLocaleString('en');
}

export function printTable(title, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(show).join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}\n`);
}

export function printTarget(name, value, most) {
  const shown = value < 1 ? value.toFixed(3) : show(value);
  console.log(`- ${name}: ${shown}, target ${most}: ${value <= most ? 'met' : 'MISSED'}`);
}
