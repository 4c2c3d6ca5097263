import path from 'node:path';
import { activate, expandNames, LIBRARY, loadReadyMade, READY_MADE } from '#checks';
import { loadSpecFile, ViolationError } from '#core';
import { beginWatch, type ScopeOptions } from '#scope';
import { type BeginTest, tracking } from './runners/test-run.js';

export const SPEC_VARIABLE = 'RML_SPEC';
export const SKIP_VARIABLE = 'RML_SKIP';
const ACCEPT_VARIABLE = 'RML_ACCEPT';
export const IGNORE_VARIABLE = 'RML_IGNORE';
export const REDACT_VARIABLE = 'RML_REDACT';

/** Lists are separated as in PATH. */
export function listIn(variable: string): string[] {
  return (process.env[variable] ?? '').split(path.delimiter).filter(Boolean);
}

export function optionsInEnvironment(): ScopeOptions {
  const ignore = listIn(IGNORE_VARIABLE);
  // A place has a colon in it.
  const accept = process.env[ACCEPT_VARIABLE]
    ?.split(',')
    .map((place) => place.trim())
    .filter(Boolean);
  return { ignore: ignore.length > 0 ? ignore : undefined, accept, redact: listIn(REDACT_VARIABLE) };
}

/** Gives each test of a suite monitors of its own, for the specifications that the environment names. */
export function judgingEachTest(): BeginTest {
  const specs = expandNames(listIn(SPEC_VARIABLE), listIn(SKIP_VARIABLE)).map((name) =>
    READY_MADE.has(name) ? loadReadyMade(name) : loadSpecFile(name, LIBRARY),
  );
  const rules = activate(SPEC_VARIABLE, specs, optionsInEnvironment(), false, 'variables');
  return tracking(() => {
    const { scope, verdict } = beginWatch(rules, true, 'The test');
    let error: Promise<Error | undefined> | undefined;
    const end = (): Promise<Error | undefined> => {
      error ??= verdict().then(
        (violation) => violation && new ViolationError(violation),
        (fault) => fault,
      );
      return error;
    };
    return { scope, end };
  });
}
