// What the compiler leaves undone in dist/.
import fs from 'node:fs';
import path from 'node:path';

process.chdir(import.meta.dirname);

// The built package reads these from the same relative place as the source does.
for (const file of fs.readdirSync('packages/checks/src', { recursive: true }).filter((name) => name.endsWith('.rml')))
  fs.copyFileSync(path.join('packages/checks/src', file), path.join('dist/checks/src', file));

// TypeScript's older module resolution, the default for CommonJS projects, knows nothing of `imports`.
const { imports } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
for (const name of fs.readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
  const file = path.join('dist', name);
  const relative = (alias) => path.relative(path.dirname(file), imports[alias]).replaceAll('\\', '/');
  fs.writeFileSync(
    file,
    fs
      .readFileSync(file, 'utf8')
      .replace(/(?<=['"])#\w+(?=['"])/g, (alias) => (imports[alias] ? relative(alias) : alias)),
  );
}
