import { type Program, unboundError } from '../check/program.js';
import type { Event } from '../events/values.js';
import { agreed, type Effects, inputsOf, matchAtom, NO_EFFECTS } from './match-atom.js';
import { ALL, EMPTY, type Residual, substitute, Unbound, unfold } from './residual.js';
import {
  binaryStatus,
  filterStatus,
  IS_ALL,
  IS_EMPTY,
  isAll,
  MAY_END,
  MUST_GO_ON,
  mayEnd,
  type Status,
  undecidedStatus,
  type Verdict,
  verdictOf,
} from './status.js';

export interface Step {
  residual: Residual;
  effects: Effects;
}

/** Joins two operands, leaving out one that can no longer matter. */
export function join(kind: 'concat' | 'shuffle' | 'and', left: Residual, right: Residual): Residual {
  const neutral = kind === 'and' ? 'all' : 'empty';
  return left.kind === neutral ? right : right.kind === neutral ? left : { kind, left, right };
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

  constructor(private readonly program: Program) {
    const undeclared = new Map(program.captures.get('Main')?.map((name) => [name, new Unbound()]));
    const term = { kind: 'call' as const, name: 'Main', args: [], span: { start: 0, end: 0, line: 1, column: 1 } };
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
      case 'star':
        return inside(this.step(t.body, event), (body) => join('concat', body, t));
      case 'repeat':
        return inside(this.step(t.body, event), (body) =>
          join('concat', body, t.count > 1 ? { ...t, count: t.count - 1 } : EMPTY),
        );
      case 'closure':
        return inside(this.step(t.body, event), (body) => ({ kind: 'closure', body }));
      case 'stuck':
        return { residual, effects: { ...NO_EFFECTS, fault: t.span } };
    }
  }

  private status(residual: Residual): Status {
    const t = unfold(this.program, residual);
    switch (t.kind) {
      case 'empty':
        return IS_EMPTY;
      case 'all':
        return IS_ALL;
      case 'event':
        return MUST_GO_ON;
      case 'star':
      case 'closure':
        return this.status(t.body) | MAY_END;
      case 'let':
      case 'repeat':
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
        // Recursion lies behind a left operand that must go on, so the right one is not unfolded.
        return t.kind === 'concat' && !mayEnd(left) ? left : binaryStatus(t.kind, left, this.status(t.right));
      }
    }
  }
}
