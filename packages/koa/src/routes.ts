import { pathOf, type Route } from '#http';
import type { Context, Params, RouterLayer } from './context.js';

/** What koa-mount has taken off the path. It notes only the last of several mounts, but matches each to the letter. */
export function mountedAt(ctx: Context): string {
  if (!ctx.mountPath) return '';
  const { path } = ctx;
  const whole = pathOf(ctx.originalUrl);
  if (whole.endsWith(path)) return whole.slice(0, whole.length - path.length);
  return path === '/' && whole.endsWith(ctx.mountPath) ? whole : ctx.mountPath;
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
    this.pattern = mountedAt(ctx) + String(layer.path);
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
