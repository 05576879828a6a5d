import fs from 'node:fs';
import path from 'node:path';
import { builds, FIRST_RELEASE } from './baseline';
import { agree, medianProcess, printTable, printTarget, times } from './measure';

const moves = (size) =>
  times(size, (_, state) => [
    [state, 'a', (state + 1) % size],
    [state, 'b', (state * 7 + 3) % size],
  ]).flat();

/** Each writes an input of about this many states or items. */
const INPUTS = {
  'automaton.fsa': (size) => {
    const lines = moves(size).map(([from, symbol, to]) => `q${from} -> q${to} on ${symbol} // note`);
    return `dfa M { start q0; accept q1\n${lines.join('\n')}\n}`;
  },
  'declarations.fsa': (size) =>
    times(size / 2, (_, index) => `regex R${index} = /a{${index % 9}}b/\nassert R${index} is finite`).join('\n'),
  'symbols.fsa': (size) =>
    `nfa M { start q0; accept q1\n${times(size, (_, index) => `q${index % 99} -> q${(index * 7 + 1) % 99} on s${index}`).join('\n')}\n}`,
  'regex.fsa': (size) => `regex R = /${times(size, (_, index) => index.toString(5)).join('|')}/\nassert R is finite`,
  'automaton.json': (size) =>
    JSON.stringify({
      alphabet: ['a', 'b'],
      states: times(size, (_, state) => state),
      start: [0],
      accept: [1],
      transitions: moves(size),
    }),
  'automaton.csv': (size) =>
    `state,a,b\n${times(size, (_, state) => `${['->', '*'][state] ?? ''}q${state},q${(state + 1) % size},q${(state * 7 + 3) % size}`).join('\n')}`,
  'automaton.jff': (size) => {
    const states = times(size, (_, state) => `<state id="${state}">${['<initial/>', '<final/>'][state] ?? ''}</state>`);
    const transitions = moves(size).map(
      ([from, symbol, to]) => `<transition><from>${from}</from><to>${to}</to><read>${symbol}</read></transition>`,
    );
    return `<structure><type>fa</type>${states.join('')}${transitions.join('\n')}</structure>`;
  },
};

const REFUSED = {
  '50,000 nested brackets': `let L = ${'('.repeat(50_000)}"a"${')'.repeat(50_000)}`,
  '/((a{999}){999}){999}/': 'regex R = /((a{999}){999}){999}/',
  'a determinization of 2⁴⁰ states': 'let L = determinize(/[01]*1[01]{39}/)',
  'a binary file': Buffer.from(times(1_000_000, (_, index) => (index * index) % 251)),
};

export function growth(folder) {
  const [now, first] = builds();
  const run = (name, content, { root } = now) => {
    const file = path.join(folder, name);
    fs.writeFileSync(file, content);
    const command = name.endsWith('.fsa') ? 'check' : 'info';
    return medianProcess(3, process.execPath, [path.join(root, 'dist/fsa.js'), command, file]);
  };
  const rows = Object.entries(INPUTS).map(([name, write]) => {
    const runs = [run(name, write(5000)), run(name, write(50_000)), run(name, write(50_000), first)];
    agree(name, ...runs.map(({ status }) => status), 0);
    const ratio = runs[1].ms / runs[0].ms;
    return [name, ...runs.map(({ ms }) => ms), ...runs.map(({ megabytes }) => megabytes), ratio];
  });
  const columns = ['ms', 'MB'].flatMap((unit) => ['5,000', '50,000', FIRST_RELEASE].map((of) => `${of} (${unit})`));
  printTable('Ten times the input, the whole process', ['Input', ...columns, 'Time ratio'], rows);
  printTarget('an automaton of 50,000 states (MB)', rows[0][5], 250);
  printTable(
    'Refusals, the whole process',
    ['Input', 'ms', 'MB'],
    Object.entries(REFUSED).map(([name, content]) => {
      const { ms, megabytes, status } = run('refused.fsa', content);
      agree(name, status, 2);
      return [name, ms, megabytes];
    }),
  );
}
