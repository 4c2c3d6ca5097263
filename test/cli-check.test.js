import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import test from 'ava';
import { folderWith, jsonLines } from './helpers/files.js';
import { testsNeeding } from './helpers/needing.js';
import { findProgram, node, RML, rml, run } from './helpers/processes.js';

const SPEC = `// Fichiers ouverts, fermés
open(fd) matches {call: 'open', fd: fd};
close(fd) matches {call: 'close', fd: fd};
Main = {let fd; open(fd) (close(fd) | Main)}?;
`;
const [open, close] = ['open', 'close'].map((call) => (fd, more) => ({ call, fd, ...more }));
const LEAK = [open('é'), open(2), close('é')];

function check(trace, flags = [], spec = SPEC) {
  const cwd = folderWith({ 'spec.rml': spec, 'trace.jsonl': Array.isArray(trace) ? jsonLines(trace) : trace });
  return rml(['check', 'spec.rml', 'trace.jsonl', ...flags], { cwd });
}

async function json(...args) {
  const { code, stdout } = await check(args[0], ['--json', ...(args[1] ?? [])], args[2]);
  return { code, ...JSON.parse(stdout) };
}

test.serial('the exit code and the JSON say accepted, incomplete or violated', async (t) => {
  t.deepEqual(await json([open(1), close(1)]), { code: 0, verdict: 'currently_true', events: 2 });
  t.deepEqual(await json(''), { code: 0, verdict: 'currently_true', events: 0 });
  t.like(await json(LEAK), {
    code: 1,
    verdict: 'currently_false',
    events: 3,
    violation: { kind: 'incomplete', expected: [{ pattern: 'close(2)' }] },
  });
  t.like(await json(`\n${jsonLines([open(1), close(2), close(1)])}not read`), {
    code: 1,
    verdict: 'false',
    events: 2,
    violation: { index: 2, line: 3 },
  });
  t.like(await json('', [], 'a matches {}; Main = a;'), { code: 1, violation: { kind: 'incomplete' } });
});

test.serial('a trace can come on standard input, and a specification by its name', async (t) => {
  const input = jsonLines([{ event: 'func_post', name: 'fs.open', args: ['a.txt'], res: 21 }]);
  const { code, stdout } = await rml(['check', 'fileDescriptors', '-'], { input });
  t.is(code, 1);
  t.regex(
    stdout,
    /^stdin ended with a file still open \(file-descriptors\.rml:\d+\)\n {2}expected {2}close\(21\)\n {2}since {5}fs\.open\('a\.txt'\) = 21\n$/,
  );
});

test.serial('--skip-unknown leaves out what fits no shape, and says what never matched', async (t) => {
  const trace = [{ call: 'stat' }, open(1), close(2)];
  t.like(await json(trace), { violation: { index: 1 } });
  t.like(await json(trace, ['--skip-unknown']), {
    events: 3,
    violation: { index: 3, expected: [{ since: { index: 2 } }] },
  });
  t.like(await check([{ call: 'stat' }], ['--skip-unknown']), {
    code: 0,
    stderr:
      'note: no event fits a shape in the specification, so nothing was checked\nnote: never matched: open, close\n',
  });
});

test.serial('--keep-going reports every violation, and --verbose what is expected after each event', async (t) => {
  const { violations } = await json([close(1), open(1), close(2)], ['--keep-going']);
  t.deepEqual(
    violations.map(({ kind, index }) => index ?? kind),
    [1, 3, 'incomplete'],
  );
  const { stdout } = await check([open(1), close(1)], ['--verbose']);
  t.regex(
    stdout,
    /^1\. .* -> currently_false\n +expected close\(1\) or open\(fd\)\n2\. .* -> currently_true\n +expected open\(fd\) or the end\n/,
  );
});

test.serial('--key checks one monitor for each key', async (t) => {
  const by = (id) => ({ user: { id } });
  const mixed = [
    open(1, by('__proto__')),
    open(1, by(7)),
    close(1, by('7')),
    close(1, by('__proto__')),
    { call: 'close' },
  ];
  const { violations } = await json(mixed, ['--key', 'user.id']);
  t.deepEqual(
    violations.map(({ key, kind }) => [key, kind]),
    [
      ['7', 'unexpected'],
      [7, 'incomplete'],
    ],
  );
  t.like(await check(mixed, ['--key', 'usr']), { code: 2, stderr: "rml: trace.jsonl: no event has the field 'usr'\n" });
});

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const SAVED = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16 with CRLF': (text) => utf16(text.replaceAll('\n', '\r\n')),
  'big-endian UTF-16': (text) => utf16(text).swap16(),
  'no last newline': (text) => text.trimEnd(),
};

test.serial("files as people save them give the clean file's result", async (t) => {
  const clean = await json(LEAK);
  for (const [form, save] of Object.entries(SAVED))
    t.deepEqual(await json(save(jsonLines(LEAK)), [], save(SPEC)), clean, form);
  for (const trace of [JSON.stringify(LEAK, null, 2), gzipSync(jsonLines(LEAK)), gzipSync(utf16(JSON.stringify(LEAK)))])
    t.deepEqual(await json(trace), clean);
});

