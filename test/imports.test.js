// The layering of the source. Imports of types count too: they tie two files together for whoever reads them.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { ROOT } from './helpers/processes.js';

/** A package may import those in earlier rows. */
const LAYERS = [
  ['core'],
  ['analysis'],
  ['scope'],
  ['instrument'],
  ['checks'],
  ['http'],
  ['express', 'fastify', 'hono', 'koa', 'node'],
  ['redis', 'test'],
  ['cli'],
];

const { paths } = JSON.parse(fs.readFileSync(`${ROOT}tsconfig.json`, 'utf8')).compilerOptions;
const sources = fs
  .readdirSync(`${ROOT}packages`)
  .flatMap((name) =>
    fs.readdirSync(`${ROOT}packages/${name}/src`, { recursive: true }).map((file) => `packages/${name}/src/${file}`),
  )
  .filter((file) => file.endsWith('.ts'));

function importsOf(file) {
  return [...fs.readFileSync(ROOT + file, 'utf8').matchAll(/(?:from |import ?\(?)'([.#][^']*)'/g)].map(([, name]) =>
    path.normalize(paths[name]?.[0] ?? path.join(path.dirname(file), name.replace(/\.js$/, '.ts'))),
  );
}

function circlesIn(graph) {
  const [circles, done] = [[], new Set()];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    else if (!done.has(file)) {
      for (const next of graph.get(file) ?? []) visit(next, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

const graph = new Map(sources.map((file) => [file, importsOf(file)]));
const packageOf = (file) => file.split('/')[1];

test('no files import each other in a circle', (t) => {
  t.deepEqual(circlesIn(new Map(Object.entries({ a: ['b'], b: ['c'], c: ['b'] }))), ['b > c > b']);
  t.deepEqual(circlesIn(graph), []);
});

test('imports point only up the table of packages', (t) => {
  const layerOf = (file) => LAYERS.findIndex((names) => names.includes(packageOf(file)));
  for (const [file, imports] of graph) {
    t.not(layerOf(file), -1, file);
    const wrong = imports.filter((other) => packageOf(other) !== packageOf(file) && layerOf(other) >= layerOf(file));
    t.deepEqual(wrong, [], file);
  }
});

test('only the list of checks and their public entry points reach into the folder of a check', (t) => {
  const checkOf = (file) => /^packages\/checks\/src\/([^/]+)\//.exec(file)?.[1];
  const sharedWith = { pg: 'db', mysql: 'db', knex: 'db', sequelize: 'db' };
  const outsiders = [...graph].filter(([file, imports]) =>
    imports.some((other) => checkOf(other) && ![checkOf(file), sharedWith[checkOf(file)]].includes(checkOf(other))),
  );
  t.deepEqual(
    outsiders.map(([file]) => path.basename(file)),
    ['instrument.ts', 'list.ts'],
  );
});
