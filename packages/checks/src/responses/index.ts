import { shared } from '#scope';
import type { Check } from '../check.js';
import * as hooks from './hooks.js';

const { follower, instrumentResponses } = shared('responses', () => hooks);

export const responses: Check = {
  name: 'http',
  calls: { prefix: 'res.', remedy: "Add the line '// @instrument http' to it." },
  specs: { httpResponse: { file: 'http-response.rml' } },
  install: instrumentResponses,
  follower,
};
