import { readdirSync } from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import { compileSpec, loadSpec, SpecError } from '#core';
import { INSTRUMENTS } from '../../../dist/checks/src/internal.js';
import { specs, withClocks } from '../../core/test/arbitrary-specs.js';
import { TYPES } from '../../core/test/notation.js';
import { describeTrace, examplesOf, lintSpec } from '../src/internal.js';

const compiled = (spec) => (typeof spec === 'string' ? compileSpec(spec) : spec);
const lint = (spec) => lintSpec(compiled(spec), INSTRUMENTS);
const examples = (spec, { count = 5 } = {}) => examplesOf(compiled(spec), count);

function problemsOf(equations) {
  const spec = compileSpec(TYPES + equations);
  const problems = lint(spec).findings.filter(({ severity }) => severity === 'error');
  return problems.map(({ rule, column, witness }) => [rule, column, witness && describeTrace(witness, spec.program)]);
}

function verdictAfter(spec, trace) {
  const monitor = spec.monitor();
  for (const { rmlTime, ...event } of trace) {
    if (rmlTime !== undefined) monitor.advance(rmlTime);
    if (rmlTime === undefined || Object.keys(event).length > 0) monitor.step(event);
  }
  return monitor.verdict;
}

// ▸ marks the place.
const MISTAKES = [
  ['Main = a? (▸a b)?;', 'lost-trace', 'a b'],
  ['Main = a b \\/ ▸a c;', 'lost-trace', 'a c'],
  ['Main = a b? | ▸b;', 'lost-trace', 'a b'],
  ['Main = d{12} (a b \\/ ▸a c);', 'lost-trace', `${'d '.repeat(12)}a c`],
  ['Main = {let x; p(x) (q(x) a \\/ ▸anyq b)};', 'lost-trace', 'p(1) q(1) b'],
  ['Main = {let x; p(x) (▸a q(x) | Main)}?;', 'lost-trace', 'p(1) p(2) a q(2) a q(1)'],
  ['big matches p(x) with x > 1000; Main = big a \\/ ▸p(_) b;', 'lost-trace', 'p(1001) b'],
  [
    "post matches {e: 'request', method: 'POST'}; admin matches {e: 'request', path: '/admin'}; Main = post \\/ ▸admin a;",
    'lost-trace',
    'post a',
  ],
  ['over(n) matches q(y) with y > n; Main = over(5) \\/ ▸over(10);', 'never-taken', 'q(11)'],
  ['Main = (a L)?; L = ▸a L b;', 'dead-end', 'a'],
  ['Main = any \\/ ▸b;', 'never-taken', 'b'],
  ['Main = {let x; p(x) (anyq \\/ ▸q(x) | Main)}?;', 'never-taken', 'p(1) q(1)'],
  ['Main = c (a >> ▸b?);', 'never-taken', 'c'],
  ['e matches p(x) with x > 5 && x < 3; Main = a \\/ ▸e;', 'never-taken', '(the empty trace)'],
  ['Main = if (1 > 2) ▸a else b;', 'never-taken', '(the empty trace)'],
  ['Main = A<2>; A<n> = if (n > 5) ▸a else b;', 'never-taken', '(the empty trace)'],
  ['Main = c \\/ (a ▸b /\\ a d);', 'dead-end', 'a'],
  ['Main = a \\/ b Loop; Loop = ▸c Loop;', 'dead-end', 'b'],
  ['Main = {let x; p(x) (▸q(x) /\\ q(x + 1))}?;', 'dead-end', 'p(1)'],
  ['Main = p(▸x) q(x);', 'undeclared-variable', undefined],
];

for (const [marked, rule, witness] of MISTAKES) {
  test.serial(`${rule} in ${marked}`, (t) => {
    t.deepEqual(
      problemsOf(marked.replace('▸', '')).find(([found]) => found === rule),
      [rule, marked.indexOf('▸') + 1, witness],
    );
  });
}

