import { Argument, Option, type Command } from 'commander';
import { listed } from '../../core/describe';
import { HIGHEST_P } from '../../core/proofs/pumping-game';
import { DIALECTS } from '../../core/regex/regex';
import { runToEnd } from '../../core/task';
import { asPlaced } from '../../explain/as-placed';
import {
  CONSTRUCTION_IDS,
  CONSTRUCTIONS,
  workConstruction,
  type ConstructionId,
  type Input,
} from '../../explain/constructions';
import type { Named } from '../../explain/pairs';
import type { Explanation } from '../../explain/steps';
import type { StepsFormat } from '../../formats/steps';
import { CommandError } from '../command-error';
import type { ProofOptions } from '../explain-proofs';
import { checkNotBothStandardInput } from '../input';
import { addSourceOptions, SOURCE_HELP, wholeNumber, withExamples, type SourceOptions } from '../options';
import { writeJson, writeLines } from '../output';
import { loadSource, machineOfSource } from '../source';
import type { Source } from '../source-types';
import { readStateList } from '../state-list';
import { printWarning } from '../terminal';

const IDS_BY_COMMAND: ReadonlyMap<string, ConstructionId> = new Map(
  CONSTRUCTION_IDS.flatMap((id) => {
    const { command = id } = CONSTRUCTIONS[id];
    return command === false ? [] : [[command, id] as const];
  }),
);

const FORMATS: Record<string, StepsFormat | 'json'> = {
  text: 'text',
  txt: 'text',
  md: 'md',
  markdown: 'md',
  latex: 'latex',
  tex: 'latex',
  json: 'json',
};

/** Plain text under such a name would not open as what it claims to be. */
const OTHER_DOCUMENTS = ['html', 'htm', 'pdf', 'doc', 'docx', 'odt', 'rtf', 'svg', 'png'];

/** These take any language, and are no constructions. */
const PROOFS = ['nerode', 'pumping'];

/** The flags that only some constructions take. */
const TAKEN_BY: Partial<Record<keyof ExplainOptions, string[]>> = {
  states: constructionsTaking('states'),
  dialect: constructionsTaking('dialect'),
  family: ['nerode'],
  word: ['pumping'],
  p: ['pumping'],
  i: ['pumping'],
};

interface ExplainOptions extends SourceOptions, ProofOptions {
  readonly to?: string;
  readonly format?: string;
  readonly output?: string;
  readonly states?: string;
  readonly dialect?: Input['dialect'];
}

export function explainCommand(program: Command): void {
  const names = [...IDS_BY_COMMAND.keys(), ...PROOFS];
  const formats = Object.keys(FORMATS);
  const command = program
    .command('explain')
    .description('print the worked steps of a construction')
    .addArgument(new Argument('<construction>', "regex is state elimination; nfa builds a regex's NFA").choices(names))
    .argument('<source>', SOURCE_HELP)
    .argument('[other]', `the second source, for ${listed(names.filter(takesTwo))}`)
    .addOption(
      new Option('--to <format>', 'the output format (default: from the extension of -o, or text)').choices(formats),
    )
    .addOption(new Option('--format <format>').choices(formats).hideHelp())
    .option('-o, --output <file>', 'write to a file')
    .option('--states <names>', 'for regex and arden, the order of removal; for closure, the set to close (as q1,q0)')
    .addOption(
      new Option('--dialect <dialect>', "for arden, the notation (default: a regex's own, or textbook)").choices(
        DIALECTS,
      ),
    )
    .option('--family <pattern>', 'for nerode, your own prefixes (as a^n)')
    .option('--word <pattern>', 'for pumping, your word in terms of p (as a^p b^p)')
    .option('--p <n>', "for pumping, the pumping length (default: the adversary's choice)", wholeNumber(1, HIGHEST_P))
    .option('--i <n>', 'for pumping, how often y is repeated', wholeNumber(0, 1000))
    .action(explain);
  withExamples(
    addSourceOptions(command),
    'explain determinize third.fsa#Third',
    'explain regex machine.jff --states q1,q0 -o steps.tex',
    'explain intersection even.jff odd.jff',
    `explain pumping '{ "a"^n "b"^n }' --word 'a^p b^p'`,
  );
}

