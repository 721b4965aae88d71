import { readAudio } from '@halfphone/corpus';
import { trackPitch } from '@halfphone/dsp';
import { defineCommand } from '../command.js';
import { print } from '../terminal.js';

export const command = defineCommand({
  operands: ['AUDIO'],
  flags: {
    step: { value: 'SECONDS', range: [0.001, 1], help: 'The time between values, from time 0; the default is 0.01' },
  },
  examples: ['take.wav', 'take.flac --step 0.005 > take.f0'],
  async run({ step = 0.01 }, [path]) {
    const { f0 } = trackPitch(await readAudio(path), { step });
    print(Array.from(f0, (hertz) => `${hertz > 0 ? hertz.toFixed(2) : 0}\n`).join(''));
  },
});
