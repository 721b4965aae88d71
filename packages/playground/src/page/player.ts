import { button, element } from './dom.js';

interface Player {
  readonly audio: HTMLAudioElement;
  readonly toggle: HTMLButtonElement;
  readonly download: HTMLAnchorElement;
  load(wav: Uint8Array): void;
  play(from: number): void;
}

/** `follow` gets the time at each screen frame, and NaN when the sound stops. */
export function createPlayer(follow: (time: number) => void): Player {
  const audio = element('audio');
  const download = element('a', { class: 'button', download: 'speech.wav' }, 'Save WAV');
  const play = (from: number): void => {
    audio.currentTime = from;
    // A browser may refuse to start sound unasked, and a newer take cuts a start short. The button shows either.
    audio.play().catch(() => {});
  };
  const toggle = button('Play', () => (audio.paused ? play(0) : audio.pause()), { class: 'play', disabled: '' });
  let frame = 0;
  const update = (): void => {
    cancelAnimationFrame(frame);
    const label = audio.paused ? 'Play' : 'Stop';
    if (toggle.textContent !== label) toggle.textContent = label;
    follow(audio.paused ? Number.NaN : audio.currentTime);
    if (!audio.paused) frame = requestAnimationFrame(update);
  };
  for (const name of ['play', 'pause', 'emptied']) audio.addEventListener(name, update);
  return {
    audio,
    toggle,
    download,
    play,
    load(wav) {
      URL.revokeObjectURL(audio.src);
      audio.src = URL.createObjectURL(new Blob([wav as Uint8Array<ArrayBuffer>], { type: 'audio/wav' }));
      download.href = audio.src;
      toggle.disabled = false;
    },
  };
}
