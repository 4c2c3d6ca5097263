export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Nanoseconds per item that `work` takes for `count` items. */
export function timePer(count, work) {
  const start = process.hrtime.bigint();
  work();
  return Number(process.hrtime.bigint() - start) / count;
}

/** Runs the contenders in turn, round after round, so that noise falls on all alike. Gives each one's median. */
export async function interleaved(contenders, rounds) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -1; round < rounds; round++) {
    for (const [name, measure] of Object.entries(contenders)) {
      const value = await measure();
      if (round >= 0) samples[name].push(value);
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, median(values)]));
}

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log([`\n### ${title}\n`, line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n'));
}

export const whole = (value) => (value === undefined ? '-' : Math.round(value).toLocaleString('en'));

/** A ratio, marked if it misses its target. */
export function ratio(value, { atMost = Number.POSITIVE_INFINITY, atLeast = 0 } = {}) {
  return `${value.toFixed(2)}${value > atMost || value < atLeast ? ' (missed)' : ''}`;
}

/** Bytes in use after a full collection. Needs --expose-gc. */
export function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

export const megabytes = (bytes) => (bytes / 2 ** 20).toFixed(1);
