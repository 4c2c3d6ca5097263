import { type Program, unboundError } from '../check/program.js';
import type { Event } from '../events/values.js';
import { NOWHERE } from '../text/diagnostics.js';
import { agreed, type Effects, inputsOf, matchAtom, NO_EFFECTS } from './match-atom.js';
import { ALL, deadlineIn, EMPTY, join, laterRounds, type Residual, substitute, Unbound, unfold } from './residual.js';
import {
  binaryStatus,
  clockStatus,
  filterStatus,
  IS_ALL,
  IS_EMPTY,
  isAll,
  MAY_END,
  MUST_GO_ON,
  mayEnd,
  type Status,
  TIMED,
  undecidedStatus,
  type Verdict,
  verdictOf,
} from './status.js';

export interface Step {
  residual: Residual;
  effects: Effects;
}

function inside(step: Step | undefined, surround: (residual: Residual) => Residual): Step | undefined {
  return step && { residual: surround(step.residual), effects: step.effects };
}

/** Replaces the variables that the step bound, and keeps the `let` for the others. */
export function leaveLet(variables: Unbound[], { residual, effects }: Step): Step {
  const entries = [...effects.substitution];
  const own = new Map(entries.filter(([variable]) => variables.includes(variable)));
  const body = own.size > 0 ? substitute(residual, own) : residual;
  const open = variables.filter((variable) => !own.has(variable));
  return {
    residual: open.length > 0 ? { kind: 'let', variables: open, body } : body,
    effects: { ...effects, substitution: new Map(entries.filter(([variable]) => !own.has(variable))) },
  };
}

/** The transition rules, one case to a rule. It rewrites the whole term for each event, and is the judge of the engine. */
export class Interpreter {
  readonly initial: Residual;

  constructor(readonly program: Program) {
    const undeclared = new Map(program.captures.get('Main')?.map((name) => [name, new Unbound()]));
    const term = { kind: 'call' as const, name: 'Main', args: [], span: NOWHERE };
    this.initial = {
      kind: 'let',
      variables: [...undeclared.values()],
      body: { kind: 'folded', term, scope: undeclared },
    };
  }

  /** The residual after the event, or nothing if it is rejected. */
  next(residual: Residual, event: Event): Residual | undefined {
    const step = this.step(residual, event);
    if (step?.effects.fault) throw unboundError(this.program, step.effects.fault);
    return step?.residual;
  }

  verdict(residual: Residual): Verdict {
    return verdictOf(this.status(residual));
  }

  private step(residual: Residual, event: Event): Step | undefined {
    const t = unfold(this.program, residual);
    switch (t.kind) {
      case 'empty':
        return undefined;
      case 'all':
        return { residual: ALL, effects: NO_EFFECTS };
      case 'event': {
        const effects = matchAtom(this.program, t, event);
        return effects && { residual: EMPTY, effects };
      }
      case 'union':
        return this.step(t.left, event) ?? this.step(t.right, event);
      case 'concat':
        return (
          inside(this.step(t.left, event), (left) => join('concat', left, t.right)) ??
          (mayEnd(this.status(t.left)) ? this.step(t.right, event) : undefined)
        );
      case 'shuffle':
        return (
          inside(this.step(t.left, event), (left) => join('shuffle', left, t.right)) ??
          inside(this.step(t.right, event), (right) => join('shuffle', t.left, right))
        );
      case 'and': {
        const left = this.step(t.left, event);
        const right = left && this.step(t.right, event);
        const effects = left && right && agreed(left.effects, right.effects);
        return effects && { residual: join('and', left.residual, right.residual), effects };
      }
      case 'let': {
        const body = this.step(t.body, event);
        return body && leaveLet(t.variables, body);
      }
      case 'filter': {
        const guard = matchAtom(this.program, t.guard, event);
        if (!guard) return inside(this.step(t.right, event), (right) => ({ ...t, right }));
        if (guard.fault) return { residual, effects: guard };
        const left = this.step(t.left, event);
        const effects = left && agreed(guard, left.effects);
        const filter = effects && { ...t, left: left.residual };
        return filter && { residual: isAll(this.status(filter)) ? ALL : filter, effects };
      }
      case 'repeat':
        return inside(this.step(t.round ?? t.body, event), (round) => join('concat', round, laterRounds(t)));
      case 'closure':
      case 'clock':
        return inside(this.step(t.body, event), (body) => ({ ...t, body }));
      case 'stuck':
        return { residual, effects: { ...NO_EFFECTS, fault: t.span } };
    }
  }

  status(residual: Residual): Status {
    const t = unfold(this.program, residual);
    switch (t.kind) {
      case 'empty':
        return IS_EMPTY;
      case 'all':
        return IS_ALL;
      case 'event':
        return MUST_GO_ON;
      case 'closure':
        return this.status(t.body) | MAY_END;
      case 'repeat':
        return this.status(t.round ?? t.body) | (t.least === 0 ? MAY_END : 0);
      case 'clock':
        return clockStatus(t.term, this.status(t.body));
      case 'let':
        return this.status(t.body);
      case 'filter':
        return filterStatus(
          !inputsOf(this.program, t.guard).includes(undefined),
          this.status(t.left),
          this.status(t.right),
        );
      case 'stuck':
        return undecidedStatus(this.status(t.outcomes[0]), t.outcomes[1] && this.status(t.outcomes[1]));
      default: {
        const left = this.status(t.left);
        if (t.kind !== 'concat' || mayEnd(left)) return binaryStatus(t.kind, left, this.status(t.right));
        // Recursion lies behind a left operand that must go on, so the right one is not unfolded.
        return this.program.isTimed && Number.isFinite(deadlineIn(t.right)) ? left | TIMED : left;
      }
    }
  }
}
