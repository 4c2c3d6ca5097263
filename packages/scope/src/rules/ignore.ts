import path from 'node:path';
import { types } from 'node:util';
import type { OptionRule } from '#core';

type PathTest = string | RegExp | ((path: string) => boolean);

export type TextTests = PathTest | readonly PathTest[];

/** Files that may stay open: a file or folder, the end of a path, a pattern, or a test of the absolute path. */
export type Ignore = TextTests;

/** For an option that picks out texts, such as paths. */
export function textTests(text: string): OptionRule {
  const isTest = (test: unknown): boolean =>
    (typeof test === 'string' && test !== '') || typeof test === 'function' || types.isRegExp(test);
  return [`${text}, a RegExp, a function or a list of them`, (value) => [value].flat().every(isTest)];
}

function toTest(test: PathTest): (file: string) => boolean {
  if (typeof test === 'function') return test;
  // Unlike `test`, `search` keeps no position between calls of a global pattern.
  if (typeof test !== 'string') return (file) => file.search(test) >= 0;
  const absolute = path.resolve(test);
  const ending = path.sep + path.normalize(test);
  return (file) => file === absolute || file.startsWith(absolute + path.sep) || file.endsWith(ending);
}

export function compileIgnore(ignore: Ignore): (file: string) => boolean {
  const tests = [ignore].flat().map(toTest);
  return (file) => {
    const absolute = path.resolve(file);
    return tests.some((test) => test(absolute));
  };
}
