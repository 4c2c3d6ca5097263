// What it costs to be monitored from outside: the register module's start, and suites that are heavy in fs under `rml run`.
import { spawnSync } from 'node:child_process';
import { folderWith } from '../test/helpers/files.js';
import { RML, ROOT } from '../test/helpers/processes.js';
import { interleaved, printTable, ratio, whole } from './measure.js';

/** Each test fills a folder, and removes it. `work` is done for each file. */
const suiteOf = (files, work) => `import assert from 'node:assert';
import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';
import test from 'node:test';
for (let round = 0; round < 40; round++) {
  test('round ' + round, async () => {
    const folder = fs.mkdtempSync('work-');
    for (let i = 0; i < ${files}; i++) {
      const [file, text] = [folder + '/' + i, String(i).repeat(2000)];
      await fs.promises.writeFile(file, text);
      ${work}
    }
    fs.rmSync(folder, { recursive: true });
  });
}`;
const SUITES = {
  'A suite that uses files by path': suiteOf(
    50,
    `fs.appendFileSync(file, 'more');
    fs.copyFileSync(file, file + '.copy');
    assert.equal(fs.readFileSync(file + '.copy').length, fs.statSync(file).size);
    assert.equal(await fs.promises.readFile(file, 'utf8'), text + 'more');`,
  ),
  'A suite that uses streams and descriptors': suiteOf(
    25,
    `await pipeline(fs.createReadStream(file), fs.createWriteStream(file + '.copy'));
    assert.equal(fs.readFileSync(file + '.copy', 'utf8'), text);
    const handle = await fs.promises.open(file);
    assert.equal((await handle.read(Buffer.alloc(100), 0, 100)).bytesRead, 100);
    await handle.close();
    const fd = fs.openSync(file, 'a');
    fs.writeSync(fd, 'more');
    fs.closeSync(fd);`,
  ),
};

function run(command, args, cwd, env) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    // Reading extra certificates would more than double Node's own start, and flatter the ratios.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stdout}${stderr}`);
  return stdout;
}

const elapsed = (args, cwd, env) => () => {
  const start = performance.now();
  run(process.execPath, args, cwd, env);
  return performance.now() - start;
};

/** Of the command and all that it starts, as the shell counts it. */
const cpuTime = (args, cwd) => () => {
  const times = run('bash', ['-c', '"$@" > /dev/null && times', '-', process.execPath, ...args], cwd).split('\n')[1];
  return [...times.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, minutes, seconds]) => sum + 6e4 * minutes + 1e3 * seconds,
    0,
  );
};

const rowOf = (name, { bare, monitored }, atMost) => [
  name,
  whole(bare),
  whole(monitored),
  ratio(monitored / bare, { atMost }),
];

const empty = folderWith({ 'empty.cjs': '' });
const register = ['--require', `${ROOT}dist/cjs/cli/src/register.js`, 'empty.cjs'];
const start = { bare: elapsed(['empty.cjs'], empty), monitored: elapsed(register, empty, { RML_SPEC: 'recommended' }) };
const rows = [rowOf('An empty program, elapsed', await interleaved(start, 21), 2)];
for (const [name, text] of Object.entries(SUITES)) {
  const cwd = folderWith({ 'a.test.mjs': text, 'b.test.mjs': text });
  const bare = cpuTime(['--test'], cwd);
  const monitored = cpuTime([RML, 'run', '--', process.execPath, '--test'], cwd);
  rows.push(rowOf(`${name}, CPU time`, await interleaved({ bare, monitored }, 3), 1.3));
}
printTable('Milliseconds, with `recommended`', ['', 'Bare', 'Monitored', 'Ratio'], rows);
