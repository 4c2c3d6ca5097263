// Node-RED: its editor's API, and flows that answer HTTP. Telemetry, the palette and diagnostics are off.
import { noise } from './traffic.js';

const name = 'node-red@4.1.8';

/** An HTTP-in node, the given nodes in a row, and an HTTP response node. */
function flow(method, url, ...nodes) {
  const row = [{ type: 'http in', method, url }, ...nodes, { type: 'http response' }];
  const wires = (i) => (i + 1 < row.length ? [[`${url}-${i + 1}`]] : []);
  return row.map((node, i) => ({ id: `${url}-${i}`, z: 'tab', x: 100 * i, y: 100, wires: wires(i), ...node }));
}

const call = (url) => ({ type: 'http request', method: 'GET', ret: 'txt', url });
const file = (type, filename, more) => ({ type, filename, filenameType: 'str', ...more });

const flows = (origin) => [
  { id: 'tab', type: 'tab', label: 'Field' },
  ...flow('get', '/hello', { type: 'template', field: 'payload', template: 'Hello {{payload.name}}' }),
  ...flow('post', '/echo', { type: 'function', outputs: 1, func: 'msg.payload = { got: msg.payload }; return msg;' }),
  ...flow('get', '/slow', { type: 'delay', pauseType: 'delay', timeout: '15', timeoutUnits: 'milliseconds' }),
  ...flow('get', '/call', call(`${origin}/hello`)),
  ...flow('get', '/call-missing', call(`${origin}/missing`)),
  ...flow('get', '/read', file('file in', 'public/large.txt', { format: '' })),
  ...flow('post', '/write', file('file', 'last.txt', { overwriteFile: 'true' })),
  ...flow('post', '/append', file('file', 'log.txt', { overwriteFile: 'false', appendNewline: true })),
  ...flow('get', '/fail', file('file in', 'missing.txt', { format: 'utf8' })),
  { id: 'catch', z: 'tab', x: 100, y: 200, type: 'catch', wires: [['failed']] },
  { id: 'failed', z: 'tab', x: 200, y: 200, type: 'http response', statusCode: '500', wires: [] },
];

const settings = (port) => ({
  uiHost: '127.0.0.1',
  uiPort: port,
  userDir: '.',
  flowFile: 'flows.json',
  credentialSecret: false,
  httpAdminRoot: '/admin',
  httpNodeRoot: '/',
  telemetry: { enabled: false, updateNotification: false },
  diagnostics: { enabled: false, ui: false },
  externalModules: { autoInstall: false, palette: { allowInstall: false }, modules: { allowInstall: false } },
  functionExternalModules: false,
  editorTheme: { palette: { catalogues: [] }, projects: { enabled: false } },
  logging: { console: { level: 'warn' } },
});

export const nodeRed = {
  name,
  packages: [name],
  share: 2,
  modes: ['middleware', 'rml run'],
  app: 'node-red.js',
  command: (bin) => [bin('node-red'), '--no-telemetry', '--settings', './settings.cjs'],
  readyAt: '/hello',
  files: (port) => ({
    'settings.cjs': `module.exports = { ...${JSON.stringify(settings(port))}, userDir: __dirname, httpStatic: __dirname + '/public' };`,
    'flows.json': JSON.stringify(flows(`http://127.0.0.1:${port}`)),
    'public/large.txt': noise(400_000),
  }),
  mix: () => [
    [8, 200, (n) => ({ path: `/hello?name=${n}` })],
    [4, 200, (n) => ({ method: 'POST', path: '/echo', json: { n } })],
    [2, 200, { path: '/slow' }],
    [3, 200, { path: '/call' }],
    [1, 404, { path: '/call-missing' }],
    [2, 200, { path: '/read' }],
    [2, 200, (n) => ({ method: 'POST', path: '/write', json: { n } })],
    [2, 200, (n) => ({ method: 'POST', path: '/append', json: { n } })],
    [1, 500, { path: '/fail' }],
    [2, 200, { path: '/large.txt' }],
    [1, 200, { path: '/admin/' }],
    [1, 200, { path: '/admin/red/style.min.css' }],
    [1, 200, { path: '/admin/icons/node-red/file.svg' }],
    [2, 200, { path: '/admin/flows' }],
    [1, 200, { path: '/admin/settings' }],
    [2, 404, { path: '/nothing' }],
    [1, 500, { method: 'POST', path: '/echo', headers: { 'content-type': 'application/json' }, body: '{"cut' }],
  ],
};
