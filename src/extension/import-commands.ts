import * as vscode from 'vscode';
import type { LabelReading, Warning } from '../formats/format';
import { EXTENSIONS, formatOfFile, READABLE_FORMATS } from '../formats/names';
import type { Requests } from '../protocol/server-messages';
import { asPlainMessage, baseName, readText, showFailure, sibling, stemOf } from './files';
import { LANGUAGE_ID, type ServerLink } from './server-link';

const OTHER_READINGS: Record<string, LabelReading> = {
  'Read as Lists': 'list',
  'Read as Single Symbols': 'symbol',
  'Read as Regexes': 'regex',
};

async function convert(
  server: ServerLink,
  params: Requests['fsa/import'][0],
  what: string,
): Promise<{ text: string; warnings: Warning[] }> {
  const answer = await server.request('fsa/import', params);
  if (!answer?.value) throw new Error(`${what}: ${answer?.refusal ?? 'The language server stopped.'}`);
  return answer.value;
}

async function chooseFiles(): Promise<readonly vscode.Uri[]> {
  const filters = {
    Automata: READABLE_FORMATS.filter((format) => format !== 'fsa').flatMap((format) => EXTENSIONS[format]),
  };
  return (await vscode.window.showOpenDialog({ canSelectMany: true, openLabel: 'Import', filters })) ?? [];
}

/** Opens each file as new, unsaved `.fsa` text. The original is never touched. Returns the last editor. */
export async function importFiles(
  server: ServerLink,
  given: readonly vscode.Uri[],
): Promise<vscode.TextEditor | undefined> {
  const files = given.length > 0 ? given : await chooseFiles();
  let editor: vscode.TextEditor | undefined;
  for (const uri of files) {
    try {
      editor = await importFile(server, uri);
    } catch (error) {
      showFailure(error);
    }
  }
  return editor;
}

/** Another tool's file as `.fsa` text. */
export async function translate(
  server: ServerLink,
  uri: vscode.Uri,
  labels?: LabelReading,
): Promise<{ text: string; warnings: Warning[] }> {
  const failure = `Cannot import ${baseName(uri)}`;
  const format = formatOfFile(uri.path);
  if (!format || format === 'fsa') {
    throw new Error(`${failure}: its extension is not that of a format that FSA imports.`);
  }
  const decoding: Warning[] = [];
  const text = await readText(uri, (message) => decoding.push({ message })).catch((error: Error) =>
    Promise.reject(new Error(`${failure}: ${error.message}`)),
  );
  const symbols =
    format === 'att' ? await readText(sibling(uri, `${stemOf(uri)}.syms`)).catch(() => undefined) : undefined;
  const imported = await convert(server, { text, format, name: stemOf(uri), symbols, labels }, failure);
  return { text: imported.text, warnings: [...decoding, ...imported.warnings] };
}

async function importFile(server: ServerLink, uri: vscode.Uri): Promise<vscode.TextEditor> {
  const imported = await translate(server, uri);
  const editor = await openNew(imported.text);
  const { document } = editor;
  const { version } = document;

  async function offerOtherReadings(): Promise<void> {
    const labels = await tellWarnings(baseName(uri), imported.warnings);
    if (!labels) return;
    const again = await translate(server, uri, labels);
    // What the user has typed since is kept, and the new reading opens beside it.
    if (document.isClosed || document.version !== version) await openNew(again.text);
    else await replaceAll(document, again.text);
    const withoutChoices = again.warnings.map(({ message }) => ({ message }));
    await tellWarnings(baseName(uri), withoutChoices);
  }

  offerOtherReadings().catch(showFailure);
  return editor;
}

/** Resolves to another reading of the labels, if the user picks one. */
async function tellWarnings(source: string, warnings: readonly Warning[]): Promise<LabelReading | undefined> {
  if (warnings.length === 0) return undefined;
  const choices = warnings.some(({ aboutLabels }) => aboutLabels) ? Object.keys(OTHER_READINGS) : [];
  const choice = await vscode.window.showWarningMessage(
    asPlainMessage(`${source}: ${warnings.map(({ message }) => message).join(' ')}`),
    ...choices,
  );
  return choice === undefined ? undefined : OTHER_READINGS[choice];
}

export async function openNew(content: string): Promise<vscode.TextEditor> {
  // It goes where text already is, so that it does not cover the preview.
  const viewColumn = (vscode.window.activeTextEditor ?? vscode.window.visibleTextEditors.at(0))?.viewColumn;
  return vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ language: LANGUAGE_ID, content }),
    viewColumn,
  );
}

async function replaceAll(document: vscode.TextDocument, text: string): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  await vscode.workspace.applyEdit(edit);
}

/** Turns a table on the clipboard into an automaton: at the cursor of a `.fsa` file, or else in a new one. */
export async function pasteTable(server: ServerLink): Promise<void> {
  const active = vscode.window.activeTextEditor;
  const editor = active?.document.languageId === LANGUAGE_ID ? active : undefined;
  const params = {
    text: await vscode.env.clipboard.readText(),
    format: 'table',
    name: 'M',
    into: editor?.document.uri.toString(),
  } as const;
  const { text, warnings } = await convert(server, params, 'Cannot paste the clipboard as an automaton');
  if (editor) {
    const lineBreak = editor.selection.start.character > 0 ? '\n' : '';
    await editor.edit((edit) => edit.replace(editor.selection, lineBreak + text));
  } else await openNew(text);
  void tellWarnings('The table', warnings);
}
