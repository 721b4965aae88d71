import { statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { LeftOut } from '@halfphone/corpus';
import { HalfphoneError } from '@halfphone/io';
import { openSafeFile, removeAbandoned, writeFileSafely } from '@halfphone/io/node';
import type { Notice } from '@halfphone/utterance';
import type { VoiceInfo } from '@halfphone/voice';
import { openVoiceFile, writeVoiceFile } from '@halfphone/voice/node';
import type { BuildOptions } from './options.js';
import { COMPACT, mostVaried } from './steps/compact.js';
import { describeUnits } from './steps/describe.js';
import { type PreparedCorpus, prepareCorpus } from './steps/prepare.js';
import { trainModels } from './steps/train.js';
import { byId } from './wording.js';
import { inWorkshop } from './work/workshop.js';

export interface BuildResult extends Omit<PreparedCorpus, 'takes'> {
  readonly output: string;
  readonly bytes: number;
  /** How many recordings the voice holds, and their length. */
  readonly recordings: number;
  readonly seconds: number;
  readonly leftOut: readonly LeftOut[];
  readonly notices: readonly Notice[];
}

/** Finds out now, not after the build, that an output cannot be written. */
function checkWritable(path: string): void {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new HalfphoneError('usage', `${path} is a folder. Give the name of a file to write.`);
  }
  openSafeFile(path).discard();
  removeAbandoned(path);
}

/** Builds a voice file from recordings and their transcripts. A recording that cannot be used is named and left out. */
export async function buildVoice(options: BuildOptions): Promise<BuildResult> {
  const { output, frontEnd, credit, licence, report, compact } = options;
  const info: VoiceInfo = {
    name: options.name ?? basename(output, extname(output)),
    language: options.language ?? frontEnd.language,
    credit,
    licence,
  };
  checkWritable(output);
  if (report !== undefined) checkWritable(report);
  return inWorkshop(options, 'Writing', async (workshop) => {
    const { takes, ...findings } = await prepareCorpus(workshop, options, compact ? COMPACT.highestRate : undefined);
    for (const { id, verdict } of takes) {
      if (verdict.leftOut) workshop.leftOut.push({ id, reason: 'cleaning', message: verdict.leftOut });
    }
    const kept = takes.filter(({ verdict }) => !verdict.leftOut);
    const chosen = compact ? mostVaried(workshop.store, kept) : kept;
    if (chosen.length < kept.length) {
      workshop.notify({
        code: 'pruned',
        message: `The compact voice keeps the most varied ${chosen.length} of ${kept.length} recordings.`,
      });
    }
    const { stored, inventory } = await describeUnits(workshop, chosen, compact ? COMPACT.bits : undefined);
    const models = await trainModels(workshop, { kept, stored, inventory, prosody: options.prosody });

    workshop.meter.begin('Writing', 1);
    options.signal?.throwIfAborted();
    const units = openVoiceFile(inventory.path);
    try {
      writeVoiceFile(output, { info, inventory: units.inventory, models });
    } finally {
      units.close();
    }
    const result: BuildResult = {
      ...findings,
      output,
      bytes: statSync(output).size,
      recordings: stored.length,
      seconds: stored.reduce((sum, { seconds }) => sum + seconds, 0),
      leftOut: workshop.leftOut.toSorted(byId),
      notices: workshop.notices,
    };
    if (report !== undefined) {
      const { formatReport } = await import('./report/report.js');
      writeFileSafely(report, formatReport(workshop.store, { name: info.name, result, takes, stored }, options));
    }
    workshop.meter.tick(false);
    return result;
  });
}
