import { statSync } from 'node:fs';
import { openVoiceFile } from '@halfphone/voice/node';
import { voicePath } from '../../node/find-voices.js';
import { packagedVoices } from '../../node/installed-voices.js';
import { defineCommand, formatTable } from '../command.js';
import { print, printable } from '../terminal.js';

export const command = defineCommand({
  operands: ['[NAME|FILE]'],
  flags: {
    json: { help: 'Print JSON' },
    costs: { help: "Print the selection costs that were measured from the corpus, beside CircumReality's" },
  },
  examples: ['', 'me.hpv --json'],
  async run({ json, costs }, [name = packagedVoices()[0].name]) {
    const path = await voicePath(name);
    const voice = openVoiceFile(path);
    voice.verify();
    if (costs)
      return print(`${(await import('@halfphone/unit-selection/train')).formatMeasuredCosts(voice).trimEnd()}\n`);
    const { sampleRate, size, recordings, phoneSet, units } = voice.inventory;
    const isMissing = (phone: number): boolean =>
      [0, 1].some((half) => voice.inventory.unitsOf(phone, half).length === 0);
    const facts = {
      ...voice.info,
      path,
      bytes: statSync(path).size,
      sampleRate,
      recordings: recordings.length,
      seconds: Math.round(units.length.reduce((sum, length) => sum + length, 0) / sampleRate),
      units: size,
      usableUnits: units.usable.reduce((sum, usable) => sum + usable, 0),
      phoneSet: phoneSet.name,
      missingPhones: phoneSet.phones
        .filter((_phone, index) => index > 0 && isMissing(index))
        .map(({ symbol }) => symbol),
      models: voice.modelKinds,
    };
    voice.close();
    const inWords = (key: string): string => key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    const rows = Object.entries(facts).map(
      ([key, value]) => [inWords(key), [value].flat().join(', ') || 'none'] as const,
    );
    print(`${json ? JSON.stringify(facts, undefined, 2) : printable(formatTable(rows))}\n`);
  },
});
