import { type Event, TIME_FIELD } from '#core';

/** Time passes, and no event comes. */
export class Wait {
  constructor(readonly milliseconds: number) {}
}

/** A trace, as a list that shares its beginning with others. One with time in it starts with a wait. */
export interface Path {
  before: Path | undefined;
  event: Event | Wait;
}

export function stepsOf(path: Path | undefined): (Event | Wait)[] {
  const steps: Path['event'][] = [];
  for (let step = path; step; step = step.before) steps.push(step.event);
  return steps.reverse();
}

/** As `rml check` reads them: with a line of its own for a time at either end at which there is no event. */
export function eventsOf(path: Path | undefined): Event[] {
  const steps = stepsOf(path);
  if (!(steps[0] instanceof Wait)) return steps;
  let time = 0;
  return steps.flatMap((step, i) => {
    if (!(step instanceof Wait))
      return { ...(Object.keys(step).length > 0 ? step : { other: true }), [TIME_FIELD]: time };
    time += step.milliseconds;
    return (i === 0 ? steps[1] instanceof Wait : i === steps.length - 1) ? { [TIME_FIELD]: time } : [];
  });
}
