import querystring from 'node:querystring';

/** The path that a router would match. A client may send an absolute URL or a fragment, and still reach the handler. */
export function pathOf(target: string): string {
  return target.replace(/^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i, '').split(/[?#]/, 1)[0] || '/';
}

export function queryOf(target: string): object {
  return { ...querystring.parse(/^[^?#]*\?([^#]*)/.exec(target)?.[1] ?? '') };
}
