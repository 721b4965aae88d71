// The worst alignments, each drawn over its spectrogram, with its sound.
import type { Interval } from '@halfphone/corpus';
import { encodeWav } from '@halfphone/waveform';
import { finalAudio } from '../jobs/final-audio.js';
import { exportLabels } from '../labels/export.js';
import type { JudgedTake } from '../steps/prepare.js';
import type { Store } from '../work/store.js';
import { dataUrl, html, type Markup } from './html.js';
import { drawSpectrogram } from './spectrogram.js';

const SHOWN = { leftOut: 5, kept: 5 };
/** Of a longer recording, this much around its worst phone. */
const MOST_SECONDS = 8;
const PIXELS_A_SECOND = 400;
const PICTURE_HEIGHT = 140;
const ROW_HEIGHT = 24;

function drawAlignment(store: Store, take: JudgedTake): Markup {
  const utterance = store.load(take.utterance);
  const { sampleRate, samples } = finalAudio(store, take.finish, utterance);
  const { phones, words } = exportLabels(utterance, 0, 'textgrid');
  const scores = store.load(take.alignment).scores?.phones;
  const worst = scores ? scores.reduce((found, score, index) => (score < scores[found] ? index : found), 0) : 0;
  const seconds = Math.min(take.seconds, MOST_SECONDS);
  const from = Math.max(0, Math.min(phones[worst].start - seconds / 2, take.seconds - seconds));
  const audio = {
    sampleRate,
    samples: samples.subarray(Math.round(from * sampleRate), Math.round((from + seconds) * sampleRate)),
  };
  const xOf = (time: number): number => Math.round((time - from) * PIXELS_A_SECOND);
  const width = xOf(from + seconds);
  const box = ({ start, end, text }: Interval, row: number, isUnused = false): Markup | false => {
    const top = PICTURE_HEIGHT + row * ROW_HEIGHT;
    return (
      end > from &&
      start < from + seconds &&
      html`<g class="${isUnused && 'unused'}" data-from="${(start - from).toFixed(3)}" data-to="${(end - from).toFixed(3)}">
<title>${text || 'pause'}, ${start.toFixed(2)} to ${end.toFixed(2)} s</title>
<rect x="${xOf(start)}" y="${top}" width="${xOf(end) - xOf(start)}" height="${ROW_HEIGHT}"/>
${row === 0 && html`<path d="M${xOf(start)} 0V${top}"/>`}<text class="row${row}" x="${xOf((start + end) / 2)}" y="${top + 16}">${text}</text></g>`
    );
  };
  const { leftOut, unusable } = take.verdict;
  return html`<figure><figcaption><b>${take.id}</b> <span class="${leftOut ? 'bad' : 'quiet'}">${leftOut ? `Left out. ${leftOut}` : 'In the voice'}</span><br>${take.text.slice(0, 600)}</figcaption>
<div class="scroll" tabindex="0"><svg width="${width}" height="${PICTURE_HEIGHT + 2 * ROW_HEIGHT + 1}" role="img" aria-label="Spectrogram and alignment of ${take.id}">
<image width="${width}" height="${PICTURE_HEIGHT}" href="${dataUrl('image/png', drawSpectrogram(audio, width, PICTURE_HEIGHT))}"/>
${phones.map((phone, index) => box(phone, 0, !leftOut && unusable[index]))}${words.map((word) => box(word, 1))}</svg></div>
<audio controls aria-label="${take.id}" src="${dataUrl('audio/wav', encodeWav(audio))}"></audio></figure>`;
}

export function worstAlignments(store: Store, takes: readonly JudgedTake[]): Markup {
  const ranked = takes.toSorted((a, b) => a.verdict.score - b.verdict.score);
  const kept = ranked.filter(({ verdict }) => !verdict.leftOut).slice(0, SHOWN.kept);
  const refused = ranked.filter(({ verdict }) => verdict.leftOut).slice(0, SHOWN.leftOut);
  return html`<p>Listen for a misread word or a noise. Click a word or a phone to hear it alone. Phones in red are not used.</p>
${[...refused, ...kept].map((take) => drawAlignment(store, take))}`;
}
