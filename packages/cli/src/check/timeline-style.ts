export const STYLE = `
:root { color-scheme: light dark; --line: #8884; --bad: #d1242f; --bad-wash: #d1242f22; --done: #1f78c8; --open: #c77700; }
* { box-sizing: border-box; }
body { font: 15px/1.45 system-ui, sans-serif; margin: 0 auto; max-width: 1200px; padding: 8px 24px 48px; }
h1 { font-size: 1.4em; overflow-wrap: anywhere; } h1.bad { color: var(--bad); }
h2 { font-size: 1.05em; margin: 1.6em 0 0.4em; }
p { margin: 0.4em 0; opacity: 0.8; }
pre, td, .lane, .axis { font: 13px/1.6 ui-monospace, monospace; }
pre { margin: 0; white-space: pre-wrap; overflow-wrap: anywhere; }
.violation { background: var(--bad-wash); border-left: 4px solid var(--bad); margin: 8px 0; padding: 8px 12px; }
.panel { border: 1px solid var(--line); border-radius: 6px; max-height: 420px; overflow: auto; }
.lane, .axis { display: grid; grid-template-columns: 34% 1fr 18%; gap: 0 14px; padding: 0 10px; }
.lane > span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.lane:hover { background: var(--line); }
.axis { background: Canvas; border-bottom: 1px solid var(--line); position: sticky; top: 0; z-index: 1; }
.axis > div { display: flex; justify-content: space-between; }
.track { position: relative; }
.track > * { position: absolute; }
.bar { background: var(--done); height: 4px; min-width: 2px; top: 9px; }
.dot { background: var(--done); border-radius: 50%; height: 9px; margin-left: -4px; top: 6px; width: 9px; }
.open .bar, .open .dot { background: var(--open); } .open .state { color: var(--open); font-weight: bold; }
.stop { border-left: 2px solid var(--bad); bottom: 0; top: 0; }
table { border-collapse: collapse; width: 100%; }
td { padding: 0 10px; vertical-align: top; white-space: nowrap; }
td:first-child { opacity: 0.6; text-align: right; } td.text { overflow-wrap: anywhere; white-space: pre-wrap; width: 100%; }
tr.rejected, tr.waiting { background: var(--bad-wash); } tr.rejected { color: var(--bad); font-weight: bold; }
tr:target { outline: 2px solid var(--done); outline-offset: -2px; }
mark { background: #ffd33d; border-radius: 3px; color: #000; padding: 0 2px; }
a { color: inherit; }`;
