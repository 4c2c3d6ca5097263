import { loadedClasses } from '#instrument';
import { shared } from '#scope';
import type { Check } from '../check.js';
import * as hooks from './hooks.js';

/** The packages mysql2 and mysql. */
export const mysql: Check = {
  name: 'mysql',
  partOf: 'db',
  install: () => shared('mysql', () => hooks).wrapEveryCopy(loadedClasses(hooks.CLASS_FILES)),
};
