import { interceptRequests } from '#instrument';
import { type Context, currentScope, runIn, type Scope, shared } from '#scope';

/** One run of one test. */
export interface TestRun {
  readonly scope: Scope;
  /** The test and its clean-up are over. If it is being judged, this gives the error to fail it with. */
  end(): Promise<Error | undefined> | undefined;
}

export type BeginTest = (name: string) => TestRun;

const tests = shared('running tests', () => ({
  running: new Set<Scope>(),
  ended: new WeakSet<Scope>(),
  followsRequests: false,
}));

/**
 * A server that was started before the test, or a connection that an earlier one has left open, does not have the test's
 * context. While only one test runs, the request can only be that one's.
 */
function contextOfRequest(): Context {
  const here = currentScope();
  const [only] = tests.running.size === 1 ? tests.running : [];
  const isAstray = !here || here.lineage.some((scope) => tests.ended.has(scope)) || only?.lineage.includes(here);
  return only && isAstray ? only : here;
}

/** Keeps track of the tests that `begin` starts. */
export function tracking(begin: BeginTest): BeginTest {
  if (!tests.followsRequests)
    interceptRequests((_request, proceed) =>
      tests.running.size === 1 ? runIn(contextOfRequest(), proceed) : proceed(),
    );
  tests.followsRequests = true;
  return (name) => {
    const run = begin(name);
    tests.running.add(run.scope);
    return {
      scope: run.scope,
      end() {
        tests.running.delete(run.scope);
        tests.ended.add(run.scope);
        return run.end();
      },
    };
  };
}

export async function failIfViolated(run: TestRun | undefined): Promise<void> {
  const error = await run?.end();
  if (error) throw error;
}
