import type { Command } from 'commander';
import { counted, describeMinimalSize, describeSize, KIND_NAMES } from '../../core/describe';
import { infoOf, type Info } from '../../core/info';
import { formatCount } from '../../core/limits';
import { showAlphabet } from '../../core/symbols/spelling';
import { runToEnd } from '../../core/task';
import { addSourceOptions, SOURCE_HELP, withExamples, type SourceOptions } from '../options';
import { writeJson, writeLines } from '../output';
import { loadSource, machineOfSource } from '../source';
import { perform, printable } from '../terminal';

export function infoCommand(program: Command): void {
  const command = program
    .command('info')
    .description('print the size and main properties of a language')
    .argument('<source>', SOURCE_HELP)
    .option('--json', 'print them as JSON')
    .action(info);
  withExamples(addSourceOptions(command), 'info machine.jff', "info '/[a-z]+@[a-z]+/' --json");
}

async function info(argument: string, options: SourceOptions & { json?: boolean }): Promise<void> {
  const source = await loadSource(argument, options);
  const { language, name } = source;
  const machine = machineOfSource(source);
  const properties = { name, ...perform(infoOf(language, machine.kind), `Minimizing ${source.title}`) };
  if (options.json) return writeJson(properties);
  const rows = [
    ['kind', KIND_NAMES[properties.kind] + (source.isMachine ? '' : ', built from an expression')],
    ['alphabet', showAlphabet(language.alphabet)],
    ['size', language.written ? counted(properties.states, 'state') : describeSize(machine.automaton)],
    ['transitions', formatCount(properties.transitions)],
    ['minimal DFA', describeMinimalSize(runToEnd(language.minimalTrim()))],
    ['language', describeExtent(properties)],
  ];
  await writeLines([
    printable(source.title),
    ...rows.map(([label, value]) => `  ${label.padEnd(12)} ${printable(value)}`),
  ]);
}

function describeExtent({ empty, universal, finite }: Info): string {
  if (empty) return 'empty';
  if (universal) return 'every word';
  return finite ? 'finite' : 'infinite';
}
