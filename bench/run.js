// Runs the benchmarks named on the command line, or all of them. Each has a process of its own.
import { spawnSync } from 'node:child_process';
import os from 'node:os';
import { fileURLToPath } from 'node:url';

const BENCHMARKS = ['engine', 'nested', 'clocks', 'memory', 'check', 'fs', 'start', 'http', 'redis', 'soak'];
const given = process.argv.slice(2);
const [flags, chosen] = [given.filter((arg) => arg.startsWith('--')), given.filter((arg) => !arg.startsWith('--'))];
const unknown = chosen.find((name) => !BENCHMARKS.includes(name));
if (unknown) {
  console.error(`There is no benchmark '${unknown}'. Choose from: ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
for (const name of chosen.length > 0 ? chosen : BENCHMARKS) {
  const script = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  if (spawnSync(process.execPath, ['--expose-gc', script, ...flags], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
