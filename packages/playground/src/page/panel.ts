// One system: its menus, its sound and its timeline. Comparing two systems shows two of these.
import type { Catalogue, SpeechRequest } from '../engine.js';
import type { Take } from '../take.js';
import type { Client } from './client.js';
import { button, element } from './dom.js';
import { phoneLane, timeLane, wordLane } from './label-lanes.js';
import { pitchLane } from './pitch-lane.js';
import { createPlayer } from './player.js';
import { createReading } from './reading.js';
import { spectrogramLane } from './spectrogram-lane.js';
import { createSystemMenus } from './system-menus.js';
import { createTimeline } from './timeline.js';
import { unitLane } from './unit-lane.js';

export type Script = Pick<SpeechRequest, 'text' | 'voice'>;

interface Panel {
  readonly element: HTMLElement;
  /** F0 edits stay for as long as the script does. */
  speak(script: Script, plays: boolean): void;
}

const ZOOM_STEP = 1.5;
const KEY = {
  asked: 'F0 asked for',
  tracked: 'F0 in the sound',
  target: 'Target cost',
  join: 'Join cost',
  run: 'Recorded in one piece',
};

function summaryOf({ duration, units }: Take): string {
  const joins = units.filter(({ continues }, index) => !continues && index > 0).length;
  const recordings = new Set(units.map(({ source }) => source.recording)).size;
  return `${duration.toFixed(2)} s · ${units.length} units from ${recordings} recordings · ${joins} joins`;
}

export function createPanel(letter: string, client: Client, catalogue: Catalogue, system: string): Panel {
  let script: Script = { text: '' };
  /** Only the latest wish is kept while the worker is busy. */
  let wish: { plays: boolean } | undefined;
  let isBusy = false;

  const status = element('p', { class: 'status', role: 'status' });
  const failure = element('p', { class: 'failure', role: 'alert' });
  const notices = element('ul', { class: 'notices' });
  const details = element('div', { class: 'details' });
  const reading = createReading();
  const pitch = pitchLane(() => render(true));
  const lanes = [timeLane(), wordLane(), phoneLane(), pitch, spectrogramLane(), unitLane(details)];
  const timeline = createTimeline(lanes, (time) => player.play(time));
  const player = createPlayer((time) => {
    timeline.follow(time);
    reading.follow(time);
  });
  const renew = (keepsProsody: boolean): void => {
    if (!keepsProsody) pitch.reset();
    render(true);
  };
  const menus = createSystemMenus(catalogue, system, renew);
  const reset = button('Reset F0', () => {
    player.toggle.focus();
    renew(false);
  });
  const tools = element(
    'div',
    { class: 'tools' },
    element(
      'ul',
      { class: 'key' },
      ...Object.entries(KEY).map(([kind, text]) => element('li', {}, element('i', { class: kind }), text)),
    ),
    reset,
    button('−', () => timeline.zoom(1 / ZOOM_STEP), { 'aria-label': 'Zoom out' }),
    button('+', () => timeline.zoom(ZOOM_STEP), { 'aria-label': 'Zoom in' }),
    player.download,
  );
  const result = element(
    'div',
    { class: 'result', hidden: '' },
    reading.element,
    notices,
    timeline.element,
    tools,
    details,
  );
  const head = element('div', { class: 'head' }, element('h2', {}, letter), player.toggle, menus.element);
  const section = element(
    'section',
    { class: 'panel', 'aria-label': `System ${letter}` },
    head,
    status,
    failure,
    result,
    player.audio,
  );

  function report(message: string): void {
    status.textContent = message;
  }

  async function fulfil(plays: boolean): Promise<void> {
    const request = { ...script, ...menus.choice(), shifts: pitch.shifts() };
    const take = await client.take(request, report);
    if (wish) return;
    result.hidden = false;
    reset.disabled = !request.shifts.some(Boolean);
    reading.show(request.text, take.words);
    timeline.show(take);
    notices.replaceChildren(...take.notices.map((notice) => element('li', {}, notice)));
    report(summaryOf(take));
    player.load(take.wav);
    if (plays) player.play(0);
  }

  function fail({ message }: Error): void {
    if (wish) return;
    report('');
    failure.textContent = message;
    result.hidden = true;
    player.audio.pause();
    player.toggle.disabled = true;
  }

  async function render(plays: boolean): Promise<void> {
    wish = { plays };
    if (isBusy) return;
    isBusy = true;
    section.ariaBusy = 'true';
    failure.textContent = '';
    report('Speaking…');
    while (wish) {
      const due: { plays: boolean } = wish;
      wish = undefined;
      await fulfil(due.plays).catch(fail);
    }
    isBusy = false;
    section.ariaBusy = 'false';
  }

  return {
    element: section,
    speak(next, plays) {
      if (next.text !== script.text || next.voice !== script.voice) pitch.reset();
      script = next;
      render(plays);
    },
  };
}
