import type { Check } from './check.js';
import { files } from './fs/index.js';
import { pg } from './pg/index.js';
import { responses } from './responses/index.js';

export const CHECKS: readonly Check[] = [files, responses, pg];
