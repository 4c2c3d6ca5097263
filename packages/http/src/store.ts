/** Keeps the state of keyed monitors where several servers can reach it. Made by `redisStore`; its members are not public. */
export interface Store {
  /** Whether a request is turned away when the store fails. */
  readonly refusesOnFailure: boolean;
  /**
   * Replaces the key's state with what `change` makes of it, atomically; `undefined` leaves it as it is. `change` may
   * run several times, and its last run counts. The key expires `lifetime` milliseconds after its last use.
   */
  update(
    key: string,
    lifetime: number | undefined,
    change: (state: string | undefined) => string | undefined,
  ): Promise<void>;
}
