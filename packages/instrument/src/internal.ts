// What the other packages import as `#instrument`.
export { emit, emitTo } from './emit.js';
export { type InstrumentOptions, instrument } from './instrument.js';
export { instrumentResource } from './resource/instrument-resource.js';
export type {
  AcquiringMethods,
  OtherRelease,
  ResourceCall,
  ResourceMethods,
  ResourceOptions,
} from './resource/options.js';
export { Resources } from './resource/resources.js';
export { announceImplied, type Call, expectCall, hidingAt } from './wrap/call.js';
export { callSite } from './wrap/call-site.js';
export { capture, captureFields, identityOf, isObject, peek } from './wrap/capture.js';
export { interceptEmit, onEmitterMade } from './wrap/emitters.js';
export { loadedModules } from './wrap/loaded-modules.js';
export { isWrapped, registerNames } from './wrap/names.js';
export { type Observation, observe } from './wrap/observe.js';
export {
  counted,
  disguise,
  type Interceptor,
  installOnce,
  type Method,
  obstacleTo,
  patch,
  type Undo,
  undoAll,
} from './wrap/patch.js';
export { tripwire } from './wrap/tripwire.js';
