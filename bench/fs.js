// An openSync and closeSync pair: bare, wrapped outside any scope, and monitored inside one.
import fs from 'node:fs';
import { instrumentFs, watch } from 'rml-monitor/instrument';
import { fileDescriptors } from 'rml-monitor/specs';
import { interleaved, printTable, ratio, timePer, whole } from './measure.js';

const bare = { ...fs };
instrumentFs();

const pairs =
  (api, count = 20_000) =>
  () =>
    timePer(count, () => {
      for (let i = 0; i < count; i++) api.closeSync(api.openSync(import.meta.filename, 'r'));
    });

/** As many as a pair takes, from where the pairs are made. */
const captures = () =>
  timePer(5000, () => {
    for (let i = 0; i < 2 * 5000; i++) Error.captureStackTrace({});
  });

const cost = await interleaved(
  {
    bare: pairs(bare),
    outside: pairs(fs),
    inside: () => watch(fileDescriptors, pairs(fs), { stacks: false }),
    stacks: () => watch(fileDescriptors, pairs(fs, 5000)),
    captures,
  },
  25,
);
printTable(
  'An `openSync` and `closeSync` pair',
  ['', 'Nanoseconds', 'Ratio'],
  [
    ['Bare', whole(cost.bare), ratio(1)],
    ['Wrapped, outside any scope', whole(cost.outside), ratio(cost.outside / cost.bare, { atMost: 1.1 })],
    ['Under `fileDescriptors`', whole(cost.inside), ratio(cost.inside / cost.bare, { atMost: 1.5 })],
    ['The same with stacks', whole(cost.stacks), ratio(cost.stacks / cost.bare)],
  ],
);
const [ofStack, ofCapture] = [(cost.stacks - cost.inside) / 2, cost.captures / 2];
printTable(
  'Nanoseconds that a stack adds to a call',
  ['Monitored', 'A bare `Error.captureStackTrace`', 'Ratio'],
  [[`${whole(ofStack)}${ofStack > 8000 ? ' (missed)' : ''}`, whole(ofCapture), ratio(ofStack / ofCapture)]],
);
