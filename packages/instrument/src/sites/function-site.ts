import { findSourceMap } from 'node:module';
import type { Locator } from './call-site.js';
import { type Frame, fileOf, isLibrary, showFrame } from './frames.js';

interface Location {
  scriptId: string;
  lineNumber: number;
  columnNumber: number;
}

const PROBE = Symbol.for('rml-monitor.probe');
const locations = new WeakMap<object, Frame | undefined>();
const scriptUrls = new Map<string, string>();

/** Only the inspector knows where a function is. Within the process it answers at once, and opens no port. */
function ask(subject: object): { url: string; location: Location } | undefined {
  const { Session } = process.getBuiltinModule('node:inspector');
  const session = new Session();
  // biome-ignore lint/suspicious/noExplicitAny: each method has a result of its own
  const post = (method: string, params: object = {}): any => {
    let answer: unknown;
    session.post(method, params, (_error, result) => {
      answer = result;
    });
    return answer;
  };
  session.connect();
  // A class of Node's is the same in every realm, whereas `globalThis` is not.
  Reflect.set(Session, PROBE, subject);
  try {
    const expression = `process.getBuiltinModule('node:inspector').Session[Symbol.for('${PROBE.description}')]`;
    const { objectId } = post('Runtime.evaluate', { expression }).result;
    const internal = (id: string, name: string) =>
      post('Runtime.getProperties', { objectId: id }).internalProperties?.find(
        (one: { name: string }) => one.name === name,
      )?.value;
    const target = internal(objectId, '[[TargetFunction]]')?.objectId ?? objectId;
    const location: Location | undefined = internal(target, '[[FunctionLocation]]')?.value;
    if (location && !scriptUrls.has(location.scriptId)) {
      session.on('Debugger.scriptParsed', ({ params }) => scriptUrls.set(params.scriptId, params.url));
      post('Debugger.enable');
    }
    const url = location && scriptUrls.get(location.scriptId);
    return url ? { url, location } : undefined;
  } finally {
    Reflect.deleteProperty(Session, PROBE);
    session.disconnect();
  }
}

function locate(subject: { name: string }): Frame | undefined {
  try {
    const { url, location } = ask(subject) ?? {};
    if (!url || !location) return undefined;
    const mapped = findSourceMap(url)?.findEntry(location.lineNumber, location.columnNumber);
    const { originalSource = url, originalLine = location.lineNumber } = Object(mapped);
    return { name: subject.name.replace(/^bound /, ''), file: fileOf(originalSource), line: originalLine + 1 };
  } catch {
    // Node may be built without an inspector, or not be permitted one.
    return undefined;
  }
}

/** Where a handler is written. Finding that takes some milliseconds, once for each, and is left until it is read. */
export class HandlerSite implements Locator {
  constructor(private readonly handler: { name: string }) {}

  get at(): string | undefined {
    const { frame } = this;
    return frame && showFrame(frame);
  }

  get frames(): readonly string[] {
    return ['(the last handler that the request entered)'];
  }

  get isUsers(): boolean {
    return this.frame !== undefined && !isLibrary(this.frame);
  }

  private get frame(): Frame | undefined {
    if (!locations.has(this.handler)) locations.set(this.handler, locate(this.handler));
    return locations.get(this.handler);
  }
}
