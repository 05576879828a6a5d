import { Argument, Option, type Command } from 'commander';
import type { Machine } from '../../core/machine';
import { stateNames } from '../../core/names';
import type { Explanation } from '../../explain/steps';
import type { StepsFormat } from '../../formats/steps';
import { CommandError } from '../command-error';
import { addSourceOptions, SOURCE_HELP, withExamples, type SourceOptions } from '../options';
import { writeJson, writeLines } from '../output';
import { loadSource, machineOfSource } from '../source';
import { printWarning } from '../terminal';

const METHODS = ['determinize', 'minimize', 'remove-epsilon', 'regex', 'kleene', 'powerset', 'closure', 'nfa'] as const;

const FORMATS: Record<string, StepsFormat | 'json' | undefined> = {
  text: 'text',
  txt: 'text',
  md: 'md',
  markdown: 'md',
  latex: 'latex',
  tex: 'latex',
  json: 'json',
};

interface ExplainOptions extends SourceOptions {
  readonly to?: string;
  readonly format?: string;
  readonly output?: string;
  readonly states?: string;
}

export function explainCommand(program: Command): void {
  const command = program
    .command('explain')
    .description('print the worked steps of a construction')
    .addArgument(
      new Argument('<construction>', "regex is state elimination; nfa builds a regex's NFA").choices(METHODS),
    )
    .argument('<source>', SOURCE_HELP)
    .addOption(
      new Option('--to <format>', 'the output format (default: from the extension of -o, or text)').choices(
        Object.keys(FORMATS),
      ),
    )
    .addOption(new Option('--format <format>').choices(Object.keys(FORMATS)).hideHelp())
    .option('-o, --output <file>', 'write to a file')
    .option('--states <names>', 'for regex, the order of removal; for closure, the set to close (as q1,q0)')
    .action(explain);
  withExamples(
    addSourceOptions(command),
    'explain determinize third.fsa#Third',
    'explain regex machine.jff --states q1,q0 -o steps.tex',
  );
}

async function explain(method: (typeof METHODS)[number], argument: string, options: ExplainOptions): Promise<void> {
  const format =
    FORMATS[
      options.to ?? options.format ?? /\.(md|tex|json)$/i.exec(options.output ?? '')?.[1].toLowerCase() ?? 'text'
    ]!;
  const source = await loadSource(argument, options);
  const machine = machineOfSource(source);
  const explanation = await work(
    method,
    machine,
    source.regex && source.name === 'M' ? source.title : source.name,
    chosenStates(machine, options.states),
  );
  if (format === 'json') return writeJson(explanation, options.output);
  await writeLines(
    await (await import('../../formats/steps')).writeSteps(explanation, format, printWarning),
    options.output,
  );
}

async function work(
  method: (typeof METHODS)[number],
  { automaton, regex }: Machine,
  name: string,
  states: number[] | undefined,
): Promise<Explanation> {
  if (method !== 'nfa') return (await import('../../explain/methods')).explainMethod(method, automaton, name, states);
  if (!regex) throw new CommandError(`${name} is not a regex, so there is no NFA to build.`);
  return (await import('../../explain/induction')).explainInduction(
    regex.value,
    automaton.classes.alphabet,
    regex.dialect,
    name,
  ).explanation;
}

function chosenStates({ automaton }: Machine, list: string | undefined): number[] | undefined {
  const names = list === undefined ? [] : stateNames(automaton);
  return list?.match(/\{[^{}]*\}|[^,\s]+/g)?.map((name) => {
    if (!names.includes(name)) throw new CommandError(`--states names ${name}, and there is no such state.`);
    return names.indexOf(name);
  });
}
