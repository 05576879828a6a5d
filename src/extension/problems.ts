import * as vscode from 'vscode';
import { editorShowing, hasTab, isWorkingCopy } from './files';

type Publish = (uri: vscode.Uri, diagnostics: vscode.Diagnostic[]) => void;

interface Report {
  readonly uri: vscode.Uri;
  readonly diagnostics: vscode.Diagnostic[];
  readonly publish: Publish;
  isListed?: boolean;
}

/**
 * Lists a file's problems only while it has an editor. The server cannot tell when that ends,
 * since VS Code keeps a document open for minutes once an extension has asked for it.
 */
export class Problems implements vscode.Disposable {
  private readonly reports = new Map<string, Report>();
  private readonly subscriptions = [
    vscode.window.tabGroups.onDidChangeTabs(() => this.reports.forEach(update)),
    vscode.window.onDidChangeVisibleTextEditors(() => this.reports.forEach(update)),
  ];

  report(uri: vscode.Uri, diagnostics: vscode.Diagnostic[], publish: Publish): void {
    const report = { uri, diagnostics, publish };
    if (diagnostics.length > 0) this.reports.set(uri.toString(), report);
    else this.reports.delete(uri.toString());
    update(report);
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }
}

function update(report: Report): void {
  const { uri, diagnostics, publish } = report;
  const isListed = isWorkingCopy(uri) && hasEditor(uri);
  if (isListed !== report.isListed) publish(uri, isListed ? diagnostics : []);
  report.isListed = isListed;
}

/** A cell closes with its notebook. The merge editor's result is in view, but has no tab that names it. */
function hasEditor(uri: vscode.Uri): boolean {
  return uri.scheme === 'vscode-notebook-cell' || hasTab(uri) || editorShowing(uri.toString()) !== undefined;
}
