import { createHash } from 'node:crypto';
import { showValue } from '#core';
import { callHook, type MiddlewareOptions } from '../options.js';
import type { Findings } from '../report/findings.js';
import type { Framework, Route } from './framework.js';

/** A request's key, which is empty where none is needed; or why it has none. */
export type Selected = { key: string } | 'left out' | 'no key' | 'no key before its route';

const WITHOUT_KEY: Selected = { key: '' };

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}

/** What the client has sent does not count, or it could choose to have no key. */
function isMadeOfNothing(key: string, params: unknown[]): boolean {
  const rest = params.reduce<string>((text, value) => text.replace(String(value), ''), key);
  return /\b(undefined|NaN)\b/.test(rest);
}

/** Which requests a middleware monitors, and under which keys. */
export class Selection<Request> {
  constructor(
    private readonly options: MiddlewareOptions<Request>,
    private readonly framework: Framework<Request>,
    private readonly findings: Findings,
  ) {}

  atArrival(request: Request): Selected {
    const { skip, scope, sample = 1 } = this.options;
    try {
      if (skip && callHook(skip, request)) return 'left out';
    } catch (error) {
      this.findings.fault(error, 'skip');
      return 'left out';
    }
    if (typeof scope === 'function') return this.keyOf(request, undefined);
    return sample === 1 || Math.random() < sample ? WITHOUT_KEY : 'left out';
  }

  /** The hook sees the parameters of the route, if there is one yet. */
  keyOf(request: Request, route: Route | undefined): Selected {
    const { scope, sample = 1 } = this.options;
    let missed: string | undefined;
    const given: unknown[] = [];
    const noting = (own: object | undefined): object =>
      new Proxy(
        { ...route?.params, ...own },
        {
          get(params, name) {
            if (typeof name === 'string' && !(name in params)) missed = name;
            else given.push(Reflect.get(params, name));
            return Reflect.get(params, name);
          },
        },
      );
    let key: unknown;
    try {
      const ask = (): unknown => callHook(scope as (request: Request) => unknown, request);
      key = this.framework.withParams ? this.framework.withParams(request, noting, ask) : ask();
      if (key != null && typeof key !== 'string' && typeof key !== 'number')
        throw new TypeError(`a key must be a string or a number, not ${showValue(typeof key)}`);
    } catch (error) {
      if (missed !== undefined) return 'no key before its route';
      this.findings.fault(error, 'scope');
      return 'left out';
    }
    // Text made from a parameter that is not there would be one key for all.
    if (missed !== undefined && (key == null || isMadeOfNothing(String(key), given))) return 'no key before its route';
    if (key == null) return 'no key';
    if (missed !== undefined && !route) {
      const message = `\`scope\` read the route parameter ${showValue(missed, 40)} before there was a route, and gave a key without it. Give none in that case, and it is asked again at the route.`;
      this.findings.warn({ kind: 'key without its parameter', message });
    }
    // Every server must make the same choice for a key, every time.
    const isSampled = sample === 1 || Number.parseInt(digest(String(key)).slice(0, 8), 16) < sample * 2 ** 32;
    return isSampled ? { key: String(key) } : 'left out';
  }
}
