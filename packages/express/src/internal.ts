// What the command line imports as `#express`. Only index.ts is public.
export { hookLoadedRouters } from './hook-router.js';
