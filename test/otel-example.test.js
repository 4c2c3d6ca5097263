import fs from 'node:fs';
import { SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import test from 'ava';
import express from 'express';
import { rmlMiddleware } from 'rml-monitor/express';
import { emit } from 'rml-monitor/instrument';
import { fileDescriptors } from 'rml-monitor/specs';
import { listen, recorder } from './helpers/servers.js';
import '../examples/otel-span.js';

test("a violation lands on the request's span, or on a child if that has ended", async (t) => {
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  const traced = (req, res, next) =>
    trace.getTracer('test').startActiveSpan(req.path, (span) => {
      res.on('finish', () => span.end());
      next();
    });
  const guard = rmlMiddleware([fileDescriptors, "bad matches {event: 'bad'}; Main = empty;"], recorder().options);
  const app = express().use(traced, guard);
  app.get('/now', (_req, res) => res.end(emit({ event: 'bad' })));
  app.get('/later', (_req, res) => res.end(String(fs.openSync(import.meta.filename))));
  const { request } = await listen(t, app);
  await request('/now');
  await request('/later');
  await guard.settled();

  const [now, later, child] = exporter.getFinishedSpans();
  t.like(now, {
    name: '/now',
    status: { code: SpanStatusCode.ERROR },
    events: [{ attributes: { 'rml.kind': 'unexpected' } }],
  });
  t.like(child, {
    parentSpanContext: { spanId: later.spanContext().spanId },
    events: [{ attributes: { 'rml.spec': 'file-descriptors.rml' } }],
  });
});
