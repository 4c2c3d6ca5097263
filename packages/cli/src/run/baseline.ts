import fs from 'node:fs';
import { EncodingError, isRecord, TextReader } from '#core';
import { sourceLine } from '#instrument';
import { explained, InputError } from '../input-error.js';
import type { Finding } from './findings.js';

const VERSION = 1;

/** A known finding. It is told by the text of its line, so it stays known when that line moves. */
interface Entry {
  spec: string;
  cause: string;
  file: string;
  code: string;
  /** How many lines of the file have this text and this finding. */
  lines: number;
}

function entryOf({ spec, cause, at = '' }: Finding): Entry {
  const [, named, bare = named ?? '', line] = /^(?:.*? \((.*)(?=:\d+\)$)|(.*)):(\d+)\)?$/.exec(at) ?? [];
  const code = bare ? sourceLine(bare, Number(line)).replace(/\s+/g, ' ').trim() : '';
  // Where a library is installed, and in which version, is not the same on every machine.
  const file = bare.replaceAll('\\', '/').replace(/^.*\/node_modules\//, 'node_modules/');
  return { spec, cause, file, code, lines: 1 };
}

function keyOf({ spec, cause, file, code }: Entry): string {
  return JSON.stringify([file, code, spec, cause]);
}

function entriesOf(findings: Finding[]): Map<string, Entry> {
  const [entries, places] = [new Map<string, Entry>(), new Set<string>()];
  for (const finding of findings) {
    const entry = entryOf(finding);
    const key = keyOf(entry);
    if (places.size < places.add(key + /\d*\)?$/.exec(finding.at ?? '')).size)
      entries.set(key, { ...entry, lines: (entries.get(key)?.lines ?? 0) + 1 });
  }
  return entries;
}

function isEntry(entry: unknown): entry is Entry {
  return (
    isRecord(entry) &&
    ['spec', 'cause', 'file', 'code'].every((key) => typeof entry[key] === 'string') &&
    Number.isInteger(entry.lines)
  );
}

function parse(file: string): unknown {
  try {
    return JSON.parse(new TextReader().read(fs.readFileSync(file), true));
  } catch (error) {
    if (Object(error).code === 'ENOENT')
      throw new InputError(`there is no baseline ${file}. Make one with --update-baseline`);
    if (error instanceof SyntaxError || error instanceof EncodingError)
      throw new InputError(`the baseline ${file} cannot be read: ${error.message}`);
    throw explained(error, `read ${file}`);
  }
}

/** Findings that a team has accepted for now. */
export class Baseline {
  private constructor(private readonly entries: Map<string, Entry>) {}

  static readonly NONE = new Baseline(new Map());

  static read(file: string): Baseline {
    const { version, findings } = Object(parse(file));
    if (version !== VERSION || !Array.isArray(findings) || !findings.every(isEntry))
      throw new InputError(`${file} is not a baseline of version ${VERSION}, as --update-baseline writes`);
    return new Baseline(new Map(findings.map((entry) => [keyOf(entry), entry])));
  }

  static write(file: string, findings: Finding[]): Baseline {
    const entries = entriesOf(findings);
    const sorted = [...entries.keys()].sort().map((key) => entries.get(key));
    try {
      fs.writeFileSync(file, `${JSON.stringify({ version: VERSION, findings: sorted }, null, 2)}\n`);
    } catch (error) {
      throw explained(error, `write ${file}`);
    }
    return new Baseline(entries);
  }

  /** Where more lines of one text have a finding than before, there is no telling which is new, so all are. */
  newAmong(findings: Finding[]): Finding[] {
    const found = entriesOf(findings);
    const linesIn = (entries: Map<string, Entry>, key: string): number => entries.get(key)?.lines ?? 0;
    return findings.filter(
      (finding) => linesIn(found, keyOf(entryOf(finding))) > linesIn(this.entries, keyOf(entryOf(finding))),
    );
  }

  /** How many of its entries the run has not met. */
  missingFrom(findings: Finding[]): number {
    const found = entriesOf(findings);
    return [...this.entries.keys()].filter((key) => !found.has(key)).length;
  }
}
