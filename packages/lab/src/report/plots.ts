// The report's two kinds of plot, as inline SVG.
import { html, type Markup } from '@halfphone/io';
import { formatMeasure, MEASURES, type MeasureName } from '../experiment/results.js';
import { STEP } from '../measures/level.js';
import { quantile } from '../statistics/describe.js';
import type { Estimate } from '../statistics/resampling.js';

/** Okabe and Ito's colours, which people with any kind of colour vision tell apart. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const ROW = 22;
const LONGEST_LABEL = 20;

export function colourOf(system: number): string {
  return COLOURS[system % COLOURS.length];
}

function scale(least: number, most: number, from: number, to: number): (value: number) => number {
  return (value) =>
    Math.round(10 * (from + (to - from) * (most > least ? (value - least) / (most - least) : 0.5))) / 10;
}

interface Point extends Estimate {
  readonly name: string;
  readonly colour: string;
}

/** Each system's figure as a dot on its interval. */
export function intervalPlot(measure: MeasureName, points: readonly Point[]): Markup {
  const ends = points.flatMap(({ value, low, high }) => [value, low, high]).filter(Number.isFinite);
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const x = scale(least, most, 150, 320);
  const bottom = ROW * points.length + 4;
  const rows = points.map(({ name, colour, value, low, high }, row) => {
    const y = ROW * (row + 0.5);
    const label = name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name;
    return html`<g><title>${name}: ${formatMeasure(measure, value)}</title><text x="138" y="${y + 4}" text-anchor="end">${label}</text>
<path d="M${x(low)} ${y}H${x(high)}" stroke="${colour}" stroke-width="2"/><circle cx="${x(value)}" cy="${y}" r="4" fill="${colour}"/></g>`;
  });
  const ticks = [least, (least + most) / 2, most].map(
    (value) =>
      html`<path class="grid" d="M${x(value)} 0V${bottom}"/><text x="${x(value)}" y="${bottom + 14}" text-anchor="middle">${formatMeasure(measure, value)}</text>`,
  );
  const { label } = MEASURES[measure];
  return html`<figure><figcaption>${label}</figcaption><svg role="img" aria-label="${label}" viewBox="0 0 345 ${bottom + 20}">${ticks}${rows}</svg></figure>`;
}

/** F0 against time from the start of speech. */
export function contourPlot(
  title: string,
  lines: readonly { readonly colour: string; readonly f0: Float32Array }[],
): Markup {
  const voiced = lines.flatMap(({ f0 }) => [...f0.filter(Boolean)]);
  if (voiced.length === 0) return html``;
  // Octave errors would stretch the axis.
  const [least, most] = [0.9 * quantile(voiced, 0.01), 1.1 * quantile(voiced, 0.99)];
  const frames = Math.max(...lines.map(({ f0 }) => f0.length));
  const [x, y] = [scale(0, frames, 52, 510), scale(least, most, 130, 8)];
  const isShown = (value = 0): boolean => value >= least && value <= most;
  const paths = lines.map(({ colour, f0 }) => {
    const moves = Array.from(f0, (value, frame) =>
      isShown(value) ? `${isShown(f0[frame - 1]) ? 'L' : 'M'}${x(frame)} ${y(value)}` : '',
    );
    return html`<path d="${moves.join('')}" stroke="${colour}" stroke-width="1.5" fill="none"/>`;
  });
  const ticks = [least, (least + most) / 2, most].map(
    (value) =>
      html`<path class="grid" d="M52 ${y(value)}H510"/><text x="48" y="${y(value) + 4}" text-anchor="end">${Math.round(value)} Hz</text>`,
  );
  return html`<figure><figcaption>${title}</figcaption><svg role="img" aria-label="F0 contours" viewBox="0 0 515 150">${ticks}${paths}
<text x="52" y="146">0 s</text><text x="510" y="146" text-anchor="end">${(frames * STEP).toFixed(1)} s</text></svg></figure>`;
}
