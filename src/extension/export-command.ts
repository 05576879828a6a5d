import * as vscode from 'vscode';
import { EXTENSIONS, FORMAT_NAMES, FORMAT_TITLES } from '../formats/names';
import type { ParamsOf, QueryName, ResultOf } from '../protocol/queries';
import type { Exporter } from './exporter';
import type { ServerLink } from './server-link';

/** Saves the language at the cursor in a format that the user picks. */
export async function exportAtCursor(
  server: ServerLink,
  exporter: Exporter,
  { document, selection: { active } }: vscode.TextEditor,
): Promise<void> {
  async function ask<Name extends QueryName>(name: Name, params: ParamsOf<Name>): Promise<ResultOf<Name>> {
    const answer = await server.request('fsa/query', { uri: document.uri.toString(), name, params });
    if (!answer || answer.refusal !== undefined) {
      throw new Error(`Cannot export: ${answer?.refusal ?? 'the text changed meanwhile.'}`);
    }
    return answer.value as ResultOf<Name>;
  }

  const { subject, languages } = await ask('view', {
    cursor: { line: active.line, character: active.character },
    follow: true,
  });
  if (languages.length === 0) throw new Error('This file has no automaton to export.');
  const name =
    subject?.target.name ?? (await vscode.window.showQuickPick(languages, { title: 'Export which language?' }));
  if (!name) return;
  const items = FORMAT_NAMES.map((format) => ({
    format,
    label: FORMAT_TITLES[format],
    description: `.${EXTENSIONS[format][0]}`,
  }));
  const choice = await vscode.window.showQuickPick(items, { title: `Export ${name} as`, matchOnDescription: true });
  if (!choice) return;
  const content = await ask('exportMachine', { subject: { target: { name } }, pane: 0, format: choice.format });
  await exporter.save(document.uri, name + choice.description, content);
}
