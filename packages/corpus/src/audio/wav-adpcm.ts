// The two 4-bit ADPCM codings that voice recorders write into WAV. Each block starts with the decoder's state.

const MICROSOFT = 2;
const IMA = 17;

const IMA_STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97, 107, 118,
  130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796, 876, 963, 1060,
  1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484,
  7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
];
const IMA_MOVES = [-1, -1, -1, -1, 2, 4, 6, 8];
/** In 256ths. */
const MICROSOFT_PREDICTORS = [
  [256, 0],
  [512, -256],
  [0, 0],
  [192, 64],
  [240, 0],
  [460, -208],
  [392, -232],
];
const MICROSOFT_GROWTH = [230, 230, 230, 230, 307, 409, 512, 614, 768];

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** Gives one channel's 16-bit samples from one block. */
type BlockDecoder = (block: DataView, channel: number, channels: number) => number[];

/** The channels take turns, four bytes at a time. */
const decodeIma: BlockDecoder = (block, channel, channels) => {
  const samples = [block.getInt16(4 * channel, true)];
  let level = block.getUint8(4 * channel + 2);
  for (let at = 4 * (channels + channel); at + 4 * (channels - channel) <= block.byteLength; at += 4 * channels) {
    for (let shift = 0; shift < 32; shift += 4) {
      const code = (block.getUint32(at, true) >>> shift) & 15;
      level = clamp(level, 0, IMA_STEPS.length - 1);
      const change = ((2 * (code & 7) + 1) * IMA_STEPS[level]) >> 3;
      samples.push(clamp(samples[samples.length - 1] + (code & 8 ? -change : change), -32768, 32767));
      level += IMA_MOVES[code & 7];
    }
  }
  return samples;
};

/** The channels take turns, four bits at a time. */
const decodeMicrosoft: BlockDecoder = (block, channel, channels) => {
  const field = (index: number): number => block.getInt16(channels * (1 + 2 * index) + 2 * channel, true);
  const [nearer, further] = MICROSOFT_PREDICTORS[block.getUint8(channel)] ?? MICROSOFT_PREDICTORS[0];
  const samples = [field(2), field(1)];
  let step = field(0);
  for (let nibble = 14 * channels + channel; nibble + channels - channel <= 2 * block.byteLength; nibble += channels) {
    const code = (block.getUint8(nibble >> 1) << (nibble & 1 ? 28 : 24)) >> 28;
    const predicted = Math.trunc((nearer * samples[samples.length - 1] + further * samples[samples.length - 2]) / 256);
    samples.push(clamp(predicted + code * step, -32768, 32767));
    step = clamp((MICROSOFT_GROWTH[Math.abs(code)] * step) >> 8, 16, 2 ** 20);
  }
  return samples;
};

export function isAdpcm(coding: number, bits: number): boolean {
  return bits === 4 && (coding === IMA || coding === MICROSOFT);
}

export function decodeAdpcm(data: Uint8Array, coding: number, blockBytes: number, channels: number): Float32Array[] {
  const [decode, headerBytes] = coding === IMA ? [decodeIma, 4 * channels] : [decodeMicrosoft, 7 * channels];
  return Array.from({ length: channels }, (_, channel) => {
    const samples = new Float32Array(Math.ceil((2 * data.length) / channels));
    let length = 0;
    for (let at = 0; Math.min(blockBytes, data.length - at) >= headerBytes; at += blockBytes) {
      const block = new DataView(data.buffer, data.byteOffset + at, Math.min(blockBytes, data.length - at));
      for (const sample of decode(block, channel, channels)) samples[length++] = sample / 32768;
    }
    return samples.subarray(0, length);
  });
}
