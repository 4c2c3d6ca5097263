import { LIMITS } from '../limits/limits.js';
import { allTerms, type Call, type Equation, type Term } from '../syntax/ast.js';
import type { Findings } from '../text/diagnostics.js';
import { shorten } from '../text/printable.js';

/** The part of a term that an event can reach before anything has been consumed. */
interface Front {
  mayBeEmpty: boolean;
  depth: number;
  size: number;
}

const CONSUMES: Front = { mayBeEmpty: false, depth: 1, size: 1 };
const EMPTY: Front = { mayBeEmpty: true, depth: 1, size: 1 };

function around(mayBeEmpty: boolean, first: Front, second?: Front): Front {
  return {
    mayBeEmpty,
    depth: 1 + Math.max(first.depth, second?.depth ?? 0),
    size: 1 + first.size + (second?.size ?? 0),
  };
}

/** Every cycle of equations must consume an event on its way round, or a step would never finish. */
export function checkContractivity(equations: Map<string, Equation>, findings: Findings): void {
  const fronts = new Map<Term, Front>();
  const path = new Set<string>();
  let [depth, filters] = [0, 0];

  function reportCycle(call: Call): void {
    const names = [...path];
    const cycle = shorten([...names.slice(names.indexOf(call.name)), call.name].join(' -> '), 200);
    const advice = `Put an event that cannot be skipped before it, as in: ${call.name} = (a ${call.name})?;`;
    const hint = filters > 0 ? `A filter consumes nothing: '>>' does not mean "then". ${advice}` : advice;
    findings.error(call.span, `recursion is not contractive: ${cycle} goes round without consuming an event`, hint);
  }

  function tooLarge(term: Term, limit: string): never {
    const message = `too much unfolds here before an event is consumed: the limit is ${limit}`;
    return findings.fatal(term.span, message, 'Shorten the chain of equations that start with one another.');
  }

  function frontOf(term: Term): Front {
    let front = fronts.get(term);
    if (front) return front;
    if (++depth > LIMITS.unfoldingDepth) tooLarge(term, `${LIMITS.unfoldingDepth} levels`);
    front = measure(term);
    depth--;
    if (front.depth > LIMITS.unfoldingDepth) tooLarge(term, `${LIMITS.unfoldingDepth} levels`);
    if (front.size > LIMITS.unfoldingSize) tooLarge(term, `${LIMITS.unfoldingSize} terms`);
    fronts.set(term, front);
    return front;
  }

  function measure(term: Term): Front {
    switch (term.kind) {
      case 'event':
        return CONSUMES;
      case 'empty':
      case 'all':
        return EMPTY;
      case 'call': {
        const equation = equations.get(term.name);
        if (path.has(term.name)) reportCycle(term);
        if (!equation || path.has(term.name)) return CONSUMES;
        path.add(term.name);
        const body = frontOf(equation.body);
        path.delete(term.name);
        return around(body.mayBeEmpty, body);
      }
      case 'star':
      case 'optional':
      case 'closure':
        return around(true, frontOf(term.body));
      case 'plus':
      case 'let':
      case 'clock':
      case 'repeat': {
        const body = frontOf(term.body);
        return around(body.mayBeEmpty || (term.kind === 'repeat' && term.least === 0), body);
      }
      default: {
        if (term.kind === 'filter') filters++;
        const left = frontOf(term.left);
        const right = term.kind === 'concat' && !left.mayBeEmpty ? undefined : frontOf(term.right);
        if (term.kind === 'filter') filters--;
        if (!right) return around(false, left);
        const eitherWillDo = term.kind === 'union' || term.kind === 'if';
        return around(
          eitherWillDo ? left.mayBeEmpty || right.mayBeEmpty : left.mayBeEmpty && right.mayBeEmpty,
          left,
          right,
        );
      }
    }
  }

  for (const { name, span } of equations.values()) frontOf({ kind: 'call', name, args: [], span });
  // What follows a consumed event cannot close a cycle, but is held to the same limits.
  for (const { body } of equations.values()) for (const term of allTerms(body)) frontOf(term);
}
