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
export { CallSite, type Locator, stackRealm } from './sites/call-site.js';
export { framesOf, isLibrary, showFrame, shownFrom, sourceLine } from './sites/frames.js';
export { HandlerSite } from './sites/function-site.js';
export {
  announceImplied,
  type Call,
  expectCall,
  hidingAt,
  isHeard,
  scopesHearing,
  siteOfCall,
  stackOfCall,
} from './wrap/call.js';
export { capture, captureFields, identityOf, peek } from './wrap/capture.js';
export { interceptEmit, onClassMet, onEmitterMade } from './wrap/emitters.js';
export { loadedClasses, loadedModules, onModuleLoaded } from './wrap/loaded-modules.js';
export { isWrapped, registerNames } from './wrap/names.js';
export { type Observation, observe } from './wrap/observe.js';
export {
  counted,
  disguise,
  entered,
  type Interceptor,
  installOnce,
  type Method,
  obstacleTo,
  ownerOf,
  patch,
  patchOnce,
  type Undo,
  undoAll,
} from './wrap/patch.js';
export { interceptRequests } from './wrap/servers.js';
export { tripwire } from './wrap/tripwire.js';
