import {
  type PhoneContext,
  type PhoneSet,
  type ProsodyStage,
  pitchContour,
  type SentenceBase,
  segmentsOf,
} from '@halfphone/utterance';
import { phoneFeatures } from '@halfphone/voice';
import type { Target } from './design.js';

/** Two targets for each phone and pause. `contexts` are the sentence's, in the phones of `phoneSet`. */
export function targetsOf<S extends ProsodyStage>(
  sentence: SentenceBase<S>,
  contexts: readonly PhoneContext[],
  phoneSet: PhoneSet,
): Target[] {
  const segments = segmentsOf(sentence);
  const features = phoneFeatures(contexts, phoneSet);
  const contour = pitchContour(segments.map(({ phone }) => phone));
  const targets: Target[] = [];
  let start = 0;
  segments.forEach(({ phone, word, syllable }, index) => {
    const { rate = 1, pitch = 1, volume = 0 } = (syllable && word?.controls) || {};
    const context = contexts[index];
    const pitchAt = (share: number): number => contour(start + share * phone.duration) / pitch;
    const f0At = (share: number): number => (context.phone.voiced && phone.f0.length > 0 ? pitchAt(share) : 0);
    for (const half of [0, 1] as const) {
      targets.push({
        half,
        context,
        features: features[index],
        duration: phone.duration * rate,
        energy: phone.energy - volume,
        f0Start: f0At(half / 2),
        f0Middle: f0At(half / 2 + 0.25),
        f0End: f0At(half / 2 + 0.5),
        contour: pitchAt(0.5),
        envelope: undefined,
      });
    }
    start += phone.duration;
  });
  return targets;
}
