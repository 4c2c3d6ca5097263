import { compile } from '../src/index.js';

export const TYPES = `a matches {n: 'a'}; b matches {n: 'b'}; c matches {n: 'c'}; d matches {n: 'd'};
p(x) matches {n: 'p', v: x}; q(x) matches {n: 'q', v: x}; anyq matches q(_);
`;

/** `'a p1'` is the events `{n: 'a'}` and `{n: 'p', v: 1}`. */
export function events(text) {
  return (text.match(/\S+/g) ?? []).map((word) =>
    word.length > 1 ? { n: word[0], v: Number(word.slice(1)) } : { n: word },
  );
}

export function after(equations, trace, options?) {
  const monitor = compile(TYPES + equations, { filename: 'test.rml' }).monitor(options);
  for (const event of events(trace)) monitor.step(event);
  return monitor;
}
