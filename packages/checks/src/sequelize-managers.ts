import { type Interceptor, onModuleLoaded, patchOnce } from '#instrument';

const MANAGER_FILE = /\/sequelize\/lib\/dialects\/abstract\/connection-manager\.js$/;

/** Nothing of Sequelize's is an emitter, so its connection manager is found by its file. */
export function patchManagers(purpose: string, methods: Record<string, Interceptor>): void {
  onModuleLoaded(MANAGER_FILE, purpose, (manager) => {
    for (const [method, intercept] of Object.entries(methods))
      patchOnce(Object(Object(manager).prototype), method, 'sequelize', intercept);
  });
}
