import type { CancellationToken } from 'vscode-languageserver';
import { checkSource } from '../checker/check';
import { isNameTaken, languagesOf, type Model } from '../checker/model';
import { freshName } from '../core/names';
import { CancelledError } from '../core/pace';
import { renderSvg } from '../diagram/svg';
import type { Warning } from '../formats/format';
import { asDeclarationName, printRegexDeclaration, writeFsa } from '../formats/fsa';
import { layOutHere } from '../formats/pictures';
import { readMachine } from '../formats/registry';
import { readTable } from '../formats/table/read';
import type { AssertionReport, Drawing, Requests } from '../protocol/server-messages';
import { MAX_SOURCE_LENGTH } from '../syntax/read-file';
import { parseSource } from '../syntax/services';
import { Analysis } from './analysis';
import { assertionReports } from './features/assertions';
import type { Host } from './host';
import { paneOf } from './preview/panes';
import { describeMistake, showDefinition } from './preview/subjects';
import { Refusal, refusalOf } from './refusal';

// Requests that bring their own text, and so need no open file.

export async function checkAssertions(
  { text, run }: Requests['fsa/assertions'][0],
  host: Host,
  token: CancellationToken,
): Promise<AssertionReport[]> {
  const analysis = new Analysis('', 0, checkSource(parseSource(text), { budget: host.budget }));
  for (; run && !analysis.isSettled; await host.pause()) {
    if (token.isCancellationRequested) throw new CancelledError();
    analysis.work(10);
  }
  return assertionReports(analysis);
}

/** A figure in course notes is small, so a block that needs more is refused early. */
const STATES_PER_FIGURE = 20_000;
/** Layout cannot pause, and past this it would keep other requests waiting. */
const ARROWS_PER_FIGURE = 80;

/** The automata of a fenced block. Where it has none, its other languages. */
export async function draw(
  { text }: Requests['fsa/draw'][0],
  host: Host,
  token: CancellationToken,
): Promise<Drawing[]> {
  const model = checkSource(parseSource(text), { budget: { ...host.budget, maxStates: STATES_PER_FIGURE } });
  const languages = languagesOf(model);
  const machines = languages.filter(({ isMachine }) => isMachine);
  const drawings: Drawing[] =
    model.source.brokenDeclarations.length > 0 ? [{ title: '', problem: describeMistake(model, undefined) }] : [];
  for (const definition of machines.length > 0 ? machines : languages) {
    const title = definition.node.name.text;
    try {
      if (!definition.value) throw new Refusal(describeMistake(model, definition.node));
      const { diagram, focus, summary } = paneOf(await host.run(showDefinition(definition), `Drawing ${title}`, token));
      if (focus !== undefined || diagram.edges.length > ARROWS_PER_FIGURE)
        throw new Refusal(`It is too large to draw: ${summary}.`);
      drawings.push({ title, svg: renderSvg(await layOutHere(diagram), title, 'page') });
    } catch (error) {
      drawings.push({ title, problem: refusalOf(error) });
    }
  }
  return drawings;
}

/** Another format's text as a `.fsa` declaration, whose name is free in the file `into`. */
export async function importText(
  { text, format, name, labels, symbols }: Requests['fsa/import'][0],
  { budget }: Host,
  into?: Model,
): Promise<{ text: string; warnings: Warning[] }> {
  const warnings: Warning[] = [];
  const options = {
    budget,
    labels,
    symbols,
    warn: (message: string, details?: Omit<Warning, 'message'>) => void warnings.push({ message, ...details }),
  };
  const machine = format === 'table' ? readTable(text, 'any', options) : await readMachine(text, format, options);
  const fresh = freshName(
    asDeclarationName(machine.name ?? name),
    (candidate) => into !== undefined && isNameTaken(into, candidate),
  );
  const { regex, automaton } = machine;
  const tooLarge = new Refusal('It is too large to edit as .fsa text. The fsa command can work on it as it is.');
  if (automaton.labels.length > MAX_SOURCE_LENGTH / 10) throw tooLarge;
  const lines = regex
    ? [printRegexDeclaration(fresh, regex.value, regex.dialect, automaton.classes.alphabet, budget)]
    : [...writeFsa({ ...machine, name: fresh })];
  const imported = `${lines.join('\n')}\n`;
  if (imported.length > MAX_SOURCE_LENGTH) throw tooLarge;
  return { text: imported, warnings };
}
