// The middleware with its defaults. What it has reported goes to report.json when the process is told to end.
import fs from 'node:fs';
import { rmlMiddleware } from 'rml-monitor/express';
import { recommended } from 'rml-monitor/specs';

const findings = [];
const warnings = [];
const warn = (_details, message) => warnings.push(message);

export const guard = rmlMiddleware(recommended, {
  onViolation: (violation) => findings.push(violation.message),
  logger: { warn, error: warn },
});

process.on('SIGTERM', () => {
  const stats = guard.stats();
  for (const name of ['active', 'inconclusive', 'limitsReached', 'faults'])
    if (stats[name] > 0) warnings.push(`stats().${name} is ${stats[name]}`);
  fs.writeFileSync('report.json', JSON.stringify({ findings, warnings, events: stats.events }));
  process.exit();
});
