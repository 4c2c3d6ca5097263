import { Exchange } from '#http';
import { disguise, ownerOf } from '#instrument';
import { currentContext, type Refusal, runIn, shared } from '#scope';
import type { Context, Middleware, Next, Router, RouterLayer } from './context.js';
import { ChosenRoute } from './routes.js';

/** Whose list a middleware is in. */
type Place = 'application' | 'router' | 'route';

const ROUTER = Symbol('router');
type Sighted = { [ROUTER]?: Router };

/** By wrapper, so that a list that has grown is not wrapped twice. */
const originals = shared('hooks in Koa', () => new WeakMap<Middleware, Middleware>());
/** How long each list of middleware or layers was when it was last hooked. */
const hookedLengths = shared('hooked in Koa', () => new WeakMap<object, number>());

/** Runs `work` in the request's context, unless it is refused. */
export function unlessRefused(exchange: Exchange, refusal: Refusal, work: () => unknown): unknown {
  return exchange.proceed(refusal, currentContext(), (error) => (error ? Promise.reject(error) : work()));
}

/** The router has just named the layer that it is at. Several may share one list of handlers. */
function layerAt(ctx: Context, handlers: Middleware[]): RouterLayer | undefined {
  const layers = ctx.matched?.filter(({ stack }) => stack === handlers);
  return layers?.findLast(({ path }) => path === ctx.routerPath) ?? layers?.at(-1);
}

function reachRoute(exchange: Exchange, ctx: Context, handlers: Middleware[]): Refusal {
  const layer = layerAt(ctx, handlers);
  const { route } = exchange;
  return layer && exchange.reach(route && (route as ChosenRoute).layer === layer ? route : new ChosenRoute(ctx, layer));
}

function hasAnswer({ respond, res, response }: Context): boolean {
  return respond === false || res.headersSent || response._explicitStatus === true;
}

function wrapped(middleware: Middleware, list: Middleware[], place: Place): Middleware {
  function wrapper(this: unknown, ctx: Context, next: Next): unknown {
    const exchange = Exchange.of(ctx.req, ctx.res);
    const context = exchange.enter(middleware, place === 'route');
    if (place === 'application') exchange.trail = ctx.req.url;
    const run = (): unknown =>
      exchange.runAwaiting(
        middleware,
        next,
        (given) => middleware.call(this, ctx, given as Next),
        () => hasAnswer(ctx),
      );
    if (place !== 'route') return runIn(context, run);
    return runIn(context, () => unlessRefused(exchange, reachRoute(exchange, ctx, list), run));
  }
  disguise(wrapper, middleware);
  originals.set(wrapper, middleware);
  return wrapper;
}

/** Koa reads its list anew for each request, so it can be changed in place. */
function hookList(list: Middleware[], place: Place): void {
  for (const [i, middleware] of list.entries())
    Reflect.set(list, i, wrapped(originals.get(middleware) ?? middleware, list, place));
}

function hasGrown(list: unknown): boolean {
  if (!Array.isArray(list) || hookedLengths.get(list) === list.length) return false;
  hookedLengths.set(list, list.length);
  return true;
}

/** Says whether it had anything new to hook. */
export function hookRouter(router: Router | undefined): boolean {
  if (!router || !hasGrown(router.stack)) return false;
  for (const { stack, methods } of router.stack)
    if (Array.isArray(stack)) hookList(stack, methods?.length > 0 ? 'route' : 'router');
  return true;
}

/** A router may be hidden inside other middleware, but it names itself before it picks its handlers. */
function hookRoutersOnSight(context: object): void {
  if ('router' in context) return;
  Object.defineProperty(context, 'router', {
    configurable: true,
    get(this: Sighted) {
      return this[ROUTER];
    },
    set(this: Sighted, router: Router | undefined) {
      this[ROUTER] = router;
      hookRouter(router);
    },
  });
}

/** Middleware inside a `compose` or a mount is out of reach, but it shows its context when it answers. */
function hookAnswers(response: object): void {
  if (Object.hasOwn(response, 'body') || !('body' in response)) return;
  const { get, set } = Object.getOwnPropertyDescriptor(ownerOf(response, 'body'), 'body') as PropertyDescriptor;
  Object.defineProperty(response, 'body', {
    configurable: true,
    get,
    set(this: Pick<Context, 'req'>, body: unknown) {
      Exchange.find(this.req)?.context.onAnswered();
      set?.call(this, body);
    },
  });
}

/** From now on, each middleware and handler of the application starts in its own request's context. */
export function hookApplication(ctx: Context): void {
  const { middleware, context, response } = ctx.app;
  if (hasGrown(middleware)) {
    hookList(middleware, 'application');
    hookRoutersOnSight(context);
    hookAnswers(response);
    for (const { router } of middleware) hookRouter(router);
  }
  // A router that came before all that has left its name where the next one's would not be noticed.
  const { router } = ctx;
  if (router && Object.hasOwn(ctx, 'router')) {
    delete ctx.router;
    ctx.router = router;
  }
}
