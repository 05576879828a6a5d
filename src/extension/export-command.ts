import * as vscode from 'vscode';
import { EXTENSIONS, FORMAT_NAMES, FORMAT_TITLES, type FormatName } from '../formats/names';
import type { ParamsOf, QueryName, ResultOf } from '../protocol/queries';
import type { PageServices } from './page-link';
import type { PreviewPanel } from './preview-panel';

/** A language by its name, or the one at a cursor. */
export interface ExportSource {
  readonly uri: vscode.Uri;
  readonly name?: string;
  readonly cursor?: vscode.Position;
}

const FORMATS: readonly (vscode.QuickPickItem & { format: FormatName | 'png' })[] = [
  ...FORMAT_NAMES.map((format) => ({ format, label: FORMAT_TITLES[format], description: `.${EXTENSIONS[format][0]}` })),
  { format: 'png', label: 'PNG picture', description: '.png' },
];

/** Saves a language in a format that the user picks. */
export async function exportLanguage(
  { server, exporter }: PageServices,
  preview: PreviewPanel,
  source: ExportSource,
): Promise<void> {
  const uri = source.uri.toString();

  async function ask<Name extends QueryName>(name: Name, params: ParamsOf<Name>): Promise<ResultOf<Name>> {
    const answer = await server.request('fsa/query', { uri, name, params });
    if (!answer || answer.refusal !== undefined) {
      throw new Error(`Cannot export: ${answer?.refusal ?? 'the text changed meanwhile.'}`);
    }
    return answer.value as ResultOf<Name>;
  }

  async function languageAtCursor(): Promise<string | undefined> {
    const cursor = source.cursor && { line: source.cursor.line, character: source.cursor.character };
    const { subject, languages } = await ask('view', { cursor, follow: true });
    if (languages.length === 0) throw new Error('This file has no automaton to export.');
    const atCursor = cursor && subject?.target.name;
    return atCursor ?? vscode.window.showQuickPick(languages, { title: 'Export which language?' });
  }

  async function isDrawnWhole(name: string): Promise<boolean> {
    const { panes, problem } = await ask('view', { subject: { target: { name } } });
    return !problem?.isBroken && panes.length > 0 && panes[0].focus === undefined;
  }

  const name = source.name ?? (await languageAtCursor());
  if (!name) return;
  const choice = await vscode.window.showQuickPick(FORMATS, { title: `Export ${name} as`, matchOnDescription: true });
  if (!choice) return;
  const { format, description } = choice;
  // Only the page can make a PNG, and only the page knows where it has drawn the states.
  const isForPage = format === 'png' || (preview.isVisible && (format === 'svg' || format === 'tikz'));
  if (isForPage && (await isDrawnWhole(name))) return preview.exportPicture({ uri, name, format });
  const subject = { target: { name } };
  const content = await ask('exportMachine', { subject, pane: 0, format: format === 'png' ? 'svg' : format });
  // The server has said why there is no picture, unless the text has changed since.
  if (format === 'png') throw new Error('Cannot export: the text changed meanwhile.');
  await exporter.save(source.uri, name + description, content);
}
