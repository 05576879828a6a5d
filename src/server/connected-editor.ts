import type { CancellationToken, Connection } from 'vscode-languageserver';
import { DEFAULT_BUDGET, type Budget } from '../core/limits';
import { runInSlices } from '../core/pace';
import type { Task } from '../core/task';
import type { Diagram } from '../diagram/diagram';
import type { Layout } from '../diagram/layout';
import { layOutHere } from '../formats/pictures';
import { LAY_OUT } from '../protocol/server-messages';
import { supportOf } from './client-support';
import { Progress } from './progress';

/** Lower than on the command line, since the editor shares its machine and starts over on each edit. */
export const EDITOR_BUDGET: Budget = { ...DEFAULT_BUDGET, maxStates: 2_000_000 };

/** The editor at the other end: how to reach it, what it supports, and the limits in its settings. */
export class ConnectedEditor {
  supports = supportOf({});
  hasPreview = false;
  hasLayoutWorker = false;
  budget = EDITOR_BUDGET;

  /** `pause` gives the event loop a turn. */
  constructor(
    readonly connection: Connection,
    readonly pause: () => Promise<void>,
  ) {}

  /** Layout cannot pause, so the extension has a worker do it. */
  readonly layOut = (diagram: Diagram): Promise<Layout> =>
    this.hasLayoutWorker ? this.connection.sendRequest<Layout>(LAY_OUT, diagram) : layOutHere(diagram);

  /** Runs a task in slices, with a progress report if it takes long. */
  async run<T>(task: Task<T>, title: string, token?: CancellationToken, isObsolete?: () => boolean): Promise<T> {
    const progress = new Progress(this.connection);
    try {
      return await runInSlices(task, {
        pause: this.pause,
        isCancelled: () => token?.isCancellationRequested === true || isObsolete?.() === true,
        onProgress: (states) => progress.report(title, states),
      });
    } finally {
      progress.end();
    }
  }
}
