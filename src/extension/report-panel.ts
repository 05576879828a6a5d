// The tab that shows a grading report.

import * as vscode from 'vscode';
import { baseName } from './files';
import type { ReportStore, ShownReport } from './report-store';

/** The report has no script, so its buttons are links to this command. */
export const REPORT_COMMAND = 'fsa.gradeReportAction';

const REPORT_TYPE = 'fsa.grades';
const PAGE_OPTIONS: vscode.WebviewOptions = { enableCommandUris: [REPORT_COMMAND], localResourceRoots: [] };

export class ReportPanel implements vscode.WebviewPanelSerializer, vscode.Disposable {
  private current?: { readonly panel: vscode.WebviewPanel; readonly shown: ShownReport };
  private readonly subscriptions = [
    vscode.window.registerWebviewPanelSerializer(REPORT_TYPE, this),
    // A panel is disposed when the window reloads too, so only its tab tells that the user is done with the grades.
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
      const isOpen = vscode.window.tabGroups.all.some(({ tabs }) => tabs.some(isReportTab));
      if (closed.some(isReportTab) && !isOpen) void this.store.forget();
    }),
  ];

  constructor(private readonly store: ReportStore) {}

  get shown(): ShownReport | undefined {
    return this.current?.shown;
  }

  async show(shown: ShownReport): Promise<void> {
    await this.store.keep(shown);
    const options = { ...PAGE_OPTIONS, enableFindWidget: true, retainContextWhenHidden: true };
    const panel =
      this.current?.panel ?? vscode.window.createWebviewPanel(REPORT_TYPE, 'Grades', vscode.ViewColumn.Active, options);
    this.fill(panel, shown);
    panel.reveal();
  }

  /** A tab comes back only when it is looked at, and by then there may be a newer report. */
  async deserializeWebviewPanel(panel: vscode.WebviewPanel): Promise<void> {
    const shown = await this.store.recall();
    if (!shown || this.current) return void panel.dispose();
    panel.webview.options = PAGE_OPTIONS;
    this.fill(panel, shown);
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private fill(panel: vscode.WebviewPanel, shown: ShownReport): void {
    if (!this.current) panel.onDidDispose(() => (this.current = undefined));
    this.current = { panel, shown };
    panel.title = `Grades: ${baseName(shown.homework)}`;
    panel.webview.html = shown.report.shownHtml;
  }
}

/** VS Code puts a prefix of its own on a tab's type. */
function isReportTab({ input }: vscode.Tab): boolean {
  return input instanceof vscode.TabInputWebview && input.viewType.endsWith(REPORT_TYPE);
}
