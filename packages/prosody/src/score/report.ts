// A page that needs no other file: the tables, and each F0 model's contour drawn over the speaker's.
import { escapeMarkup } from '@halfphone/io';
import type { ProsodyScores } from './scores.js';
import type { ContourExample } from './speech.js';
import { tablesOf } from './tables.js';

const WIDTH = 520;
const HEIGHT = 150;
const MARGIN = { left: 34, top: 18, bottom: 18 };
/** Seconds without pitch that break a line. */
const GAP = 0.09;
const STYLE = `body{font:15px system-ui,sans-serif;margin:2em;color:#222}table{border-collapse:collapse;margin:0 2em 1.5em 0;display:inline-table}
th,td{padding:.2em .7em;border-bottom:1px solid #ddd;text-align:right}th:first-child,td:first-child{text-align:left}
svg{max-width:100%;font-size:10px;margin:0 1em .6em 0}path{fill:none;stroke-width:2}line{stroke:#e4e4e4}`;

function plot({ words, times, natural, predicted }: ContourExample, name: string): string {
  const all = [natural, ...Object.values(predicted)].flat();
  const [low, high] = [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
  const [start, end] = [words[0].start, times[times.length - 1] + 0.1];
  const x = (time: number): string =>
    (MARGIN.left + ((WIDTH - MARGIN.left) * (time - start)) / (end - start)).toFixed(1);
  const y = (hertz: number): string =>
    (
      MARGIN.top +
      ((HEIGHT - MARGIN.top - MARGIN.bottom) * Math.log(high / hertz)) / Math.max(0.01, Math.log(high / low))
    ).toFixed(1);
  const path = (values: readonly number[], colour: string): string =>
    `<path stroke="${colour}" d="${times.map((time, at) => `${time - times[at - 1] < GAP ? 'L' : 'M'}${x(time)} ${y(values[at])}`).join('')}"/>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${WIDTH}" viewBox="0 0 ${WIDTH} ${HEIGHT}"><title>${name} against natural F0</title>`,
    `<text x="${MARGIN.left}" y="11" font-weight="bold">${name}</text>`,
    ...[low, high].map((hertz) => `<text y="${y(hertz)}">${hertz.toFixed(0)} Hz</text>`),
    ...words.map(
      (word) =>
        `<line x1="${x(word.start)}" x2="${x(word.start)}" y1="${MARGIN.top}" y2="${HEIGHT}"/><text x="${x(word.start)}" y="${HEIGHT - 3}">${escapeMarkup(word.text)}</text>`,
    ),
    path(natural, '#999'),
    path(predicted[name], '#0b62c4'),
    '</svg>',
  ].join('');
}

export function prosodyReport(scores: ProsodyScores): string {
  const row = (cell: string, values: readonly string[]): string =>
    `<tr>${values.map((value) => `<${cell}>${escapeMarkup(value)}</${cell}>`).join('')}</tr>`;
  const tables = tablesOf(scores).map(
    ([header, ...rows]) => `<table>${row('th', header)}${rows.map((values) => row('td', values)).join('')}</table>`,
  );
  const plots = scores.examples.map((example) => {
    const names = Object.keys(example.predicted).filter((name) => name !== 'mean');
    return `<h3>${escapeMarkup(example.words.map(({ text }) => text).join(' '))}</h3>${names.map((name) => plot(example, name)).join('')}`;
  });
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><title>Prosody scores</title><style>${STYLE}</style>
<h1>Prosody scores</h1>
<p>Trained on ${scores.trainingUtterances} utterances and scored on ${scores.testUtterances} others. Each table ends with a trivial baseline.</p>
${tables.join('\n')}
${plots.length > 0 ? '<h2>Contours</h2><p>Grey is the speaker and blue the model, on a log scale.</p>' : ''}
${plots.join('\n')}
</html>
`;
}
