// Outside programs as parts. Their answers are kept, with the time that each took.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeText, HalfphoneError } from '@halfphone/io';
import { hashFile } from '@halfphone/io/node';
import { type AnyUtterance, utteranceFromJson, utteranceToJson } from '@halfphone/utterance';
import { utteranceFromXml, utteranceToXml } from '@halfphone/utterance/xml';
import { hashOf } from '../cache.js';
import { pipeThrough } from '../programs.js';
import type { Program } from './experiment.js';
import type { Setting } from './setting.js';

/** Seconds spent in outside programs, which this process's CPU time does not show. */
export interface Clock {
  outside: number;
}

/** The CPU time of this process and the running time of outside programs. */
export function secondsOn(clock: Clock): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6 + clock.outside;
}

/** Of the files that a command names, or is said to use. */
export function hashProgram({ command, uses = [] }: Program, folder: string): string {
  const isFile = (path: string): boolean => {
    try {
      return statSync(resolve(folder, path)).isFile();
    } catch {
      return false;
    }
  };
  return hashOf([command, [...command.filter(isFile), ...uses].map((path) => hashFile(resolve(folder, path)))]);
}

export function callerOf(program: Program, { folder, cache }: Setting, clock: Clock): (input: string) => Uint8Array {
  const hash = hashProgram(program, folder);
  return (input) => {
    const key = hashOf(['program', hash, input]);
    let answer = cache.get<{ output: Uint8Array; seconds: number }>(key);
    if (!answer) {
      const start = performance.now();
      answer = { output: pipeThrough(program.command, input, folder), seconds: (performance.now() - start) / 1000 };
      if (answer.output.length > 0) cache.set(key, answer);
    }
    clock.outside += answer.seconds;
    return answer.output;
  };
}

/** A program that reads text or an utterance, and writes an utterance. */
export function stageOf(
  program: Program,
  setting: Setting,
  clock: Clock,
): (input: string | AnyUtterance) => AnyUtterance {
  const call = callerOf(program, setting, clock);
  const write = program.format === 'xml' ? utteranceToXml : utteranceToJson;
  return (input) => {
    const output = call(typeof input === 'string' ? `${input}\n` : write(input));
    try {
      const text = decodeText(output).trim();
      return text.startsWith('<') ? utteranceFromXml(text) : utteranceFromJson(text);
    } catch (cause) {
      const message = `"${program.command.join(' ')}" did not write an utterance. ${(cause as Error).message}`;
      throw new HalfphoneError('tool-failed', message, { cause });
    }
  };
}
