import type { Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver';
import { counted } from '../core/describe';
import { withoutIcons } from '../protocol/icons';

const QUIET_MS = 500;
const REPORT_MS = 250;

/** A progress indicator that appears only once the work has taken a while. */
export class Progress {
  private nextReport = performance.now() + QUIET_MS;
  private reporter?: Promise<WorkDoneProgressServerReporter | undefined>;

  constructor(private readonly connection: Connection) {}

  report(activity: string, states: number): void {
    if (performance.now() < this.nextReport) return;
    this.nextReport = performance.now() + REPORT_MS;
    const message = `${withoutIcons(activity.slice(0, 60))} (${counted(states, 'state')})`;
    this.reporter ??= this.connection.window.createWorkDoneProgress().then(
      (reporter) => {
        reporter.begin('FSA', undefined, message);
        return reporter;
      },
      () => undefined,
    );
    void this.reporter.then((reporter) => reporter?.report(message));
  }

  end(): void {
    void this.reporter?.then((reporter) => reporter?.done());
  }
}
