// TypeScript 5 under each `module` setting: every entry point type-checks, and the output runs.
import { run } from './commands.js';
import { assertFindsLeak, placeOfLeak, WATCHED_TYPESCRIPT } from './leak.js';
import { writeImportsOfAll } from './types.js';

const SETTINGS = [
  ['commonjs', { module: 'commonjs' }],
  ['commonjs', { module: 'node16' }],
  ['module', { module: 'nodenext' }],
  // These reach the same declarations as nodenext, and checking libraries takes most of the time.
  ['module', { module: 'esnext', moduleResolution: 'bundler', skipLibCheck: true }],
  ['module', { module: 'preserve', skipLibCheck: true }],
];

const COMMON = { strict: true, target: 'es2022', lib: ['es2022'], types: ['node'], skipDefaultLibCheck: true };

export const typescript = Object.fromEntries(
  SETTINGS.map(([type, options]) => [
    `TypeScript 5, module ${options.module}`,
    async ({ bare, equipped }) => {
      const { bin } = await equipped();
      const { cwd } = await bare({
        'package.json': JSON.stringify({ type }),
        'tsconfig.json': JSON.stringify({ compilerOptions: { ...COMMON, ...options, outDir: 'out', sourceMap: true } }),
        'main.ts': WATCHED_TYPESCRIPT,
      });
      await writeImportsOfAll(cwd, 'ts');
      await run(cwd, [bin('tsc')]);
      const place = placeOfLeak('main.ts', WATCHED_TYPESCRIPT);
      await assertFindsLeak(cwd, ['node', '--enable-source-maps', 'out/main.js'], place);
    },
  ]),
);
