import type { AnyUtterance, StageName, Utterance } from '@halfphone/utterance';
import type { Engine } from './engine.js';
import type { Input, SpeakOptions } from './options.js';
import { isMarkup, languageOfText } from './read-input.js';
import { resume } from './saved.js';
import { joinChunks, type Speech, type SpeechChunk, streamSpeech } from './stream.js';

export interface Synthesizer {
  /** All of the speech at once: the same samples and events as `stream` gives. */
  speak(input: Input, options?: SpeakOptions): Promise<Speech>;
  /** A chunk for each sentence, as soon as the text so far settles it and no sooner than it is asked for. */
  stream(input: Input, options?: SpeakOptions): AsyncGenerator<SpeechChunk>;
  /** Stops the line at a stage. An utterance has one language and one voice, so markup switches neither here. */
  analyze<S extends StageName>(input: string | AnyUtterance, to: S, options?: SpeakOptions): Promise<Utterance<S>>;
  /** Closes the voice files that the synthesiser opened. */
  close(): void;
}

export function synthesizerOf(engine: Engine): Synthesizer {
  const stream: Synthesizer['stream'] = (input, options = {}) => streamSpeech(engine, input, options);
  return {
    stream,
    speak: (input, options) => joinChunks(stream(input, options)),
    async analyze(input, to, options = {}) {
      options.signal?.throwIfAborted();
      if (typeof input !== 'string') return engine.advance(resume(input), to, options);
      const frontEnd = await engine.frontEnd(languageOfText(engine, input, isMarkup(input, options)));
      return engine.advance(frontEnd.analyze(input, { markup: options.markup }), to, options);
    },
    close: () => engine.voices.close(),
  };
}
