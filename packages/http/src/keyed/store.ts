/** How far a server has read a key's log. `mark` tells that log from one that has expired or been rolled back since. */
export interface Cursor {
  position: number;
  mark: string;
}

/** A key's monitors at some position of its log. */
export interface StoredState {
  /** Empty at the start. */
  monitors: string;
  /** Where their events have pseudonyms. Empty if that has not been noted. */
  secrets: string;
}

/** What a server lacks of a key. */
export interface News {
  /** To start again from, if its cursor was of no use. */
  state: StoredState | undefined;
  entries: string[];
  /** After the last of those. */
  cursor: Cursor;
  /** The log has grown long enough to be worth a snapshot. */
  wantsState: boolean;
}

/**
 * Keeps, for each key, a log of events and now and then a snapshot, where several servers can reach them. Made by
 * `redisStore`; its members are not public.
 */
export interface Store {
  /** Whether a request is turned away when the store fails. */
  readonly refusesOnFailure: boolean;
  /**
   * Adds the entry, which starts with a UUID, at most once. Unless it is among the news, it has not been added, and is to
   * be offered again with the next `attempt`. The key expires `lifetime` milliseconds after its last use.
   */
  append(
    key: string,
    lifetime: number | undefined,
    cursor: Cursor | undefined,
    entry: string,
    attempt: number,
  ): Promise<News>;
  /** Offers the state at the cursor, so that the log before it can go. */
  compact(key: string, cursor: Cursor, state: StoredState): Promise<void>;
  /** Adds nothing, and does not count as a use. */
  read(key: string, cursor: Cursor | undefined): Promise<News>;
  /** Lets the key expire within `lifetime`, unless its log has gone past the cursor. */
  shorten(key: string, cursor: Cursor, lifetime: number): Promise<void>;
  /** How far the store's clock is ahead of `steadyTime`. All servers keep their deadlines by that clock. */
  clockOffset(): Promise<number>;
  /** The list of this name. It expires `lifetime` milliseconds after its last use. */
  reminders(name: string, lifetime: number): Reminders;
}

/** That some server is to look at a key's clocks, once a time has passed. */
export interface Reminder {
  key: string;
  time: number;
}

/** A reminder is only ever added, and removed once it has been seen to, so no server can undo another's. */
export interface Reminders {
  readonly isReachable: boolean;
  add(reminder: Reminder): Promise<void>;
  /** Some that are due. No other server gets them for a few seconds. */
  claim(now: number): Promise<Reminder[]>;
  remove(reminder: Reminder): Promise<void>;
}
