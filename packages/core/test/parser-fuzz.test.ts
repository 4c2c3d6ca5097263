import test from 'ava';
import fc from 'fast-check';
import { compile, LimitError, SpecError } from '../src/index.js';
import { EVENTS, specs } from './arbitrary-specs.js';

const PIECES =
  '( ) { } [ ] < > >> | /\\ \\/ * + ? ! ; : , = == ... _ - ^ && || \' " 1 1e999 x k a p A Main let not matches with if else empty all abs min __proto__ constructor // \n \0 \ud800'.split(
    ' ',
  );
const piece = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom('', ...PIECES) },
  fc.string({ unit: 'binary', maxLength: 3 }),
);

test('any text gives a specification that runs, or a SpecError with a position', (t) => {
  const outcomes = { compiled: 0, refused: 0 };
  const property = fc.property(
    specs,
    fc.array(fc.tuple(fc.nat(), fc.boolean(), piece), { minLength: 1, maxLength: 3 }),
    (source, edits) => {
      const tokens = source.match(/\w+|\s+|./g);
      for (const [place, replaces, text] of edits) tokens.splice(place % tokens.length, Number(replaces), ` ${text} `);
      try {
        const monitor = compile(tokens.join('')).monitor({ recover: true, maxObligations: 1000 });
        outcomes.compiled++;
        for (const event of EVENTS) monitor.step(event);
        monitor.end();
      } catch (error) {
        if (error instanceof LimitError) return;
        if (
          !(
            error instanceof SpecError &&
            error.diagnostics.every(({ line, column, hint }) => line >= 1 && column >= 1 && hint)
          )
        )
          throw error;
        outcomes.refused++;
      }
    },
  );
  fc.assert(property, {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    includeErrorInReport: true,
    numRuns: 3 * Number(process.env.PROPERTY_RUNS ?? 1200),
  });
  t.true(outcomes.compiled > 50 && outcomes.refused > 50);
});
