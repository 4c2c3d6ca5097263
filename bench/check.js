// `rml check` on a million events, beside a program that only reads and parses the file.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { interleaved, printTable, ratio, timePer, whole } from './measure.js';
import { workloads } from './workloads.js';

const EVENTS = 1_000_000;
const RML = fileURLToPath(new URL('../dist/cli/src/main.js', import.meta.url));
const READ_AND_PARSE = `
let rest = '';
fs.createReadStream('trace.jsonl', 'utf8').on('data', (text) => {
  const lines = (rest + text).split('\\n');
  rest = lines.pop();
  for (const line of lines) JSON.parse(line);
});`;

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'rml-bench-'));
const milliseconds = (args, isComplete) => () =>
  timePer(1e6, () => {
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    if (stderr || !isComplete(stdout)) throw new Error(stdout + stderr);
  });

const rows = [];
for (const [name, { spec, trace }] of Object.entries(workloads)) {
  const { fill, steady } = trace(100);
  fs.writeFileSync(path.join(cwd, 'spec.rml'), spec);
  fs.writeFileSync(
    path.join(cwd, 'trace.jsonl'),
    [...fill(), ...steady(EVENTS)].map((event) => `${JSON.stringify(event)}\n`).join(''),
  );
  const { parse, check } = await interleaved(
    {
      parse: milliseconds(['-e', READ_AND_PARSE], () => true),
      check: milliseconds(
        [RML, 'check', 'spec.rml', 'trace.jsonl', '--json'],
        (json) => JSON.parse(json).events >= EVENTS,
      ),
    },
    5,
  );
  rows.push([name, whole(parse), whole(check), ratio(check / parse, { atMost: 3 })]);
}
fs.rmSync(cwd, { recursive: true });
printTable(
  'Milliseconds for a million events, with 100 open',
  ['Workload', 'Read and parse', '`rml check`', 'Ratio'],
  rows,
);
