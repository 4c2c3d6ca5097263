// What the compiler leaves undone in dist/.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

process.chdir(import.meta.dirname);

const filesIn = (folder) => fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));

fs.writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');

// Every loader, bundler and TypeScript setting can follow a relative path.
const { paths } = JSON.parse(fs.readFileSync('tsconfig.json', 'utf8')).compilerOptions;
for (const file of filesIn('dist').filter((name) => /\.(js|ts)$/.test(name))) {
  const root = file.startsWith(path.join('dist', 'cjs')) ? 'dist/cjs' : 'dist';
  const relative = (alias) =>
    path
      .relative(path.dirname(file), paths[alias][0].replace('./packages', root).replace(/ts$/, 'js'))
      .replaceAll('\\', '/');
  const text = fs.readFileSync(file, 'utf8');
  fs.writeFileSync(
    file,
    text.replace(/(?<=(?:from |require\(|import\()['"])#\w+(?=['"])/g, (alias) => relative(alias)),
  );
}

function writeTable(module, name, entries) {
  const table = JSON.stringify(Object.fromEntries(entries));
  fs.writeFileSync(`dist/checks/src/${module}.js`, `export const ${name} = ${table};\n`);
  fs.writeFileSync(`dist/cjs/checks/src/${module}.js`, `exports.${name} = ${table};\n`);
}

const { compile } = await import('./dist/core/src/index.js');
const { pack } = await import('./dist/checks/src/packed.js');
const sources = filesIn('packages/checks/src')
  .filter((file) => file.endsWith('.rml'))
  .map((file) => [path.basename(file), fs.readFileSync(file, 'utf8')]);
writeTable('sources', 'SOURCES', sources);
writeTable(
  'programs',
  'PROGRAMS',
  sources.map(([filename, text]) => [filename, pack(compile(text, { filename }))]),
);

// Every process of a run loads the register module, and finding its 230 files would take longer than Node's own start.
const SELDOM_USED = /require\("node:(crypto|https|v8|worker_threads)"\)/g;
const LAZILY = 'const lazily = (load) => new Proxy({}, { get: (_, name) => load()[name] });';
const dependencies = {
  name: 'dependencies',
  setup: (bundler) => bundler.onResolve({ filter: /^[\w@]/ }, () => ({ external: true, sideEffects: false })),
};
const bundled = async (format, banner = '') => {
  const { outputFiles } = await build({
    entryPoints: ['./dist/cli/src/register.js'],
    bundle: true,
    platform: 'node',
    format,
    minifyWhitespace: true,
    lineLimit: 200,
    banner: { js: banner },
    plugins: [dependencies],
    write: false,
  });
  return outputFiles[0].text;
};
const [module, script] = await Promise.all([bundled('esm'), bundled('cjs', `"use strict";\n${LAZILY}`)]);
fs.writeFileSync('dist/cli/src/register.js', module);
fs.writeFileSync('dist/cjs/cli/src/register.js', script.replace(SELDOM_USED, 'lazily(() => $&)'));
