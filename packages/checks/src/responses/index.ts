import type { Check } from '../check.js';
import { follower, instrumentResponses } from './hooks.js';

export const responses: Check = {
  name: 'http',
  prefix: 'res.',
  remedy: "Add the line '// @instrument http' to it.",
  specs: { httpResponse: new URL('http-response.rml', import.meta.url) },
  install: instrumentResponses,
  follower,
};
