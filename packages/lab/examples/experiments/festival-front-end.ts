// Festival analyses the text and Halfphone does the rest. They meet in the XML form, as in AHOLAB's 2008 system.
// It needs Debian's festival and festvox-us-slt-hts.
import { defineExperiment } from '@halfphone/lab';

export default defineExperiment({
  version: 1,
  title: 'Festival as the front end',
  sentences: {
    written: [
      'Dr. Hale paid $12 for the "record" on 3 May.',
      'Will they record it at Marks & Sons, or at home?',
      'The wind fell, so we had to wind the clock.',
    ],
  },
  systems: {
    default: {},
    festival: { frontEnd: { command: ['festival', '--batch', 'festival-to-xml.scm'] } },
  },
});
