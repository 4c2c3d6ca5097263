import path from 'node:path';
import { fileURLToPath } from 'node:url';

const FRAMES_SEARCHED = 40;
// The folder that holds this product's packages, built or not.
const OWN_FOLDER = fileURLToPath(new URL('../../../', import.meta.url));
const FRAME = /^\s*at (?:async )?(?:(.*?) \((.*):(\d+):\d+\)|(.*):(\d+):\d+)$/;

function stackText(): string {
  const holder: { stack?: unknown } = {};
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, 'stackTraceLimit', FRAMES_SEARCHED);
  Error.captureStackTrace(holder, callSite);
  Reflect.set(Error, 'stackTraceLimit', limit);
  // The text, rather than V8's call sites, because source maps have been applied to it.
  return String(holder.stack);
}

function shownPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return relative.startsWith('..') ? file : relative;
}

/** The nearest line of the user's own code, as `sendReport (routes/report.js:14)`; failing that, of a library. */
export function callSite(): string | undefined {
  let library: string | undefined;
  try {
    for (const text of stackText().split('\n')) {
      const [, name, namedFile, namedLine, bareFile, bareLine] = FRAME.exec(text) ?? [];
      const location = namedFile ?? bareFile;
      if (location === undefined || location.startsWith('node:') || location.startsWith('eval at ')) continue;
      const file = location.startsWith('file:') ? fileURLToPath(location) : location;
      if (file.startsWith(OWN_FOLDER)) continue;
      const place = `${shownPath(file)}:${namedLine ?? bareLine}`;
      const site = name && !name.endsWith('<anonymous>') ? `${name} (${place})` : place;
      if (!file.includes('node_modules')) return site;
      library ??= site;
    }
  } catch {
    // The working directory may be gone, or a stack formatter broken. The event is still good without a site.
  }
  return library;
}
