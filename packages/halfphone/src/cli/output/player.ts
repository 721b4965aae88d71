// Speech with no named output: played on a terminal, and otherwise, or if playing fails, kept in a new file.
import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { isTerminal, tell } from '../terminal.js';
import { type AudioFormat, audioWriter, fileSink, type Sink } from './audio-sink.js';

/** Each reads a WAV from standard input, except the last, which needs a file. */
const PLAYERS: readonly (readonly string[])[] = [
  ['paplay'],
  ['aplay', '-q', '-'],
  ['play', '-q', '-V1', '-t', 'wav', '-'],
  ['ffplay', '-nodisp', '-autoexit', '-loglevel', 'quiet', '-'],
  ['afplay'],
];

function isOnPath([name]: readonly string[]): boolean {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.some((folder) => existsSync(join(folder, name)) || existsSync(join(folder, `${name}.exe`)));
}

function keepingSink(format: AudioFormat, reason: string): Sink {
  const extension = format.raw ? 'raw' : 'wav';
  let path = resolve(`speech.${extension}`);
  for (let number = 2; existsSync(path); number++) path = resolve(`speech-${number}.${extension}`);
  const file = fileSink(path, format);
  let hasSound = false;
  return {
    ...file,
    write(chunk) {
      hasSound ||= chunk.samples.length > 0;
      return file.write(chunk);
    },
    commit() {
      if (!hasSound) return file.discard();
      file.commit();
      tell(`${reason}Wrote ${path}`);
    },
  };
}

function start([name, ...args]: readonly string[]): { child: ChildProcess; succeeded: Promise<boolean> } {
  const child = spawn(name, args, { stdio: ['pipe', 'ignore', 'ignore'] });
  process.once('exit', () => child.kill());
  // A player that has quit is known by its exit code.
  child.stdin?.on('error', () => {});
  const succeeded = new Promise<boolean>((done) =>
    child.on('error', () => done(false)).on('exit', (code) => done(code === 0)),
  );
  return { child, succeeded };
}

/** `end` tells whether all of it was played. */
interface Playing extends Pick<Sink, 'write' | 'discard'> {
  end(): Promise<boolean>;
}

function playAsItComes(player: readonly string[]): Playing {
  const { child, succeeded } = start(player);
  let written: Promise<unknown> = Promise.resolve();
  const writer = audioWriter({}, (bytes) => {
    written = new Promise((done) => child.stdin?.write(bytes, done));
  });
  return {
    async write(chunk) {
      // Waiting for the chunk before keeps one sentence ahead of the sound.
      const before = written;
      writer.write(chunk);
      await before;
    },
    end() {
      child.stdin?.end();
      return succeeded;
    },
    discard: () => void child.kill(),
  };
}

function playAtTheEnd(player: readonly string[]): Playing {
  const folder = mkdtempSync(join(tmpdir(), 'halfphone-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, 'speech.wav');
  const file = fileSink(path, {});
  return {
    ...file,
    async end() {
      await file.end();
      file.commit();
      return start([...player, path]).succeeded;
    },
  };
}

/** Where the folder cannot be written in, the sound can still be played. */
function fallbackSink(format: AudioFormat, name: string): Sink {
  try {
    return keepingSink(format, `${name} could not play the sound. `);
  } catch (error) {
    const nothing = (): void => {};
    const commit = (): never => {
      throw error;
    };
    return { write: nothing, end: nothing, discard: nothing, commit };
  }
}

export function defaultSink(format: AudioFormat): Sink {
  if (!isTerminal('stdout')) return keepingSink(format, '');
  const player = PLAYERS.find(isOnPath);
  if (!player) return keepingSink(format, 'Found no player such as paplay, aplay, play or ffplay. ');
  const playing = player[0] === 'afplay' ? playAtTheEnd(player) : playAsItComes(player);
  const kept = fallbackSink(format, player[0]);
  let wasPlayed = false;
  return {
    async write(chunk) {
      await kept.write(chunk);
      await playing.write(chunk);
    },
    async end() {
      await kept.end();
      wasPlayed = await playing.end();
    },
    commit: () => (wasPlayed ? kept.discard() : kept.commit()),
    discard() {
      playing.discard();
      kept.discard();
    },
  };
}
