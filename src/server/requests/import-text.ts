// Another format's text as a `.fsa` declaration.

import { firstFew } from '../../checker/diagnostic';
import { range } from '../../core/collections';
import { counted } from '../../core/describe';
import type { Budget } from '../../core/limits';
import type { Machine } from '../../core/machine';
import { stateNames } from '../../core/names';
import { delimit, printPattern } from '../../core/regex/notation';
import type { Warn, Warning } from '../../formats/format';
import { asDeclarationName, printRegexDeclaration, writeFsa } from '../../formats/fsa';
import { readMachine } from '../../formats/registry';
import { readTable } from '../../formats/table/read';
import type { Imported, ImportRequest, PictureChoice } from '../../protocol/server-messages';
import { MAX_SOURCE_LENGTH } from '../../syntax/read-file';
import { Refusal, refusalOf } from '../refusal';

/** Each one that is offered is read. */
const MOST_PICTURES_OFFERED = 100;

export async function importText(request: ImportRequest, budget: Budget): Promise<Imported> {
  const warnings: Warning[] = [];
  const reading = read(request, budget, (message, details) => warnings.push({ message, ...details }));
  // Where there is a choice, it does not matter if the first picture is refused.
  await reading.catch(() => undefined);
  const pictureCount = warnings.find((warning) => warning.pictureCount)?.pictureCount;
  if (pictureCount) return { choices: await describePictures(request, pictureCount, budget) };
  const machine = await reading;
  const name = asDeclarationName(machine.name ?? request.name);
  return { text: declare({ ...machine, name }, budget), warnings };
}

async function read(
  { text, format, labels, guessesLabels, symbols, picture }: ImportRequest,
  budget: Budget,
  warn: Warn,
): Promise<Machine> {
  const options = { budget, labels, guessesLabels, symbols, picture, warn };
  return format === 'table' ? readTable(text, 'any', options) : readMachine(text, format, options);
}

function describePictures(request: ImportRequest, count: number, budget: Budget): Promise<PictureChoice[]> {
  const summarize = ({ automaton }: Machine): string =>
    `${counted(automaton.size, 'state')}: ${firstFew(stateNames(automaton), 6).join(', ')}`;
  const describe = async (picture: number): Promise<PictureChoice> => ({
    picture,
    summary: await read({ ...request, picture }, budget, () => undefined).then(summarize, refusalOf),
  });
  return Promise.all(range(Math.min(count, MOST_PICTURES_OFFERED)).map((index) => describe(index + 1)));
}

function declare(machine: Machine & { name: string }, budget: Budget): string {
  const { regex, automaton, name } = machine;
  const tooLarge = new Refusal('It is too large to edit as .fsa text. The fsa command can work on it as it is.');
  if (automaton.labels.length > MAX_SOURCE_LENGTH / 10) throw tooLarge;
  const { alphabet } = automaton.classes;
  const literal = regex && delimit(printPattern(regex.value, regex.dialect, alphabet, budget), regex.dialect);
  const lines = literal ? [printRegexDeclaration(name, literal, alphabet)] : [...writeFsa(machine)];
  const text = `${lines.join('\n')}\n`;
  if (text.length > MAX_SOURCE_LENGTH) throw tooLarge;
  return text;
}
