import { printable } from '#core';
import { counted } from '../words.js';
import type { Baseline } from './baseline.js';
import { describeFinding, type Finding } from './findings.js';

/** Prints what a run has found. */
export class Summary {
  private readonly shown = new Set<Finding>();
  private readonly noticedAt = new Map<Finding, number>();

  /** A finding is shown while the command runs, once it has waited `delay`. One of a test waits for the end. */
  constructor(private readonly delay: number) {}

  showEarly(findings: Finding[], baseline: Baseline): void {
    const waiting = findings.filter((finding) => !this.shown.has(finding) && finding.tests.length === 0);
    for (const finding of baseline.newAmong(waiting)) {
      if (!this.noticedAt.has(finding)) this.noticedAt.set(finding, performance.now());
      if (performance.now() - (this.noticedAt.get(finding) as number) < this.delay) continue;
      this.shown.add(finding);
      console.error('%s', finding.message);
    }
  }

  close(findings: Finding[], accepted: number, notes: string[]): void {
    for (const note of notes) console.error('%s', printable(`rml: ${note}`));
    for (const finding of findings) console.error('%s', describeFinding(finding, this.shown.has(finding)));
    const violations = findings.reduce((sum, { count }) => sum + count, 0);
    const totals = [
      ...(violations > 1 ? [`${counted(violations, 'violation')} in ${counted(findings.length, 'place')}`] : []),
      ...(accepted > 0 ? [`${counted(accepted, 'known finding')} accepted by the baseline`] : []),
    ];
    if (totals.length > 0) console.error(`rml: ${totals.join('; ')}`);
  }
}
