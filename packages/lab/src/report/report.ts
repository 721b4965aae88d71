// One page for a whole experiment. It needs no script, and no file but the audio beside it.
import { type Content, html, type Markup } from '@halfphone/io';
import {
  type Figure,
  formatMeasure,
  MEASURES,
  type MeasureName,
  NATURAL,
  type Results,
  type SystemResult,
} from '../experiment/results.js';
import { measuresOn, SIGNIFICANT } from './markdown.js';
import { colourOf, contourPlot, intervalPlot } from './plots.js';

const STYLE = `
html { color-scheme: light dark; font: 16px/1.45 system-ui, sans-serif }
body { margin: 2rem auto; padding: 0 1rem; max-width: 76rem }
h2 { margin-top: 3rem } h1, p, li, figcaption { overflow-wrap: anywhere }
.wide { overflow-x: auto } table { border-collapse: collapse }
td, th { border-bottom: 1px solid #8884; padding: .35rem 1.2rem .35rem 0; text-align: left; vertical-align: top }
td { font-variant-numeric: tabular-nums } tbody th { font-weight: normal; min-width: 11rem }
small { display: block; opacity: .75 } b.broken { color: #d55e00 }
.plots { display: grid; gap: 1rem 2rem; margin: 1.5rem 0; grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr)) }
.plots.contours { grid-template-columns: repeat(auto-fill, minmax(min(100%, 30rem), 1fr)) }
figure { margin: 0 } figcaption { font-size: .9rem; font-weight: 600 }
text { fill: currentColor; font-size: 12px } .grid { stroke: #8884 }
audio { width: 11rem; height: 2rem; display: block } audio + small { width: 11rem }
pre { margin: 0; font-size: .8rem; white-space: pre-wrap; min-width: 16rem }`;

const CONTOURS_SHOWN = 4;
/** Browsers allow only so many players on a page. Sentences past these link to their files. */
const MOST_PLAYERS = 400;

function table(head: readonly Content[], rows: readonly (readonly Content[])[]): Markup {
  const body = rows.map(
    ([name, ...cells]) => html`<tr><th scope="row">${name}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>\n`,
  );
  return html`<div class="wide"><table><thead><tr>${head.map((cell) => html`<th scope="col">${cell}</th>`)}</tr></thead><tbody>${body}</tbody></table></div>`;
}

function colourIn({ systems }: Results, system: SystemResult): string {
  return system.name === NATURAL ? 'currentColor' : colourOf(systems.indexOf(system));
}

function keyOf(results: Results, system: SystemResult): Markup {
  return html`<span style="color: ${colourIn(results, system)}" aria-hidden="true">●</span>&nbsp;${system.name}`;
}

function figureCell(name: MeasureName, figure?: Figure): Content {
  if (!figure) return '–';
  const [value, low, high] = [figure.value, figure.low, figure.high].map((each) => formatMeasure(name, each));
  const { difference } = figure;
  const change = difference && formatMeasure(name, difference.value).replace(/^\d/, '+$&');
  const test =
    difference && html`${change}, p&nbsp;${difference.p < 0.001 ? '< 0.001' : `= ${difference.p.toFixed(3)}`}`;
  const isSignificant = (difference?.p ?? 1) < SIGNIFICANT;
  return html`${value}<small>${low} to ${high}</small><small>${isSignificant ? html`<b>${test}</b>` : test}</small>`;
}

function figuresOn(results: Results, set: string): Markup {
  const systems = results.systems.filter(({ figures }) => Object.keys(figures[set] ?? {}).length > 0);
  const measures = measuresOn(results, set);
  const rows = measures.map((name) => [
    MEASURES[name].label,
    ...systems.map(({ figures }) => figureCell(name, figures[set][name])),
  ]);
  const plots = measures.map((name) =>
    intervalPlot(
      name,
      systems.flatMap((system) => {
        const figure = system.figures[set][name];
        return figure ? { ...figure, name: system.name, colour: colourIn(results, system) } : [];
      }),
    ),
  );
  return html`${table(['Measure', ...systems.map((system) => keyOf(results, system))], rows)}<div class="plots">${plots}</div>`;
}

