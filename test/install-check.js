// Installs the packed product outside the checkout, and uses it there as other projects would. It needs the npm registry.
// Usage: node test/install-check.js [file.tgz] [pattern that the names of checks must match]
import path from 'node:path';
import { bundlers } from './install/bundlers.js';
import { copies } from './install/copies.js';
import { jest } from './install/jest.js';
import { loaders } from './install/loaders.js';
import { packaging } from './install/packaging.js';
import { pnpm } from './install/pnpm.js';
import { pack, projectsFor } from './install/projects.js';
import { types } from './install/types.js';
import { typescript } from './install/typescript.js';

const AT_ONCE = 2;

const args = process.argv.slice(2);
const given = args.find((arg) => arg.endsWith('.tgz'));
const pattern = new RegExp(args.find((arg) => arg !== given) ?? '');

const checks = { ...packaging, ...pnpm, ...types, ...copies, ...typescript, ...jest, ...bundlers, ...loaders };
const waiting = Object.entries(checks).filter(([name]) => pattern.test(name));
if (waiting.length === 0) throw new Error(`no check matches ${pattern}`);

const projects = projectsFor(given ? path.resolve(given) : await pack());
const secondsSince = (start) => `${((performance.now() - start) / 1000).toFixed(1)} s`;
const count = { passed: 0, failed: 0 };

async function work() {
  while (waiting.length > 0) {
    const [name, check] = waiting.shift();
    const start = performance.now();
    try {
      await check(projects);
      count.passed++;
      console.log(`ok      ${name} (${secondsSince(start)})`);
    } catch (error) {
      count.failed++;
      console.log(`FAILED  ${name}\n${error.stack.replace(/^/gm, '        ')}`);
    }
  }
}

await Promise.all(Array.from({ length: AT_ONCE }, work));
console.log(`${count.passed} passed, ${count.failed} failed in ${secondsSince(0)}`);
process.exitCode = count.failed > 0 ? 1 : 0;
