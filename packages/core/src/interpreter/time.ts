// The rules of time, written plainly. They are the judge of the engine's.
import type { Clock } from '../syntax/ast.js';
import type { Interpreter } from './interpreter.js';
import { ALL, deadlineIn, EMPTY, join, laterRounds, type Residual, unfold } from './residual.js';
import { isAll, isEmpty, mayEnd } from './status.js';

/** Starts the clock of every term that could take an event, unless it has started. */
export function withClocksStarted(judge: Interpreter, residual: Residual, now: number): Residual {
  if (!judge.program.isTimed) return residual;
  const started = opened(judge, residual, now);
  return residual.kind !== 'folded' || Number.isFinite(deadlineIn(started)) ? started : residual;
}

function opened(judge: Interpreter, residual: Residual, now: number): Residual {
  const t = unfold(judge.program, residual);
  const start = (part: Residual): Residual => withClocksStarted(judge, part, now);
  switch (t.kind) {
    case 'clock':
      return simplified(judge, { ...t, body: start(t.body), deadline: t.deadline ?? now + t.term.milliseconds });
    case 'repeat': {
      const round = start(t.round ?? t.body);
      if (round === t.body) return t;
      return t.least === 0 ? { ...t, round } : start(join('concat', round, laterRounds(t)));
    }
    case 'let':
    case 'closure':
      return { ...t, body: start(t.body) };
    case 'concat':
      return { ...t, left: start(t.left), right: mayEnd(judge.status(t.left)) ? start(t.right) : t.right };
    default:
      return 'left' in t ? { ...t, left: start(t.left), right: start(t.right) } : residual;
  }
}

function simplified(judge: Interpreter, residual: Residual): Residual {
  const status = judge.status(residual);
  return isAll(status) ? ALL : isEmpty(status) ? EMPTY : residual;
}

export interface Expiry {
  /** The late terms have lost their clocks, and go on. */
  residual: Residual;
  late: Clock[];
}

/** Time passes every deadline before `now`, earliest first. */
export function advanced(judge: Interpreter, residual: Residual, now: number): Expiry {
  const passed: Expiry = { residual, late: [] };
  for (let deadline = deadlineIn(residual); deadline < now; deadline = deadlineIn(passed.residual)) {
    const expiry = expired(judge, passed.residual, deadline);
    passed.residual = expiry.residual;
    passed.late.push(...expiry.late);
  }
  return passed;
}

function expired(judge: Interpreter, t: Residual, deadline: number): Expiry {
  if (deadlineIn(t) > deadline) return { residual: t, late: [] };
  const of = (part: Residual): Expiry => expired(judge, part, deadline);
  if ('left' in t) {
    const [left, right] = [of(t.left), of(t.right)];
    if (t.kind === 'union' && left.late.length > 0 !== right.late.length > 0)
      return left.late.length > 0 ? right : left;
    const parts = [left.residual, right.residual] as const;
    const residual =
      t.kind === 'union' || t.kind === 'filter' ? { ...t, left: parts[0], right: parts[1] } : join(t.kind, ...parts);
    return { residual: simplified(judge, residual), late: [...left.late, ...right.late] };
  }
  if (t.kind === 'repeat') {
    const round = of(t.round as Residual);
    return { residual: round.late.length > 0 ? EMPTY : simplified(judge, { ...t, round: round.residual }), late: [] };
  }
  const holder = t as Extract<Residual, { body: Residual }>;
  const { residual: body, late } = of(holder.body);
  if (t.kind !== 'clock' || t.deadline !== deadline) return { residual: simplified(judge, { ...holder, body }), late };
  if (!mayEnd(judge.status(body))) return { residual: body, late: [...late, t.term] };
  return { residual: t.term.operator === 'within' ? EMPTY : ALL, late };
}
