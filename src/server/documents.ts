import { checkSource } from '../checker/check';
import { ResultCache } from '../checker/result-cache';
import type { Budget } from '../core/limits';
import { SLICE_MS } from '../core/pace';
import { DID_ANALYZE, type DidAnalyzeParams } from '../protocol/server-messages';
import type { SourceFile } from '../syntax/tree';
import { Analysis } from './analysis';
import type { ConnectedEditor } from './connected-editor';
import { assertionReports } from './features/assertions';
import { lspDiagnostics } from './features/diagnostics';
import { Progress } from './progress';

/** Costly checks get this long before the first diagnostics go out, so that a quick one never flickers. */
const HEAD_START_MS = 15;
const REPUBLISH_MS = 200;

/** The latest analysis of each open file. It keeps the costly checks running between requests. */
export class Documents {
  private readonly open = new Map<string, { analysis: Analysis; cache: ResultCache; budget: Budget }>();

  constructor(private readonly editor: ConnectedEditor) {}

  get(key: string): Analysis | undefined {
    return this.open.get(key)?.analysis;
  }

  /** Called as soon as a change arrives, so that no work is spent on old text. */
  invalidate(key: string): void {
    const analysis = this.get(key);
    if (analysis) analysis.isObsolete = true;
  }

  close(key: string): void {
    const uri = this.get(key)?.uri;
    this.invalidate(key);
    this.open.delete(key);
    if (uri) void this.editor.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  /** `key` is the normalized form of `uri`. Publishes what is known at once, and the rest as it comes. */
  analyze(key: string, uri: string, version: number, source: SourceFile): void {
    const { budget } = this.editor;
    const previous = this.open.get(key);
    const cache = previous?.budget === budget ? previous.cache : new ResultCache();
    this.invalidate(key);
    const analysis = new Analysis(uri, version, checkSource(source, { budget, cache }));
    this.open.set(key, { analysis, cache, budget });
    analysis.work(HEAD_START_MS);
    this.publish(analysis);
    if (!analysis.isSettled) {
      this.settle(analysis).catch((error: unknown) =>
        this.editor.connection.console.error(`A check failed: ${(error as Error).stack}`),
      );
    }
  }

  private async settle(analysis: Analysis): Promise<void> {
    const { connection, pause } = this.editor;
    const progress = new Progress(connection);
    let published = { count: analysis.finishedCount, at: performance.now() };
    try {
      await pause();
      while (!analysis.isObsolete && !analysis.isSettled) {
        const running = analysis.work(SLICE_MS);
        if (running) progress.report(`Checking ${running.title}`, running.states);
        const hasNews = analysis.finishedCount !== published.count;
        const isDue = performance.now() >= published.at + REPUBLISH_MS;
        if (analysis.isSettled || (hasNews && isDue)) {
          published = { count: analysis.finishedCount, at: performance.now() };
          this.publish(analysis);
          this.refreshDecorations();
        }
        await pause();
      }
    } finally {
      progress.end();
    }
  }

  private publish(analysis: Analysis): void {
    const { connection, hasPreview } = this.editor;
    const { uri, version } = analysis;
    void connection.sendDiagnostics({ uri, version, diagnostics: lspDiagnostics(analysis, this.editor) });
    if (hasPreview) {
      void connection.sendNotification(DID_ANALYZE, {
        uri,
        version,
        assertions: assertionReports(analysis),
      } satisfies DidAnalyzeParams);
    }
  }

  /** For when verdicts change while the text does not. */
  refreshDecorations(): void {
    const { connection, supports } = this.editor;
    const ignore = (): void => undefined;
    if (supports.inlayHintRefresh) connection.languages.inlayHint.refresh().catch(ignore);
    if (supports.codeLensRefresh) connection.sendRequest('workspace/codeLens/refresh').catch(ignore);
  }
}
