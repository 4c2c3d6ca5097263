import type { Site } from '#core';
import { outsideScopes, RecentMap, shared } from '#scope';
import { type Frame, framesOf, isLibrary, isOwn, showFrame, shownFolder, sourceLine } from './frames.js';
import { setStackLimit } from './stack-limit.js';

const FRAMES_SEARCHED = 40;
const MOST_CALLERS = 2;
const MOST_STACKS = 4;

/** Whoever lies beyond one of these has only handed a request on, or started a scope. */
const DISPATCHER =
  /[\\/](express[^\\/]*[\\/]lib[\\/]router|router[\\/](lib|index)|koa-compose|hono[\\/]dist|fastify[\\/]lib)\b/;
const DISPATCHER_NAME = /^(Layer\.handle|runWatched$)/;
const HANDS_ON = /(?<![\w$.])next\s*\(\s*\)/;

/** The test file that is running may have a realm of its own, whose `Error` knows its source maps. */
export const stackRealm = shared(
  'realm of stacks',
  (): Record<'current', Pick<typeof globalThis, 'Error' | 'Object'>> => ({ current: globalThis }),
);
stackRealm.current = globalThis;

export interface Locator extends Site {
  /** `at` is in the user's own code. */
  readonly isUsers: boolean;
}

/** The frames that led to the call, nearest first. */
function leadingFrames(stack: string): Frame[] {
  const frames: Frame[] = [];
  for (const frame of framesOf(stack)) {
    if (DISPATCHER_NAME.test(frame.name ?? '') || (isLibrary(frame) && DISPATCHER.test(frame.file))) break;
    if (isOwn(frame)) continue;
    // After an `await next()`, nothing stands between a handler and the middleware before it.
    if (frames.length > 0 && !isLibrary(frame) && HANDS_ON.test(sourceLine(frame.file, frame.line))) break;
    frames.push(frame);
  }
  return frames;
}

/** All that a stack says by itself. */
interface StackSummary {
  /** The lines of the user's code, nearest first. */
  own: string[];
  /** The line that made the call, if it is a library's. */
  library: string | undefined;
  /** Within their node_modules. */
  libraryFiles: string[];
}

const summaries = new RecentMap<string, StackSummary>(250);

/** A program makes the same few stacks again and again. */
function summaryOf(stack: string): StackSummary {
  const key = `${shownFolder()}\n${stack}`;
  const known = summaries.get(key);
  if (known) return known;
  const frames = leadingFrames(stack);
  return summaries.set(key, {
    own: [...new Set(frames.filter((frame) => !isLibrary(frame)).map(showFrame))],
    library: frames[0] && isLibrary(frames[0]) ? showFrame(frames[0]) : undefined,
    libraryFiles: frames.filter(isLibrary).map(({ file }) => file.replace(/^.*node_modules[\\/]/, '')),
  });
}

/** A stack, which is dear to format and so is kept as it is until a report needs it. */
export class CallSite implements Locator {
  private holder: { stack?: unknown } | undefined;
  private found: Locator | undefined;
  private libraryFiles: string[] = [];

  /** Frames from `boundary` inward are left out. `fallback` stands in where the user's code is not on the stack. */
  constructor(
    // biome-ignore lint/complexity/noBannedTypes: any function can be on a stack
    boundary: Function,
    private fallback?: Locator,
  ) {
    const realm = stackRealm.current;
    const limit = realm.Error.stackTraceLimit;
    this.holder = new realm.Object();
    setStackLimit(realm.Error, FRAMES_SEARCHED);
    realm.Error.captureStackTrace(this.holder, boundary);
    setStackLimit(realm.Error, limit);
  }

  get at(): string | undefined {
    return this.find().at;
  }

  get frames(): readonly string[] {
    return this.find().frames;
  }

  get isUsers(): boolean {
    return this.find().isUsers;
  }

  /** Whether the stack has a library's file whose path, within its node_modules, matches. */
  passesThrough(file: RegExp): boolean {
    this.find();
    return this.libraryFiles.some((path) => file.test(path));
  }

  /** Tries the stack as it is now, after those that it has and before any other fallback. It keeps only a few. */
  orFromHere(room = MOST_STACKS): void {
    if (this.found || room === 1) return;
    if (this.fallback instanceof CallSite) this.fallback.orFromHere(room - 1);
    else this.fallback = new CallSite(this.orFromHere, this.fallback);
  }

  private find(): Locator {
    try {
      this.found ??= this.describe(summaryOf(outsideScopes(() => String(this.holder?.stack))));
    } catch {
      // The working directory may be gone, or a stack formatter broken. The event is still good without a site.
      this.found = { at: undefined, frames: [], isUsers: false };
    }
    // A stack keeps the receiver of each frame alive.
    this.holder = this.fallback = undefined;
    return this.found;
  }

  private describe({ own: [at, ...callers], library, libraryFiles }: StackSummary): Locator {
    this.libraryFiles = libraryFiles;
    const through = library ? [`through ${library}`] : [];
    if (at)
      return {
        at,
        frames: [...through, ...callers.slice(0, MOST_CALLERS).map((caller) => `from ${caller}`)],
        isUsers: true,
      };
    const { fallback } = this;
    if (!fallback?.isUsers) return { at: library ?? fallback?.at, frames: [], isUsers: false };
    return {
      at: fallback.at,
      frames: [...through, ...fallback.frames.filter((frame) => !library || !frame.startsWith('through '))],
      isUsers: true,
    };
  }
}
