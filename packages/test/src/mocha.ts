// `rml-monitor/mocha`, for `--require`: a violation fails the test that it is in.
import { followMocha } from './runners/mocha.js';
import { judgingEachTest } from './whole-suite.js';

followMocha(judgingEachTest(), true);
