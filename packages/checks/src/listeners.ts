import type { CompiledSpec } from '#core';
import type { Rules, Scope } from '#scope';
import { isReadyMade } from './check.js';

/** The specifications that speak of some calls. A check need not tell its own of all that is in order. */
export class Listeners {
  private readonly byRules = new WeakMap<Rules, { specs: CompiledSpec[]; areReadyMade: boolean }>();

  constructor(private readonly names: string[]) {}

  areIn = ({ rules }: Scope): boolean => this.among(rules).specs.length > 0;

  needEveryCall = ({ rules }: Scope): boolean => !this.among(rules).areReadyMade;

  /** The first is told of in any case, to show that the check works. */
  haveSeenNone = ({ rules }: Scope): boolean => this.among(rules).specs.some((spec) => !rules.hasSeen(spec));

  private among(rules: Rules): { specs: CompiledSpec[]; areReadyMade: boolean } {
    let known = this.byRules.get(rules);
    if (!known) {
      const specs = rules.speakingOf(this.names);
      known = { specs, areReadyMade: specs.every(isReadyMade) };
      this.byRules.set(rules, known);
    }
    return known;
  }
}
