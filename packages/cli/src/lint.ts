import { describeTrace, type Finding, type LintReport } from '#analysis';
import { type CompiledSpec, formatDiagnostic, printable } from '#core';
import { lint } from './analysis.js';
import { messageFor } from './input-error.js';
import { openSpec } from './open-spec.js';
import { counted, jsonLines } from './words.js';

function formatFinding(finding: Finding, { program }: CompiledSpec): string {
  const { severity, rule, witness } = finding;
  const lines = [formatDiagnostic(program.source, { ...finding, message: `${finding.message} [${rule}]` }, severity)];
  if (witness)
    lines.push(`  witness: ${describeTrace(witness, program)}`, ...jsonLines(witness).map((line) => `    ${line}`));
  return `${lines.join('\n')}\n`;
}

function summaryOf({ findings, length, exhaustive }: LintReport, { filename }: CompiledSpec): string {
  const [problems, notes] = ['error', 'note'].map(
    (severity) => findings.filter((finding) => finding.severity === severity).length,
  );
  const bound = `searched every trace of up to ${counted(length, 'sample event')}${exhaustive ? '; longer ones lead nowhere new' : ''}`;
  return printable(
    `${filename}: ${problems > 0 ? counted(problems, 'problem') : 'no problem'}${notes > 0 ? `, ${counted(notes, 'note')}` : ''} (${bound})`,
  );
}

export function lintCommand(names: string[], { json }: { json?: boolean }): number {
  let exitCode = 0;
  const reports: object[] = [];
  for (const name of names) {
    try {
      const spec = openSpec(name);
      const report = lint(spec);
      if (report.findings.some(({ severity }) => severity === 'error')) exitCode ||= 1;
      if (json) reports.push({ spec: spec.filename, ...report });
      else
        console.log(
          [...report.findings.map((finding) => formatFinding(finding, spec)), summaryOf(report, spec)].join('\n'),
        );
    } catch (error) {
      // One file that does not compile is no reason to leave out the others.
      if (messageFor(error) === undefined) throw error;
      console.error(messageFor(error));
      exitCode = 2;
    }
  }
  if (json) console.log(printable(JSON.stringify(reports)));
  return exitCode;
}
