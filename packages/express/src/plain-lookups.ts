import diagnostics from 'node:diagnostics_channel';
import { shared } from '#scope';

type Carrier = Record<symbol, unknown>;

const SPARE = Symbol.for('rml-monitor.spare');
/** From Node 24 on, V8 shares their hidden classes, and those are faster. */
const IS_WORTHWHILE = Number.parseInt(process.versions.v8, 10) < 13;

/** Call this before the requests come. */
export function preparePlainLookups(): void {
  if (!IS_WORTHWHILE) return;
  shared('spare properties', () =>
    diagnostics.subscribe('http.server.request.start', (message) => {
      const { request, response } = message as Record<string, Carrier>;
      request[SPARE] = response[SPARE] = undefined;
    }),
  );
}

/**
 * Express swaps the prototypes of `req` and `res`. After that each gets a hidden class of its own with every property
 * that is added, and every read misses V8's caches. Deleting a property makes plain tables of them, which nothing can
 * tell but by the time.
 */
export function usePlainLookups(req: object, res: object): void {
  if (!IS_WORTHWHILE) return;
  delete (req as Carrier)[SPARE];
  delete (res as Carrier)[SPARE];
}