function guardsOf(results: Results, contours: readonly (readonly Float32Array[])[]): Markup {
  const rows = results.systems.flatMap((system) => {
    const { guards } = system;
    if (!guards) return [];
    const cells = (['rate', 'f0Spread', 'cepstralVariance', 'clipped'] as const).map((name) => {
      const text = guards[name].toFixed(name === 'clipped' ? 0 : 2);
      return guards.broken.includes(name) ? html`<b class="broken">${text}, broken</b>` : text;
    });
    return [[keyOf(results, system), ...cells]];
  });
  const plots = results.sets.test.slice(0, CONTOURS_SHOWN).map(({ text }, sentence) =>
    contourPlot(
      text,
      results.systems.map((system, index) => ({ colour: colourIn(results, system), f0: contours[index][sentence] })),
    ),
  );
  const head = [
    'System',
    'Rate, 0.9 to 1.1',
    'F0 spread, 0.8 or more',
    'Cepstral variance, 0.8 or more',
    'Clipped samples',
  ];
  return html`<h3>Guards and F0</h3><p>A recogniser likes slow, flat, smooth speech, so word errors count only where these hold. Ratios are to the recordings.</p>
${table(head, rows)}<div class="plots contours">${plots}</div>`;
}

function audioOn(results: Results, set: string): Markup {
  const systems = results.systems.filter(({ takes }) => Object.hasOwn(takes, set));
  const players = MOST_PLAYERS / systems.length / Object.keys(results.sets).length;
  const rows = results.sets[set].map(({ id, text }, index) => [
    html`${text}<small>${id}</small>`,
    ...systems.map(({ name, takes }) => {
      const { audio, heard, shares } = takes[set][index];
      const player =
        index < players
          ? html`<audio controls preload="none" src="${audio}" aria-label="${name}"></audio>`
          : html`<a href="${audio}">Play</a>`;
      return html`${player}${Boolean(shares.wordErrors?.[0]) && html`<small>Heard: ${heard || '(nothing)'}</small>`}`;
    }),
  ]);
  return html`<h3>Audio</h3>${table(['Sentence', ...systems.map((system) => keyOf(results, system))], rows)}`;
}

function setUpOf({ systems, seed, language, versions, notices }: Results): Markup {
  const rows = systems
    .filter(({ name }) => name !== NATURAL)
    .map(({ name, voice, definition }) => [
      name,
      voice ? html`${voice.name}<small>${voice.recordings} recordings, ${voice.hash.slice(0, 12)}</small>` : '–',
      html`<pre>${JSON.stringify(definition)}</pre>`,
    ]);
  const used = Object.entries(versions).map((pair) => pair.join(' '));
  return html`<h2 id="set-up">Set-up</h2>${table(['System', 'Voice', 'Definition'], rows)}
<p>Language ${language}, seed ${seed}.<small>${used.join(', ')}</small></p>
${notices.length > 0 && html`<h3>Notices</h3><ul>${notices.map((notice) => html`<li>${notice}</li>`)}</ul>`}`;
}

/** `contours` holds each system's F0 for each test sentence. */
export function formatReport(results: Results, contours: readonly (readonly Float32Array[])[]): string {
  const { title, sets, systems } = results;
  const sections = Object.entries(sets).map(
    (
      [set, { length }],
      index,
    ) => html`<h2 id="set-${index}">${set}: ${length} ${length === 1 ? 'sentence' : 'sentences'}</h2>
${figuresOn(results, set)}${set === 'test' && guardsOf(results, contours)}${audioOn(results, set)}\n`,
  );
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title>
<style>${{ markup: STYLE }}</style></head><body><h1>${title}</h1>
<nav>${Object.keys(sets).map((set, index) => html`<a href="#set-${index}">${set}</a> · `)}<a href="#set-up">set-up</a> ·
<a href="results.json">results.json</a> · <a href="figures.csv">figures.csv</a> · <a href="sentences.csv">sentences.csv</a></nav>
<p>Under each figure stand its 95% interval and its difference from ${systems[0].name}, in bold where p is below ${SIGNIFICANT}.
The tests are not corrected for their number. In natural speech, 1% of steps lie beyond the limit and 0.1% count as clicks.</p>
${sections}${setUpOf(results)}</body></html>
`.markup;
}
