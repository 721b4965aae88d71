// A unit's spectral envelope: the mel cepstra of its pitch cycles, averaged around a few evenly spaced points.
// Coefficients are in dB and scaled so that the Euclidean distance between two points is the RMS difference of their
// mel spectra. Coefficient 0 is the level. The end points straddle the unit's edges, so neighbours share them.

export const ENVELOPE_POINTS = 4;
export const ENVELOPE_ORDER = 24;
/** A unit's envelope is ENVELOPE_POINTS runs of ENVELOPE_ORDER numbers. */
export const ENVELOPE_SIZE: number = ENVELOPE_POINTS * ENVELOPE_ORDER;

const LEVEL_STEP = 0.5;
const LEVEL_CENTRE = -60;
const SHAPE_STEP = 0.25;
const MEL_CORNER_HZ = 700;

/** Where a frequency lies on the envelope's axis: 0 at 0 Hz, 1 at half the sample rate. */
export function envelopeAxis(frequency: number, sampleRate: number): number {
  return Math.log1p(frequency / MEL_CORNER_HZ) / Math.log1p(sampleRate / 2 / MEL_CORNER_HZ);
}

/** How many dB one unit of a coefficient adds at a place on the axis. */
export function envelopeBasis(coefficient: number, place: number): number {
  return coefficient === 0 ? 1 : Math.SQRT2 * Math.cos(Math.PI * coefficient * place);
}

export function packEnvelopePoint(point: Float32Array, packed: Int8Array, offset: number): void {
  for (let k = 0; k < ENVELOPE_ORDER; k++) {
    const code = k === 0 ? (point[0] - LEVEL_CENTRE) / LEVEL_STEP : point[k] / SHAPE_STEP;
    packed[offset + k] = Math.max(-127, Math.min(127, Math.round(code)));
  }
}

export function unpackEnvelope(packed: Int8Array, from: number, envelope: Float32Array, to: number): void {
  for (let i = 0; i < ENVELOPE_SIZE; i++) envelope[to + i] = packed[from + i] * SHAPE_STEP;
  for (let i = 0; i < ENVELOPE_SIZE; i += ENVELOPE_ORDER)
    envelope[to + i] = packed[from + i] * LEVEL_STEP + LEVEL_CENTRE;
}

export function unpackEnvelopes(
  packed: Int8Array,
  starts: readonly number[],
  envelopes: readonly Float32Array[],
): void {
  for (let at = 0; at < starts.length; at++) unpackEnvelope(packed, starts[at], envelopes[at], 0);
}
