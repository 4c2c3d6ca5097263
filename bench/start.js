// What it costs to be monitored from outside: the register module's start, and a suite that is heavy in fs under `rml run`.
import { spawnSync } from 'node:child_process';
import { folderWith } from '../test/helpers/files.js';
import { RML, ROOT } from '../test/helpers/processes.js';
import { interleaved, printTable, ratio, whole } from './measure.js';

/** Each test fills a folder, reads it back in each of fs's ways, and removes it. */
const SUITE = `import assert from 'node:assert';
import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';
import test from 'node:test';
for (let round = 0; round < 40; round++) {
  test('round ' + round, async () => {
    const folder = fs.mkdtempSync('work-');
    for (let i = 0; i < 25; i++) {
      const [file, text] = [folder + '/' + i, String(i).repeat(2000)];
      await fs.promises.writeFile(file, text);
      await pipeline(fs.createReadStream(file), fs.createWriteStream(file + '.copy'));
      assert.equal(fs.readFileSync(file + '.copy', 'utf8'), text);
      const handle = await fs.promises.open(file);
      assert.equal((await handle.read(Buffer.alloc(100), 0, 100)).bytesRead, 100);
      await handle.close();
      const fd = fs.openSync(file, 'a');
      fs.writeSync(fd, 'more');
      fs.closeSync(fd);
    }
    fs.rmSync(folder, { recursive: true });
  });
}`;
const cwd = folderWith({ 'empty.cjs': '', 'a.test.mjs': SUITE, 'b.test.mjs': SUITE });

function run(command, args, env) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    // Reading extra certificates would more than double Node's own start, and flatter the ratios.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stdout}${stderr}`);
  return stdout;
}

const elapsed = (args, env) => () => {
  const start = performance.now();
  run(process.execPath, args, env);
  return performance.now() - start;
};

/** Of the command and all that it starts, as the shell counts it. */
const cpuTime = (args) => () => {
  const times = run('bash', ['-c', '"$@" > /dev/null && times', '-', process.execPath, ...args]).split('\n')[1];
  return [...times.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, minutes, seconds]) => sum + 6e4 * minutes + 1e3 * seconds,
    0,
  );
};

const register = ['--require', `${ROOT}dist/cjs/cli/src/register.js`, 'empty.cjs'];
const start = await interleaved(
  { bare: elapsed(['empty.cjs']), monitored: elapsed(register, { RML_SPEC: 'recommended' }) },
  21,
);
const suite = await interleaved(
  { bare: cpuTime(['--test']), monitored: cpuTime([RML, 'run', '--', process.execPath, '--test']) },
  3,
);
printTable(
  'Milliseconds, with `recommended`',
  ['', 'Bare', 'Monitored', 'Ratio'],
  [
    [
      'An empty program, elapsed',
      whole(start.bare),
      whole(start.monitored),
      ratio(start.monitored / start.bare, { atMost: 2 }),
    ],
    [
      'The suite, CPU time',
      whole(suite.bare),
      whole(suite.monitored),
      ratio(suite.monitored / suite.bare, { atMost: 1.3 }),
    ],
  ],
);
