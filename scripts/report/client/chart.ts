import { markup } from '../../output/html.ts';
import type { Html } from '../../output/html.ts';
import { gapsOf, jumpsOf } from './curve.ts';
import type { CurvePoint, CurveStretch } from './curve.ts';

interface Chart {
  served: CurveStretch[];
  /** The curve as printed, where that is not what is served. */
  printed: CurveStretch[];
  /** The right end of the x axis. */
  end: number;
  xTitle: string;
  yTitle: string;
  /** Where the reader's own inputs lie. */
  here: CurvePoint | undefined;
}

const FRAME = { width: 440, height: 200, left: 36, right: 426, top: 22, bottom: 166 };
/** A curve that runs to infinity is cut off at this multiple of its middle value. */
const HIGHEST_PEAK = 5;

export const rounded = (value: number): number => Number(Number(value.toFixed(5)).toPrecision(4));

/** 0 and the multiples of 1, 2 or 5 times a power of ten, up to `end`. */
function ticksTo(end: number): number[] {
  const power = 10 ** Math.floor(Math.log10(end / 6));
  const step = [1, 2, 5].map((times) => times * power).find((size) => end / size <= 6) ?? 10 * power;
  return Array.from({ length: Math.floor(end / step) + 1 }, (_, index) => rounded(index * step));
}

function topOf({ served, printed, here }: Chart): number {
  const heights = [...served, ...printed]
    .flatMap(({ points }) => points.map(([, y]) => y))
    .sort((a, b) => a - b);
  const [middle = 1, highest = 1] = [heights[heights.length >> 1], heights.at(-1)];
  const shown = highest > 4 * HIGHEST_PEAK * middle ? HIGHEST_PEAK * middle : highest;
  return 1.1 * Math.max(shown, here?.[1] ?? 0);
}

export function drawChart(chart: Chart): Html {
  const { width, height, left, right, top, bottom } = FRAME;
  const highest = topOf(chart);
  const x = (value: number): number => rounded(left + ((right - left) * value) / chart.end);
  const y = (value: number): number => rounded(bottom - (bottom - top) * Math.min(value / highest, 1));
  const curves = (stretches: CurveStretch[], style: string): Html[] =>
    stretches.map(({ points }) => {
      const inFrame = points
        .filter(([, value]) => value <= highest)
        .map(([at, value]) => `${x(at)},${y(value)}`);
      return markup`<polyline class="${style}" points="${inFrame.join(' ')}"/>`;
    });
  const gaps = gapsOf(chart.served).map(({ from, to }) => {
    const span = x(to) - x(from);
    const label =
      span > 50 &&
      markup`<text x="${x((from + to) / 2)}" y="${bottom - 8}" class="gap-label">no value</text>`;
    return markup`<rect class="gap" x="${x(from)}" y="${top}" width="${Math.max(span, 2)}" height="${bottom - top}"/>${label}`;
  });
  const jumps = jumpsOf(chart.served.some(({ points }) => points.length) ? chart.served : chart.printed).map(
    ({ at, before, after }) =>
      markup`<g class="jump"><path d="M${x(at)},${y(before)}V${y(after)}"/>${[before, after].map((value) => markup`<circle cx="${x(at)}" cy="${y(value)}" r="3"/>`)}
<text x="${x(at) + 18}" y="${Math.max(y(Math.max(before, after)) - 6, top + 8)}">jump</text></g>`,
  );
  const here =
    chart.here && markup`<circle class="here" cx="${x(chart.here[0])}" cy="${y(chart.here[1])}" r="4.5"/>`;
  return markup`<svg class="chart" viewBox="0 0 ${width} ${height}" role="img" aria-label="${chart.yTitle} over ${chart.xTitle}">
<pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M1,0V7"/></pattern>
${ticksTo(highest).map((tick) => markup`<path class="rule" d="M${left},${y(tick)}H${right}"/><text class="y" x="${left - 6}" y="${y(tick) + 4}">${tick}</text>`)}
${ticksTo(chart.end).map((tick) => markup`<path class="rule" d="M${x(tick)},${top}V${bottom + 4}"/><text x="${x(tick)}" y="${bottom + 16}">${tick}</text>`)}
<text class="y" x="${right}" y="${height - 3}">${chart.xTitle}</text><text class="title" x="${left}" y="${top - 8}">${chart.yTitle}</text>
${gaps}${curves(chart.printed, 'printed')}${curves(chart.served, 'served')}${jumps}${here}</svg>`;
}
