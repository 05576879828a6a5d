import { Option, type Command } from 'commander';
import { CONVERSIONS, convertedMachine, type MachineConversionName } from '../../core/conversions';
import { Language } from '../../core/language';
import type { Machine } from '../../core/machine';
import { FORMAT_NAMES, formatOfFile, type FormatName } from '../../formats/names';
import { filePrefix, writeMachine } from '../../formats/registry';
import { CommandError } from '../command-error';
import { addSourceOptions, budgetOf, SOURCE_HELP, withExamples, type SourceOptions } from '../options';
import { warnOfLostRemarks } from '../lost-remarks';
import { writeLines } from '../output';
import { refuseIfRead } from '../read-files';
import { loadSource, machineOfSource, symbolTableBeside } from '../source';
import { perform, printWarning } from '../terminal';

interface ConvertOptions extends SourceOptions {
  readonly to?: FormatName;
  readonly output?: string;
  readonly writeSymbols?: string;
}

interface ConvertCommand {
  readonly description: string;
  /** Without one, only the format changes. */
  readonly conversion?: MachineConversionName;
  readonly examples: string[];
}

const COMMANDS: Record<string, ConvertCommand> = {
  determinize: {
    description: 'print the DFA of the reachable subsets',
    conversion: 'determinize',
    examples: ['third.fsa#Third', 'nfa.jff --to md'],
  },
  minimize: {
    description: 'print the minimal complete DFA',
    conversion: 'minimize',
    examples: ["'/(a|b)*abb/'", 'big.att -o small.att'],
  },
  'remove-epsilon': {
    description: 'print the same states without ε-moves',
    conversion: 'remove-epsilon',
    examples: ['nfa.fsa'],
  },
  convert: {
    description: 'print an automaton in another format',
    examples: ['machine.jff -o machine.fsa', 'machine.fsa --to tikz'],
  },
};

export function convertCommands(program: Command): void {
  for (const [name, { description, conversion, examples }] of Object.entries(COMMANDS)) {
    const command = program
      .command(name)
      .description(description)
      .argument('<source>', SOURCE_HELP)
      .addOption(
        new Option('--to <format>', 'the output format (default: from the extension of -o, or fsa)').choices(
          FORMAT_NAMES,
        ),
      )
      .option('-o, --output <file>', 'write to a file')
      .option('--write-symbols <file>', 'where to write the OpenFst symbol table of AT&T output (default: beside -o)')
      .action((source: string, options: ConvertOptions) => convert(source, conversion, options));
    withExamples(addSourceOptions(command), ...examples.map((example) => `${name} ${example}`));
  }
}

async function convert(
  argument: string,
  conversion: MachineConversionName | undefined,
  options: ConvertOptions,
): Promise<void> {
  const output = options.output === '-' ? undefined : options.output;
  const format = options.to ?? (output === undefined ? 'fsa' : formatOfFile(output));
  if (!format) {
    throw new CommandError(
      `The extension of ${output} names no format. Add --to with one of ${FORMAT_NAMES.join(', ')}.`,
    );
  }
  const budget = budgetOf(options);
  const source = await loadSource(argument, options);
  const table = format === 'att' ? (options.writeSymbols ?? tableBeside(output)) : undefined;
  for (const file of [output, table]) refuseIfRead(file);
  let machine: Machine = machineOfSource(source);
  if (conversion) {
    const construction = CONVERSIONS[conversion].construct(Language.of(machine.automaton, budget));
    machine = convertedMachine(machine, conversion, perform(construction, `Converting ${source.title}`));
  }
  const lines = await writeMachine(machine, format, { budget, warn: printWarning });
  if (output) await warnOfLostRemarks(output, format === 'jff' ? machine.remarks : undefined);
  await writeLines(lines, output, filePrefix(format));
  if (table !== undefined) {
    const { writeSymbolTable } = await import('../../formats/att-write');
    await writeLines(writeSymbolTable(machine), table);
  }
}

function tableBeside(output: string | undefined): string | undefined {
  return output !== undefined && formatOfFile(output) === 'att' ? symbolTableBeside(output) : undefined;
}
