import type { Command } from './command.js';

interface Entry {
  readonly summary: string;
  load(): Promise<{ readonly command: Command }>;
}

/** Each command is a file of its own, loaded only when it is called. */
export const COMMANDS: Readonly<Record<string, Entry>> = {
  say: { summary: 'Speak text, SSML or a saved utterance', load: () => import('./commands/say.js') },
  analyze: {
    summary: 'Print the words, phones, prosody or units of a text',
    load: () => import('./commands/analyze.js'),
  },
  serve: { summary: 'Serve the playground and speech over HTTP', load: () => import('./commands/serve.js') },
  'voice build': {
    summary: 'Make a voice from recordings and transcripts',
    load: () => import('./commands/voice-build.js'),
  },
  'voice get': { summary: 'Download a free corpus and make its voice', load: () => import('./commands/voice-get.js') },
  'voice tune': {
    summary: 'Find the number of fused units and the emphasis that suit a voice',
    load: () => import('./commands/voice-tune.js'),
  },
  'voice list': { summary: 'List the installed voices', load: () => import('./commands/voice-list.js') },
  'voice info': { summary: 'Describe a voice and check it', load: () => import('./commands/voice-info.js') },
  align: { summary: 'Find where the words and phones of recordings are', load: () => import('./commands/align.js') },
  pitch: {
    summary: 'Print the F0 of a recording, one value a line, 0 where unvoiced',
    load: () => import('./commands/pitch.js'),
  },
  'g2p train': {
    summary: 'Learn from a lexicon how unknown words are said',
    load: () => import('./commands/g2p-train.js'),
  },
  'g2p apply': { summary: 'Print how a trained model says words', load: () => import('./commands/g2p-apply.js') },
  'prosody score': {
    summary: 'Train every prosody model on a corpus and score it',
    load: () => import('./commands/prosody-score.js'),
  },
  experiment: { summary: 'Compare systems, and write a report', load: () => import('./commands/experiment.js') },
  'listen serve': {
    summary: "Hold a listening test of an experiment's systems",
    load: () => import('./commands/listen-serve.js'),
  },
  'listen score': { summary: "Score a listening test's answers", load: () => import('./commands/listen-score.js') },
};
