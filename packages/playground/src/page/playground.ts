import type { Catalogue } from '../engine.js';
import { type Client, connect } from './client.js';
import { button, element, field } from './dom.js';
import { createPanel, type Script } from './panel.js';

const EXAMPLES = {
  English: 'Dr. Lee paid $12 for the record. Did you record it?',
  SSML: '<speak>Say it <emphasis>once</emphasis>,<break time="400ms"/> then <prosody rate="slow" pitch="-3st">slow and low</prosody>.</speak>',
  Mandarin: '你好，今天是3月8日。',
};

const HELP = [
  ['Ctrl+Enter', 'speaks.'],
  ['Drag', 'a dot, or draw across the F0 lane.'],
  ['← →', 'go from dot to dot and from unit to unit.'],
  ['↑ ↓', 'move a dot by a semitone.'],
  ['Delete', 'puts it back.'],
];

function build(root: HTMLElement, client: Client, catalogue: Catalogue): void {
  const systems = Object.keys(catalogue.systems);
  const first = createPanel('A', client, catalogue, systems[0]);
  const second = createPanel('B', client, catalogue, systems[systems.length - 1]);
  second.element.hidden = true;

  const text = element('textarea', { rows: 2, spellcheck: 'false', 'aria-label': 'Text or SSML' }, EXAMPLES.English);
  const voices = catalogue.voices.map(({ name, language }) =>
    element('option', { value: name }, `${name} (${language})`),
  );
  const voice = element('select', {}, element('option', { value: '' }, 'by language'), ...voices);
  const compare = element('input', { type: 'checkbox' });
  const script = (): Script => ({ text: text.value, voice: voice.value || undefined });
  const speak = (plays = true): void => {
    first.speak(script(), plays);
    if (compare.checked) second.speak(script(), false);
  };
  const examples = Object.entries(EXAMPLES).map(([name, example]) =>
    button(name, () => {
      text.value = example;
      voice.value = '';
      speak();
    }),
  );
  const controls = element(
    'div',
    { class: 'controls' },
    button('Speak', () => speak(), { class: 'primary' }),
    field('Voice', voice),
    element('label', { class: 'check' }, compare, 'Compare two systems'),
    element(
      'div',
      { class: 'examples', role: 'group', 'aria-label': 'Examples' },
      element('span', {}, 'Try'),
      ...examples,
    ),
  );
  const help = element(
    'ul',
    { class: 'help' },
    ...HELP.map(([keys, effect]) => element('li', {}, element('kbd', {}, keys), ` ${effect}`)),
  );
  root.replaceChildren(element('div', { class: 'script' }, text, controls), first.element, second.element, help);

  voice.addEventListener('change', () => speak());
  compare.addEventListener('change', () => {
    second.element.hidden = !compare.checked;
    second.element.querySelector('audio')?.pause();
    speak(false);
  });
  root.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    speak();
  });
  const silenceOthers = ({ target }: Event): void => {
    for (const audio of root.querySelectorAll('audio')) if (audio !== target) audio.pause();
  };
  root.addEventListener('play', silenceOthers, { capture: true });
  speak(false);
}

/** Fills `root` with the page. `worker` runs a script that calls `hostEngine`. */
export async function mountPlayground(root: HTMLElement, worker: Worker): Promise<void> {
  root.classList.add('playground');
  const client = connect(worker);
  await client.catalogue().then(
    (catalogue) => build(root, client, catalogue),
    ({ message }: Error) => root.replaceChildren(element('p', { class: 'failure', role: 'alert' }, message)),
  );
}
