import { pathOf, type Route } from '#http';
import type { Layer, Next, Params, RoutedRequest, RouterRoute } from './layer.js';
import { mountPattern, routePattern } from './patterns.js';

/** A layer that has taken a part of the path, and those that it lies under. */
class Mount {
  constructor(
    readonly above: Mount | undefined,
    readonly layer: Layer,
    /** Up to and including its part, as the client spelt it. */
    readonly baseUrl: string,
    readonly params: Params | undefined,
  ) {}
}

/** A router that the request is in. Each passes its own `next` to its layers, by which they are told apart. */
class Entered {
  constructor(
    readonly outer: Entered | undefined,
    readonly next: Next,
    readonly mount: Mount | undefined,
  ) {}
}

function patternOf(mount: Mount | undefined): string {
  if (!mount) return '';
  return patternOf(mount.above) + mountPattern(mount.layer, mount.baseUrl.slice(mount.above?.baseUrl.length ?? 0));
}

function paramsOf(mount: Mount | undefined): Params {
  return mount ? { ...paramsOf(mount.above), ...mount.params } : {};
}

/** Most requests are never asked for their pattern, so it is worked out late. */
class ChosenRoute implements Route {
  readonly method: string;
  private readonly baseUrl: string;
  private readonly path: string;
  private readonly ownParams: Params | undefined;

  constructor(
    req: RoutedRequest,
    private readonly route: RouterRoute,
    private readonly mount: Mount | undefined,
  ) {
    this.method = req.method === 'HEAD' && !route.methods.head ? 'GET' : (req.method ?? '');
    this.baseUrl = req.baseUrl ?? '';
    this.path = Array.isArray(route.path) ? (req.path ?? pathOf(req.url ?? '/')) : '';
    this.ownParams = req.params;
  }

  get pattern(): string {
    const { joined } = this;
    return this.route.path === '/' && joined !== '/' ? joined.slice(0, -1) : joined;
  }

  get joined(): string {
    const { mount, baseUrl } = this;
    // They differ only for a request that was under way when its router was hooked.
    const isFollowed = (mount?.baseUrl ?? '') === baseUrl;
    return (isFollowed ? patternOf(mount) : baseUrl) + routePattern(this.route, this.path);
  }

  get params(): Params {
    return { ...paramsOf(this.mount), ...this.ownParams };
  }
}

/** Follows a request through routers and sub-apps. Express itself keeps only the client's text, and that not for long. */
export class Trail {
  private router: Entered | undefined = undefined;
  private mount: Mount | undefined = undefined;
  private route: ChosenRoute | undefined = undefined;

  get isNested(): boolean {
    return this.router?.outer !== undefined;
  }

  /** Gives the route, if the layer is one of its handlers. */
  enter(layer: Layer, req: RoutedRequest, next: Next): Route | undefined {
    if (req.route?.stack?.includes(layer)) {
      this.route ??= new ChosenRoute(req, req.route, this.mount);
      return this.route;
    }
    let { router } = this;
    while (router && router.next !== next) router = router.outer;
    this.router = router ?? new Entered(this.router, next, this.mount);
    const above = this.router.mount;
    const { baseUrl = '' } = req;
    const takesPart =
      baseUrl.length > (above?.baseUrl.length ?? 0) && !(layer.route || layer.slash || layer.regexp?.fast_slash);
    this.mount = takesPart ? new Mount(above, layer, baseUrl, req.params) : above;
    this.route = undefined;
    return undefined;
  }
}
