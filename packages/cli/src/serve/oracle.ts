import { type CompiledSpec, EncodingError, type EngineMonitor, TextReader, type Verdict } from '#core';
import { LONGEST_DELAY_MS, steadyTime } from '#scope';
import { messageFor } from '../input-error.js';
import { type ReadAlike, readAlikeBy } from '../trace/fields.js';
import { EventSyntaxError, parseMessage } from '../trace/parse-event.js';
import { EventTimes, TimeError, type TimeOptions } from '../trace/times.js';
import { type ReplyOptions, refusal, replyTo } from './replies.js';

export interface Reply {
  status: number;
  body: string;
}

/** One monitor for all clients. It goes on after a violation, except where `false` is to be final. */
export class Oracle {
  private readonly monitor: EngineMonitor;
  private readonly times: EventTimes;
  private readonly readAlike: ReadAlike;
  /** The first event decides whether the time is the events' or the server's, unless `--time` has. */
  private readsTimes: boolean | undefined;
  private alarm: NodeJS.Timeout | undefined;
  /** A deadline has been missed since the last reply. */
  private isLate = false;

  constructor(
    private readonly spec: CompiledSpec,
    private readonly options: ReplyOptions & TimeOptions,
  ) {
    this.monitor = spec.monitor({ recover: !options.booleanVerdicts });
    this.times = new EventTimes(options);
    this.readAlike = readAlikeBy([spec]);
    if (options.time !== undefined) this.readsTimes = true;
  }

  answer(message: Buffer): Reply {
    try {
      const text = new TextReader().read(message, true);
      const verdict = this.verdictOn(parseMessage(text, this.readAlike));
      return { status: 200, body: replyTo(this.options, text, verdict, this.monitor) };
    } catch (error) {
      const isInput = [EventSyntaxError, EncodingError, TimeError].some((kind) => error instanceof kind);
      if (!isInput) console.error(messageFor(error) ?? error);
      return { status: isInput ? 400 : 500, body: refusal(this.options, (error as Error).message) };
    }
  }

  private verdictOn(event: object): Verdict {
    const { monitor, spec } = this;
    if (spec.program.isTimed) this.advance(this.timeOf(event));
    if (monitor.verdict === 'false') return 'false';
    const isEvent = !this.readsTimes || spec.isOwn(event) || !this.times.isOnlyTime(event);
    const verdict = isEvent ? monitor.step(event) : monitor.verdict;
    if (verdict === 'false') console.error(monitor.violation?.message);
    if (this.readsTimes === false) this.setAlarm();
    const { isLate } = this;
    this.isLate = false;
    return isLate ? 'false' : verdict;
  }

  private timeOf(event: object): number {
    const stated = this.readsTimes === false ? undefined : this.times.of(event);
    this.readsTimes ??= stated !== undefined;
    if (this.readsTimes && stated === undefined) throw this.times.missing(this.spec.filename);
    return stated ?? steadyTime();
  }

  private advance(now: number): void {
    for (const { message } of this.monitor.lateBy(now)) {
      console.error(message);
      this.isLate = true;
    }
  }

  private setAlarm(): void {
    const deadline = this.monitor.nextDeadline;
    const ring = (): void => {
      this.advance(steadyTime());
      this.setAlarm();
    };
    clearTimeout(this.alarm);
    if (deadline !== undefined)
      this.alarm = setTimeout(ring, Math.min(Math.max(deadline - steadyTime(), 0) + 1, LONGEST_DELAY_MS)).unref();
  }
}
