import { loadedClasses } from '#instrument';
import { shared } from '#scope';
import type { Check } from '../check.js';
import * as hooks from './hooks.js';

export const knex: Check = {
  name: 'knex',
  partOf: 'db',
  install: () => shared('knex', () => hooks).wrapEveryCopy(loadedClasses(hooks.CLASS_FILES)),
};
