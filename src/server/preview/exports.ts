// Writes what the preview shows in a format, or says why that format cannot hold it.

import type { Machine } from '../../core/machine';
import { asShown, drawnSoFar } from '../../diagram/as-shown';
import { writeAtt, writeSymbolTable } from '../../formats/att-write';
import { dotOf } from '../../formats/dot';
import type { Warn, WriteOptions } from '../../formats/format';
import { writeGnfa } from '../../formats/gnfa';
import { graphOfDiagram } from '../../formats/graph';
import { checkJflapCanHold } from '../../formats/jflap/write';
import { mermaidOf } from '../../formats/mermaid';
import { FORMAT_NAMES, type FormatName } from '../../formats/names';
import { asText, filePrefix, writeMachine } from '../../formats/registry';
import { tikzDocument } from '../../formats/tikz';
import type { Exhibit, Exported, ResultOf, ServedFormat } from '../../protocol/queries';
import { Refusal, refusalOf } from '../refusal';
import type { Exhibited } from './exhibits';

/** An export is one message, so a larger one belongs on the command line, which streams. */
const MOST_MOVES_EXPORTED = 500_000;

/** The machine behind an exhibit, or why there is none. */
export type Found = Exhibited | { readonly refusal: string };

type Means = Required<Pick<WriteOptions, 'budget' | 'layOut'>>;
type Writer = () => Exported | Promise<Exported>;

export async function exportShown(
  exhibit: Exhibit,
  found: Found,
  format: ServedFormat,
  means: Means,
): Promise<Exported> {
  return writerFor(exhibit, found, format, means)();
}

export function exportRefusals(exhibit: Exhibit, found: Found, means: Means): ResultOf<'exportRefusals'> {
  const refusals: ResultOf<'exportRefusals'> = {};
  for (const format of FORMAT_NAMES.filter((name) => name !== 'svg')) {
    try {
      writerFor(exhibit, found, format, means);
    } catch (error) {
      refusals[format] = refusalOf(error);
    }
  }
  return refusals;
}

export async function exportMachine(machine: Machine, format: FormatName, means: Means): Promise<Exported> {
  checkSize(machine);
  const { text, warnings } = await exportLines((warn) => writeMachine(machine, format, { ...means, warn }));
  const symbols = format === 'att' ? asText(writeSymbolTable(machine)) : undefined;
  return { text: filePrefix(format) + text, warnings, symbols };
}

export async function exportLines(
  write: (warn: Warn) => Iterable<string> | Promise<Iterable<string>>,
): Promise<Exported> {
  const warnings: string[] = [];
  const lines = await write((message) => warnings.push(message));
  return { text: asText(lines), warnings };
}

/** It refuses at once and writes later, so the menu and the export cannot disagree. */
function writerFor(exhibit: Exhibit, found: Found, format: ServedFormat, means: Means): Writer {
  if (format === 'tikz') {
    const alphabet = 'refusal' in found ? undefined : found.automaton?.classes.alphabet;
    return () =>
      exportLines(async (warn) => tikzDocument(asShown(await means.layOut(exhibit.diagram), exhibit), warn, alphabet));
  }
  if (!('refusal' in found) && found.automaton) return machineWriter(found, format, means);

  // Of a neighbourhood, every format but the pictures stands for the whole.
  const whole = exhibit.isNeighbourhood ? undefined : drawnSoFar(exhibit.diagram, exhibit);
  if (whole && format === 'dot') return () => exportLines(() => dotOf(graphOfDiagram(whole), exhibit.title));
  if (whole && format === 'mermaid') return () => exportLines(() => mermaidOf(graphOfDiagram(whole)));
  if ('refusal' in found) throw new Refusal(found.refusal);
  if (!whole) throw new Refusal('A GNFA that is too large to draw can be saved only as a picture of its part.');
  if (format !== 'fsa') throw new Refusal('Its labels are regexes, which only FSA and the pictures can hold.');
  const lines = writeGnfa(found.name, found.gnfa, whole);
  return () => exportLines(() => lines);
}

function machineWriter(machine: Machine, format: FormatName, means: Means): Writer {
  checkSize(machine);
  if (format === 'jff') checkJflapCanHold(machine.automaton);
  // Its refusals come before its first line, which is not asked for here.
  if (format === 'att') writeAtt(machine, { ...means, warn: () => undefined });
  return () => exportMachine(machine, format, means);
}

function checkSize({ automaton }: Machine): void {
  if (automaton.labels.length > MOST_MOVES_EXPORTED) {
    throw new Refusal(
      'This automaton is too large to export from the editor. Use the fsa command, which streams its output.',
    );
  }
}
