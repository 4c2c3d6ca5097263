// `rml-monitor/instrument`
export {
  type AcquiringMethods,
  emit,
  type InstrumentOptions,
  instrument,
  instrumentResource,
  type OtherRelease,
  type ResourceCall,
  type ResourceMethods,
  type ResourceOptions,
} from '#instrument';
export { detach, type ScopeOptions } from '#scope';
export { instrumentFs } from './fs/hooks.js';
export { instrumentPg } from './pg/hooks.js';
export { watch } from './watch.js';
