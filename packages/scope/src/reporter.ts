import type { CompiledSpec, Violation } from '#core';
import { shared } from './shared.js';

/** Something that a user should be told once, and that is no violation. */
export interface Warning {
  /** Warnings of one kind are repeats of one another. */
  kind: string;
  message: string;
  /**
   * Specifications that cannot see some of their subject. Unless that `isCertain`, it counts against a run only if they
   * have seen nothing else.
   */
  blind?: { specs: readonly CompiledSpec[]; isCertain: boolean };
}

export interface Finding {
  violation: Violation;
  /** The caller is about to get it as an error. */
  isRefused: boolean;
  /** Its message tells of another scope. */
  involvesOthers: boolean;
}

/** A scope's way to report. Nothing here may throw. */
export interface Reporter {
  /** What messages call the scope, such as `GET /report`. */
  readonly subject: string;
  /** Requests are served side by side, so one is never inside another, whatever the async context says. */
  readonly isRequest?: boolean;
  /** Gives the error for a violating call. Without it, such calls go ahead. */
  readonly refuse?: ((finding: Finding) => Error) | undefined;
  violation(finding: Finding): void;
  warn(warning: Warning): void;
  /** A function of the user's has thrown, or a monitor has, which then takes no more events. */
  fault(error: unknown, source: string | CompiledSpec): void;
}

const warned = shared('warnings', () => new Set<string>());

export function warnOnce(message: string, kind = message): void {
  if (warned.size < warned.add(kind).size) process.emitWarning(message, 'RmlWarning');
}
