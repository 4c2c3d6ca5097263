// `rml-monitor/vitest`, for `setupFiles`: a violation fails the test that it is in.
import { followVitest } from './runners/vitest.js';
import { judgingEachTest } from './whole-suite.js';

if (!('__vitest_worker__' in globalThis)) throw new Error("rml-monitor/vitest belongs in Vitest's `setupFiles`");
followVitest(judgingEachTest(), 'judging');
