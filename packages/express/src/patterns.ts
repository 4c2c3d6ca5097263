// A route knows its own path, but most releases of the router keep only the regular expression of a mount.
import type { Layer, RouterRoute } from './layer.js';

type Matcher = NonNullable<Layer['matchers']>[number];

/** How every expression ends that the router has made of a mount's text. */
const AT_A_BOUNDARY = /\(\?=\\\/\|\$\)$/;

const withIndices = new WeakMap<object, RegExp | undefined>();
const alternatives = new WeakMap<RouterRoute, Layer[]>();

/** Express 5 keeps the expression in a closure, where it shows only as it is run. */
function expressionIn(matcher: Matcher): RegExp | undefined {
  const { exec } = RegExp.prototype;
  let expression: RegExp | undefined;
  const spy = function (this: RegExp, text: string): RegExpExecArray | null {
    expression ??= this;
    return exec.call(this, text);
  };
  Reflect.set(RegExp.prototype, 'exec', spy);
  try {
    matcher('');
  } finally {
    Reflect.set(RegExp.prototype, 'exec', exec);
  }
  return expression;
}

function indexed(source: RegExp | Matcher): RegExp | undefined {
  if (!withIndices.has(source)) {
    const expression = typeof source === 'function' ? expressionIn(source) : source;
    withIndices.set(source, expression && new RegExp(expression, `${expression.flags.replace(/[dgy]/g, '')}d`));
  }
  return withIndices.get(source);
}

/** The text that a mount has matched, with its parameters by name and the rest as the application spells it. */
function respelt(text: string, expression: RegExp, nameOf: (group: number, defined: number) => string): string {
  if (!AT_A_BOUNDARY.test(expression.source)) return `/${expression.source}/${expression.flags.replace('d', '')}`;
  const written = expression.source.replace(/\\(.)/g, '$1');
  const literal = (part: string): string =>
    part.replace(/[^/]+/g, (word) => {
      const found = [...written.matchAll(/[^/()?|[\]]+/g)].find(
        ([other]) => other.toLowerCase() === word.toLowerCase(),
      );
      return found?.[0] ?? word.toLowerCase();
    });
  let [pattern, from, defined] = ['', 0, 0];
  for (const [group, range] of (expression.exec(text)?.indices?.slice(1) ?? []).entries()) {
    if (!range || range[0] < from) continue;
    pattern += literal(text.slice(from, range[0])) + nameOf(group, defined++);
    from = range[1];
  }
  return pattern + literal(text.slice(from));
}

/** The pattern of a mount that has matched this text. */
export function mountPattern({ regexp, keys, matchers, rawPath }: Layer, text: string): string {
  const position = matchers?.findIndex((matcher) => matcher(text) || matcher(`${text}/`)) ?? -1;
  const raw = [rawPath].flat()[position];
  if (raw !== undefined) return typeof raw === 'string' ? raw.replace(/\/+$/, '') : String(raw);
  const matcher = matchers?.[position];
  const source = matcher ?? regexp;
  const expression = source && indexed(source);
  if (!expression) return text;
  const params = Object.entries((matcher?.(text) || undefined)?.params ?? {});
  return respelt(text, expression, (group, defined) => {
    const [name, value] = params[defined] ?? [keys?.[group]?.name];
    return typeof name === 'string' ? `${Array.isArray(value) ? '*' : ':'}${name}` : '*';
  });
}

/** Of a route with several paths, the one that has matched. */
export function routePattern(route: RouterRoute, path: string): string {
  if (!Array.isArray(route.path)) return String(route.path);
  const paths = route.path.flat(Number.POSITIVE_INFINITY);
  const Like = route.stack[0].constructor as new (path: unknown, options: object, handle: () => void) => Layer;
  if (!alternatives.has(route))
    alternatives.set(
      route,
      paths.map((one) => new Like(one, { end: true }, () => {})),
    );
  return String(paths[alternatives.get(route)?.findIndex((layer) => layer.match(path)) ?? -1] ?? route.path);
}
