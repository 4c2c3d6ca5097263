// The list as a whole, and the ways to leave a check or a finding out.
import fs from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import test from 'ava';
import { compile } from 'rml-monitor';
import { lint } from 'rml-monitor/analysis';
import * as specs from 'rml-monitor/specs';
import { projectWith } from './helpers/files.js';
import { node, rml } from './helpers/processes.js';
import { lineOf, violationOf } from './helpers/scopes.js';
import { reportsOf } from './helpers/servers.js';

const { recommended, fileDescriptors, pgClients } = specs;
const source = fs.readFileSync(import.meta.filename, 'utf8');
const place = (name) => `test/recommended.test.js:${lineOf(source, name)}`;
const open = (name) => fs.openSync(name);

test('it has every check but those that correct code fails too', (t) => {
  const { recommended: _, ...all } = specs;
  t.deepEqual(
    Object.keys(all).filter((name) => !recommended.includes(all[name])),
    ['httpInTransaction', 'nextAfterAnswer', 'repeatedQueries', 'temporaryFiles'],
  );
  for (const spec of Object.values(all)) t.deepEqual(spec.warnings, [], spec.filename);
  for (const spec of [all.leftRunning, all.nextOnce, all.poolInTransaction])
    t.deepEqual(lint(spec).findings, [], spec.filename);
});

test('the build ships each check as its text compiles', (t) => {
  const { recommended: _, ...all } = specs;
  for (const { program, filename, firstVerdict } of Object.values(all)) {
    const compiled = compile(program.source.text, { filename });
    t.true(isDeepStrictEqual(program, compiled.program), filename);
    t.is(firstVerdict, compiled.monitor().verdict, filename);
  }
});

test.serial('its checks that have nothing to see say nothing, unlike one that was chosen', async (t) => {
  const reports = (spec) => reportsOf(t, spec, (_req, res) => res.end(), { times: 101, together: 4 });
  t.deepEqual(await reports(recommended), []);
  t.deepEqual(await reports(recommended.filter((spec) => spec !== fileDescriptors)), []);
  t.regex((await reports([specs.httpResponse, pgClients])).join(), /pg-clients\.rml saw no event/);
});

test.serial('with `strict`, no check minds the events of another', async (t) => {
  const { recommended: _, ...all } = specs;
  const handler = (_req, res) => res.sendFile(import.meta.filename, { dotfiles: 'allow' });
  t.deepEqual(await reportsOf(t, Object.values(all), handler, { options: { strict: true } }), []);
});

test.serial('an accepted line is not reported, and hides no other', async (t) => {
  const work = () => {
    open(import.meta.filename); // HERE:first
    open(import.meta.filename); // HERE:second
  };
  const reportWith = async (accept) => (await violationOf(recommended, work, { accept }))?.message;
  t.true((await reportWith(place('first'))).includes(place('second')));
  t.true((await reportWith([place('first').slice(0, -1), 'commended.test.js'])).includes(place('first')));
  for (const accept of [[place('first'), place('second')], './test/recommended.test.js', /recommended/])
    t.is(await reportWith(accept), undefined);
});

test.serial('an accepted line is not refused, and gets its stack by itself', async (t) => {
  const handler = (_req, res) => {
    const fd = open(import.meta.filename);
    fs.closeSync(fd);
    t.throws(() => fs.closeSync(fd)); // HERE:twice
    res.end();
  };
  t.deepEqual(await reportsOf(t, recommended, handler, { options: { stacks: undefined, accept: place('twice') } }), []);
});

test.serial('the command line and the environment can leave out a check or a line', async (t) => {
  const cwd = projectWith({ 'main.cjs': "require('fs').openSync(__filename);" });
  const codeWith = async (...flags) => (await rml(['run', ...flags, 'node', 'main.cjs'], { cwd })).code;
  t.deepEqual(
    [
      await codeWith('--spec', 'recommended'),
      await codeWith('--skip', 'fileDescriptors'),
      await codeWith('--accept', 'main.cjs:1'),
    ],
    [1, 0, 0],
  );
  t.regex(
    (await rml(['run', '--skip', 'files', 'node', 'main.cjs'], { cwd })).stderr,
    /^rml: cannot skip 'files', which is not among/,
  );
  const registered = async (env) =>
    (await node(['-r', 'rml-monitor/register', 'main.cjs'], { cwd, env: { RML_SPEC: 'recommended', ...env } })).code;
  t.deepEqual(
    [
      await registered(),
      await registered({ RML_SKIP: 'fileDescriptors' }),
      await registered({ RML_ACCEPT: 'a.js:3, main.cjs:1' }),
    ],
    [1, 0, 0],
  );
});