async function explain(
  construction: string,
  first: string,
  second: string | undefined,
  options: ExplainOptions,
): Promise<void> {
  checkSources(construction, first, second);
  warnOfUnusedFlags(construction, options);
  const format = formatOf(options);
  const source = await loadSource(first, options);
  const explanation = PROOFS.includes(construction)
    ? (await import('../explain-proofs')).explainProof(construction, source, options)
    : await explainConstruction(construction, source, [first, second], options);
  if (format === 'json') return writeJson(explanation, options.output);
  const { writeSteps } = await import('../../formats/steps');
  await writeLines(await writeSteps(explanation, format, printWarning), options.output);
}

async function explainConstruction(
  construction: string,
  source: Source,
  [first, second]: [string, string | undefined],
  options: ExplainOptions,
): Promise<Explanation> {
  const otherSource = second === undefined ? undefined : await loadSource(second, options);
  let input = inputOf(source, options);
  let other: Named | undefined = otherSource && namedAutomaton(otherSource);
  // A submission and its solution often share a name, and the steps must tell them apart.
  if (other?.name === input.name) {
    input = { ...input, name: first };
    other = { ...other, name: second! };
  }
  const worked = runToEnd(workConstruction(IDS_BY_COMMAND.get(construction)!, input, other));
  const operands = [source, otherSource].filter((operand) => operand !== undefined).map(machineOfSource);
  return asPlaced(worked, operands).explanation;
}

function takesTwo(construction: string): boolean {
  const id = IDS_BY_COMMAND.get(construction);
  return id !== undefined && CONSTRUCTIONS[id].operands === 2;
}

function constructionsTaking(flag: 'states' | 'dialect'): string[] {
  const taking = [...IDS_BY_COMMAND].filter(([, id]) => CONSTRUCTIONS[id].takes?.includes(flag));
  return taking.map(([command]) => command);
}

function checkSources(construction: string, first: string, second: string | undefined): void {
  if (second === undefined) {
    if (takesTwo(construction)) throw new CommandError(`${construction} takes two sources, and only one is given.`);
    return;
  }
  if (!takesTwo(construction)) throw new CommandError(`${construction} takes one source, and ${second} is a second.`);
  checkNotBothStandardInput(first, second);
}

function warnOfUnusedFlags(construction: string, options: ExplainOptions): void {
  for (const [flag, takers] of Object.entries(TAKEN_BY)) {
    if (flag in options && !takers.includes(construction)) {
      printWarning(`--${flag} has no effect on ${construction}. It is for ${listed(takers)}.`);
    }
  }
}

function namedAutomaton(source: Source): Named {
  const isUnnamedRegex = source.regex && source.name === 'M';
  return { name: isUnnamedRegex ? source.title : source.name, automaton: machineOfSource(source).automaton };
}

function inputOf(source: Source, { states, dialect }: ExplainOptions): Input {
  const { name, automaton } = namedAutomaton(source);
  return {
    name,
    automaton,
    regex: source.regex,
    dialect,
    states: states === undefined ? undefined : readStateList(automaton, states),
    parts: () => {
      throw new CommandError(`${name} is not a regex, so there is no NFA to build.`);
    },
  };
}

function formatOf({ to, format, output = '' }: ExplainOptions): StepsFormat | 'json' {
  const extension = /\.(\w+)$/.exec(output)?.[1].toLowerCase() ?? '';
  if (!(to ?? format) && OTHER_DOCUMENTS.includes(extension)) {
    throw new CommandError(
      `The steps cannot be written as .${extension}. Name a .txt, .md, .tex or .json file, or choose with --to.`,
    );
  }
  return FORMATS[to ?? format ?? (Object.hasOwn(FORMATS, extension) ? extension : 'text')];
}
