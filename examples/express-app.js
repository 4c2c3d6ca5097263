import fs from 'node:fs';
import express from 'express';
import { rmlMiddleware } from 'rml-monitor/express';
import { recommended } from 'rml-monitor/specs';

const REPORT = new URL('report.csv', import.meta.url);

export function createApp(options) {
  const guard = rmlMiddleware(recommended, { stacks: true, ...options });
  const app = express().use(guard);

  app.get('/report', function sendReport(_req, res) {
    const fd = fs.openSync(REPORT, 'r');
    try {
      res.type('csv').send(fs.readFileSync(fd));
    } finally {
      fs.closeSync(fd);
    }
  });

  app.get('/leaky-report', function sendLeakyReport(req, res) {
    const fd = fs.openSync(REPORT, 'r');
    // The early return skips the close.
    if (req.query.format !== 'csv') return res.status(406).send('Only CSV is available\n');
    res.type('csv').send(fs.readFileSync(fd));
    fs.closeSync(fd);
  });

  return { app, guard };
}