const SOUND = [
  'Main = a (b \\/ c) d*;',
  'Main = (a b)* | (c d)*;',
  'Main = {let x; p(x) Main q(x)}*;',
  'Main = {let x; p(x) (a* q(x) | Main)}?; // rml-lint: allow preference',
  '// rml-lint: allow preference\nMain = a? (a b)?;',
  'Main = A<0>; A<n> = if (n < 5000) a A<n + 1> else b;',
  'Main = {let x; p(x) if (x * x > 1000) a else b};',
  "Main = {let x; p(x) if (x == 'k') a else b};",
  'f matches {f: 1}; g matches {g: 1}; Main = f /\\ g;',
  'f matches {f: 1}; g matches {g: 1}; Main = f a \\/ g b;',
  "e matches {n: 'a' | 'b'}; Main = a \\/ e;",
  'odd matches p(x) with sin(x) > 0.99999; Main = a odd b;',
  'next(x, y) matches p(y) with y == 3 * x + 100; Main = {let x, y; p(x) next(x, y) q(y)};',
  'other(x) not matches q(x); Main = {let x; p(x) other(x)* q(x)};',
  'Main = a >> a* : none;',
  'big(x) matches q(x) with x > 100; Main = {let x; p(x) big(x * 2)?};',
  'big(x) matches q(x) with x > 100; Main = {let x; p(x) (big(x * 2) >> anyq?)};',
  'small matches q(y) with y < 100; Main = small \\/ anyq;',
  'Main = {let x; p(x) if (x > 100) none else Main}?;',
  "ok matches {e: 'func_post', res: _}; failed matches {e: 'func_post', error: _}; Main = ok \\/ failed a;",
];

for (const equations of SOUND)
  test.serial(`no problem in ${JSON.stringify(equations)}`, (t) => t.deepEqual(problemsOf(equations), []));

for (const folder of ['../../checks/src/', '../../../examples/protocols/']) {
  const url = new URL(folder, import.meta.url);
  for (const name of readdirSync(url, { recursive: true }).filter((file) => file.endsWith('.rml'))) {
    test.serial(`${name} is quiet`, (t) => t.deepEqual(lint(loadSpec(new URL(name, url))).findings, []));
  }
}

test.serial('a comment silences its own equation and no other', (t) => {
  t.is(problemsOf('Main = A B; A = c? (c d)?; // rml-lint: allow preference\nB = a b \\/ a c;').length, 1);
});

test.serial('unused declarations and an endless specification are notes, and the bound is stated', (t) => {
  const report = lint("a matches {n: 'a'};\nb matches {n: 'b'};\nMain = a Main;\nSpare = b;");
  t.deepEqual(
    report.findings.map(({ rule, severity, line }) => [rule, severity, line]),
    [
      ['unused', 'note', 2],
      ['never-ends', 'note', 3],
      ['unused', 'note', 4],
    ],
  );
  t.true(report.exhaustive);
  t.like(lint(`${TYPES} Main = (a Main b)?;`), { exhaustive: false });
});

test.serial('names and comments that do nothing, and a type without samples, are notes', (t) => {
  const notes = (source) => lint(source).findings.map(({ rule, severity, column }) => `${severity} ${rule} ${column}`);
  t.deepEqual(notes('open(id) matches {op: open, id: idd}; Main = open(1);'), [
    'note unused 6',
    'note unused 23',
    'note unused 33',
  ]);
  t.deepEqual(
    notes('// @mising x\n// @instrument fss\n// rml-lint: allow all\n// @author me\nMain = any;'),
    Array(3).fill('note unused 1'),
  );
  t.deepEqual(notes('e matches {x: x} with x * x == 49; Main = e+;'), ['note not-checked 43']);
  t.deepEqual(notes('e matches {x: x} with x * 3 > 100 && x * 3 < 101; Main = e+;'), []);
});

const rulesOf = (equations) =>
  lint(TYPES + equations)
    .findings.map(({ rule }) => rule)
    .filter((rule) => rule !== 'unused');

test.serial('a specification that can never fail on its own events, or accepts none, gets a note', (t) => {
  const types = "charge(k) matches {op: 'charge', key: k};";
  const rules = (equations) => lint(types + equations).findings.map(({ rule }) => rule);
  const idle = [
    'Main = {let k; charge(k) Main}?;',
    'Main = {let k; charge(k) (charge(k)? | Main)}?; // rml-lint: allow preference',
    'Main = charge(_) >> any*;',
    'Main = {let k; charge(k) ((charge(k) >> charge(k)*) for 1d /\\ Main)}?;',
  ];
  for (const equations of idle) t.deepEqual(rules(equations), ['cannot-fail'], equations);
  const able = [
    'Main = {let k; charge(k) ((charge(k) >> empty) /\\ Main)}?;',
    'Main = charge(_){0,500};',
    'Main = A<0>; A<n> = if (n < 100000) (charge(_) A<n + 1>)? else empty;',
    'Main = (charge(_) within 1d)*;',
    'small matches charge(k) with k < 1e9; Main = small*;',
    'odd matches charge(k) with k * k != 49; Main = odd*;',
    'big matches {size: 9}; Main = charge(_) >> (big >> empty);',
  ];
  for (const equations of able) t.false(rules(equations).includes('cannot-fail'), equations);
  t.true(rulesOf('Main = {let x; p(x) q(x)}* /\\ {let x; q(x) p(x)}*;').includes('accepts-nothing'));
  t.deepEqual(rulesOf('Main = a >> empty;'), []);
});

