import test from 'ava';
import { compile, SpecError } from '../src/index.js';
import { TYPES } from './notation.js';

const errorOf = (t, source) =>
  t.throws(() => compile(TYPES + source, { filename: 'test.rml' }), { instanceOf: SpecError });

// The source, with ▸ before the place; then what the message and the hint have to say.
const MISTAKES = [
  ['e matches {t: t} with t ▸= 1; Main = e;', /'=' does not compare/, /'=='/],
  ['▸Open(x) matches {f: x}; Main = a;', /lower-case letter/, /Write 'open'/],
  ['▸main = a;', /upper-case letter/, /'Main = /],
  ['Queue = a; Main = ▸Qeueu;', /unknown equation 'Qeueu'/, /Define it|Did you mean/],
  ['Queue = a; Main = ▸Queeu;', /unknown equation/, /Did you mean 'Queue'/],
  ['open matches a; Main = ▸opne;', /unknown event type 'opne'/, /Did you mean 'open'/],
  ['Main = ▸p(1, 2);', /takes 1 argument, not 2/, /p\(_\)/],
  ['A<n> = a; Main = ▸A;', /takes 1 argument, not 0/, /A<n>/],
  ['Main = a; ▸Main = b;', /defined twice/, /line 3/],
  ['▸A = a;', /no equation 'Main'/, /Main = A;/],
  ['▸Main<n> = a;', /cannot have parameters/, /Rename/],
  ['Main = {let x, ▸x; a};', /declared twice/, /own name/],
  ['Main = a >> ▸Main;', /not contractive: Main -> Main/, /does not mean "then"/],
  ['Main = A | a; A = b* ▸Main;', /Main -> A -> Main/, /cannot be skipped/],
  ['Main = A<0>; A<n> = (if (n > 0) a else empty) ▸A<n>;', /A -> A/, /cannot be skipped/],
  ['▸e matches f; f matches e; Main = e;', /cycle: e -> f -> e/, /shape/],
  ['e matches {f: x} with ▸k * k == x; Main = e;', /cannot solve for 'k'/, /define it with ==/],
  ['e(k) matches {f: x} with abs(▸k) < x; Main = e(_);', /cannot solve for 'k'/, /Bind it/],
  ['Main = {let x; a q(▸x + 1) p(x)};', /'x' is computed with before/, /bind it first/],
  [
    'Main = {let x; A<x>}; A<n> = if (n > 0) a else b;'.replace('<x>', '<▸x>'),
    /'x' is computed with before/,
    /bind it first/,
  ],
  ['Main = a▸\nA = b;', /missing ';'/, /End each declaration/],
  ['Main = (a b▸;', /expected '\)', found ';'/, /opened at line 3, column 8/],
  ['A<n> = a; Main = A▸(1);', /expected '<'/, /angle brackets/],
  ['Main = ▸!a;', /trace expression/, /not matches/],
  ['e matches {user▸.id: 1}; Main = e;', /unexpected '\.'/, /nested shape/],
  ['Main = (a b) ▸>> c;', /left side of '>>'/, /does not mean "then"/],
  ['Main = if (1 < 2) a▸;', /expected 'else'/, /Use empty/],
  ['Main = p(▸‘up’);', /curly quote/, /straight quotes/],
  ["Main = p(▸'up);", /never closed/, /End it with '/],
  ['Main = a ▸/* no */ b;', /comment/, /\/\//],
  ['Main = p(▸9007199254740993);', /too large/, /as a string/],
  ['e matches {f: 1, ▸...}; Main = e;', /field name/, /ignored/],
  ['e matches {f: x} with 1 < x ▸< 3; Main = e;', /do not chain/, /&&/],
];

for (const [marked, message, hint] of MISTAKES) {
  test(`the error for ${JSON.stringify(marked)} has its place and says what to write`, (t) => {
    const { diagnostics } = errorOf(t, marked.replace('▸', ''));
    t.like(diagnostics, [{ line: 3, column: marked.indexOf('▸') + 1 }]);
    t.is(diagnostics.length, 1);
    t.regex(diagnostics[0].message, message);
    t.regex(diagnostics[0].hint, hint);
  });
}

test('all errors are reported at once, each in its line of source', (t) => {
  const error = errorOf(t, 'Main = Main a;\r\nA =\tanyp B;');
  t.deepEqual(
    error.diagnostics.map(({ line, column }) => [line, column]),
    [
      [3, 8],
      [4, 5],
      [4, 10],
    ],
  );
  t.true(
    error.message.includes(
      "test.rml:4:5: error: unknown event type 'anyp'\n  4 | A = anyp B;\n    |     ^\n  hint: Did you mean 'any'?",
    ),
  );
  t.is(errorOf(t, 'A = ; B = a; e matches {f}; Main = a |;').diagnostics.length, 3);
});

test('a code frame passes no control characters on', (t) => {
  t.false(errorOf(t, 'Main = \x1b[2J;').message.includes('\x1b'));
});

test('a variable that only one comparison mentions earns a warning', (t) => {
  t.like(compile('e(limit) matches {f: x} with x < limt; Main = e(1);').warnings, [{ hint: "Did you mean 'limit'?" }]);
});
