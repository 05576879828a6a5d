import { isNameTaken, type Model } from '../../checker/model';
import { freshName } from '../../core/names';
import { delimit, printPattern } from '../../core/regex/notation';
import type { Warning } from '../../formats/format';
import { asDeclarationName, printRegexDeclaration, writeFsa } from '../../formats/fsa';
import { readMachine } from '../../formats/registry';
import { readTable } from '../../formats/table/read';
import type { Requests } from '../../protocol/server-messages';
import { MAX_SOURCE_LENGTH } from '../../syntax/read-file';
import type { ConnectedEditor } from '../connected-editor';
import { Refusal } from '../refusal';

/** Another format's text as a `.fsa` declaration, whose name is free in the file `into`. */
export async function importText(
  { text, format, name, labels, symbols }: Requests['fsa/import'][0],
  { budget }: ConnectedEditor,
  into?: Model,
): Promise<{ text: string; warnings: Warning[] }> {
  const warnings: Warning[] = [];
  const warn = (message: string, details?: Omit<Warning, 'message'>): void => {
    warnings.push({ message, ...details });
  };
  const options = { budget, labels, symbols, warn };
  const machine = format === 'table' ? readTable(text, 'any', options) : await readMachine(text, format, options);
  const fresh = freshName(
    asDeclarationName(machine.name ?? name),
    (candidate) => into !== undefined && isNameTaken(into, candidate),
  );
  const { regex, automaton } = machine;
  const tooLarge = new Refusal('It is too large to edit as .fsa text. The fsa command can work on it as it is.');
  if (automaton.labels.length > MAX_SOURCE_LENGTH / 10) throw tooLarge;
  const { alphabet } = automaton.classes;
  const literal = regex && delimit(printPattern(regex.value, regex.dialect, alphabet, budget), regex.dialect);
  const lines = literal
    ? [printRegexDeclaration(fresh, literal, alphabet)]
    : [...writeFsa({ ...machine, name: fresh })];
  const imported = `${lines.join('\n')}\n`;
  if (imported.length > MAX_SOURCE_LENGTH) throw tooLarge;
  return { text: imported, warnings };
}
