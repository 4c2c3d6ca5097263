import { writeFileSync } from 'node:fs';
import { describeEvent, LimitError, printable, retold, SpecError, shorten } from '#core';
import { explained, InputError } from '../input-error.js';
import { openSpec, printWarnings } from '../open-spec.js';
import { checkNotOverwriting } from '../output-file.js';
import { EventSplitter } from '../trace/event-splitter.js';
import { readAlikeBy } from '../trace/fields.js';
import { readTrace, traceName } from '../trace/read-trace.js';
import { TimeError } from '../trace/times.js';
import { counted, describeNext } from '../words.js';
import { checkMemory } from './memory.js';
import { Progress } from './progress.js';
import { Timeline } from './timeline.js';
import { renderPage } from './timeline-page.js';
import { type CheckerOptions, type CheckListener, type Finding, TraceChecker } from './trace-checker.js';

export interface CheckOptions extends CheckerOptions {
  json?: boolean;
  verbose?: boolean;
  html?: string;
}

function toJson({ violation, key, line }: Finding): object {
  return { ...violation, ...(key !== undefined && { key: JSON.parse(key) }), ...(line !== undefined && { line }) };
}

function printNotes(checker: TraceChecker): void {
  const { events, keyless, unknown, key } = checker;
  const unmatched = checker.coverage.neverMatched();
  if (keyless > 0) console.error(printable(`note: skipped ${counted(keyless, 'event')} without '${key}'`));
  if (events > 0 && unknown === events)
    console.error('note: no event fits a shape in the specification, so nothing was checked');
  if (unmatched.length > 0) console.error(printable(`note: never matched: ${shorten(unmatched.join(', '), 300)}`));
}

export async function check(specName: string, tracePath: string, options: CheckOptions): Promise<number> {
  if (tracePath.endsWith('.rml') && !specName.endsWith('.rml'))
    throw new InputError('the specification comes first: rml check SPEC TRACE');
  const spec = openSpec(specName);
  if (options.html) checkNotOverwriting(options.html, [specName, tracePath]);
  printWarnings(spec);
  const name = traceName(tracePath);
  const progress = new Progress();
  const timeline = options.html ? new Timeline() : undefined;
  const forJson: object[] = [];
  // Standard output holds nothing but the JSON, if that is asked for.
  const print = (text: string): void => {
    progress.clear();
    (options.json ? console.error : console.log)(text);
  };

  const listener: CheckListener = {
    tracesObligations: timeline !== undefined,
    onFinding(finding) {
      const { violation, key, line } = finding;
      const subject = `${name}${line === undefined ? '' : `:${line}`}${key === undefined ? '' : ` [${checker.key} ${shorten(key, 60)}]`}`;
      const told = retold(violation, subject);
      timeline?.addViolation(told, checker.monitors.get(key));
      if (options.json) forJson.push(toJson(finding));
      else print(told.message);
    },
  };
  if (timeline || options.verbose) {
    listener.onStep = (step, monitor, touched) => {
      const { event, position, verdict } = step;
      timeline?.addStep(step, touched);
      if (!options.verbose) return;
      const next = verdict === 'false' ? '' : `\n    expected ${describeNext(monitor)}`;
      print(`${position}. ${describeEvent(spec.censor.event(event))} -> ${verdict}${next}`);
    };
  }
  const checker: TraceChecker = new TraceChecker(spec, options, listener);

  let line = 0;
  try {
    const take = (event: object, at: number): boolean => {
      line = at;
      return checker.take(event, at);
    };
    await readTrace(tracePath, new EventSplitter(take, readAlikeBy([spec], options.key)), (share) => {
      progress.update(share, checker.events);
      checkMemory();
    });
  } catch (error) {
    if (error instanceof SpecError) error.message += `\n  reached at ${printable(name)}:${line}`;
    throw error instanceof LimitError || error instanceof TimeError
      ? new InputError(`${name}:${line}: ${error.message}`)
      : error;
  } finally {
    progress.clear();
  }
  if (checker.events > 0 && checker.keyless > 0 && checker.monitors.size === 0)
    throw new InputError(`${name}: no event has the field '${checker.key}'`);
  checker.finish();

  const { verdict, events, violations } = checker;
  if (options.html && timeline) {
    try {
      writeFileSync(options.html, renderPage(timeline, { spec, trace: name, events, violations }));
    } catch (error) {
      throw explained(error, `write ${options.html}`);
    }
  }
  if (options.json) {
    const all = options.keepGoing || options.key !== undefined ? forJson : undefined;
    console.log(printable(JSON.stringify({ verdict, events, violation: forJson[0], violations: all })));
  } else {
    if (violations === 0) console.log(printable(`${name} is accepted: ${counted(events, 'event')}`));
    else if (violations > 1) console.log(`${counted(violations, 'violation')} in ${counted(events, 'event')}`);
    // A check that stopped early has not seen enough to say what never matched.
    if (verdict !== 'false') printNotes(checker);
  }
  return violations > 0 ? 1 : 0;
}
