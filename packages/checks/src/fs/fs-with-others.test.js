// Load order matters here, so each case has a process of its own.
import test from 'ava';
import { projectWith } from '../../../../test/helpers/files.js';
import { node } from '../../../../test/helpers/processes.js';

const PRELUDE = `
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { instrumentFs, watch } from 'rml-monitor/instrument';
import { fileDescriptors } from 'rml-monitor/specs';
const require = createRequire(import.meta.url);
const file = 'package.json';
const kind = (work, spec = fileDescriptors) => watch(spec, work, { grace: 50 }).then(() => 'fine', (error) => error.violation?.kind ?? error);
`;

async function outputOf(t, code, flags = []) {
  const {
    code: exit,
    stdout,
    stderr,
  } = await node([...flags, 'main.js'], { cwd: projectWith({ 'main.js': PRELUDE + code }) });
  t.is(exit, 0, stderr);
  return { stdout: stdout.trim(), stderr };
}

for (const library of ['graceful-fs', 'fs-extra']) {
  const load = `const lib = require('${library}');`;
  const orders = {
    before: `${load} instrumentFs();`,
    after: `instrumentFs(); ${load}`,
    'between two instrumentations': `const undo = instrumentFs(); ${load} undo(); instrumentFs();`,
  };
  for (const [order, setUp] of Object.entries(orders)) {
    test(`${library} loaded ${order} is seen, and seen once`, async (t) => {
      const { stdout } = await outputOf(
        t,
        `${setUp}
        const open = lib.ensureDir ? lib.open : promisify(lib.open);
        const once = "o matches {event:'func_post', name:'fs.open'}; c matches {event:'func_pre', name:'fs.close'}; Main = o c;";
        console.log(
          await kind(() => lib.closeSync(lib.openSync(file)), once),
          await kind(async () => promisify(lib.close)(await open(file, 'r')), once),
          await kind(() => lib.createReadStream(file).toArray(), once),
          await kind(() => lib.createReadStream('gone').toArray().catch(() => {})),
          await kind(() => lib.openSync(file)),
          await kind(() => open(file, 'r')),
          await kind(() => void lib.createReadStream(file)),
        );`.replace('promisify(lib.close)', library === 'fs-extra' ? 'lib.close' : 'promisify(lib.close)'),
      );
      t.is(stdout, 'fine fine fine fine incomplete incomplete incomplete');
    });

    test(`a stream of ${library} loaded ${order} is reported where it was made`, async (t) => {
      const { stdout } = await outputOf(
        t,
        `${setUp}
        const forgetful = () => void lib.createReadStream(file);
        await watch(fileDescriptors, forgetful, { grace: 50, stacks: true }).catch((error) => console.log(error.message));`,
      );
      t.regex(stdout, /at forgetful \(main\.js:\d+\)/);
    });
  }
}

const OTEL = "const otel = new (require('@opentelemetry/instrumentation-fs').FsInstrumentation)(); require('fs');";
for (const [order, setUp] of Object.entries({ before: `${OTEL} instrumentFs();`, after: `instrumentFs(); ${OTEL}` })) {
  test(`OpenTelemetry enabled ${order} does not remove the wrappers, nor when it is disabled`, async (t) => {
    const check =
      'console.log(await kind(() => fs.openSync(file)), await kind(() => fs.closeSync(fs.openSync(file))));';
    const { stdout } = await outputOf(t, `${setUp} ${check} otel.disable(); ${check} otel.enable(); ${check}`);
    t.is(stdout, 'incomplete fine\n'.repeat(3).trim());
  });
}

test('instrumentFs is counted, and its last undo restores fs and its named imports', async (t) => {
  const { stdout } = await outputOf(
    t,
    `import { openSync } from 'node:fs';
    const original = openSync;
    const [first, second] = [instrumentFs(), instrumentFs()];
    first(); first();
    console.log(openSync === original, fs.openSync === openSync);
    second();
    console.log(openSync === original, fs.openSync === original);`,
  );
  t.is(stdout, 'false true\ntrue true');
});

test('a specification that names fs calls warns once while fs is not instrumented', async (t) => {
  const { stderr } = await outputOf(
    t,
    `const spec = "o matches {name:'fs.open'}; Main = o*;"; await kind(() => 1, spec); await kind(() => 2, spec);`,
  );
  t.is(stderr.match(/names fs\.open, which is not instrumented.*instrumentFs\(\)/g).length, 1);
});

test('a close through a function captured before wrapping is no leak', async (t) => {
  const { stdout } = await outputOf(
    t,
    'const { closeSync } = fs; console.log(await kind(() => closeSync(fs.openSync(file))));',
  );
  t.is(stdout, 'fine');
});

test('a FileHandle that the garbage collector closes has still leaked', async (t) => {
  const { stdout } = await outputOf(
    t,
    `process.on('uncaughtException', () => {});
    console.log(await kind(async () => {
      await fs.promises.open(file).then(() => {});
      for (let i = 0; i < 3; i++) { await new Promise((resolve) => setTimeout(resolve, 10)); gc(); }
      fs.closeSync(fs.openSync(file));
    }));`,
    ['--expose-gc'],
  );
  t.is(stdout, 'incomplete');
});

test('a rejection that nobody handles stays unhandled, and one that is handled makes none', async (t) => {
  const { stdout } = await outputOf(
    t,
    `import { instrument } from 'rml-monitor/instrument';
    const api = { async fail(message) { throw new Error(message); } };
    instrument(api, ['fail']);
    process.on('unhandledRejection', (error) => console.log(error.code ?? error.message));
    await kind(() => { api.fail('ignored'); api.fail('handled').catch(() => {}); fs.promises.open('gone'); });`,
  );
  t.is(stdout, 'ignored\nENOENT');
});

test('the engine works where generated code is forbidden', async (t) => {
  const { stdout } = await outputOf(
    t,
    'console.log(await kind(() => fs.openSync(file)), await kind(() => fs.closeSync(fs.openSync(file))));',
    ['--disallow-code-generation-from-strings'],
  );
  t.is(stdout, 'incomplete fine');
});
