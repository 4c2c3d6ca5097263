// Runs the code in the docs. A block that starts with a file name is saved as that file; a console block is run.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { compile } from 'rml-monitor';
import { projectWith } from './helpers/files.js';
import { testsNeeding } from './helpers/needing.js';
import { bin, node, RML, ROOT, run } from './helpers/processes.js';
import { redisServer, startRedis } from './helpers/services.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...fs
    .readdirSync(`${ROOT}docs`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');
const TSC = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2023', '--types', 'node'];

function blocksOf(page) {
  return [...textOf(page).matchAll(/^```(\w+)(?: file=(\S+))?\n(.*?)^```/gms)].map(([, language, file, code]) => ({
    language,
    code,
    file: file ?? /^\/\/ ([\w.-]+\.\w+)\n/.exec(code)?.[1],
  }));
}

/** `…` stands for anything, and descriptors and process ids vary. */
function patternOf(shown) {
  const literal = shown.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\b(17|21|4242)\b/g, '\\d+');
  return new RegExp(`^${literal.replace(/…\n?/g, '[\\s\\S]*')}$`);
}

async function runConsole(t, code, options) {
  for (const [, command, shown] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
    // The product is linked rather than installed here, so it has no command in node_modules/.bin.
    const local = command.replace('npx rml', `node '${RML}'`).replace(/npx (\w+)/, (_, name) => `'${bin(name)}'`);
    const { stdout } = await run('sh', ['-c', `${local} 2>&1`], options);
    t.regex(`${stdout.trim()}\n`, patternOf(shown), command);
  }
}

for (const page of PAGES) {
  const blocks = blocksOf(page);
  const needsRedis = textOf(page).includes('REDIS_URL');
  if (blocks.length === 0) continue;

  (needsRedis ? testsNeeding('redis-server', redisServer) : test.serial)(
    `the code in ${page} does what it says`,
    async (t) => {
      const redis = needsRedis ? await startRedis() : undefined;
      t.teardown(() => redis?.stop());
      const options = { cwd: projectWith({}), env: redis && { REDIS_URL: `redis://127.0.0.1:${redis.port}` } };
      const commands = blocks
        .filter(({ language }) => language === 'console')
        .map(({ code }) => code)
        .join('');
      for (const { language, code, file } of blocks) {
        if (file) fs.writeFileSync(path.join(options.cwd, file), code);
        if (language === 'console') await runConsole(t, code, options);
        else if (language === 'rml') t.deepEqual(compile(code).warnings, []);
        else if (language === 'ts') t.like(await run(bin('tsc'), [...TSC, file], options), { code: 0, all: '' });
        else if (language === 'js' && !commands.includes(`${file}\n`))
          t.like(await node([file], options), { code: 0, all: '' });
      }
    },
  );
}

test('every link in the docs leads somewhere, and the README lists every page', (t) => {
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const page of PAGES) {
    t.true(page === 'README.md' || textOf('README.md').includes(`](${page})`), page);
    for (const [link, file, anchor] of textOf(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? path.join(path.dirname(page), file) : page;
      t.true(
        fs.existsSync(path.join(ROOT, target)) && (!anchor || anchorsOf(textOf(target)).includes(anchor)),
        `${page}: ${link}`,
      );
    }
  }
});
