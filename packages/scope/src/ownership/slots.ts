import { isObject } from '#core';
import { RecentMap } from '../recent-map.js';

const NAMES_KEPT = 10_000;

/**
 * A record for each resource. That of an object lives as long as the object. Names can be endless, so only recent ones
 * are kept, and those that a scope holds are kept apart, where the others cannot push them out.
 */
export class Slots<Slot extends object> {
  private readonly ofObjects = new WeakMap<object, Slot>();
  private readonly ofNumbers: (Slot | undefined)[] = [];
  private names: Record<'held' | 'idle', RecentMap<string, Slot>> | undefined;

  /** With `isNumbered`, resources that are numbers are small ones, which come round again. */
  constructor(private readonly isNumbered: boolean) {}

  get(resource: unknown): Slot | undefined {
    if (this.isNumbered && typeof resource === 'number') return this.ofNumbers[resource];
    if (isObject(resource)) return this.ofObjects.get(resource);
    return this.names && (this.names.held.get(nameOf(resource)) ?? this.names.idle.get(nameOf(resource)));
  }

  forget(number: number): void {
    if (this.ofNumbers[number]) this.ofNumbers[number] = undefined;
  }

  set(resource: unknown, slot: Slot, isHeldByScope: boolean): void {
    if (this.isNumbered && typeof resource === 'number') this.ofNumbers[resource] = slot;
    else if (isObject(resource)) this.ofObjects.set(resource, slot);
    else {
      this.names ??= { held: new RecentMap(NAMES_KEPT), idle: new RecentMap(NAMES_KEPT) };
      this.names[isHeldByScope ? 'idle' : 'held'].delete(nameOf(resource));
      this.names[isHeldByScope ? 'held' : 'idle'].set(nameOf(resource), slot);
    }
  }
}

function nameOf(resource: unknown): string {
  return `${typeof resource} ${String(resource)}`;
}
