import type { MarkdownIt } from 'markdown-it';
import * as vscode from 'vscode';
import { GRADE_COMMAND, SHOW_COMMAND, type ShowRequest } from '../protocol/server-messages';
import { AssertionTests } from './assertion-tests';
import { typeOverClosingBraces } from './closing-brace';
import { exportLanguage, type ExportSource } from './export-command';
import { Exporter } from './exporter';
import { showFailure } from './files';
import { Grader, type ReportAction } from './grade-command';
import { importFiles } from './import-commands';
import { registerJflapEditor } from './jflap-editor';
import { LayoutThread, type ThreadFactory } from './layout-thread';
import { MarkdownFigures } from './markdown-figures';
import { newAutomaton } from './new-automaton';
import { convertOnPaste, pasteAsAutomaton } from './paste';
import { lockPreviewGroup } from './preview-lock';
import { PREVIEW_TYPE, PreviewPanel } from './preview-panel';
import { REPORT_COMMAND, ReportPanel } from './report-panel';
import { ReportStore } from './report-store';
import { LANGUAGE_ID, ServerLink, type ClientFactory } from './server-link';
import { EXAMPLE_COMMAND, openExample, uncoverFile } from './walkthrough';

export interface ExtensionApi {
  extendMarkdownIt(markdown: MarkdownIt): MarkdownIt;
}

type Command = (...args: never[]) => void | Promise<void>;

/** What differs between the Node and browser extension hosts. */
export interface Platform {
  readonly createClient: ClientFactory;
  readonly startLayoutThread: ThreadFactory;
  readonly home: vscode.Uri;
}

/** What the Node and browser entry points share. */
export function activateWith(
  context: vscode.ExtensionContext,
  { createClient, startLayoutThread, home }: Platform,
): ExtensionApi {
  const server = new ServerLink(createClient, new LayoutThread(startLayoutThread));
  const exporter = new Exporter(home);
  const services = { extensionUri: context.extensionUri, server, exporter };
  const preview = new PreviewPanel(services);
  const reportPanel = new ReportPanel(new ReportStore(context));
  const grader = new Grader(server, exporter, reportPanel);
  const figures = new MarkdownFigures(server);

  function startFor({ languageId }: vscode.TextDocument): void {
    if (languageId === LANGUAGE_ID) server.start().catch(showFailure);
  }

  async function importAndPreview(clicked?: unknown, selected?: unknown): Promise<void> {
    const given: unknown[] = Array.isArray(selected) ? selected : [clicked];
    const files = given.filter((item) => item instanceof vscode.Uri);
    const editor = await importFiles(server, files);
    if (editor) preview.open(editor);
  }

  async function openPreview(uri?: unknown): Promise<void> {
    const editor = (await editorInView(uri)) ?? (await uncoverFile());
    preview.open(editor ?? (await openExample(context.extensionUri, 'write')));
  }

  async function exportSource(uri?: unknown): Promise<ExportSource> {
    if (!(uri instanceof vscode.Uri) && preview.activeLanguage) return preview.activeLanguage;
    const { document, selection } = await editorFor(uri);
    return { uri: document.uri, cursor: selection.active };
  }

  const commands: Record<string, Command> = {
    [SHOW_COMMAND]: (request: ShowRequest) => preview.show(request),
    'fsa.openPreview': openPreview,
    [EXAMPLE_COMMAND]: async (step: string) => preview.open(await openExample(context.extensionUri, step)),
    'fsa.newAutomaton': () => newAutomaton(preview),
    'fsa.import': importAndPreview,
    'fsa.export': async (uri?: unknown) => exportLanguage(services, preview, await exportSource(uri)),
    'fsa.pasteTable': () => pasteAsAutomaton(server),
    [GRADE_COMMAND]: async (uri?: unknown) => grader.start((await editorFor(uri)).document.uri),
    [REPORT_COMMAND]: (action: ReportAction) => grader.act(action),
    'fsa.openManual': () => openManual(context.extensionUri),
    'fsa.restartServer': () => server.restart(),
  };

  context.subscriptions.push(
    server,
    preview,
    reportPanel,
    lockPreviewGroup(),
    figures,
    new AssertionTests(server),
    typeOverClosingBraces(),
    convertOnPaste(server),
    registerJflapEditor(services, (editor) => preview.open(editor)),
    vscode.window.registerWebviewPanelSerializer(PREVIEW_TYPE, preview),
    vscode.workspace.onDidOpenTextDocument(startFor),
    ...Object.entries(commands).map(([id, command]) => register(id, command)),
  );
  vscode.workspace.textDocuments.forEach(startFor);
  return { extendMarkdownIt: (markdown) => figures.extend(markdown) };
}

/** A failure is shown as its message alone, where VS Code would wrap it in words of its own. */
function register(id: string, command: Command): vscode.Disposable {
  return vscode.commands.registerCommand(id, async (...args: never[]) => {
    try {
      await command(...args);
    } catch (error) {
      showFailure(error);
    }
  });
}

async function openManual(extensionUri: vscode.Uri): Promise<void> {
  await vscode.commands.executeCommand('markdown.showPreview', vscode.Uri.joinPath(extensionUri, 'docs', 'README.md'));
}

async function editorFor(uri: unknown): Promise<vscode.TextEditor> {
  const editor = await editorInView(uri);
  if (!editor) throw new Error('Open a .fsa file first, or run "FSA: New Automaton".');
  return editor;
}

/** The editor of the file that a menu was opened on, or else the `.fsa` editor that the user is looking at. */
async function editorInView(uri: unknown): Promise<vscode.TextEditor | undefined> {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const inView = activeTextEditor ? [activeTextEditor, ...visibleTextEditors] : visibleTextEditors;
  const editors = inView.filter(({ document }) => document.languageId === LANGUAGE_ID);
  if (uri instanceof vscode.Uri) {
    const open = editors.find(({ document }) => document.uri.toString() === uri.toString());
    return open ?? vscode.window.showTextDocument(uri);
  }
  return editors.at(0);
}
