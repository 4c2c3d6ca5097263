import { createHash } from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers';
import {
  type CallSite,
  type Interceptor,
  installOnce,
  onEmitterMade,
  onModuleLoaded,
  patch,
  registerNames,
  stackOfCall,
} from '#instrument';
import { shared } from '#scope';
import { kindOf } from './handles.js';
import { followedRequest, noteStarted } from './leftovers.js';
import { followListeners } from './listeners.js';

/** A pool that grows makes its connections, and their timers, in whichever request finds it empty. */
const OF_A_POOL = /pool|tarn/i;
const SEQUELIZE_MANAGER = /\/sequelize\/lib\/dialects\/abstract\/connection-manager\.js$/;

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

/** Nothing of Sequelize's is an emitter, but its constructor calls this. */
function followSequelize(manager: object): void {
  const { prototype } = Object(manager);
  if (typeof prototype?.initPools !== 'function') return;
  installOnce(prototype, 'sequelize initPools', () => [
    patch(prototype, 'initPools', (original, self, args) => {
      onMade(self as object);
      return Reflect.apply(original, self, args);
    }),
  ]);
}

/** Under Jest, each test file has a `global` of its own. */
export function followWhatIsStarted(global: typeof globalThis): void {
  shared('what is started', () => [
    registerNames(['left.interval', 'left.listener', 'left.client', 'left.child']),
    followListeners(),
    onEmitterMade(onMade),
    patch(timers, 'setInterval', startInterval),
    syncBuiltinESMExports(),
  ]);
  onModuleLoaded(SEQUELIZE_MANAGER, 'sequelize pools', followSequelize);
  installOnce(global, 'setInterval', () => [patch(global, 'setInterval', startInterval)]);
}
