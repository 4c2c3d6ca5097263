// The declarations, with and without the frameworks' own. Nothing here skips the check of libraries.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT, run } from './commands.js';
import { entryPoints } from './projects.js';

const TSC = `${ROOT}node_modules/.bin/tsc`;
const STRICT = ['--noEmit', '--strict', '--target', 'es2022', '--types', 'node'];
const NODENEXT = [...STRICT, '--module', 'nodenext'];

const HEAD = `import type { Verdict } from 'rml-monitor';
  import { fileDescriptors } from 'rml-monitor/specs';
  const seen: (Verdict | undefined)[] = [];`;

const PLAIN_SERVERS = `${HEAD}
  import * as http from 'node:http';
  import * as http2 from 'node:http2';
  import { rmlHandler } from 'rml-monitor/http';
  http.createServer(rmlHandler(fileDescriptors, (req, res) => {
    seen.push(req.rml?.verdict);
    // @ts-expect-error: the monitor has a type, rather than being any
    req.rml?.verdicts;
    // @ts-expect-error: only HTTP/2 has streams
    res.stream;
    res.end(req.url);
  }));
  http2.createServer(rmlHandler(fileDescriptors, (req, res) => {
    seen.push(req.rml?.verdict);
    // @ts-expect-error: the monitor has a type
    req.rml?.verdicts;
    res.end(req.authority + res.stream.id);
  }));
  const handler = rmlHandler(fileDescriptors, (req, res) => res.end(req.url), { skip: (req) => req.url === '/' });
  http.createServer(handler).on('close', () => handler.settled());`;

const FRAMEWORKS = `${HEAD}
  import express from 'express';
  import Fastify, { type FastifyRequest } from 'fastify';
  import { type Context, Hono } from 'hono';
  import Koa from 'koa';
  import { rmlMiddleware } from 'rml-monitor/express';
  import { rmlPlugin } from 'rml-monitor/fastify';
  import { rmlMiddleware as forHono } from 'rml-monitor/hono';
  import { rmlMiddleware as forKoa } from 'rml-monitor/koa';
  express().use(rmlMiddleware(fileDescriptors, { skip: (req) => req.path === '/' })).get('/', (req) => void seen.push(req.rml?.verdict));
  // @ts-expect-error: not one of the choices
  rmlMiddleware(fileDescriptors, { onViolation: 'warn' });
  new Koa().use(forKoa([fileDescriptors], { onViolation: ({ message }) => message.trim() })).use((ctx) => {
    seen.push(ctx.rml?.verdict);
    // @ts-expect-error: the monitor has a type, rather than being any
    ctx.rml?.verdicts;
  });
  Fastify().register(rmlPlugin(fileDescriptors, { skip: (request: FastifyRequest) => request.url === '/' })).get('/', async (request) => {
    seen.push(request.rml?.verdict);
    // @ts-expect-error: the monitor has a type
    request.rml?.verdicts;
  });
  new Hono().use(forHono(fileDescriptors, { skip: (c: Context) => c.req.path === '/' })).get('/', (c) => {
    seen.push(c.get('rml')?.verdict);
    // @ts-expect-error: the monitor has a type
    c.get('rml')?.verdicts;
    return c.text('');
  });`;

/** Writes a file that imports every entry point, once for each extension. Gives the names. */
export async function writeImportsOfAll(cwd, ...extensions) {
  const text = (await entryPoints(cwd)).map((name, i) => `export * as m${i} from '${name}';`).join('\n');
  const files = extensions.map((extension) => `everything.${extension}`);
  for (const file of files) fs.writeFileSync(path.join(cwd, file), text);
  return files;
}

/** For a project with no framework in it. */
export async function assertTypesStandAlone(cwd) {
  fs.writeFileSync(path.join(cwd, 'servers.mts'), PLAIN_SERVERS);
  fs.writeFileSync(path.join(cwd, 'servers.cts'), PLAIN_SERVERS);
  for (const extension of ['mts', 'cts'])
    await run(cwd, [TSC, ...NODENEXT, `servers.${extension}`, ...(await writeImportsOfAll(cwd, extension))]);
}

const TYPED = Object.fromEntries(
  ['mts', 'cts', 'ts'].flatMap((extension) => [
    [`frameworks.${extension}`, FRAMEWORKS],
    [`servers.${extension}`, PLAIN_SERVERS],
  ]),
);
const typed = (...extensions) => Object.keys(TYPED).filter((file) => extensions.includes(file.split('.')[1]));

export const types = {
  async 'types with the frameworks'({ equipped }) {
    const { cwd } = await equipped(TYPED);
    // Apart, or the declarations of one build could stand in for those of the other.
    for (const extension of ['mts', 'cts']) await run(cwd, [TSC, ...NODENEXT, ...typed(extension)]);
  },

  async 'types of both builds in one program'({ equipped }) {
    const { cwd } = await equipped(TYPED);
    await run(cwd, [TSC, ...NODENEXT, ...typed('mts', 'cts')]);
  },

  async 'types with the frameworks, TypeScript 5'({ equipped }) {
    const { cwd, bin } = await equipped(TYPED);
    await run(cwd, [bin('tsc'), ...STRICT, '--module', 'commonjs', '--esModuleInterop', ...typed('ts')]);
  },
};
