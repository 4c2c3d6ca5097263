// json-server: a REST API on a file, and static files.
import { noise } from './traffic.js';

const name = 'json-server@0.17.4';
const rows = (make) => Array.from({ length: 20 }, (_, i) => ({ id: i + 1, ...make(i + 1) }));

export const jsonServer = {
  name,
  packages: [name],
  share: 3,
  modes: ['middleware', 'rml run'],
  app: 'json-server.js',
  command: (bin, port) => [bin('json-server'), '--host', '127.0.0.1', '--port', String(port), 'db.json'],
  readyAt: '/posts/1',
  files: () => ({
    'db.json': JSON.stringify({
      posts: rows((id) => ({ title: `post ${id}` })),
      comments: rows((postId) => ({ postId })),
      notes: [],
    }),
    'public/index.html': '<h1>Posts</h1>',
    'public/large.txt': noise(400_000),
  }),
  mix: () => [
    [6, 200, { path: '/' }],
    [3, 200, { path: '/large.txt' }],
    [2, 206, { path: '/large.txt', headers: { range: 'bytes=100-5000' } }],
    [1, 200, { method: 'HEAD', path: '/large.txt' }],
    [8, 200, (n) => ({ path: `/posts/${(n % 20) + 1}?_embed=comments` })],
    [4, 200, { path: '/posts?q=post&_sort=title&_page=2' }],
    [2, 200, { path: '/posts/3/comments' }],
    [1, 200, { path: '/posts?_delay=10' }],
    [1, 201, (n) => ({ method: 'POST', path: '/notes', json: { n } })],
    [3, 200, (n) => ({ method: 'PATCH', path: `/posts/${(n % 20) + 1}`, json: { views: n } })],
    [1, [200, 404], (n) => ({ method: 'DELETE', path: `/notes/${n % 200}` })],
    [1, 204, { method: 'OPTIONS', path: '/posts' }],
    [2, 404, { path: '/nothing/here' }],
    [1, [400, 500], { method: 'POST', path: '/posts', headers: { 'content-type': 'application/json' }, body: '{"cut' }],
  ],
};
