import test from 'ava';

/** Serial tests that are skipped, by name, where `what` is missing. In CI nothing may be missing. */
export function testsNeeding(what, isPresent) {
  if (isPresent) return test.serial;
  if (process.env.CI) throw new Error(`${what} is missing`);
  return (title, body) => test.serial.skip(`${title} (skipped: needs ${what})`, body);
}
