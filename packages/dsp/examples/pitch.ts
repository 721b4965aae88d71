import { findPitchMarks, mfcc, resample, trackPitch } from '@halfphone/dsp';

// One second of a 125 Hz buzz: a resonance that is struck every 8 ms.
const buzz = Float32Array.from({ length: 48_000 }, (_, i) => Math.exp(-(i % 384) / 60) * Math.sin((i % 384) / 10));
const audio = { sampleRate: 16_000, samples: resample(buzz, 48_000, 16_000) };

const track = trackPitch(audio);
const { positions } = findPitchMarks(audio, track);
const { count, dimension } = mfcc(audio, { step: 0.01 });

console.log(`${track.f0[100].toFixed(0)} Hz`); // 125 Hz
console.log(`${positions[51] - positions[50]} samples a period`); // 128 samples a period
console.log(`${count} frames of ${dimension}`); // 100 frames of 13
