// Measures the false alarms of `recommended` on real servers, under traffic of which a tenth is aborted.
// It needs the npm registry, PostgreSQL, MariaDB and Redis. The servers reach nothing but loopback.
// Usage: node test/field-check.js [REQUESTS] [file.tgz] [pattern that the names of runs must match]
import path from 'node:path';
import { installServers } from './field/installation.js';
import { jsonServer } from './field/json-server.js';
import { judge } from './field/judge.js';
import { measure } from './field/measure.js';
import { nodeRed } from './field/node-red.js';
import { control, shop } from './field/shop.js';
import { verdaccio } from './field/verdaccio.js';
import { pack } from './install/projects.js';

// More than a small machine has cores, since much of a short run is spent waiting for verdicts.
const AT_ONCE = 4;

const args = process.argv.slice(2);
const given = args.find((arg) => arg.endsWith('.tgz'));
const total = args.find((arg) => /^\d+$/.test(arg));
const pattern = new RegExp(args.find((arg) => arg !== given && arg !== total) ?? '');

const runs = [shop, verdaccio, nodeRed, jsonServer, control]
  .flatMap((server) => server.modes.map((mode) => ({ server, mode, name: `${server.name}, ${mode}` })))
  .filter(({ name }) => pattern.test(name));
if (runs.length === 0) throw new Error(`no run matches ${pattern}`);

const shares = runs.reduce((sum, { server }) => sum + (server.share ?? 0), 0);
const requestsFor = (server) => server.requests ?? Math.ceil((Number(total ?? 2000) * server.share) / shares);

const packages = runs.flatMap(({ server }) => server.packages);
const project = await installServers(given ? path.resolve(given) : await pack(), packages);
console.log(`installed in ${Math.round(performance.now() / 1000)} s`);

const waiting = [...runs];
const rows = {};

async function work() {
  while (waiting.length > 0) {
    const { server, mode, name } = waiting.shift();
    let problems;
    try {
      const result = await measure(server, mode, requestsFor(server), project);
      const { requests, aborted, events, seconds } = result;
      const verdict = judge(server, result);
      problems = verdict.problems;
      rows[name] = { requests, aborted, events, ...verdict.counts, seconds };
    } catch (error) {
      problems = [error.stack];
    }
    console.log(`${problems.length > 0 ? 'FAILED' : 'ok    '}  ${name}`);
    for (const problem of problems) console.log(problem.replace(/^/gm, '        '));
    if (problems.length > 0) process.exitCode = 1;
  }
}

await Promise.all(Array.from({ length: AT_ONCE }, work));
console.table(rows);
console.log(`${process.exitCode ? 'failed' : 'passed'} in ${Math.round(performance.now() / 1000)} s`);
