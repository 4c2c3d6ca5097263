import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { type Event, isRecord, SECRET, type SecretPlace } from '#core';
import { type IsSecretKey, maskText } from './keys.js';
import { UNREAD } from './read-parts.js';

const PSEUDONYM = /^\[secret [\w-]{22}\]$/;

/**
 * Stands a salted hash in for each secret that a specification reads. Equal values get equal hashes, and the
 * specification's own literals stay as they are, so no verdict changes.
 */
export class Pseudonyms {
  constructor(
    private readonly salt: string,
    private readonly literals: ReadonlySet<unknown>,
    private readonly isSecretKey: IsSecretKey,
  ) {}

  /** For an event from the program. Text that only looks like a pseudonym gets one too, so a stolen one is of no use. */
  conceal(event: Event, places: SecretPlace[]): Event {
    return this.replace(event, places, (leaf) => this.of(leaf));
  }

  /** For a stored event, which may have had fewer of its secrets concealed. `changes` learns what became of each. */
  complete(event: Event, places: SecretPlace[], changes?: Map<unknown, unknown>): Event {
    return this.replace(event, places, (leaf) => {
      const pseudonym = PSEUDONYM.test(String(leaf)) ? leaf : this.of(leaf);
      changes?.set(leaf, pseudonym);
      return pseudonym;
    });
  }

  private of(leaf: string | number): string | number {
    if (this.literals.has(leaf) || leaf === SECRET || leaf === UNREAD) return leaf;
    const hash = createHash('sha256').update(JSON.stringify([this.salt, leaf]));
    return `[secret ${hash.digest('base64url').slice(0, 22)}]`;
  }

  private replace(event: Event, places: SecretPlace[], change: (leaf: string | number) => unknown): Event {
    const visit = (value: unknown, path: string[], around: SecretPlace | undefined): unknown => {
      const place = around ?? places.find((other) => isDeepStrictEqual(other.path, path));
      if (Array.isArray(value)) return value.map((item, i) => visit(item, [...path, String(i)], place));
      if (isRecord(value))
        return Object.fromEntries(
          Object.entries(value).map(([key, field]) => [key, visit(field, [...path, key], place)]),
        );
      const isSecret = place !== undefined || path.some(this.isSecretKey);
      if (typeof value === 'number') return isSecret && !place?.isComputed ? change(value) : value;
      return typeof value === 'string' && (isSecret || maskText(value, this.isSecretKey) !== value)
        ? change(value)
        : value;
    };
    return visit(event, [], undefined) as Event;
  }
}
