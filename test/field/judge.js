// Says what is wrong with the result of a run.
import { KNOWN_BUGS } from './known-bugs.js';
import { KNOWN_LIMITS } from './known-limits.js';

/** One of each message, whatever its numbers, with a count. */
function folded(messages) {
  const groups = new Map();
  for (const message of messages) {
    const key = message.replace(/\d+|'.*'/g, '');
    groups.set(key, { message, count: (groups.get(key)?.count ?? 0) + 1 });
  }
  return [...groups.values()].map(({ message, count }) => `${count} × ${message}`);
}

export function judge({ name, planted = [] }, { findings, warnings, surprises, events }) {
  const bugs = [...planted, ...(KNOWN_BUGS[name] ?? [])];
  const others = findings.filter((finding) => !bugs.some((pattern) => pattern.test(finding)));
  const reports = [...others, ...warnings];
  const limits = (KNOWN_LIMITS[name] ?? []).map((pattern) => reports.findIndex((report) => pattern.test(report)));
  const unexpected = reports.filter((_, i) => !limits.includes(i));
  const missed = planted.filter((pattern) => !findings.some((finding) => pattern.test(finding)));
  return {
    counts: {
      findings: findings.length,
      real: findings.length - others.length,
      warnings: warnings.length,
      'known limits': reports.length - unexpected.length,
    },
    problems: [
      ...folded([...unexpected, ...surprises]),
      ...missed.map((pattern) => `The planted mistake ${pattern} was not found.`),
      ...(events > 0 ? [] : ['The checks saw no event.']),
    ],
  };
}
