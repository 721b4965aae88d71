// The ways in which a WAV file stores a sample.

/** Gives the sample at a byte offset, from -1 to 1. */
type SampleReader = (offset: number) => number;

const PCM = 1;
const FLOAT = 3;
const A_LAW = 6;
const MU_LAW = 7;

/** ITU-T G.711: a sign, three bits of segment and four of step, with every other bit inverted. */
function aLaw(byte: number): number {
  const code = byte ^ 0x55;
  const segment = (code >> 4) & 7;
  const step = (code & 15) * 16 + 8;
  const size = segment === 0 ? step : (step + 256) << (segment - 1);
  return (code & 0x80 ? size : -size) / 32768;
}

function muLaw(byte: number): number {
  const code = ~byte;
  const size = (((code & 15) * 8 + 132) << ((code >> 4) & 7)) - 132;
  return (code & 0x80 ? -size : size) / 32768;
}

/** Undefined for a coding that is not one sample in `width` bytes. */
export function sampleReader(view: DataView, coding: number, width: number, little: boolean): SampleReader | undefined {
  if (coding === A_LAW && width === 1) return (at) => aLaw(view.getUint8(at));
  if (coding === MU_LAW && width === 1) return (at) => muLaw(view.getUint8(at));
  if (coding === FLOAT && width === 4) return (at) => view.getFloat32(at, little);
  if (coding === FLOAT && width === 8) return (at) => view.getFloat64(at, little);
  if (coding !== PCM) return undefined;
  if (width === 1) return (at) => (view.getUint8(at) - 128) / 128;
  if (width === 2) return (at) => view.getInt16(at, little) / 2 ** 15;
  if (width === 3 && little) return (at) => (view.getInt8(at + 2) * 65536 + view.getUint16(at, true)) / 2 ** 23;
  if (width === 3) return (at) => (view.getInt8(at) * 65536 + view.getUint16(at + 1)) / 2 ** 23;
  return width === 4 ? (at) => view.getInt32(at, little) / 2 ** 31 : undefined;
}
