import { open } from 'node:fs/promises';
import Koa from 'koa';
import { rmlMiddleware } from 'rml-monitor/koa';
import { recommended } from 'rml-monitor/specs';

const REPORT = new URL('report.csv', import.meta.url);

const routes = {
  async '/report'(ctx) {
    const file = await open(REPORT);
    // The stream closes the handle when it ends, and Koa ends it if the client leaves.
    ctx.body = file.createReadStream();
  },

  async '/leaky-report'(ctx) {
    const file = await open(REPORT);
    // Unlike fs.readFile(path), this leaves the handle open.
    ctx.body = await file.readFile();
  },
};

export function createApp(options) {
  const guard = rmlMiddleware(recommended, { stacks: true, ...options });
  const app = new Koa()
    .use(guard)
    .use((ctx, next) => (Object.hasOwn(routes, ctx.path) ? routes[ctx.path](ctx) : next()));
  return { app, guard };
}
