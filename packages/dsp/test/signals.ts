export function noise(length: number, level = 1, seed = 1) {
  let state = seed;
  return Float32Array.from({ length }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (level * Math.sqrt(3) * state) / 2 ** 31;
  });
}

export const tone = (hz: number, rate: number, length: number, level = 1) =>
  Float32Array.from({ length }, (_, i) => level * Math.sin((2 * Math.PI * hz * i) / rate));

export const mix = (a: Float32Array, b: Float32Array, gain = 1) => a.map((value, i) => value + gain * b[i]);
export const decibels = (x: Float32Array) => 10 * Math.log10(x.reduce((sum, v) => sum + v * v, 0) / x.length);
export const largestGap = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Array.from(a).reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

export const AH = [700, 1200, 2600, 3400];
export const EE = [300, 2300, 3000, 3600];

/** Glottal pulses (KLGLOTT88) through formant resonators, with the true closures. `f0At` gives 0 for silence. */
export function vowel(f0At: (time: number) => number, seconds: number, { sampleRate = 16000, formants = AH } = {}) {
  const samples = new Float32Array(Math.round(seconds * sampleRate));
  const closures: number[] = [];
  for (let time = 0; time < seconds; ) {
    const period = 1 / f0At(time);
    if (period === Infinity) {
      time += 0.001;
      continue;
    }
    const open = 0.6 * period * sampleRate;
    const start = time * sampleRate;
    for (let i = Math.floor(start); i < start + open; i++) {
      // The flow's difference across one sample, so that a closure can fall between samples.
      const [from, to] = [i, i + 1].map((at) => Math.max(0, Math.min(1, (at - start) / open)));
      samples[i] += open * (to * to * (1 - to) - from * from * (1 - from));
    }
    if (start + open < samples.length) closures.push(start + open);
    time += period;
  }
  for (const hz of formants) {
    const radius = Math.exp((-Math.PI * (60 + hz / 30)) / sampleRate);
    const turn = 2 * radius * Math.cos((2 * Math.PI * hz) / sampleRate);
    for (let i = 0, last = 0, before = 0; i < samples.length; i++) {
      [last, before] = [(1 - turn + radius ** 2) * samples[i] + turn * last - radius ** 2 * before, last];
      samples[i] = last;
    }
  }
  const peak = samples.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return { sampleRate, samples: samples.map((value) => (0.5 * value) / peak), closures };
}
