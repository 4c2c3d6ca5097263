import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describeTrace, examplesOf } from '#analysis';
import { printable } from '#core';
import { explained } from './input-error.js';
import { openSpec, printWarnings } from './open-spec.js';
import { counted, jsonLines } from './words.js';

const REASONS = {
  unexpected: 'the last event is unexpected',
  incomplete: 'it ends too early',
  late: 'a deadline has passed',
};

function writeTraces(folder: string, kind: string, traces: object[][]): void {
  try {
    mkdirSync(folder, { recursive: true });
    for (const [i, events] of traces.entries()) {
      writeFileSync(
        path.join(folder, `${kind}-${i + 1}.jsonl`),
        jsonLines(events)
          .map((line) => `${line}\n`)
          .join(''),
      );
    }
  } catch (error) {
    throw explained(error, `write to ${folder}`);
  }
}

export function examplesCommand(name: string, { count, out }: { count: number; out?: string }): number {
  const spec = openSpec(name);
  printWarnings(spec);
  const { accepted, rejected } = examplesOf(spec, count);
  const section = (title: string, lines: string[]): void =>
    console.log([title, ...(lines.length > 0 ? lines : ['(none found)'])].join('\n  '));
  section(
    'Accepted',
    accepted.map((events) => describeTrace(events, spec.program)),
  );
  section(
    'Rejected',
    rejected.map(({ events, kind }) => `${describeTrace(events, spec.program)}   // ${REASONS[kind]}`),
  );
  if (out === undefined) return 0;
  writeTraces(out, 'accepted', accepted);
  writeTraces(
    out,
    'rejected',
    rejected.map(({ events }) => events),
  );
  console.log(printable(`Wrote ${counted(accepted.length + rejected.length, 'trace')} to ${out}`));
  return 0;
}
