// Reads the Helsinki Prosody Corpus (Talman et al. 2019, CC BY 4.0) into tagged, pronounced, labelled utterances.
import { readFileSync } from 'node:fs';
import { loadEnglish } from '@halfphone/text-en';
import { mapWords, type Utterance } from '@halfphone/utterance';

interface LabelledText {
  readonly speaker: string;
  readonly utterance: Utterance<'phones'>;
}

interface HelsinkiOptions {
  readonly syntax?: boolean;
  readonly punctuation?: boolean;
}

/** A prominence of 1 or 2 is an accent, as in the corpus's two-way task. A boundary of 2 is a phrase break. */
export async function readHelsinki(
  path: string,
  { syntax = false, punctuation = true }: HelsinkiOptions = {},
): Promise<LabelledText[]> {
  const english = await loadEnglish({ syntax });
  return readFileSync(path, 'utf8')
    .split('<file>\t')
    .slice(1)
    .flatMap((entry) => {
      const [name, ...lines] = entry.trim().split('\n');
      const rows = lines.map((line) => line.split('\t'));
      // A few words have no labels, because they could not be aligned.
      if (rows.some(([word, ...labels]) => /\w/.test(word) && labels.includes('NA'))) return [];
      let text = '';
      const labels: { end: number; accent: boolean; isBreak: boolean }[] = [];
      for (const [word, prominence, boundary] of rows) {
        if (prominence === 'NA') {
          if (punctuation && word !== "'") text += word;
          continue;
        }
        text += ` ${word.replace(/^'|'$/g, '')}`;
        labels.push({ end: text.length, accent: prominence !== '0', isBreak: boundary === '2' });
      }
      const spoken = english.pronounce(english.analyze(text, { markup: 'text' }));
      const sentences = spoken.sentences.map((sentence) =>
        mapWords<'phones', 'phones'>(sentence, (word) => {
          const label = labels.find(({ end }) => end > word.start);
          return { ...word, accent: label?.accent ?? false, break: label?.isBreak && word.end >= label.end ? 2 : 1 };
        }),
      );
      return [{ speaker: name.split('_')[0], utterance: { ...spoken, sentences } }];
    });
}

/** Every fifth speaker is for testing. */
export function splitBySpeaker(texts: readonly LabelledText[]): Record<'train' | 'test', LabelledText[]> {
  const speakers = [...new Set(texts.map(({ speaker }) => speaker))].sort();
  const isTest = ({ speaker }: LabelledText): boolean => speakers.indexOf(speaker) % 5 === 4;
  return { train: texts.filter((text) => !isTest(text)), test: texts.filter(isTest) };
}

export function utterancesOf(texts: readonly LabelledText[]): Utterance<'phones'>[] {
  return texts.map(({ utterance }) => utterance);
}
