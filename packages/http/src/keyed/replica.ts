import { randomUUID } from 'node:crypto';
import type { Event, SecretPlace, Verdict } from '#core';
import {
  type FaultListener,
  type Marks,
  MonitorGroup,
  NO_REJECTIONS,
  ORIGINAL,
  type Pseudonyms,
  type Rejection,
  type Rules,
} from '#scope';
import type { Cursor, News, StoredState } from './store.js';
import { type Rewrite, readGroup, writeGroup } from './stored-state.js';

/** An event that this server wants in the log. */
export interface Step {
  /** Without one, only time passes. */
  event: Event | undefined;
  audience: readonly number[];
  refusable: boolean;
  /** On this server's clock, if the specifications have clocks. */
  time: number | undefined;
  listener: FaultListener;
}

export interface Stepped {
  /** The deadlines that had passed by its time. */
  late: readonly Rejection[];
  rejections: readonly Rejection[];
  verdict: Verdict;
  /** A monitor had given up before. */
  isUnchecked: boolean;
}

/** What follows the UUID of an entry, as JSON. */
interface Entry {
  steps: [event: Event | null, audience: number[], refusable: boolean, time?: number][];
  /** Where the events have pseudonyms. */
  secrets: SecretPlace[];
  /** The state before this entry cannot be read, so the protocol starts again. */
  restart?: true;
}

const UUID_LENGTH = 36;
const DEAF: FaultListener = { fault() {} };

/**
 * One server's copy of a key's monitors. Every server takes the entries of the log in the same order, and so comes to the
 * same verdicts. Each reports only those of its own events.
 */
export class Replica {
  cursor: Cursor | undefined;
  private group: MonitorGroup;
  /** Where the monitors' events have pseudonyms. A place that any server has called secret stays so. */
  private secrets: SecretPlace[] = [];
  private damage: { error: unknown } | undefined;

  constructor(
    private readonly rules: Rules,
    private readonly pseudonyms: Pseudonyms,
  ) {
    this.group = new MonitorGroup(rules);
  }

  get state(): StoredState {
    return { monitors: writeGroup(this.group, this.rules), secrets: JSON.stringify(this.secrets) };
  }

  get nextDeadline(): number | undefined {
    return this.group.nextDeadline;
  }

  entryOf(steps: Step[], clockOffset: number): string {
    const { secrets } = this.rules;
    const stored = ({ event, audience, refusable, time }: Step): unknown[] => [
      event && this.pseudonyms.conceal(secrets.essentials(event), secrets.places),
      audience,
      refusable,
      ...(time === undefined ? [] : [time + clockOffset]),
    ];
    const entry = {
      steps: steps.map(stored),
      secrets: secrets.places,
      restart: this.damage ? true : undefined,
    };
    return randomUUID() + JSON.stringify(entry);
  }

  /** Gives what came of the steps, if their entry is among the news. */
  catchUp({ state, entries, cursor }: News, ownEntry?: string, ownSteps?: Step[]): Stepped[] | undefined {
    let outcomes: Stepped[] | undefined;
    if (state) this.attempt(() => this.restore(state));
    for (const text of entries) {
      if (text === ownEntry) outcomes = this.apply(text, ownSteps);
      else this.attempt(() => this.apply(text, undefined));
    }
    this.cursor = cursor;
    return outcomes;
  }

  private attempt(read: () => unknown): void {
    try {
      read();
    } catch (error) {
      this.damage = { error };
    }
  }

  private restore({ monitors, secrets }: StoredState): void {
    this.restart();
    if (monitors === '') return;
    // Without a list of secrets it comes from a release that stored events whole.
    this.secrets = secrets === '' ? this.rules.secrets.places : JSON.parse(secrets);
    this.group = readGroup(monitors, this.rules, secrets === '' ? this.rewrite : undefined);
  }

  private restart(): void {
    this.group = new MonitorGroup(this.rules);
    this.secrets = [];
    this.damage = undefined;
  }

  private readonly rewrite: Rewrite = (event, changes) =>
    this.rules.secrets.essentials(this.pseudonyms.complete(event, this.secrets, changes));

  private apply(text: string, own: Step[] | undefined): Stepped[] {
    const { steps, secrets, restart } = JSON.parse(text.slice(UUID_LENGTH)) as Entry;
    if (restart && this.damage)
      own?.[0].listener.fault(this.damage.error, 'restoring a stored monitor, which starts again,');
    if (restart) this.restart();
    this.learn(secrets);
    return steps.map(([stored, audience, refusable, time], i) => {
      const listener = own?.[i].listener ?? DEAF;
      const isUnchecked = this.group.monitors.includes(null);
      const late = time === undefined ? NO_REJECTIONS : this.group.advance(time, listener);
      if (!stored) return { late, rejections: NO_REJECTIONS, verdict: this.group.verdict, isUnchecked };
      const event: Marks =
        secrets.length < this.secrets.length ? this.pseudonyms.complete(stored, this.secrets) : stored;
      if (own) event[ORIGINAL] = own[i].event;
      const rejections = this.group.step(event, audience, refusable, listener);
      return { late, rejections, verdict: this.group.verdict, isUnchecked };
    });
  }

  private learn(places: SecretPlace[]): void {
    const known = this.secrets.map(({ path }) => String(path));
    const added = places.filter(({ path }) => !known.includes(String(path)));
    if (added.length === 0) return;
    this.secrets = [...this.secrets, ...added];
    this.group = readGroup(writeGroup(this.group, this.rules), this.rules, this.rewrite);
  }
}
