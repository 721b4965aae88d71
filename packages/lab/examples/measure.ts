import { bootstrap, compareSpeech, profileSpeech, type Share, wordErrors } from '@halfphone/lab';

// Half a second of a vowel-like buzz. `ring` sets its resonance.
const buzz = (gain: number, ring: number): Float32Array =>
  Float32Array.from({ length: 8000 }, (_, n) => gain * Math.exp(-(n % 128) / 20) * Math.sin((n % 128) / ring));
const [loud, quiet, other] = [buzz(0.8, 3), buzz(0.1, 3), buzz(0.8, 2)].map((samples) =>
  profileSpeech({ sampleRate: 16_000, samples }),
);
console.log(compareSpeech(quiet, loud).cepstralDistance.toFixed(1)); // 0.0
console.log(compareSpeech(other, loud).cepstralDistance > 3); // true

const shares = [
  wordErrors('The cat sat on the mat.', 'the cat sat on a mat'),
  wordErrors('Dogs bark at night.', 'dogs bark at night'),
].map(({ errors, outOf }): Share => [errors, outOf]);
console.log(bootstrap(shares).value); // 0.1
