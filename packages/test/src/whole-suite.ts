import path from 'node:path';
import { activate, loadReadyMade, READY_MADE } from '#checks';
import { loadSpecFile, ViolationError } from '#core';
import { beginWatch } from '#scope';
import { type BeginTest, tracking } from './runners/test-run.js';

export const SPEC_VARIABLE = 'RML_SPEC';
export const IGNORE_VARIABLE = 'RML_IGNORE';
export const REDACT_VARIABLE = 'RML_REDACT';

/** Lists are separated as in PATH. */
export function listIn(variable: string): string[] {
  return (process.env[variable] ?? '').split(path.delimiter).filter(Boolean);
}

export function optionsInEnvironment(): { ignore: string[] | undefined; redact: string[] } {
  const ignore = listIn(IGNORE_VARIABLE);
  return { ignore: ignore.length > 0 ? ignore : undefined, redact: listIn(REDACT_VARIABLE) };
}

/** Gives each test of a suite monitors of its own, for the specifications that the environment names. */
export function judgingEachTest(): BeginTest {
  const names = listIn(SPEC_VARIABLE);
  const specs = (names.length > 0 ? names : READY_MADE).map((name) =>
    READY_MADE.includes(name) ? loadReadyMade(name) : loadSpecFile(name),
  );
  const rules = activate(SPEC_VARIABLE, specs, optionsInEnvironment(), false);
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
