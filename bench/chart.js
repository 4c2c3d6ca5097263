const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#7a5195', '#555555'];
const [LEFT, TOP, WIDTH, HEIGHT] = [70, 20, 460, 300];

const x = (open) => (LEFT + ((Math.log10(open) - 1) / 4) * WIDTH).toFixed(1);
const y = (nanoseconds) => (TOP + HEIGHT - ((Math.log10(nanoseconds) - 1) / 5) * HEIGHT).toFixed(1);
const label = (text, left, top, anchor) => `<text x="${left}" y="${top}" text-anchor="${anchor}">${text}</text>`;

/** Cost against open obligations, both on logarithmic axes. `curves` maps a name to its [open, nanoseconds] points. */
export function chart(curves) {
  const grid = ['10 ns', '100 ns', '1 µs', '10 µs', '100 µs', '1 ms'].map((text, i) => {
    const top = y(10 ** (i + 1));
    return `<path d="M${LEFT} ${top}h${WIDTH}" stroke="#ddd"/>${label(text, LEFT - 8, Number(top) + 4, 'end')}`;
  });
  const ticks = [1, 2, 3, 4, 5].map((power) =>
    label((10 ** power).toLocaleString('en'), x(10 ** power), TOP + HEIGHT + 18, 'middle'),
  );
  const lines = Object.entries(curves).map(([name, points], i) => {
    const stroke = `fill="none" stroke="${COLOURS[i % COLOURS.length]}" stroke-width="2"`;
    const legend = TOP + 10 + i * 20;
    const path = points.map(([open, cost]) => `${x(open)},${y(cost)}`).join(' ');
    return `<polyline points="${path}" ${stroke}/><path d="M560 ${legend}h20" ${stroke}/>${label(name, 586, legend + 4, 'start')}`;
  });
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" width="760" height="370" font-family="sans-serif" font-size="12">',
    '<title>Cost of a step against open obligations</title><rect width="760" height="370" fill="#fff"/>',
    ...grid,
    ...ticks,
    label('open obligations', LEFT + WIDTH / 2, TOP + HEIGHT + 40, 'middle'),
    ...lines,
    '</svg>\n',
  ].join('\n');
}
