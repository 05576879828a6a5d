// Grades a class against the homework in the editor, and shows the report.

import * as vscode from 'vscode';
import { READ_ANOTHER_WAY } from '../grading/hand-ins/download-options';
import type { Answer } from '../protocol/queries';
import type { PageAction } from '../protocol/server-messages';
import type { Exporter } from './exporter';
import { asPlainMessage, baseName, sibling, stemOf } from './files';
import { REPORT_COMMAND, type ReportPanel } from './report-panel';
import type { Choices, ShownReport } from './report-store';
import { askForFeedbackFolder, saveFeedbackPages } from './save-feedback';
import type { ServerLink } from './server-link';
import { askForSubmissions, askHowToRead, isAboutLayout, listSubmissions } from './submissions';

export type ReportAction = 'report' | 'gradebook' | 'feedback' | 'again' | 'otherLabels' | 'otherLayout';

function link(title: string, action: ReportAction): PageAction {
  return { title, href: `command:${REPORT_COMMAND}?${encodeURIComponent(JSON.stringify([action]))}` };
}

const ACTIONS = [
  link('Save gradebook…', 'gradebook'),
  link('Save this report…', 'report'),
  link('Save feedback pages…', 'feedback'),
  link('Grade again', 'again'),
  link(READ_ANOTHER_WAY, 'otherLayout'),
];

export class Grader {
  constructor(
    private readonly server: ServerLink,
    private readonly exporter: Exporter,
    private readonly panel: ReportPanel,
  ) {}

  async start(homework: vscode.Uri): Promise<void> {
    const place = await askForSubmissions(homework);
    if (place) await this.grade(homework, place, {});
  }

  async act(action: ReportAction): Promise<void> {
    const { shown } = this.panel;
    if (!shown) return;
    const { homework, place, choices, report } = shown;
    const save = (suffix: string, text: string): Promise<void> =>
      this.exporter.save(homework, stemOf(homework) + suffix, { text, warnings: [] });
    switch (action) {
      case 'report':
        return save('-report.html', report.html);
      case 'gradebook':
        return save('-grades.csv', report.csv);
      case 'feedback':
        return this.saveFeedback(shown);
      case 'again':
        return this.grade(homework, place, choices);
      case 'otherLabels':
        return this.grade(homework, place, { ...choices, labels: choices.labels ? undefined : 'list' });
      case 'otherLayout':
        return this.gradeAnotherWay(homework, place, choices);
    }
  }

  private async grade(homework: vscode.Uri, place: vscode.Uri, choices: Choices): Promise<void> {
    try {
      await this.gradeAndShow(homework, place, choices);
    } catch (error) {
      if (!isAboutLayout(error)) throw error;
      const pressed = await vscode.window.showErrorMessage(
        asPlainMessage(error.message.replaceAll('`', '')),
        READ_ANOTHER_WAY,
      );
      if (pressed) await this.gradeAnotherWay(homework, place, choices);
    }
  }

  private async gradeAnotherWay(homework: vscode.Uri, place: vscode.Uri, choices: Choices): Promise<void> {
    const change = await askHowToRead(choices);
    if (change) await this.grade(homework, place, { ...choices, ...change });
  }

  private async gradeAndShow(homework: vscode.Uri, place: vscode.Uri, choices: Choices): Promise<void> {
    const text = (await vscode.workspace.openTextDocument(homework)).getText();
    const listing = await listSubmissions(place, homework);
    const request = { title: baseName(homework), homework: text, ...choices, ...listing };
    const otherLabels = link(
      choices.labels ? 'Read labels as JFLAP does' : 'Read labels such as 0,1 as lists',
      'otherLabels',
    );
    for (const { uri } of listing.files) if (uri) this.server.submissions.add(uri);
    const report = await this.withProgress('Grading', (token) =>
      this.server.request('fsa/grade', { ...request, actions: ACTIONS, otherLabels }, token),
    );
    if (report) await this.panel.show({ homework, place, choices, report });
  }

  private async saveFeedback({ homework, place, report: { grades } }: ShownReport): Promise<void> {
    const folder = await askForFeedbackFolder(sibling(place, `${stemOf(homework)}-feedback`));
    if (!folder) return;
    const pages = await this.withProgress('Drawing the feedback pages', (token) =>
      this.server.request('fsa/feedback', { grades }, token),
    );
    if (pages) await saveFeedbackPages(folder, pages);
  }

  /** Undefined if the user cancels. */
  private async withProgress<T>(
    title: string,
    ask: (token: vscode.CancellationToken) => Promise<Answer<T> | undefined>,
  ): Promise<T | undefined> {
    const { server } = this;
    const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
    return vscode.window.withProgress(options, async (progress, token) => {
      const watch = server.onDidGrade(({ graded, students }) =>
        progress.report({ message: `student ${graded + 1} of ${students}`, increment: 100 / students }),
      );
      const answer = await ask(token).finally(() => void watch.dispose());
      if (answer?.value || token.isCancellationRequested) return answer?.value;
      throw new Error(answer?.refusal ?? 'The language server stopped.');
    });
  }
}
