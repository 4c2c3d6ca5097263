import { timePer } from './measure.js';

/** Events as a program would get them: parsed from text. */
export function prepare(workload, open, count) {
  const { fill, steady } = workload.trace(open);
  return JSON.parse(JSON.stringify({ fill: [...fill()], steady: [...steady(count)] }));
}

export function stepping(makeStep, { fill, steady }) {
  return () => {
    const step = makeStep();
    let accepted = fill.every((event) => step(event));
    const cost = timePer(steady.length, () => {
      for (let i = 0; i < steady.length; i++) accepted = step(steady[i]) && accepted;
    });
    if (!accepted) throw new Error('a correct trace was rejected');
    return cost;
  };
}

export const engineOf = (spec) => () => {
  const monitor = spec.monitor();
  return (event) => monitor.step(event) !== 'false';
};
