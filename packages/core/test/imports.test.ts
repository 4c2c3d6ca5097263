import { symlinkSync } from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { folderWith } from '../../../test/helpers/files.js';
import { compile, loadSpec, SpecError } from '../src/index.js';
import { events, TYPES } from './notation.js';

const PAIRS = `${TYPES}// @missing a pair left open\nclose(x) matches q(x);\nMain = {let x; p(x) (close(x) | Main)}?;`;
const load = (files) => loadSpec(path.join(folderWith(files), 'main.rml'));

function after(spec, trace) {
  const monitor = spec.monitor({ skipUnknown: true });
  for (const event of events(trace)) monitor.step(event);
  monitor.end();
  return monitor;
}

test('types and equations come from files, each by the path from the file that imports it, and once', (t) => {
  const spec = load({
    'main.rml': "import './lib/left.rml'; import 'lib/right.rml';\nMain = Left (b) Right;",
    'lib/left.rml': "import '../types.rml'; Left = a (c);",
    'lib/right.rml': Buffer.from("\ufeffimport '../types.rml';\r\nRight = d;", 'utf16le'),
    'types.rml': TYPES,
  });
  t.deepEqual(
    ['a c b d', 'a c d'].map((trace) => after(spec, trace).verdict),
    ['currently_true', 'false'],
  );
});

test('a link leads to the imports beside its file', (t) => {
  const folder = folderWith({ 'real/main.rml': "import './types.rml'; Main = a;", 'real/types.rml': TYPES });
  symlinkSync(path.join(folder, 'real/main.rml'), path.join(folder, 'link.rml'));
  t.is(after(loadSpec(path.join(folder, 'link.rml')), 'a').verdict, 'currently_true');
});

test('text has its imports given, and a violation points into the file that it comes from', (t) => {
  const spec = compile("import './pairs.rml' as Pairs;\nMain = a Pairs;", { imports: { './pairs.rml': PAIRS } });
  const { violation } = after(spec, 'a p1 p2 q1');
  t.regex(violation.message, /^The trace ended with a pair left open \(\.\/pairs\.rml:5\)/);
  t.like(violation, { spec: 'spec', expected: [{ pattern: 'close(2)', line: 5, filename: './pairs.rml' }] });
  t.is(spec.restore(after(spec, 'a p1').snapshot()).step({ n: 'q', v: 1 }), 'currently_true');
});

test('what is not used lets no event through, and what is declared again stays as it was over there', (t) => {
  const imports = { pairs: PAIRS };
  t.is(after(compile("import 'pairs'; Main = a*;", { imports }), 'a b p1 a').verdict, 'currently_true');
  const hiding = compile("import 'pairs' as Pairs; close(x) matches {n: 'z', v: x}; Main = Pairs close(1);", {
    imports,
  });
  t.deepEqual(
    ['p1 q1 z1', 'p1 z1'].map((trace) => after(hiding, trace).verdict),
    ['currently_true', 'false'],
  );
});

test('the fingerprint covers what is imported, but for its comments', (t) => {
  const of = (types) => compile("import 'types'; Main = a;", { imports: { types } }).fingerprint;
  t.is(of(TYPES), of(`// Types\n${TYPES}`));
  t.not(of(TYPES), of(TYPES.replace("'a'", "'A'")));
});

const MISTAKES = [
  [
    { 'main.rml': "import './a.rml'; Main = all;", 'a.rml': "\nimport './main.rml';" },
    /a\.rml:2:1: .* cycle: .*main\.rml -> .*a\.rml -> .*main\.rml\n {2}2 \| import/,
  ],
  [{ 'main.rml': "import './main.rml'; Main = all;" }, /in a cycle/],
  [
    { 'main.rml': "\n\nimport './gone.rml'; Main = all;" },
    /main\.rml:3:1: error: cannot import '\.\/gone\.rml': there is no file/,
  ],
  [
    { 'main.rml': "import './a.rml'; Main = all;", 'a.rml': '\n  a matches {n: };' },
    /a\.rml:2:17: error: expected a shape.*\n {2}2 \| {3}a matches/,
  ],
  [
    { 'main.rml': "import './a.rml'; b matches _; Main = A;", 'a.rml': 'A = b;' },
    /a\.rml:1:5: error: 'b' is not declared in this file/,
  ],
  [
    { 'main.rml': "import './a.rml'; Main = A;", 'a.rml': '\nA = A;' },
    /a\.rml:2:5: error: recursion is not contractive/,
  ],
  [{ 'main.rml': "import './a.rml'; Main = clos(1);", 'a.rml': PAIRS }, /Did you mean 'close'\?/],
  [{ 'main.rml': "import './a.rml';", 'a.rml': PAIRS }, /main\.rml:1:1: error: there is no equation 'Main'/],
  [{ 'main.rml': "import './a.rml' as A; Main = A;", 'a.rml': TYPES }, /has no 'Main' to call A/],
  [
    { 'main.rml': "import './a.rml'; import './b.rml'; Main = a;", 'a.rml': TYPES, 'b.rml': TYPES },
    /'a' is declared in both/,
  ],
  [{ 'main.rml': 'import types; Main = all;' }, /expected a name in quotes/],
  [{ 'main.rml': "import './a.rml' Main = all;" }, /expected ';'/],
];

for (const [files, message] of MISTAKES)
  test(`refused: ${JSON.stringify(files)}`, (t) =>
    void t.throws(() => load(files), { instanceOf: SpecError, message }));

test('text that imports a file is told how', (t) => {
  t.throws(() => compile("import './a.rml'; Main = all;"), {
    message: /compile\(source, \{ imports: \{ '\.\/a\.rml': text/,
  });
});

test('the new words are still names, and mean what they did', (t) => {
  const source = `import matches {n: 'a'}; as(x) matches {n: 'p', v: x}; length(x) matches {n: 'q', v: x}; within matches {n: 'b'};
    within(lower) matches as(for) with for > lower; Main = {let contains; import as(contains) within (length(contains))};`;
  const spec = compile(source);
  t.is(spec.fingerprint, 'c03e939db42772dcac7e8311');
  t.is(after(spec, 'a p1 b q1').verdict, 'currently_true');
});
