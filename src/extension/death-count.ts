const MOST_RESTARTS = 5;
const RESTART_WINDOW_MINUTES = 3;

/** Tells when the language server has died so often that restarting it does not help. */
export class DeathCount {
  private recent: number[] = [];

  get isHopeless(): boolean {
    return this.recent.length > MOST_RESTARTS;
  }

  /** `now` is in milliseconds. */
  record(now: number): void {
    const windowStart = now - RESTART_WINDOW_MINUTES * 60_000;
    this.recent = [...this.recent.filter((time) => time > windowStart), now];
  }
}
