// Puts each violation on the OpenTelemetry trace of its request.
import diagnostics from 'node:diagnostics_channel';
import { SpanStatusCode, trace } from '@opentelemetry/api';

diagnostics.subscribe('rml-monitor:violation', ({ violation }) => {
  const request = trace.getActiveSpan();
  // A leak is found after the response, when the request's span has ended. It then gets a child span.
  const span = request?.isRecording() ? request : trace.getTracer('rml-monitor').startSpan('rml violation');
  span.addEvent('rml.violation', {
    'rml.spec': violation.spec,
    'rml.kind': violation.kind,
    'rml.message': violation.message,
  });
  span.setStatus({ code: SpanStatusCode.ERROR });
  if (span !== request) span.end();
});
