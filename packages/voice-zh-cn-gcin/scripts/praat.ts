import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Audio } from '@halfphone/utterance';
import { encodeWav } from '@halfphone/waveform';

export interface PitchFrame {
  readonly time: number;
  readonly hertz: number;
}

const SCRIPT = `form Pitch
  integer count 0
endform
for file to count
  sound = Read from file: string$(file) + ".wav"
  pitch = To Pitch: 0.01, 75, 600
  frames = Get number of frames
  line$ = ""
  for frame to frames
    time = Get time from frame number: frame
    value = Get value in frame: frame, "Hertz"
    if value <> undefined
      line$ = line$ + fixed$(time, 3) + ":" + fixed$(value, 1) + " "
    endif
  endfor
  appendInfoLine: line$
  removeObject: sound, pitch
endfor`;

/** The voiced frames of each sound, by Praat with its standard settings. */
export function praatPitch(sounds: readonly Audio[]): PitchFrame[][] {
  const folder = mkdtempSync(join(tmpdir(), 'halfphone-praat-'));
  try {
    for (const [index, sound] of sounds.entries()) writeFileSync(join(folder, `${index + 1}.wav`), encodeWav(sound));
    writeFileSync(join(folder, 'pitch.praat'), SCRIPT);
    const printed = execFileSync('praat', ['--run', join(folder, 'pitch.praat'), String(sounds.length)], {
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    const lines = printed.split('\n').slice(0, sounds.length);
    return lines.map((line) =>
      [...line.matchAll(/([\d.]+):([\d.]+)/g)].map(([, time, hertz]) => ({ time: Number(time), hertz: Number(hertz) })),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
