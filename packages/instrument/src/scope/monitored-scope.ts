import {
  type CompiledSpec,
  type Event,
  messageLine,
  retold,
  shorten,
  type Verdict,
  type Violation,
  ViolationError,
} from '#core';
import { Ending, type Judged, type Work } from './ending.js';
import { MonitorGroup, type Rejection } from './monitor-group.js';
import { Scope } from './scope.js';

/** A scope with monitors of its own, which get their verdict when its work is over. */
export abstract class MonitoredScope extends Scope implements Judged {
  work: Work = 'over';
  private group: MonitorGroup | undefined;
  /** After a first violation, further ones are mostly its consequences. */
  private violated: Set<CompiledSpec> | undefined;
  protected hasEnded = false;
  private ending: Ending | undefined;

  /** What messages call the scope, such as `GET /report`. */
  protected abstract get subject(): string;
  /** `refused` says that the caller is about to get it as an error. */
  protected abstract report(violation: Violation, refused: boolean): void;
  abstract monitorFailed(error: unknown, spec: CompiledSpec): void;
  abstract giveUp(): void;
  abstract onWaiting(isWaiting: boolean): void;

  /** Whether a violating call is made to fail. */
  protected get refuses(): boolean {
    return false;
  }

  get verdict(): Verdict {
    return this.violated ? 'false' : (this.group ?? new MonitorGroup(this.rules)).verdict;
  }

  hear(event: Event, refusable: boolean): ViolationError | undefined {
    const audience = this.rules.audienceOf(event);
    if (audience.length === 0) return undefined;
    const refused = refusable && this.refuses;
    const rejections = this.step(event, audience, refused);
    this.stir();
    return rejections.length === 0 ? undefined : this.rejected(rejections, refused);
  }

  protected step(event: Event, audience: readonly number[], refusable: boolean): readonly Rejection[] {
    this.group ??= new MonitorGroup(this.rules);
    return this.group.step(event, audience, refusable, this);
  }

  protected rejected(rejections: readonly Rejection[], refused: boolean): ViolationError | undefined {
    const told = rejections.map(({ spec, violation }) => {
      const retelling = this.tell(violation, []);
      if (this.isFirstViolation(spec)) this.report(retelling, refused);
      return retelling;
    });
    return refused ? this.errorFor(told[0]) : undefined;
  }

  protected errorFor(violation: Violation): ViolationError {
    return new ViolationError(violation);
  }

  private isFirstViolation(spec: CompiledSpec): boolean {
    this.violated ??= new Set();
    return this.violated.size < this.violated.add(spec).size;
  }

  protected tell(violation: Violation, lines: string[]): Violation {
    return retold(violation, this.subject, lines);
  }

  /** The work has gone out of sight. May be called again as more becomes known of it. */
  end(work: Work = 'over'): void {
    this.work = work;
    if (this.hasEnded) {
      this.stir();
      return;
    }
    this.hasEnded = true;
    if (this.pending === 0 && work !== 'likely' && !this.owes()) this.onWaiting(false);
    else {
      this.ending = new Ending(this, true);
      this.ending.review();
    }
  }

  override stir(): void {
    if (!this.hasEnded) return;
    this.ending ??= new Ending(this, false);
    this.ending.stir();
  }

  owes(): boolean {
    if (!this.group) return this.rules.owesFromStart && !this.violated;
    return this.rules.specs.some(
      (spec, i) => !this.violated?.has(spec) && this.group?.verdictOf(i) === 'currently_false',
    );
  }

  blame(lines: string[] = []): void {
    this.group ??= new MonitorGroup(this.rules);
    for (const [i, spec] of this.rules.specs.entries()) {
      const violation = this.group.end(i, this);
      if (violation && this.isFirstViolation(spec))
        this.report(this.tell(violation, [...lines, ...this.notesOn(i), ...this.adviceOn(violation)]), false);
    }
  }

  /** A misspelt shape looks like something that never happens. Ready-made specifications have none. */
  private notesOn(position: number): string[] {
    const isUsers = this.rules.specs[position].program.annotations.instruments.length === 0;
    const unmatched = isUsers ? this.rules.neverMatched(position) : [];
    return unmatched.length > 0
      ? [messageLine('note', `never matched so far: ${shorten(unmatched.join(', '), 200)}`)]
      : [];
  }

  protected adviceOn({ expected }: Violation): string[] {
    if (!expected.some(({ since }) => since?.event.name === 'fs.open')) return [];
    return [
      messageLine(
        'hint',
        'If the file is meant to stay open, open it inside detach(), or list it in the `ignore` option.',
      ),
    ];
  }
}
