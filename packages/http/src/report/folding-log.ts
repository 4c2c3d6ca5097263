import { after, cancel, outsideScopes } from '#scope';
import type { Logger } from '../options.js';

type Level = keyof Logger;

interface Fold {
  level: Level;
  headline: string;
  repeats: number;
}

const WINDOW_MS = 60_000;
const MOST_KINDS = 1_000;

const withRepeats = new Set<FoldingLog>();
let flushesAtExit = false;

/** Logs the first message of each kind in a minute, and then how often it was repeated. */
export class FoldingLog {
  private readonly folds = new Map<string, Fold>();
  private readonly variants = new Map<string, string[]>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly logger: Partial<Logger> | undefined) {}

  write(level: Level, kind: string, details: object, message: string): void {
    const fold = this.folds.get(kind);
    if (fold) {
      fold.repeats++;
      this.flushAtExit();
      return;
    }
    if (this.folds.size >= MOST_KINDS) this.closeWindow();
    this.folds.set(kind, { level, headline: message.split('\n', 1)[0], repeats: 0 });
    this.timer ??= outsideScopes(() => after(() => this.closeWindow(), WINDOW_MS).unref());
    this.print(level, details, message);
  }

  /** The kind for one variant of a cause. Beyond the first few in a window, variants count as the last of those. */
  kindAmong(cause: string, variant: string, most: number): string {
    const known = this.variants.get(cause) ?? [];
    if (known.length < most && !known.includes(variant)) this.variants.set(cause, [...known, variant]);
    return `${cause} ${known.length < most || known.includes(variant) ? variant : known[most - 1]}`;
  }

  /** Logs the counts so far. */
  flush(): void {
    withRepeats.delete(this);
    for (const fold of this.folds.values()) {
      const { level, headline, repeats } = fold;
      fold.repeats = 0;
      if (repeats > 0)
        this.print(level, { repeats }, `repeated ${repeats} more ${repeats === 1 ? 'time' : 'times'}: ${headline}`);
    }
  }

  private closeWindow(): void {
    this.flush();
    this.folds.clear();
    this.variants.clear();
    cancel(this.timer);
    this.timer = undefined;
  }

  private flushAtExit(): void {
    withRepeats.add(this);
    if (flushesAtExit) return;
    flushesAtExit = true;
    process.on('exit', () => {
      for (const log of withRepeats) log.flush();
    });
  }

  /** Detached, since a logger may open its file on first use. */
  private print(level: Level, details: object, message: string): void {
    const { logger } = this;
    const toConsole = (): void => console.error(message);
    outsideScopes(() => {
      try {
        if (logger)
          Promise.resolve((logger[level] ?? logger.error ?? logger.warn)?.call(logger, details, message)).catch(
            toConsole,
          );
        else toConsole();
      } catch {
        if (logger) toConsole();
      }
    });
  }
}
