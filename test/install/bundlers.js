// An Express server, bundled with pg and the product, and run where there is no node_modules.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { folderWith } from '../helpers/files.js';
import { run } from './commands.js';
import { assertBlames, lineOf, placeOfLeak, USE_FILE } from './leak.js';
import { postgresStub } from './postgres-stub.js';

const MODULES = {
  fs: 'node:fs',
  express: 'express',
  pg: 'pg',
  '{ rmlMiddleware }': 'rml-monitor/express',
  '{ instrumentPg }': 'rml-monitor/instrument',
  '{ fileDescriptors, httpResponse, pgClients }': 'rml-monitor/specs',
};

// With EARLY the pool is older than the middleware, as it is when it has a module of its own.
const BODY = `
let pool = process.env.EARLY && new pg.Pool();
if (process.env.TELL) instrumentPg(pg);
const guard = rmlMiddleware([fileDescriptors, httpResponse, pgClients], { stacks: true, grace: 20 });
pool ||= new pg.Pool();
const app = express().use(guard);
app.get('/file', (req, res) => {${USE_FILE}
  res.end();
});
app.get(['/first', '/second'], async (req, res) => {
  const client = await pool.connect();
  await client.query('select 1');
  if (!process.env.LEAK) client.release();
  res.end();
});
app.post('/twice', (req, res) => {
  res.end();
  if (process.env.LEAK) res.on('error', () => {}).end('again');
});
const server = app.listen(0, '127.0.0.1', async () => {
  for (const [method, route] of [['GET', 'file'], ['GET', 'first'], ['GET', 'second'], ['POST', 'twice']]) {
    await fetch('http://127.0.0.1:' + server.address().port + '/' + route, { method });
    await guard.settled();
  }
  process.exit();
});`;

const loading = (line) => Object.entries(MODULES).map(line).join('\n') + BODY;
const SOURCES = {
  'server.mjs': loading(([names, module]) => `import ${names} from '${module}';`),
  'server.js': loading(([names, module]) => `const ${names} = require('${module}');`),
};

// Express and pg cause warnings of their own.
const WEBPACK = `require('webpack')({
  mode: 'production',
  target: 'node',
  devtool: 'source-map',
  optimization: { minimize: false },
  entry: './' + process.argv[2],
  output: { path: __dirname + '/out', filename: 'index.js' },
  ignoreWarnings: [{ module: /node_modules.(express|pg).lib/ }],
}, (error, stats) => console.log(error ?? stats.toString('errors-warnings')));`;

// Express needs this in an ES module, whatever else is in the bundle.
const BANNER =
  "--banner:js=import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

const esbuild = (format, ...flags) => ({
  output: format === 'esm' ? 'index.mjs' : 'index.js',
  isMinified: flags.includes('--minify'),
  command: (bin, entry, output) => [
    bin('esbuild'),
    entry,
    ...['--bundle', '--platform=node', '--sourcemap', '--log-level=warning'],
    ...[`--format=${format}`, `--outfile=out/${output}`, ...(format === 'esm' ? [BANNER] : []), ...flags],
  ],
});
const webpack = { output: 'index.js', command: (_bin, entry) => ['node', 'build.cjs', entry] };
const ncc = {
  output: 'index.js',
  command: (bin, entry) => [
    bin('ncc'),
    'build',
    entry,
    '--out',
    'out',
    '--no-cache',
    '--source-map',
    '--no-source-map-register',
  ],
};

const reportOn = (output, request) => output.split(/^(?=\S)/m).find((text) => text.includes(request)) ?? output;

const bundled =
  (entry, { output, command, isMinified }) =>
  async ({ equipped }) => {
    const source = SOURCES[entry];
    const { cwd, bin } = await equipped({ [entry]: source, 'build.cjs': WEBPACK });
    assert.doesNotMatch(await run(cwd, command(bin, entry, output)), /warning|error/i);

    const elsewhere = folderWith({ 'package.json': '{}' });
    fs.cpSync(path.join(cwd, 'out'), elsewhere, { recursive: true });
    const database = await postgresStub();
    const serve = (env, ...flags) => run(elsewhere, ['node', ...flags, output], { ...database, ...env });

    assert.equal(await serve({}), '');

    const mapped = await serve({ LEAK: '1' }, '--enable-source-maps');
    assertBlames(reportOn(mapped, 'GET /file'), 'fs.open', placeOfLeak(entry, source));
    assertBlames(reportOn(mapped, 'GET /first'), 'pg.connect', `${entry}:${lineOf(source, 'pool.connect')}`);
    assert.match(mapped, /^POST \/twice.*http-response\.rml/m);

    // An early pool is found as it lends its first client, which is too late for that loan. instrumentPg(pg) is not.
    const unmapped = await serve({ LEAK: '1', EARLY: '1' });
    assert.match(unmapped, /^GET \/first.*pg-clients\.rml|not taken from a pg\.Pool while this was watching/m);
    assert.match(unmapped, /^GET \/second.*pg-clients\.rml/m);
    assert.match(unmapped, /^GET \/file.*file-descriptors\.rml/m);
    if (isMinified) return;
    assert.match(await serve({ LEAK: '1', EARLY: '1', TELL: '1' }), /^GET \/first.*pg-clients\.rml/m);
    const line = lineOf(fs.readFileSync(path.join(elsewhere, output), 'utf8'), 'process.env.LEAK') - 1;
    assertBlames(reportOn(unmapped, 'GET /file'), 'fs.open', `${output}:${line}`);
  };

export const bundlers = {
  'esbuild, require to cjs': bundled('server.js', esbuild('cjs')),
  'esbuild, import to cjs, minified': bundled('server.mjs', esbuild('cjs', '--minify')),
  'esbuild, import to esm': bundled('server.mjs', esbuild('esm')),
  'esbuild, import to esm, minified': bundled('server.mjs', esbuild('esm', '--minify')),
  'webpack, import': bundled('server.mjs', webpack),
  'webpack, require': bundled('server.js', webpack),
  'ncc, require': bundled('server.js', ncc),
};
