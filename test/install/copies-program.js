// Run by copies.js in an installed project. Each argument says how to load a copy, such as 'require rml-monitor'.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { createRequire } from 'node:module';

async function load(way) {
  const [how, name] = way.split(' ');
  const get = how === 'import' ? (path) => import(path) : createRequire(import.meta.url);
  const copy = {};
  for (const part of ['', '/http', '/instrument', '/specs', '/test']) Object.assign(copy, await get(name + part));
  return copy;
}

const QUICK = { grace: 20 };
const leak = () => fs.openSync('package.json');
const tidy = () => fs.closeSync(leak());
const line =
  fs
    .readFileSync('main.mjs', 'utf8')
    .split('\n')
    .findIndex((text) => text.startsWith('const leak')) + 1;
const AT_LEAK = new RegExp(`since +fs\\.open.*\\n +at leak \\(main\\.mjs:${line}\\)`);

const original = fs.openSync;
const first = await load(process.argv[2]);
await first.watch(first.fileDescriptors, tidy);
const wrapper = fs.openSync;
assert.notEqual(wrapper, original);
const second = await load(process.argv[3]);
assert.notEqual(first.watch, second.watch, 'these are not two copies');
await second.watch(second.fileDescriptors, tidy);
assert.equal(fs.openSync, wrapper, 'fs is wrapped twice');

async function assertOneReport(one, other) {
  const reports = [];
  const options = { ...QUICK, onViolation: ({ message }) => reports.push(message) };
  const handler = one.rmlHandler(other.fileDescriptors, (_req, res) => res.end(String(leak())), options);
  const server = http.createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await (await fetch(`http://127.0.0.1:${server.address().port}/`)).text();
  await assert.rejects(other.assertNoViolations(handler), one.ViolationError);
  server.close();
  assert.equal(reports.length, 1);
  assert.match(reports[0], AT_LEAK);
}

for (const [one, other] of [
  [first, second],
  [second, first],
]) {
  const error = await one.watch(other.fileDescriptors, leak, QUICK).then(assert.fail, (thrown) => thrown);
  assert.ok(error instanceof one.ViolationError && error instanceof other.ViolationError, error);
  assert.ok(!(new Error() instanceof other.ViolationError));
  assert.match(error.message, AT_LEAK);
  await assertOneReport(one, other);

  // Each of these allows exactly one event.
  await one.watch(other.compile("open matches {event: 'func_post', name: 'fs.open'}; Main = open;"), tidy, QUICK);
  const ping = other.compile("ping matches {event: 'ping'}; Main = ping;");
  await one.watch(ping, () => other.emit({ event: 'ping' }), QUICK);
  await one.watch(ping, () => [other.detach(() => one.emit({ event: 'ping' })), one.emit({ event: 'ping' })], QUICK);

  await one.watch(one.fileDescriptors, () => [tidy(), other.detach(leak)], QUICK);
  assert.throws(() => one.compile('Main = ;'), other.SpecError);
}
console.log('done');
