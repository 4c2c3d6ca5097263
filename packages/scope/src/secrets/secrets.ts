import {
  type Censor,
  type CompiledSpec,
  censorOf,
  type Event,
  type Fields,
  fieldsOfSite,
  fitsShape,
  type ReportedEvent,
  SECRET,
  type SecretFlow,
  type SecretPlace,
  type Shape,
  SITE,
  type Sited,
  traceSecrets,
} from '#core';
import { INCIDENTAL, type Marks, ORIGINAL, REQUEST_FIELD } from '../marks.js';
import { RecentMap } from '../recent-map.js';
import { compileRedact, type IsSecretKey, maskPath, maskSecrets, type Redact } from './keys.js';
import { Pseudonyms } from './pseudonyms.js';
import { mapLeaves, Reading, UNREAD, type Unread } from './read-parts.js';

/** What leads to the line, whether or not a specification reads it. */
const LOCATING = ['event', 'name', 'at', 'atFrames', 'method', 'route', 'status', REQUEST_FIELD];

const NEVER: IsSecretKey = () => false;

/** For an event that leaves the process. Its own fields come first. */
function withSite(event: Event & Sited): Event {
  const site = event[SITE];
  return site ? Object.assign({ ...event }, fieldsOfSite(site), event) : event;
}

/** What reports, stores and recordings may hold of the events of some specifications. */
export class Secrets {
  /** One for the monitors of each specification. */
  readonly censors: Censor[];
  private readonly isSecretKey: IsSecretKey;
  private readonly showsAll: boolean;
  private readonly shapes: Shape[];
  /** By the numbers of the shapes that an event fits. */
  private readonly readings = new RecentMap<string, Reading>(200);
  private isPathSecret: boolean | undefined;
  private traced: SecretFlow | undefined;

  /** With `isSparing`, reports leave out the text that came with a call or a request, unless it is read. */
  constructor(
    private readonly specs: CompiledSpec[],
    redact: Redact | undefined,
    private readonly isSparing: boolean,
  ) {
    this.shapes = specs.flatMap(({ program }) => program.shapes.map(({ shape }) => shape));
    this.showsAll = redact === false;
    this.isSecretKey = redact === false ? NEVER : compileRedact(redact);
    this.censors = specs.map((_, i) => ({
      event: (event) => this.forReport(event),
      value: (value, variables) => this.masked(this.marked(i).value(value, variables)),
    }));
  }

  get places(): SecretPlace[] {
    return this.flow.places;
  }

  /** If a store or a recording cannot keep some secret to itself. */
  get exposure(): string | undefined {
    const exposed = this.flow.textPlaces.filter(({ path, sought }) => !sought && this.isSecretAt(path));
    if (exposed.length === 0) return undefined;
    return `${exposed.map(({ path }) => path.join('.')).join(' and ')} is secret, and is stored as it is, since a condition compares a part of it, or its lower case, with another variable. Compare it with a literal, or whole.`;
  }

  pseudonyms(salt: string): Pseudonyms {
    return new Pseudonyms(salt, this.flow, this.isSecretKey);
  }

  isSecretAt(path: string[]): boolean {
    return path.some(this.isSecretKey) || this.places.some((place) => place.path.every((key, i) => key === path[i]));
  }

  pathShown(path: string): string {
    this.isPathSecret ??= this.isSecretAt(['path']);
    if (this.isPathSecret) return SECRET;
    return this.showsAll ? path : maskPath(path);
  }

  forReport(given: Event & Marks): ReportedEvent {
    const event = given[ORIGINAL] ?? given;
    const spared = this.mapUnread(event, (value, path) => this.spared(value, path, event));
    const marked: Sited = this.marked(0).event(Object.assign(spared, { [SITE]: (event as Sited)[SITE] }));
    const shown = this.masked(marked) as ReportedEvent;
    if (REQUEST_FIELD in shown) Object.defineProperty(shown, REQUEST_FIELD, { enumerable: false });
    return marked[SITE] ? Object.defineProperty(shown, SITE, { value: marked[SITE] }) : shown;
  }

  /** All that a report would show. What is read, and secret, is there as a pseudonym. */
  forRecording(event: Event, pseudonyms: Pseudonyms): Event {
    const kept = this.mapUnread(withSite(event), (value, path) =>
      path.some(this.isSecretKey) ? SECRET : this.masked(this.spared(value, path, event)),
    );
    return pseudonyms.conceal(kept, this.places);
  }

  /** Only what is read, or leads to the line. */
  essentials(event: Event): Event {
    return this.mapUnread(withSite(event), (value, [field, ...deeper], isRequired) => {
      if (this.showsAll || LOCATING.includes(field)) return value;
      // A call reads as one only with a list of arguments.
      if (field === 'args' && deeper.length === 0 && Array.isArray(value)) return value.map(() => UNREAD);
      return isRequired ? UNREAD : undefined;
    });
  }

  private get flow(): SecretFlow {
    this.traced ??= traceSecrets(
      this.specs.map(({ program }) => program),
      this.isSecretKey,
    );
    return this.traced;
  }

  private marked(position: number): Censor {
    return censorOf(this.flow.places, this.flow.variables[position]);
  }

  private masked(value: unknown): unknown {
    return this.showsAll ? value : maskSecrets(value, this.isSecretKey);
  }

  /** Of an error, its name and code are left. */
  private spared(value: unknown, [field, ...deeper]: string[], event: Marks): unknown {
    if (!this.isSparing || this.showsAll || !event[INCIDENTAL]?.includes(field)) return value;
    const { name, code } = field === 'error' && deeper.length === 0 ? Object(value) : ({} as Fields);
    if (name || code) return { name, code };
    return mapLeaves(value, (leaf) => (typeof leaf === 'string' ? UNREAD : leaf));
  }

  private mapUnread(event: Event, unread: Unread): Event {
    const { shapes, readings } = this;
    const fitting: number[] = [];
    for (let i = 0; i < shapes.length; i++) if (fitsShape(shapes[i], event, [])) fitting.push(i);
    const key = fitting.join();
    const reading = readings.get(key) ?? readings.set(key, new Reading(fitting.map((i) => shapes[i])));
    return reading.mapUnread(event, unread) as Event;
  }
}
