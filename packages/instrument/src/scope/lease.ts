import type { Scope } from './scope.js';

/** One holding of a resource, from its acquisition until someone else acquires it. Its events go to `scopes`. */
export class Lease {
  released = false;
  /** For `resultId`, where the result is shown as something other than the object. */
  identity: number | undefined;

  constructor(public scopes: readonly Scope[]) {
    for (const scope of scopes) scope.hold(this);
  }

  release(): void {
    this.released = true;
  }

  /** Runs before the holder is blamed. A resource that can be released unseen checks that here, and announces it. */
  reconcile(): void {}
}
