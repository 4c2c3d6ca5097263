// What the compiler leaves undone in dist/.
import fs from 'node:fs';
import path from 'node:path';

process.chdir(import.meta.dirname);

// The built package reads these from the same relative place as the source does.
fs.cpSync('packages/specs/rml', 'dist/specs/rml', { recursive: true });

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
