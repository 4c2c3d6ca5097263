import type { ServerResponse } from 'node:http';
import { Exchange } from '#http';
import { type Interceptor, loadedModules, type Method, patch } from '#instrument';
import { runIn, shared } from '#scope';
import type { Layer, Next, RoutedRequest, Router } from './layer.js';
import { Trail } from './trail.js';

const LAYER_MODULES = /\/(express[^/]*\/lib\/router|router\/lib)\/layer\.js$/;
/** Their names in Express 5 and 4. */
const METHODS = [
  ['handleRequest', 'handleError'],
  ['handle_request', 'handle_error'],
];

const hooks = shared('hooks in Express', () => new WeakSet<Method>());
let lastApp: unknown;

function handingOn({ context }: Exchange, next: Next): Next {
  return (error) => runIn(context.afterHandler(), next, undefined, [error]);
}

/** The arguments start with `req`, or with the error before that. */
function entering(first: 0 | 1): Interceptor {
  return (original, self, args) => {
    const layer = self as Layer;
    const req = args[first] as RoutedRequest;
    const next = args[first + 2] as Next;
    const exchange = Exchange.of(req, args[first + 1] as ServerResponse);
    exchange.trail ??= new Trail();
    const trail = exchange.trail as Trail;
    const route = trail.enter(layer, req, next);
    // It may come from another copy of Express.
    if (layer.handle.stack) hookRouter(layer.handle as Router);
    else if (!route && trail.isNested) hookRouterOf(req);
    // Express tells error handlers from others by their length.
    const runs = (layer.handle.length === 4) === (first === 1) && !layer.route && !layer.handle.stack;
    const context = exchange.enter(runs ? layer.handle : undefined, route !== undefined);
    // A sub-app shows only once the request is inside it, which is too late for its first `app.param`.
    if (!route) args[first + 2] = handingOn(exchange, next);
    if (runs) args[first + 2] = runIn(context, exchange.nextFor, exchange, [layer.handle, args[first + 2]]);
    if (!route || first === 1) return runIn(context, original, layer, args);
    const refusal = runIn(context, exchange.reach, exchange, [route]);
    exchange.proceed(refusal, context, (error) => (error ? next(error) : Reflect.apply(original, layer, args)));
    return undefined;
  };
}

const ENTERING = [entering(0), entering(1)];

function hookPrototype(prototype: Record<string, Method> | undefined): void {
  const names = prototype && METHODS.find(([name]) => typeof prototype[name] === 'function');
  if (!prototype || !names || hooks.has(prototype[names[0]])) return;
  for (const [i, name] of names.entries()) patch(prototype, name, ENTERING[i]);
  hooks.add(prototype[names[0]]);
}

/** The callbacks of `app.param` run between layers. */
function inOwnContext(callback: Method): Method {
  const wrapper: Method = function (this: unknown, ...args) {
    return runIn(Exchange.of(args[0], args[1]).enter(callback, true), callback, this, args);
  };
  hooks.add(wrapper);
  return wrapper;
}

function hookRouter({ stack, params }: Router): void {
  if (stack[0]) hookPrototype(Object.getPrototypeOf(stack[0]));
  for (const name in params)
    for (const [i, callback] of params[name].entries())
      if (!hooks.has(callback)) params[name][i] = inOwnContext(callback);
}

/** From now on, each middleware and handler of every loaded copy of Express starts in its own request's context. */
export function hookLoadedRouters(): void {
  for (const exported of loadedModules(LAYER_MODULES)) hookPrototype(Object(exported).prototype);
}

/** The same for a copy that shows only by its requests, as in a bundle. */
export function hookRouterOf({ app }: RoutedRequest): void {
  if (app === lastApp) return;
  const router = app?._router ?? app?.router;
  if (router?.stack) hookRouter(router);
  lastApp = app;
}
