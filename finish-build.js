// What the compiler leaves undone in dist/.
import fs from 'node:fs';
import path from 'node:path';

process.chdir(import.meta.dirname);

const filesIn = (folder) => fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));

const specifications = filesIn('packages/checks/src').filter((file) => file.endsWith('.rml'));
const sources = JSON.stringify(
  Object.fromEntries(specifications.map((file) => [path.basename(file), fs.readFileSync(file, 'utf8')])),
);
fs.writeFileSync('dist/checks/src/sources.js', `export const SOURCES = ${sources};\n`);
fs.writeFileSync('dist/cjs/checks/src/sources.js', `exports.SOURCES = ${sources};\n`);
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
