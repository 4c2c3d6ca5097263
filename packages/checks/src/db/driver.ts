import { shared } from '#scope';
import type { Dialect } from './sql.js';

/** What the server says of a connection's transaction. */
export interface ServerWord {
  readonly inTransaction: boolean;
  /** How often it has spoken. */
  readonly reports: number;
  /** It has a query to answer, so what it last said may be out of date. */
  readonly isBusy: boolean;
  /** Where it speaks after an error rather than with it. */
  onNextReport?(listener: (inTransaction: boolean) => void): void;
}

/** A library that talks to the server. The pool that lends its connections may be another library's. */
export interface Driver {
  readonly name: string;
  readonly dialect: Dialect;
  recognises(connection: object): boolean;
  wordOn(connection: object): ServerWord | undefined;
  /** It will not be used again, and the server rolls back. */
  isClosing(connection: object): boolean;
}

const drivers = shared('database drivers', () => new Map<string, Driver>());

export function addDriver(driver: Driver): void {
  if (!drivers.has(driver.name)) drivers.set(driver.name, driver);
}

export function driverOf(connection: object): Driver | undefined {
  for (const driver of drivers.values()) if (driver.recognises(connection)) return driver;
  return undefined;
}
