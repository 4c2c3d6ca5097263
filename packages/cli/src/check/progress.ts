const FIRST_AFTER_MS = 300;
const EVERY_MS = 100;
const WIDTH = 30;

/** A bar on standard error, if that is a terminal and the work takes long enough to need one. */
export class Progress {
  private due = performance.now() + FIRST_AFTER_MS;
  private isShown = false;

  update(share: number | undefined, events: number): void {
    if (!process.stderr.isTTY || performance.now() < this.due) return;
    this.due = performance.now() + EVERY_MS;
    const filled = Math.round(Math.min(share ?? 0, 1) * WIDTH);
    const bar =
      share === undefined ? '' : `[${'#'.repeat(filled)}${'-'.repeat(WIDTH - filled)}] ${Math.floor(share * 100)}% `;
    process.stderr.write(`\r${bar}${events.toLocaleString('en')} events`);
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
    this.isShown = false;
  }
}
