import { keepingAlive, nextTurn } from '#scope';

export class Ticket {
  /** Its position in the list, or -1. */
  place = -1;
  waiters: (() => void)[] | undefined = undefined;

  /** Requests are numbered as they arrive. */
  constructor(readonly number: number) {}
}

/** The requests that have no verdict yet. Every request passes through, so this is a plain list rather than a Set. */
export class Unjudged {
  private readonly tickets: Ticket[] = [];

  get size(): number {
    return this.tickets.length;
  }

  add(ticket: Ticket): void {
    if (ticket.place < 0) ticket.place = this.tickets.push(ticket) - 1;
  }

  remove(ticket: Ticket): void {
    const { place, waiters } = ticket;
    if (place < 0) return;
    const last = this.tickets.pop() as Ticket;
    if (last !== ticket) {
      this.tickets[place] = last;
      last.place = place;
    }
    ticket.place = -1;
    ticket.waiters = undefined;
    if (waiters) for (const wake of waiters) wake();
  }

  /** Resolves when no request up to that number is left. */
  async emptiedUpTo(lastNumber: number): Promise<void> {
    for (;;) {
      // A request that has its verdict can be stirred again by what its end set off.
      await nextTurn();
      const busy = this.tickets.filter(({ number }) => number <= lastNumber);
      if (busy.length === 0) return;
      const waits = busy.map(
        (ticket) =>
          new Promise<void>((wake) => {
            ticket.waiters = [...(ticket.waiters ?? []), wake];
          }),
      );
      await keepingAlive(Promise.all(waits));
    }
  }
}
