import { element } from './dom.js';
import { type Lane, laneFrame } from './lane.js';

const MARKED_KILOHERTZ = [2, 4, 6];

export function spectrogramLane(): Lane {
  const frame = laneFrame('spectrogram', 'kHz');
  const canvas = element('canvas', { role: 'img', 'aria-label': 'Spectrogram' });
  frame.track.append(canvas);
  return {
    ...frame,
    show({ spectrogram: { frames, bins, highestHertz, levels } }) {
      // Black ink of varying opacity, which the dark theme inverts.
      const image = new ImageData(frames, bins);
      for (let x = 0; x < frames; x++) {
        for (let bin = 0; bin < bins; bin++) {
          image.data[4 * ((bins - 1 - bin) * frames + x) + 3] = levels[x * bins + bin] ** 2 / 220;
        }
      }
      Object.assign(canvas, { width: frames, height: bins }).getContext('2d')?.putImageData(image, 0, 0);
      const shown = MARKED_KILOHERTZ.filter((mark) => 1000 * mark < 0.8 * highestHertz);
      frame.setScale(shown.map((mark) => [String(mark), (1000 * mark) / highestHertz]));
    },
  };
}
