import * as vscode from 'vscode';
import type { LabelReading, Warning } from '../formats/format';
import { EXTENSIONS, formatOfFile, READABLE_FORMATS } from '../formats/names';
import { withoutIcons } from '../protocol/icons';
import type { Answer } from '../protocol/queries';
import type { Declared, ImportRequest, OrPictures, PictureChoice } from '../protocol/server-messages';
import { asPlainMessage, baseName, readText, replaceText, showFailure, sibling, stemOf } from './files';
import { LANGUAGE_ID, type ServerLink } from './server-link';
import { recordOriginal } from './translations';

const READINGS: Record<string, LabelReading> = {
  'Read as Lists': 'list',
  'Read as JFLAP Does': 'jflap',
  'Read as Single Symbols': 'symbol',
  'Read as Regexes': 'regex',
};

/** Undefined if there are several pictures and the user chooses none. */
export async function convert(server: ServerLink, request: ImportRequest, what: string): Promise<Declared | undefined> {
  return withOnePicture((picture) => server.request('fsa/import', { ...request, picture }), what);
}

/** Asks again, with the user's choice, if the text has several pictures. A refusal is thrown, after `what`. */
export async function withOnePicture<Result extends Declared>(
  ask: (picture?: number) => Promise<Answer<OrPictures<Result> | null> | undefined>,
  what: string,
  picture?: number,
): Promise<Result | undefined> {
  const answer = await ask(picture);
  if (!answer || answer.refusal !== undefined) {
    throw new Error(`${what}: ${answer?.refusal ?? 'The language server stopped.'}`);
  }
  if (!answer.value || !('choices' in answer.value)) return answer.value ?? undefined;
  const chosen = await askForPicture(answer.value.choices);
  return chosen === undefined ? undefined : withOnePicture(ask, what, chosen);
}

async function askForPicture(choices: readonly PictureChoice[]): Promise<number | undefined> {
  // `$(name)` would be drawn as an icon.
  const items = choices.map(({ picture, summary }) => ({
    picture,
    label: `Picture ${picture}`,
    description: withoutIcons(summary),
  }));
  return (await vscode.window.showQuickPick(items, { placeHolder: 'Which picture?', matchOnDescription: true }))
    ?.picture;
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
      editor = (await importFile(server, uri)) ?? editor;
    } catch (error) {
      showFailure(error);
    }
  }
  return editor;
}

/** Another tool's file as `.fsa` text. Without `labels`, their reading is guessed. */
export async function translate(
  server: ServerLink,
  uri: vscode.Uri,
  labels?: LabelReading,
): Promise<Declared | undefined> {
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
  const request = { text, format, name: stemOf(uri), symbols, labels, guessesLabels: true };
  const imported = await convert(server, request, failure);
  return imported && { text: imported.text, warnings: [...decoding, ...imported.warnings] };
}

async function importFile(server: ServerLink, uri: vscode.Uri): Promise<vscode.TextEditor | undefined> {
  const imported = await translate(server, uri);
  if (!imported) return undefined;
  const { warnings } = imported;
  const editor = await openNew(imported.text);
  const { document } = editor;
  const { version } = document;
  recordOriginal(document, uri);

  async function offerOtherReadings(): Promise<void> {
    const labels = await askForReading(baseName(uri), warnings);
    const again = labels !== undefined && labels !== readingBehind(warnings) && (await translate(server, uri, labels));
    if (!again) return;
    // What the user has typed since is kept, and the new reading opens beside it.
    if (document.isClosed || document.version !== version) recordOriginal((await openNew(again.text)).document, uri);
    else await replaceText(document, again.text);
    await tellWarnings(baseName(uri), again.warnings);
  }

  offerOtherReadings().catch(showFailure);
  return editor;
}

/** The reading of labels that gave these warnings, where none was asked for. */
export function readingBehind(warnings: readonly Warning[]): LabelReading {
  return warnings.find(({ guessedLabels }) => guessedLabels)?.guessedLabels ?? 'jflap';
}

/** Tells the warnings, and resolves to a reading of the labels if the user picks one. */
async function askForReading(source: string, warnings: readonly Warning[]): Promise<LabelReading | undefined> {
  const isGuessed = warnings.some(({ guessedLabels }) => guessedLabels);
  const offered = Object.keys(READINGS).filter((title) => isGuessed || READINGS[title] !== 'jflap');
  const choice = await tellWarnings(source, warnings, warnings.some(({ aboutLabels }) => aboutLabels) ? offered : []);
  return choice === undefined ? undefined : READINGS[choice];
}

/** Resolves to the button that the user presses, if any. */
export async function tellWarnings(
  source: string,
  warnings: readonly Warning[],
  buttons: readonly string[] = [],
): Promise<string | undefined> {
  if (warnings.length === 0) return undefined;
  const text = `${source}: ${warnings.map(({ message }) => message).join(' ')}`;
  return vscode.window.showWarningMessage(asPlainMessage(text), ...buttons);
}

export async function openNew(content: string): Promise<vscode.TextEditor> {
  // It goes where text already is, so that it does not cover the preview.
  const viewColumn = (vscode.window.activeTextEditor ?? vscode.window.visibleTextEditors.at(0))?.viewColumn;
  return vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ language: LANGUAGE_ID, content }),
    viewColumn,
  );
}
