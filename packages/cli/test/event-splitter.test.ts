import test from 'ava';
import fc from 'fast-check';
import { EncodingError, TextReader } from '#core';
import { EventSplitter, TraceError } from '../src/trace/event-splitter.js';

const RUNS = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  includeErrorInReport: true,
  numRuns: Number(process.env.PROPERTY_RUNS ?? 1200),
};

function read(bytes, chunkSize) {
  const found = [];
  const [reader, splitter] = [
    new TextReader(),
    new EventSplitter(
      (event, line) => found.push({ event, line }) > 0,
      () => false,
    ),
  ];
  for (let at = 0; at < bytes.length; at += chunkSize)
    splitter.push(reader.read(bytes.subarray(at, at + chunkSize), false));
  splitter.push(reader.read(new Uint8Array(0), true));
  splitter.finish();
  return found;
}

const traces = fc.array(
  fc.dictionary(fc.string({ unit: 'grapheme', maxLength: 3 }), fc.jsonValue({ maxDepth: 2, stringUnit: 'grapheme' }), {
    maxKeys: 3,
  }),
  { maxLength: 4 },
);
const layouts = fc.constantFrom(
  (events) => events.map((event) => `${JSON.stringify(event)}\n`).join(''),
  (events) => `\n${events.map((event) => JSON.stringify(event)).join(' \n\n')}`,
  (events) => events.map((event) => JSON.stringify(event)).join(''),
  (events) => events.map((event) => JSON.stringify(event, null, 2)).join('\n'),
  (events) => events.map((event) => JSON.stringify(event, null, 1).replace(/^ +/gm, '')).join('\n'),
  (events) => JSON.stringify(events),
  (events) => JSON.stringify(events, null, '\t'),
);
const encodings = fc.constantFrom(
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  (text) => Buffer.from(text, 'utf16le'),
);
const chunkSizes = fc.constantFrom(1, 2, 3, 7, 1000);

test('layout, line ends, encoding and the size of chunks change neither events nor their lines', (t) => {
  const property = fc.property(
    traces,
    layouts,
    fc.constantFrom('\n', '\r\n', '\r'),
    encodings,
    chunkSizes,
    (events, layout, lineEnd, encode, size) => {
      const found = read(encode(layout(events).replaceAll('\n', lineEnd)), size);
      t.is(JSON.stringify(found.map(({ event }) => event)), JSON.stringify(events));
      t.deepEqual(found, read(Buffer.from(layout(events)), 1e6));
    },
  );
  fc.assert(property, RUNS);
});

test('damaged bytes give events or a clear error, and the same however they are cut', (t) => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('{}[]",:\\\n')));
  const outcomeOf = (bytes, size) => {
    try {
      return JSON.stringify(read(bytes, size));
    } catch (error) {
      if (error instanceof TraceError || error instanceof EncodingError) return 'refused';
      throw error;
    }
  };
  const property = fc.property(
    traces,
    layouts,
    encodings,
    fc.array(fc.tuple(fc.nat(), byte), { maxLength: 3 }),
    chunkSizes,
    (events, layout, encode, edits, size) => {
      const bytes = encode(layout(events));
      for (const [place, value] of edits) bytes[place % bytes.length] = value;
      t.is(outcomeOf(bytes, size), outcomeOf(bytes, 1e6));
    },
  );
  fc.assert(property, RUNS);
});
