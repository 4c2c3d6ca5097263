import { createHash } from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers';
import { type CallSite, type Interceptor, installOnce, onEmitterMade, patch, stackOfCall } from '#instrument';
import { shared } from '#scope';
import { patchManagers } from '../sequelize-managers.js';
import { kindOf } from './handles.js';
import { followedRequest, noteStarted } from './leftovers.js';
import { followListeners } from './listeners.js';

/** A pool that grows makes its connections, and their timers, in whichever request finds it empty. */
const OF_A_POOL = /pool|tarn/i;

function lineOf({ at, frames }: CallSite): string {
  return `${at} ${frames.find((frame) => frame.startsWith('through '))}`;
}

// These are few, and a leak is known by its line. So they have a stack even where stacks are off.
const startInterval: Interceptor = (original, self, args) => {
  const request = followedRequest('left.interval');
  const site = request && stackOfCall(request);
  const timer = Reflect.apply(original, self, args) as NodeJS.Timeout & { _destroyed?: boolean };
  if (request && site)
    noteStarted(request, {
      name: 'left.interval',
      site,
      // One that lets the process exit is taken to be meant for the background.
      isRunning: () => timer?._destroyed === false && timer.hasRef(),
      identify: () => (site.passesThrough(OF_A_POOL) ? undefined : { key: lineOf(site), args: [Number(args[1] ?? 1)] }),
    });
  return timer;
};

function onMade(made: object): void {
  const kind = kindOf(made);
  const request = kind && followedRequest(kind.name);
  if (!kind || !request) return;
  const site = stackOfCall(request);
  const written = (): number | undefined => kind.socket?.(made)?.bytesWritten;
  let writtenByRequest: number | undefined;
  noteStarted(request, {
    name: kind.name,
    site,
    // A connection that others have used since is kept somewhere.
    isRunning: () => kind.isRunning(made, request) && (writtenByRequest ?? written()) === written(),
    identify() {
      if (kind.socket && site.passesThrough(OF_A_POOL)) return undefined;
      writtenByRequest = written();
      // It may have a password in it.
      const target = createHash('sha256')
        .update(String(kind.target?.(made)))
        .digest('hex');
      return { key: `${lineOf(site)} ${target}`, args: [kind.label] };
    },
  });
}

/** Sequelize's constructor calls this. */
const initPools: Interceptor = (original, manager, args) => {
  onMade(manager as object);
  return Reflect.apply(original, manager, args);
};

/** Under Jest, each test file has a `global` of its own. */
export function followWhatIsStarted(global: typeof globalThis): void {
  shared('what is started', () => [
    followListeners(),
    onEmitterMade(onMade),
    patch(timers, 'setInterval', startInterval),
    syncBuiltinESMExports(),
  ]);
  patchManagers('sequelize pools', { initPools });
  installOnce(global, 'setInterval', () => [patch(global, 'setInterval', startInterval)]);
}
