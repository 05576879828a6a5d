import { Option, type Command } from 'commander';
import type { Automaton } from '../../core/automaton';
import { determinize } from '../../core/construct/determinize';
import { minimize } from '../../core/construct/minimize';
import { removeEpsilon } from '../../core/construct/remove-epsilon';
import type { Budget } from '../../core/limits';
import type { Machine } from '../../core/machine';
import type { Task } from '../../core/task';
import { FORMAT_NAMES, formatOfFile, type FormatName } from '../../formats/names';
import { filePrefix, writeMachine } from '../../formats/registry';
import { CommandError } from '../command-error';
import { addSourceOptions, budgetOf, SOURCE_HELP, withExamples, type SourceOptions } from '../options';
import { writeLines } from '../output';
import { loadSource, machineOfSource, symbolTableBeside } from '../source';
import { perform, printWarning } from '../terminal';

interface ConvertOptions extends SourceOptions {
  readonly to?: FormatName;
  readonly output?: string;
  readonly writeSymbols?: string;
}

interface Conversion {
  readonly description: string;
  readonly construct?: (automaton: Automaton, budget: Budget) => Task<Automaton>;
  readonly examples: string[];
}

const CONVERSIONS: Record<string, Conversion> = {
  determinize: {
    description: 'print the DFA of the reachable subsets',
    construct: determinize,
    examples: ['third.fsa#Third', 'nfa.jff --to md'],
  },
  minimize: {
    description: 'print the minimal complete DFA',
    construct: minimize,
    examples: ["'/(a|b)*abb/'", 'big.att -o small.att'],
  },
  'remove-epsilon': {
    description: 'print the same states without ε-moves',
    construct: removeEpsilon,
    examples: ['nfa.fsa'],
  },
  convert: {
    description: 'print an automaton in another format',
    examples: ['machine.jff -o machine.fsa', 'machine.fsa --to tikz'],
  },
};

export function convertCommands(program: Command): void {
  for (const [name, conversion] of Object.entries(CONVERSIONS)) {
    const command = program
      .command(name)
      .description(conversion.description)
      .argument('<source>', SOURCE_HELP)
      .addOption(
        new Option('--to <format>', 'the output format (default: from the extension of -o, or fsa)').choices(
          FORMAT_NAMES,
        ),
      )
      .option('-o, --output <file>', 'write to a file')
      .option('--write-symbols <file>', 'where to write the OpenFst symbol table of AT&T output (default: beside -o)')
      .action((source: string, options: ConvertOptions) => convert(source, conversion, options));
    withExamples(addSourceOptions(command), ...conversion.examples.map((example) => `${name} ${example}`));
  }
}

async function convert(argument: string, { construct }: Conversion, options: ConvertOptions): Promise<void> {
  const output = options.output === '-' ? undefined : options.output;
  const format = options.to ?? (output === undefined ? 'fsa' : formatOfFile(output));
  if (!format) {
    throw new CommandError(
      `The extension of ${output} names no format. Add --to with one of ${FORMAT_NAMES.join(', ')}.`,
    );
  }
  const budget = budgetOf(options);
  const source = await loadSource(argument, options);
  const original = machineOfSource(source);
  const machine: Machine = construct
    ? { name: original.name, automaton: perform(construct(original.automaton, budget), `Converting ${source.title}`) }
    : original;
  await writeLines(await writeMachine(machine, format, { budget, warn: printWarning }), output, filePrefix(format));
  const table =
    options.writeSymbols ?? (output && formatOfFile(output) === 'att' ? symbolTableBeside(output) : undefined);
  if (format === 'att' && table !== undefined) {
    await writeLines((await import('../../formats/att-write')).writeSymbolTable(machine), table);
  }
}
