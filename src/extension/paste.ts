// Pasting a table or a picture's text as an automaton: by the command, on the canvas, and by an ordinary paste.

import * as vscode from 'vscode';
import { formatOfClipping } from '../formats/names';
import { SHOW_COMMAND, type Pasted, type PasteRequest, type ShowRequest } from '../protocol/server-messages';
import { asPlainMessage } from './files';
import { convert, openNew, tellWarnings, withOnePicture } from './import-commands';
import { LANGUAGE_ID, type ServerLink } from './server-link';

const FAILURE = 'Cannot paste the clipboard as an automaton';

/** At the cursor of a `.fsa` file, or else in a new one. */
export async function pasteAsAutomaton(server: ServerLink): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document.languageId === LANGUAGE_ID) return pasteInto(server, editor.document, editor.selection);
  const text = await readClipboard();
  const declared = await convert(server, { text, format: formatOfClipping(text), name: 'M' }, FAILURE);
  if (!declared) return;
  const { document } = await openNew(declared.text);
  void tellWarnings('The pasted text', declared.warnings);
  await vscode.commands.executeCommand('fsa.openPreview', document.uri);
}

/** `at` is a selection, or the name of the automaton on the canvas. */
export async function pasteInto(
  server: ServerLink,
  document: vscode.TextDocument,
  at: vscode.Range | string,
): Promise<void> {
  const { version } = document;
  const request = { ...requestFor(await readClipboard(), document, at), isAutomaton: true };
  const pasted = await askServer(server, request, FAILURE);
  if (!pasted) return;
  const isApplied = document.version === version && (await vscode.workspace.applyEdit(editOf(document, pasted, at)));
  if (!isApplied) throw new Error(`${FAILURE}: the file changed meanwhile.`);
  await announce(document, pasted);
}

function askServer(server: ServerLink, request: PasteRequest, failure: string): Promise<Pasted | undefined> {
  return withOnePicture((picture) => server.request('fsa/paste', { ...request, picture }), failure);
}

async function readClipboard(): Promise<string> {
  const text = await vscode.env.clipboard.readText();
  if (text.trim() === '') throw new Error(`${FAILURE}: it has no text. Copy a table, or DOT or TikZ code.`);
  return text;
}

function requestFor(text: string, { uri }: vscode.TextDocument, at: vscode.Range | string): PasteRequest {
  const plain = ({ line, character }: vscode.Position): { line: number; character: number } => ({ line, character });
  return {
    text,
    uri: uri.toString(),
    at: typeof at === 'string' ? at : { start: plain(at.start), end: plain(at.end) },
  };
}

/** The server gives a range for every paste on the canvas. */
function editOf({ uri }: vscode.TextDocument, pasted: Pasted, at: vscode.Range | string): vscode.WorkspaceEdit {
  const edit = new vscode.WorkspaceEdit();
  if (pasted.range) {
    const { start, end } = pasted.range;
    edit.replace(uri, new vscode.Range(start.line, start.character, end.line, end.character), pasted.text);
  } else if (typeof at !== 'string') edit.replace(uri, at, onOwnLine(pasted, at));
  return edit;
}

function onOwnLine({ text }: Pasted, place: vscode.Range): string {
  return place.start.character > 0 ? `\n${text}` : text;
}

async function announce({ uri }: vscode.TextDocument, { name, warnings }: Pasted): Promise<void> {
  void tellWarnings('The pasted text', warnings);
  if (name === undefined) return;
  const request: ShowRequest = { uri: uri.toString(), subject: { target: { name } } };
  await vscode.commands.executeCommand(SHOW_COMMAND, request);
}

/** The part of VS Code 1.97's API that is used here. The types that we build against are those of 1.93. */
interface PasteApi {
  readonly DocumentDropOrPasteEditKind: { readonly Text: { append(...parts: string[]): object } };
  readonly DocumentPasteEdit: new (insertText: string, title: string, kind: object) => object;
  readonly languages: {
    registerDocumentPasteEditProvider(selector: string, provider: object, metadata: object): vscode.Disposable;
  };
}

/** VS Code then shows a button beside the paste, which switches to the plain text. */
export function convertOnPaste(server: ServerLink): vscode.Disposable {
  const [major, minor] = vscode.version.split('.').map(Number);
  if (major === 1 && minor < 97) return vscode.Disposable.from();
  const { DocumentDropOrPasteEditKind, DocumentPasteEdit, languages } = vscode as unknown as PasteApi;
  const kind = DocumentDropOrPasteEditKind.Text.append('fsa', 'automaton');

  async function provideDocumentPasteEdits(
    document: vscode.TextDocument,
    ranges: readonly vscode.Range[],
    clipboard: vscode.DataTransfer,
  ): Promise<object[]> {
    const text = (await clipboard.get('text/plain')?.asString()) ?? '';
    const [place] = ranges;
    const pasted = ranges.length === 1 ? await convertPasted(server, requestFor(text, document, place)) : undefined;
    if (!pasted) return [];
    announceOnChange(document, pasted);
    const edit = new DocumentPasteEdit(pasted.range ? '' : onOwnLine(pasted, place), 'Paste as Automaton', kind);
    return [Object.assign(edit, pasted.range && { additionalEdit: editOf(document, pasted, place) })];
  }

  const metadata = { providedPasteEditKinds: [kind], pasteMimeTypes: ['text/plain'] };
  return languages.registerDocumentPasteEditProvider(LANGUAGE_ID, { provideDocumentPasteEdits }, metadata);
}

async function convertPasted(server: ServerLink, request: PasteRequest): Promise<Pasted | undefined> {
  const { text } = request;
  // Most pastes need not wait for the server.
  if (formatOfClipping(text) === 'table' && !/[\n{]/.test(text.trim())) return undefined;
  try {
    return await askServer(server, request, 'It is pasted as text');
  } catch (error) {
    void vscode.window.showWarningMessage(asPlainMessage((error as Error).message));
    return undefined;
  }
}

/** VS Code makes the edit later, and does not say when. */
function announceOnChange(document: vscode.TextDocument, pasted: Pasted): void {
  const subscription = vscode.workspace.onDidChangeTextDocument((event) => {
    if (event.document !== document || event.contentChanges.length === 0) return;
    subscription.dispose();
    const firstLine = pasted.text.trim().split(/\r?\n/)[0];
    if (document.getText().includes(firstLine)) void announce(document, pasted);
  });
}
