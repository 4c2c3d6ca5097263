import { Exchange, pathOf, type Route } from '#http';
import type { Context, Params, RouterLayer } from './context.js';

/** The path as the application's own middleware last saw it, outside every mount. */
export function outerPath(ctx: Context): string {
  return pathOf((Exchange.find(ctx.req)?.trail as string | undefined) ?? ctx.originalUrl);
}

/** What koa-mount has taken off the path. It notes only the last of several mounts, but matches each to the letter. */
export function mountedAt(ctx: Context): string {
  const { mountPath, path } = ctx;
  const whole = mountPath ? outerPath(ctx) : path;
  if (!mountPath || whole === path) return '';
  const start = (whole.endsWith(path) ? whole.slice(0, -path.length) : whole).lastIndexOf(mountPath);
  return whole.slice(0, Math.max(start, 0)) + mountPath;
}

export class ChosenRoute implements Route {
  readonly method: string;
  readonly pattern: string;
  readonly params: Params;

  constructor(
    ctx: Context,
    readonly layer: RouterLayer,
    params = ctx.params,
  ) {
    this.method = ctx.method === 'HEAD' && layer.methods.includes('GET') ? 'GET' : ctx.method;
    const base = mountedAt(ctx);
    this.pattern = base && layer.path === '/' ? base : base + String(layer.path);
    this.params = { ...params };
  }
}

/** The routes that a router, which the request is inside of, has yet to finish with. */
export function routesAhead(ctx: Context): ChosenRoute[] {
  const { matched = [], path } = ctx;
  const current = matched.findIndex((layer) => layer.path === ctx.routerPath);
  return matched
    .slice(Math.max(current, 0))
    .filter((layer) => current >= 0 && layer.methods.includes(ctx.method))
    .map(
      (layer) =>
        new ChosenRoute(
          ctx,
          layer,
          layer.params(path, layer.match(path) ? layer.captures(path) : [], { ...ctx.params }),
        ),
    );
}
