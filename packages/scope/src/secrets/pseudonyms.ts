import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { type Event, isRecord, mapFields, SECRET, type SecretFlow, type SecretPlace } from '#core';
import { type IsSecretKey, maskText } from './keys.js';
import { UNREAD } from './read-parts.js';

const PSEUDONYM = /^\[secret [\w-]{22}\]$|[\ue000-\uefff]/;
/** Of Unicode's private use area, so that no word of a specification can come about by chance. */
const FIRST_FILLER = 0xe000;
const FILLERS = 0x1000;

type Leaf = string | number;

/**
 * Stands a salted hash in for each secret that a specification reads. Equal values get equal hashes, and the
 * specification's own literals stay as they are, so no verdict changes.
 */
export class Pseudonyms {
  constructor(
    private readonly salt: string,
    private readonly flow: Pick<SecretFlow, 'literals' | 'textPlaces'>,
    private readonly isSecretKey: IsSecretKey,
  ) {}

  /** For an event from the program. Text that only looks like a pseudonym gets one too, so a stolen one is of no use. */
  conceal(event: Event, places: SecretPlace[]): Event {
    return this.replace(event, places, (_leaf, pseudonym) => pseudonym);
  }

  /** For a stored event, which may have had fewer of its secrets concealed. `changes` learns what became of each. */
  complete(event: Event, places: SecretPlace[], changes?: Map<unknown, unknown>): Event {
    return this.replace(event, places, (leaf, pseudonym) => {
      const kept = PSEUDONYM.test(String(leaf)) ? leaf : pseudonym;
      changes?.set(leaf, kept);
      return kept;
    });
  }

  private of(leaf: Leaf, path: string[], isSecret: boolean): Leaf {
    if (this.flow.literals.has(leaf) || leaf === SECRET || leaf === UNREAD) return leaf;
    const read = this.flow.textPlaces.find((place) => place.path.every((key, i) => key === path[i]));
    if (!read || typeof leaf !== 'string') {
      const hash = createHash('sha256').update(JSON.stringify([this.salt, leaf]));
      return `[secret ${hash.digest('base64url').slice(0, 22)}]`;
    }
    if (read.sought) return this.blanked(leaf, read.sought);
    // No stand-in would give the same answers, except for a part that merely looks secret.
    return isSecret ? leaf : maskText(leaf, this.isSecretKey, (part) => this.blanked(part, []));
  }

  /** As long as the text, and with what is sought in the same places. The rest is made of a hash. */
  private blanked(text: string, sought: string[]): string {
    const hash = createHash('shake256', { outputLength: 2 * text.length }).update(JSON.stringify([this.salt, text]));
    const bytes = hash.digest();
    const units = Array.from({ length: text.length }, (_, i) =>
      String.fromCharCode(FIRST_FILLER + (bytes.readUInt16LE(2 * i) % FILLERS)),
    );
    for (const word of sought) {
      const occurrences = new RegExp(`(?=(${word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}))`, 'giu');
      for (const { index, 1: found } of text.matchAll(occurrences))
        for (let i = index; i < index + found.length; i++) units[i] = text[i];
    }
    return units.join('');
  }

  private replace(event: Event, places: SecretPlace[], choose: (leaf: Leaf, pseudonym: Leaf) => Leaf): Event {
    const visit = (value: unknown, path: string[], around: SecretPlace | undefined): unknown => {
      const place = around ?? places.find((other) => isDeepStrictEqual(other.path, path));
      if (Array.isArray(value)) return value.map((item, i) => visit(item, [...path, String(i)], place));
      if (isRecord(value)) return mapFields(value, (field, key) => visit(field, [...path, key], place));
      if (typeof value !== 'string' && typeof value !== 'number') return value;
      const isSecret = place !== undefined || path.some(this.isSecretKey);
      const isHidden =
        typeof value === 'number'
          ? isSecret && !place?.isComputed
          : isSecret || maskText(value, this.isSecretKey) !== value;
      return isHidden ? choose(value, this.of(value, path, isSecret)) : value;
    };
    return visit(event, [], undefined) as Event;
  }
}
