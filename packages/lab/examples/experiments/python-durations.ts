// A duration model in Python. It gets each utterance as JSON once prosody is done, and writes it back changed.
import { defineExperiment } from '@halfphone/lab';

export default defineExperiment({
  version: 1,
  title: 'Durations by rule, in Python',
  unpredictable: 20,
  systems: {
    default: {},
    rules: { after: { prosody: { command: ['python3', 'durations.py'] } } },
  },
});
