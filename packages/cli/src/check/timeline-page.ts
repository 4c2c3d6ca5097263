import { type CompiledSpec, describeEvent, type Event, LINE_BREAK, printable, shorten } from '#core';
import { counted } from '../words.js';
import type { Lane, Timeline } from './timeline.js';
import { STYLE } from './timeline-style.js';
import type { CheckedStep } from './trace-checker.js';

export interface Summary {
  spec: CompiledSpec;
  trace: string;
  events: number;
  violations: number;
}

const SPEC_LINES_IN_FULL = 400;
const SPEC_CONTEXT_LINES = 5;
const LONGEST_SPEC_LINE = 2_000;

class Markup {
  constructor(readonly text: string) {}
}

function toMarkup(value: unknown): string {
  if (value instanceof Markup) return value.text;
  if (Array.isArray(value)) return value.map(toMarkup).join('');
  return String(value).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** Every value is escaped, unless it came from this tag itself. */
function html(parts: TemplateStringsArray, ...values: unknown[]): Markup {
  return new Markup(parts.reduce((text, part, i) => text + toMarkup(values[i - 1]) + part));
}

function eventText(event: Event, spec: CompiledSpec): string {
  return describeEvent(spec.censor.event(event));
}

/** Counted from the first event. */
function timeText(time: number, { startTime = 0 }: Timeline): string {
  return `${((time - startTime) / 1_000).toFixed(3)} s`;
}

function lanesOf(timeline: Timeline, rows: CheckedStep[], spec: CompiledSpec): Markup {
  const lanes = timeline.shownLanes;
  if (lanes.length === 0) return html`<p>No event created an obligation.</p>`;
  const last = rows[rows.length - 1].position;
  // An old leak must not squeeze all recent work into one pixel, so its bar comes in from the left edge.
  const finished = lanes.filter((lane) => !lane.owed);
  const first = Math.max(
    rows[0].position,
    Math.min(...(rows[0].position > 1 && finished.length > 0 ? finished : lanes).map((lane) => lane.start)),
  );
  const at = (position: number): number =>
    Math.round((1000 * (Math.min(Math.max(position, first), last) - first)) / Math.max(last - first, 1)) / 10;
  const stops = timeline.violations
    .flatMap(({ kind, index }) => (kind === 'late' ? [] : (index ?? last)))
    .concat(lanes.flatMap(({ missed }) => missed?.position ?? []))
    .filter((index) => index >= first && index <= last);

  const lane = ({ start, event, marks, owed, missed }: Lane): Markup => {
    const end = owed ? last : (marks.at(-1) ?? start);
    const due = missed ? `, due at ${timeText(missed.deadline, timeline)}` : '';
    const dots = [start, ...marks].filter((mark) => mark >= first);
    return html`<div class="lane ${owed ? 'open' : ''}"><span title="${eventText(event, spec)}">${start}. ${eventText(event, spec)}</span><div class="track">
<div class="bar" style="left:${at(start)}%;width:${at(end) - at(start)}%"></div>
${dots.map((mark) => html`<a class="dot" href="#event-${mark}" title="event ${mark}" style="left:${at(mark)}%"></a>`)}
${[...new Set(stops.map(at))].map((left) => html`<div class="stop" style="left:${left}%"></div>`)}
</div><span class="state" title="${owed ? owed.pattern + due : ''}">${owed ? `owes ${owed.pattern}${due}` : `last at ${end}`}</span></div>`;
  };
  const ordered = lanes.length > 15 ? [...lanes.filter(({ owed }) => owed), ...finished.toReversed()] : lanes;
  return html`<div class="panel"><div class="axis"><span>created by</span><div><span>event ${first}</span><span>${last}</span></div></div>${ordered.map(lane)}</div>`;
}

function specOf({ program }: CompiledSpec, timeline: Timeline): Markup {
  const places = timeline.violations[0]?.expected ?? [];
  const uses = [...program.patterns.keys()]
    .map(({ span }) => span)
    .filter(
      (span) =>
        !span.source.isImported &&
        places.some(({ line, column, filename }) => !filename && line === span.line && column === span.column),
    );
  const lines = program.source.text.trimEnd().split(LINE_BREAK);
  const isShown = (line: number): boolean =>
    lines.length <= SPEC_LINES_IN_FULL ||
    (uses.length === 0
      ? line <= SPEC_LINES_IN_FULL
      : uses.some((use) => Math.abs(use.line - line) <= SPEC_CONTEXT_LINES));
  const plain = (text: string): string => printable(shorten(text, LONGEST_SPEC_LINE).replaceAll('\t', '  '));

  const rows = lines.flatMap((text, i) => {
    if (!isShown(i + 1)) return [];
    const marked = uses.filter((use) => use.line === i + 1).sort((a, b) => a.column - b.column);
    let from = 0;
    const parts = marked.map(({ column, start, end }) => {
      const before = text.slice(from, column - 1);
      from = column - 1 + end - start;
      return html`${plain(before)}<mark>${plain(text.slice(column - 1, from))}</mark>`;
    });
    return html`<tr class="${marked.length > 0 ? 'waiting' : ''}"><td>${i + 1}</td><td class="text">${parts}${plain(text.slice(from))}</td></tr>`;
  });
  return html`<div class="panel" style="max-height:none"><table>${rows}</table></div>`;
}

function eventRow({ position, event, verdict, time }: CheckedStep, timeline: Timeline, spec: CompiledSpec): Markup {
  const when = time === undefined ? '' : html`<td>${timeText(time, timeline)}</td>`;
  return html`<tr id="event-${position}" class="${verdict === 'false' ? 'rejected' : ''}"><td>${position}</td>${when}<td class="text">${eventText(event, spec)}</td><td>${verdict}</td></tr>`;
}

/** One page with no script and nothing to fetch. */
export function renderPage(timeline: Timeline, { spec, trace, events, violations }: Summary): string {
  const { rows } = timeline;
  const title = printable(violations > 0 ? `${counted(violations, 'violation')} in ${trace}` : `${trace} is accepted`);
  const messages = timeline.violations.map(
    ({ message, index }) =>
      html`<pre class="violation">${message}${rows.some((row) => row.position === index) ? html`\n  <a href="#event-${index}">Go to event ${index}</a>` : ''}</pre>`,
  );
  const unshown = violations - messages.length;
  const stretch =
    rows.length > 0 && rows.length < events
      ? html`<p>Events ${rows[0].position} to ${rows[rows.length - 1].position} of ${events}. Skipped events are left out.</p>`
      : '';
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${new Markup(STYLE)}</style></head><body>
<h1 class="${violations > 0 ? 'bad' : ''}">${title}</h1>
<p>${counted(events, 'event')} checked against ${printable(spec.filename)}</p>
${messages[0] ?? ''}
${messages.length > 1 ? html`<details><summary>Further violations</summary>${messages.slice(1)}${unshown > 0 ? html`<p>… and ${unshown} more</p>` : ''}</details>` : ''}
<h2>Obligations</h2><p>One lane each, for those still open and those last active. A red line is a violation.</p>${lanesOf(timeline, rows, spec)}
<h2>Specification</h2>${violations > 0 ? html`<p>The monitor was waiting at the marked places.</p>` : ''}${specOf(spec, timeline)}
<h2>Events</h2>${stretch}<div class="panel"><table>${rows.map((row) => eventRow(row, timeline, spec))}</table></div>
</body></html>
`.text;
}
