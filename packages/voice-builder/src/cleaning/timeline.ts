import {
  type PhoneInfo,
  phoneInfo,
  phoneSetOf,
  type Segment,
  segmentsOf,
  type TargetPhone,
  type Utterance,
} from '@halfphone/utterance';

/** A phone or pause of an aligned recording, with its times in seconds. */
export interface TimedSegment extends Segment<TargetPhone> {
  readonly info: PhoneInfo;
  readonly start: number;
  readonly end: number;
}

export function timelineOf(utterance: Utterance<'prosody'>): TimedSegment[] {
  const phoneSet = phoneSetOf(utterance);
  let end = 0;
  return utterance.sentences
    .flatMap((sentence) => segmentsOf<'prosody'>(sentence))
    .map((segment) => {
      const start = end;
      end += segment.phone.duration;
      return { ...segment, info: phoneInfo(phoneSet, segment.phone.symbol), start, end };
    });
}
