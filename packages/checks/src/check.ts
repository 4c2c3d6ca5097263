import type { ServerResponse } from 'node:http';
import type { CompiledSpec, Violation } from '#core';
import type { Method } from '#instrument';
import type { Scope } from '#scope';
import { SOURCES } from './sources.js';

/** A check knows what its own specifications do not need to be told. */
export function isReadyMade({ program: { source } }: CompiledSpec): boolean {
  return SOURCES[source.filename] === source.text;
}

/** How users set things where a hint is read: by the options of a function, the flags of a command, or the environment. */
export type Settings = 'options' | 'flags' | 'variables';

export interface Handler {
  name: string;
}

/** What a framework that keeps a request's answer until the end knows of it. */
export interface Answer {
  readonly res: ServerResponse;
  /** It has one, though that may not have been sent. */
  isGiven(): boolean;
  /** How many handlers the request has entered. */
  entered(): number;
}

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
  /** Gives the `next` that a handler is to get, in a framework where that is a callback. */
  guardNext(next: Method, handler: Handler, res: ServerResponse): Method;
  /** Runs a middleware, in a framework where it has to await its `next`. */
  runAwaiting(run: (next: Method) => unknown, next: Method, handler: Handler, answer: Answer): unknown;
}

/** A ready-made specification. */
export interface ReadyMade {
  file: string;
  /** Correct code does this too, so it is not in `recommended`. */
  isOptional?: true;
  /** It gets an event only when something is amiss. */
  isSilent?: true;
  /** How to mend the code, if the violation is of its subject. That may be one of a user's own specification. */
  hint?(violation: Violation, settings: Settings): string | undefined;
}

/** One subject, such as a library: all that the rest of the product knows of it. */
export interface Check {
  /** As `@instrument` takes it. */
  name: string;
  /** It is switched on with the check of that name too. */
  partOf?: string;
  /** How the names of its calls start, and what to do where a specification names some that are not wrapped. */
  calls?: { prefix: string; remedy: string };
  /** By the names that they are exported under. */
  specs?: Record<string, ReadyMade>;
  /** Wraps its calls for the life of the process. Each copy of this package calls it once. */
  install?(): void;
  /** Why nothing may have been seen, although the subject is in use. */
  whyUnseen?: string;
  follower?: Partial<RequestFollower>;
}
