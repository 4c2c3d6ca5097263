// Each helper has to turn a real run of each test runner red or green.
import test from 'ava';
import { expectViolation } from 'rml-monitor/test';
import { projectWith } from './helpers/files.js';
import { node } from './helpers/processes.js';
import { RUNNERS } from './helpers/runners.js';

const COMMON = `
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import express from 'express';
import supertest from 'supertest';
import { rmlMiddleware } from 'rml-monitor/express';
import { fileDescriptors } from 'rml-monitor/specs';
import { assertNoViolations, expectViolation, monitored } from 'rml-monitor/test';
const quick = { grace: 50 };
async function work(leaks) {
  const fd = fs.openSync('package.json');
  await sleep(20);
  if (!leaks) fs.closeSync(fd);
}
async function request(leaks) {
  const guard = rmlMiddleware(fileDescriptors, { ...quick, onViolation() {} });
  await supertest(express().use(guard, (req, res) => work(leaks).then(() => res.end()))).get('/');
  await assertNoViolations(guard);
}`;
const GREEN = `
test('green one', monitored(fileDescriptors, () => work(false)));
test('green two', () => expectViolation(fileDescriptors, () => work(true), quick).then(() => {}));
test('green three', () => request(false));
test('green four', monitored(fileDescriptors, () => {}));`;
const RED = `
test('red one', monitored(fileDescriptors, () => work(true), quick));
test('red two', () => expectViolation(fileDescriptors, () => work(false)));
test('red three', () => request(true));`;
const THREE_FAILED = /\b3 (tests )?fail|fail 3\b/;

for (const [name, { header, args }] of Object.entries(RUNNERS)) {
  const runWith = (tests) =>
    node([...args, 'case.test.js'], { cwd: projectWith({ 'case.test.js': header + COMMON + tests }) });

  test.serial(`${name}: correct tests pass, and one that saw no event says so`, async (t) => {
    const { code, all } = await runWith(GREEN);
    t.is(code, 0, all);
    t.regex(all, /file-descriptors\.rml saw no event/);
  });

  test.serial(`${name}: each helper fails its own test and no other`, async (t) => {
    const { code, all } = await runWith(GREEN + RED);
    t.not(code, 0);
    t.regex(all, THREE_FAILED);
    t.regex(all, /The test ended with a file still open/);
    t.regex(all, /at work \(case\.test\.js:11\)/);
    t.regex(all, /expected a violation of file-descriptors\.rml, and there was none/);
    t.regex(all, /GET \/ ended with a file still open/);
  });
}

test('expectViolation passes on an error that is not a violation', async (t) => {
  await t.throwsAsync(
    expectViolation('Main = all;', () => Promise.reject(new RangeError('own'))),
    { instanceOf: RangeError },
  );
});
