import { open } from 'node:fs/promises';
import test from 'ava';
import { ViolationError } from 'rml-monitor';
import { watch } from 'rml-monitor/instrument';
import { fileDescriptors } from 'rml-monitor/specs';

const REPORT = new URL('report.csv', import.meta.url);

async function firstLine(path, { closes }) {
  const file = await open(path);
  const text = await file.readFile('utf8');
  if (closes) await file.close();
  return text.split('\n')[0];
}

test('watch gives the result of code that closes its file', async (t) => {
  t.is(await watch(fileDescriptors, () => firstLine(REPORT, { closes: true })), 'month,orders');
});

test('watch rejects code that leaves it open, and names the line', async (t) => {
  const error = await t.throwsAsync(
    watch(fileDescriptors, () => firstLine(REPORT, { closes: false })),
    { instanceOf: ViolationError },
  );
  t.regex(error.message, /expected {2}close\(\d+\)/);
  t.regex(error.message, /at firstLine \(.*watch\.test\.js:10\)/);
});