test.serial('lint lets time pass', (t) => {
  for (const sound of [
    'Main = a within 1s b \\/ c;',
    'Main = a? within 1s a b; // rml-lint: allow preference',
    'Main = B!; B = a within 5s B;',
  ])
    t.deepEqual(rulesOf(sound), [], sound);
  t.deepEqual(problemsOf('Main = (a c)? within 1s (a b \\/ a d); // rml-lint: allow preference'), []);
  t.deepEqual(problemsOf('Main = c within 1s (a b \\/ a d);'), [['lost-trace', 28, 'c a d']]);
  t.deepEqual(problemsOf('Main = c \\/ d (a within 1s \\/ b Loop); Loop = b Loop;')[0], [
    'dead-end',
    31,
    'd [1001 ms pass]',
  ]);
});

test.serial('a name that hides an imported one, and an import that is not used, are notes', (t) => {
  const imports = { one: 'a matches {n: 1};', two: 'b matches {n: 2};' };
  const { findings } = lint(compileSpec("import 'one';\nimport 'two';\nb matches {n: 3};\nMain = a b;", { imports }));
  t.deepEqual(
    findings.map(({ line, message }) => `${line} ${message}`),
    ['2 nothing from this import is used', "3 'b' hides the one in two, and adds nothing to it"],
  );
});

test.serial("rejected examples are made of the specification's own events, and reach a count or a deadline", (t) => {
  const rejections = (equations) => {
    const spec = compileSpec(`p(x) matches {n: 'p', v: x}; q(x) matches {n: 'q', v: x}; ${equations}`);
    return examples(spec).rejected.map(({ events, kind }) => `${kind}: ${describeTrace(events, spec.program)}`);
  };
  t.deepEqual(rejections('Main = (p(_) \\/ q(_))*;'), []);
  t.true(rejections('Main = (q(_) \\/ p(1)){0,100};').includes('unexpected: p(1){101}'));
  t.true(rejections('Main = (p(1) q(1)){0,3};').includes(`unexpected: ${'p(1) q(1) '.repeat(3)}p(1)`));
  const distinct = 'Main = A<0>; A<n> = if (n < 20) {let x; p(x) (A<n + 1> /\\ (p(x) >> empty))}? else empty;';
  t.true(rejections(distinct).some((text) => text.split(' p(').length === 22));
  t.true(rejections('Main = {let x; p(x) (q(x) within 2s | Main)}?;').includes('late: p(1) [2001 ms pass]'));
});

test.serial('examples are short and varied', (t) => {
  const spec = compileSpec(`${TYPES} Main = {let x; p(x) a? q(x)}?;`);
  const { accepted, rejected } = examples(spec);
  t.deepEqual(
    accepted.map((trace) => describeTrace(trace, spec.program)),
    ['(the empty trace)', 'p(1) q(1)', 'p(1) a q(1)'],
  );
  t.deepEqual([...new Set(rejected.map(({ kind }) => kind))].sort(), ['incomplete', 'unexpected']);
  t.deepEqual(examples('Main = all;').rejected, []);
});

test.serial('the engine bears out every example and witness', (t) => {
  let checked = 0;
  const expectVerdict = (spec, trace, verdicts) => {
    if (!verdicts.includes(verdictAfter(spec, trace))) throw new Error(`${JSON.stringify(trace)} is not ${verdicts}`);
    checked++;
  };
  const property = fc.property(fc.oneof(specs, withClocks(specs)), (source) => {
    try {
      const spec = compileSpec(source);
      const { accepted, rejected } = examples(spec, { count: 2 });
      for (const trace of accepted) expectVerdict(spec, trace, ['true', 'currently_true']);
      for (const { events, kind } of rejected)
        expectVerdict(spec, events, [kind === 'incomplete' ? 'currently_false' : 'false']);
      for (const { rule, witness } of lint(spec).findings) {
        if (rule === 'lost-trace' || rule === 'dead-end')
          expectVerdict(spec, witness, ['currently_false', rule === 'lost-trace' && 'false']);
      }
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
    }
  });
  fc.assert(property, {
    seed: Number(process.env.PROPERTY_SEED ?? 6),
    includeErrorInReport: true,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 1200) / 100,
  });
  t.true(checked > 20);
});
