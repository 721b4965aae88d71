import { mapPhones, type Stage, segmentsOf, validateUtterance } from '@halfphone/utterance';
import { utteranceFromXml, utteranceToXml } from '@halfphone/utterance/xml';

const xml = `<tts xml:lang="en-US"><s><TOKEN token="Hi"><WORD word="hi">
  <PHON phoneme="h" duration="0.06"/><PHON phoneme="aI" duration="0.2"/>
</WORD></TOKEN></s></tts>`;

const drawl: Stage<'prosody', 'prosody'> = (utterance) => ({
  ...utterance,
  sentences: utterance.sentences.map((sentence) =>
    mapPhones<'prosody', 'prosody'>(sentence, (phone) => ({ ...phone, duration: 2 * phone.duration })),
  ),
});

const slow = drawl(validateUtterance(utteranceFromXml(xml), 'prosody'));
console.log(segmentsOf(slow.sentences[0]).map(({ phone }) => `${phone.symbol} ${phone.duration}`)); // HH 0.12, AY 0.4
console.log(utteranceToXml(slow));