const FIRST = jsonLines([open(1)]);
const BROKEN = [
  [Buffer.from(FIRST + jsonLines([open('é'), open(3)]), 'latin1'), /:2: .*legacy code page/],
  [`${FIRST}{“call”: “close”}\n`, /:2: .*curly quotes/],
  [`${FIRST}{'call': 'close'}\n`, /:2: .*single quotes/],
  [`${FIRST}\nServer started\n`, /:3: expected an event.*'Server started'/],
  [`${FIRST}42\n`, /:2: expected an event/],
  [`${FIRST}{"call": "close", "fd": 1,\n${FIRST}`, /:2: .*cut short/],
  [`${FIRST}{"call": "clo\n${FIRST}`, /:2: .*cut short/],
  [`${FIRST}{"call": "close"`, /:2: .*cut short/],
  [`[\n${FIRST}`, /:3: the list of events is cut short/],
  [`${FIRST}{\n"call": "close",\n"fd": 1 2\n}`, /:4: not valid JSON/],
  [
    `${FIRST}{"note": "9007199254740993", "call": "open", "fd": 9007199254740993}\n`,
    /:2: the number 9007199254740993 is too large/,
  ],
  [`${FIRST}{"fd": ${'['.repeat(1000)}${']'.repeat(1000)}}\n`, /:2: .*nested too deeply/],
  [`${FIRST}{"fd": "${'x'.repeat(9e6)}"}\n`, /:2: the event is too large/],
  [gzipSync(FIRST).subarray(0, -6), /gzip data is damaged or cut short/],
];

test.serial('a broken trace gets its file, line and cause on one line', async (t) => {
  for (const [trace, message] of BROKEN) {
    const { code, stdout, stderr } = await check(trace, ['--json']);
    t.deepEqual([code, stdout], [2, ''], String(message));
    t.regex(stderr, /^rml: trace\.jsonl:\d+: .*\n$/);
    t.regex(stderr, message);
  }
});

test.serial('a broken specification or command line exits 2 with no stack trace', async (t) => {
  const cwd = folderWith({
    'spec.rml': SPEC,
    'typo.rml': 'Main = opne;',
    'latin.rml': Buffer.from(SPEC, 'latin1'),
    'trace.jsonl': FIRST,
  });
  const cases = [
    ['check typo.rml trace.jsonl', /^typo\.rml:1:8: error: unknown event type/],
    ['check latin.rml trace.jsonl', /^latin\.rml:1:26: error: .*legacy code page/],
    ['check gone.rml trace.jsonl', /cannot read gone\.rml: no such file/],
    ['check spec.rml gone.jsonl', /cannot read gone\.jsonl: no such file/],
    ['check spec.rml .', /it is a directory/],
    ['check fileDescriptor trace.jsonl', /Did you mean fileDescriptors/],
    ['check spec.rml trace.jsonl --html trace.jsonl', /would overwrite the input/],
    ['check spec.rml', /missing required argument 'trace'/],
    ['check spec.rml trace.jsonl --jsn', /Did you mean --json/],
    ['chek', /unknown command/],
    ['', /Usage: rml/],
  ];
  for (const [line, message] of cases) {
    const { code, stderr } = await rml(line.split(' ').filter(Boolean), { cwd });
    t.is(code, 2, line);
    t.regex(stderr, message);
    t.notRegex(stderr, /\n +at /);
  }
  t.like(await rml(['--version']), {
    code: 0,
    stdout: `${JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url))).version}\n`,
  });
});

test.serial('event text reaches neither the terminal nor a new line', async (t) => {
  const hostile = '\x1b]0;x\x07\x9b2J\nforged\u2028';
  for (const flags of [['--verbose'], ['--json'], ['--key', 'fd']]) {
    const { all } = await check([open(hostile, { [hostile]: 1, at: `${hostile}:1` })], flags);
    t.notRegex(all.replaceAll('\n', ''), /[\p{Cc}\u2028]/u);
    t.notRegex(all, /^forged/m);
  }
});

function checkInSmallHeap(events) {
  const cwd = folderWith({ 'spec.rml': SPEC, 'trace.jsonl': jsonLines(events) });
  return node(['--max-old-space-size=48', RML, 'check', 'spec.rml', 'trace.jsonl'], { cwd });
}

test.serial('memory does not grow with the file, and what would exhaust it is refused', async (t) => {
  const padding = { padding: 'x'.repeat(150) };
  t.like(await checkInSmallHeap(Array.from({ length: 400_000 }, (_, i) => (i % 2 ? close : open)(i >> 1, padding))), {
    code: 0,
  });
  for (const events of [
    Array.from({ length: 400_000 }, (_, i) => open(i)),
    Array.from({ length: 2000 }, (_, i) => open(i, { padding: 'x'.repeat(50_000) })),
  ]) {
    const { code, stderr } = await checkInSmallHeap(events);
    t.is(code, 2, stderr.slice(0, 300));
    t.regex(stderr, /^rml: trace\.jsonl:\d+: too many open obligations/);
  }
});

testsNeeding('script', process.platform === 'linux' && findProgram('script'))(
  'a slow check shows progress on a terminal',
  async (t) => {
    const cwd = folderWith({ 'spec.rml': SPEC, 'trace.jsonl': jsonLines([open(1), close(1)]) });
    const command = `(cat trace.jsonl; sleep 1.5; cat trace.jsonl) | '${process.execPath}' '${RML}' check spec.rml -`;
    const { stdout } = await run('script', ['-qec', command, path.join(cwd, 'typescript')], { cwd });
    t.true(stdout.includes('\r4 events\r\x1b[Kstdin is accepted'));
  },
);
