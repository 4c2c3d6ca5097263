// What the other packages import as `#instrument`. Only index.ts is public.
export { activate, apisNeededBy, switchOn } from './activate.js';
export { adoptResponse, excuseResponse, responseClosed, targetOf } from './apis/http-response.js';
export { emitTo } from './emit.js';
export { currentScopes, detach, runIn, setProcessScope } from './scope/context.js';
export { after, cancel, keepingAlive, nextTurn, type Work } from './scope/ending.js';
export { MonitorGroup, type Rejection } from './scope/monitor-group.js';
export { MonitoredScope } from './scope/monitored-scope.js';
export { Rules, SCOPE_OPTIONS, type ScopeOptions, warnOnce } from './scope/rules.js';
export { Scope } from './scope/scope.js';
export { prepareWatch, resultOf, runWatched } from './watch.js';
export { captureFields } from './wrap/capture.js';
