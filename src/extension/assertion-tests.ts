import * as vscode from 'vscode';
import { withoutIcons } from '../protocol/icons';
import type { AssertionReport } from '../protocol/server-messages';
import { baseName, isWorkingCopy, openDocument, readText } from './files';
import type { ServerLink } from './server-link';

const PATTERN = '**/*.fsa';
const MOST_FILES = 2000;

/** Shows assertions in the Test Explorer. Those of an open file follow its text, with their counterexamples. */
export class AssertionTests implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController('fsa', 'FSA assertions');
  private readonly subscriptions: vscode.Disposable[];
  /** For each run that is under way, the files whose results it may yet record for an older text. */
  private readonly changedDuringRun = new Set<Set<vscode.Uri>>();
  private watcher?: vscode.FileSystemWatcher;

  constructor(private readonly server: ServerLink) {
    this.controller.resolveHandler = (item) => (item ? undefined : this.discover());
    this.controller.refreshHandler = () => this.discover();
    this.controller.createRunProfile(
      'Check',
      vscode.TestRunProfileKind.Run,
      (request, token) => this.run(request, token),
      true,
    );
    this.subscriptions = [
      this.controller,
      server.onDidAnalyze(({ uri, assertions }) => this.update(vscode.Uri.parse(uri), assertions)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.markOutdated(document.uri);
      }),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        if (this.controller.items.get(uri.toString())) void this.list(uri);
      }),
    ];
  }

  dispose(): void {
    for (const subscription of [...this.subscriptions, this.watcher]) subscription?.dispose();
  }

  private async discover(): Promise<void> {
    if (!this.watcher) {
      this.watcher = vscode.workspace.createFileSystemWatcher(PATTERN);
      for (const event of [this.watcher.onDidCreate, this.watcher.onDidChange, this.watcher.onDidDelete]) {
        event((uri) => this.onDiskChange(uri));
      }
    }
    // A file that is listed may be gone by now, along with its folder.
    const listed = Array.from(this.controller.items, ([, file]) => file.uri!);
    const found = await vscode.workspace.findFiles(PATTERN, '**/node_modules/**', MOST_FILES);
    const files = new Map([...listed, ...found].map((uri) => [uri.toString(), uri]));
    for (const uri of files.values()) await this.list(uri);
  }

  /** For an open file, the editor's text counts. */
  private onDiskChange(uri: vscode.Uri): void {
    if (!openDocument(uri)) this.markOutdated(uri);
    void this.list(uri);
  }

  private markOutdated(uri: vscode.Uri): void {
    const file = this.controller.items.get(uri.toString());
    if (!file) return;
    this.controller.invalidateTestResults(file);
    for (const changed of this.changedDuringRun) changed.add(uri);
  }

  private async list(uri: vscode.Uri): Promise<void> {
    if (!openDocument(uri)) this.update(uri, (await this.check(uri, false)) ?? []);
  }

  /** Undefined if the file cannot be read, or the check was cancelled. */
  private async check(
    uri: vscode.Uri,
    run: boolean,
    token?: vscode.CancellationToken,
  ): Promise<AssertionReport[] | undefined> {
    const text = openDocument(uri)?.getText() ?? (await readText(uri).catch(() => undefined));
    return text === undefined ? undefined : this.server.request('fsa/assertions', { text, run }, token);
  }

  private update(uri: vscode.Uri, reports: readonly AssertionReport[]): vscode.TestItem[] {
    const { controller } = this;
    if (reports.length === 0 || !isWorkingCopy(uri)) {
      controller.items.delete(uri.toString());
      return [];
    }
    const file = controller.items.get(uri.toString()) ?? controller.createTestItem(uri.toString(), baseName(uri), uri);
    const copies = new Map<string, number>();
    const items = reports.map(({ label, range, status, message }, index) => {
      const copy = (copies.get(label) ?? 0) + 1;
      copies.set(label, copy);
      const id = `${label} #${copy}`;
      const item = file.children.get(id) ?? controller.createTestItem(id, withoutIcons(label), uri);
      item.range = asRange(range);
      item.sortText = String(index).padStart(6, '0');
      item.description = status === 'fails' ? message && withoutIcons(message) : undefined;
      return item;
    });
    file.children.replace(items);
    controller.items.add(file);
    return items;
  }

  private async run(request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> {
    const run = this.controller.createTestRun(request);
    const changed = new Set<vscode.Uri>();
    this.changedDuringRun.add(changed);
    try {
      if (!request.include) await this.discover();
      for (const file of this.filesOf(request)) {
        const reports = await this.check(file.uri!, true, token);
        if (!reports) continue;
        this.update(file.uri!, reports).forEach((item, index) => {
          if (isRequested(request, item)) record(run, item, reports[index]);
        });
      }
    } finally {
      run.end();
      this.changedDuringRun.delete(changed);
      for (const uri of changed) this.markOutdated(uri);
    }
  }

  private filesOf({ include }: vscode.TestRunRequest): Set<vscode.TestItem> {
    const items = include ?? Array.from(this.controller.items, ([, file]) => file);
    return new Set(items.map((item) => item.parent ?? item));
  }
}

function isRequested({ include, exclude }: vscode.TestRunRequest, item: vscode.TestItem): boolean {
  const covers = (other: vscode.TestItem): boolean => other === item || other === item.parent;
  return (include?.some(covers) ?? true) && !exclude?.some(covers);
}

function asRange({ start, end }: AssertionReport['range']): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

function record(run: vscode.TestRun, item: vscode.TestItem, report: AssertionReport): void {
  const { status, range, message = '', faults } = report;
  if (status === 'waiting') return run.skipped(item);
  const lines = [
    `${status === 'holds' ? '✓' : '✗'} ${item.label}  ${message}`,
    ...faults.map((fault) => `    line ${fault.range.start.line + 1}: ${fault.message}`),
  ];
  // The output is a terminal, which would obey control characters in the user's text.
  for (const line of lines) run.appendOutput(`${line.replace(/\p{Cc}/gu, ' ').trimEnd()}\r\n`);
  const explanations = [{ range, message }, ...faults].map((place) => {
    const explanation = new vscode.TestMessage(place.message);
    explanation.location = new vscode.Location(item.uri!, asRange(place.range));
    return explanation;
  });
  if (status === 'holds') run.passed(item);
  else if (status === 'fails') run.failed(item, explanations);
  else run.errored(item, explanations);
}
