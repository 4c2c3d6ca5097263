import type { ServerResponse } from 'node:http';
import type { CompiledSpec, Violation } from '#core';
import type { Scope } from '#scope';
import { SOURCES } from './sources.js';

/** A check knows what its own specifications do not need to be told. */
export function isReadyMade({ program: { source } }: CompiledSpec): boolean {
  return SOURCES[source.filename] === source.text;
}

/** How users set things where a hint is read: by the options of a function, or by the flags of a command. */
export type Settings = 'options' | 'flags';

/** For a check that has to know more of a request than its calls. The middleware tells it. */
export interface RequestFollower {
  /** These scopes, innermost first, hear of the request from now on. */
  admitted(res: ServerResponse, scopes: readonly Scope[]): void;
  /** The framework is about to run the next middleware, or the handlers of a route. */
  handedOn(res: ServerResponse): void;
  /** The connection has gone before the response was ended. */
  left(res: ServerResponse): void;
  /** The framework has an answer ready, and drops it because the client has left. */
  answerDropped(res: ServerResponse): void;
}

/** One subject, such as a library: all that the rest of the product knows of it. */
export interface Check {
  /** As `@instrument` takes it. */
  name: string;
  /** How the names of its calls start. */
  prefix: string;
  /** What to do where a specification names its calls, and they are not wrapped. */
  remedy: string;
  /** The files of its ready-made specifications, by the names that they are exported under. */
  specs: Record<string, string>;
  /** Wraps its calls for the life of the process. Each copy of this package calls it once. */
  install(): void;
  /** Why nothing may have been seen, although the subject is in use. */
  whyUnseen?: string;
  hint?(violation: Violation, settings: Settings): string | undefined;
  follower?: RequestFollower;
}
