import { writeFileSync } from 'node:fs';
import { createSynthesizer, encodeWav } from 'halfphone';

const synthesizer = await createSynthesizer();
writeFileSync('hello.wav', encodeWav(await synthesizer.speak('Hello world.')));

// Text may arrive in pieces, as from a language model. Each sentence is spoken as soon as it is settled.
for await (const chunk of synthesizer.stream(['It costs $', '12. Is that ', 'too much?'])) {
  for (const event of chunk.events) if (event.type === 'word') console.log(event.time.toFixed(2), event.text);
}
synthesizer.close();
