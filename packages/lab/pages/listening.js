// Shows whatever screen the server says is next. An answer can be sent only after its samples were heard to the end.
const STORED = 'halfphone-listener';
const PLAYED = 'halfphone-played';

const scale = (...labels) =>
  labels.map((label, index) => [index + 1, label ? `${index + 1}: ${label}` : `${index + 1}`]);

const SECTIONS = {
  similarity: {
    question: 'Does the sample sound like the speaker?',
    hint: 'Listen to the speaker, and then to the sample.',
    choices: scale('a totally different person', '', '', '', 'exactly the same person'),
  },
  naturalness: {
    question: 'How natural does it sound?',
    hint: 'Listen to the whole sample.',
    choices: scale('completely unnatural', '', '', '', 'completely natural'),
  },
  preference: {
    question: 'Which sounds more natural?',
    hint: 'Listen to both.',
    choices: [
      ['A', 'A'],
      ['B', 'B'],
      ['neither', 'No preference'],
    ],
  },
  transcription: {
    question: 'Type what you hear',
    hint: 'You can play it only once. It may make no sense. Guess where you are unsure.',
  },
};

const byId = (id) => document.getElementById(id);
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
const sound = new Audio();
let screen;
let unheard = new Set();

function complain(error) {
  byId('problem').textContent = error?.message ?? '';
}

async function ask(path, body) {
  const post = body && { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  const response = await fetch(path, post).catch(() => {
    throw new Error('The test does not answer. Nothing is lost: try again when it is running.');
  });
  const reply = await response.json();
  if (!response.ok) throw Object.assign(new Error(reply.error), { status: response.status });
  return reply;
}

function open(id) {
  for (const each of ['welcome', 'trial', 'thanks']) byId(each).hidden = each !== id;
  byId(id).querySelector('h1').focus();
  complain();
}

function answerGiven() {
  const { choices } = SECTIONS[screen.section];
  const value = new FormData(byId('trial')).get('answer');
  return choices ? choices.find(([choice]) => String(choice) === value)?.[0] : value;
}

function allowNext() {
  byId('next').disabled = unheard.size > 0 || answerGiven() === undefined;
}

function player(url, label) {
  const isOnce = screen.section === 'transcription';
  const button = create('button', { type: 'button', textContent: label });
  // Reloading the page must not give a second hearing.
  if (isOnce && localStorage.getItem(PLAYED) === url) {
    button.disabled = true;
    unheard.delete(url);
  }
  button.onclick = async () => {
    for (const other of document.querySelectorAll('.playing')) other.classList.remove('playing');
    sound.src = url;
    sound.onended = () => {
      button.className = 'heard';
      unheard.delete(url);
      allowNext();
    };
    try {
      await sound.play();
    } catch (error) {
      if (error.name !== 'AbortError') complain(new Error('The sample did not play. Try again.'));
      return;
    }
    button.classList.add('playing');
    if (!isOnce) return;
    button.disabled = true;
    localStorage.setItem(PLAYED, url);
    byId('answers').querySelector('input').focus();
  };
  return button;
}

function fields({ choices }) {
  if (!choices) {
    return [
      create('input', {
        type: 'text',
        name: 'answer',
        maxLength: 1000,
        spellcheck: false,
        ariaLabel: 'What you heard',
      }),
    ];
  }
  return choices.map(([value, text]) => {
    const label = create('label');
    label.append(create('input', { type: 'radio', name: 'answer', value }), text);
    return label;
  });
}

function show(next) {
  sound.pause();
  screen = next;
  const { listener, trial, trials, section, samples, references } = next;
  localStorage.setItem(STORED, listener);
  if (!section) return open('thanks');
  unheard = new Set(samples);
  byId('place').querySelector('span').textContent = `${trial + 1} of ${trials}`;
  Object.assign(byId('place').querySelector('progress'), { max: trials, value: trial });
  byId('question').textContent = SECTIONS[section].question;
  byId('hint').textContent = SECTIONS[section].hint;
  byId('references').replaceChildren(...references.map((url, index) => player(url, `Speaker ${index + 1}`)));
  byId('samples').replaceChildren(
    ...samples.map((url, index) => player(url, `Play ${samples.length > 1 ? 'AB'[index] : 'sample'}`)),
  );
  byId('answers').replaceChildren(...fields(SECTIONS[section]));
  allowNext();
  open('trial');
}

function welcome() {
  localStorage.removeItem(STORED);
  open('welcome');
}

byId('start').onclick = async ({ target }) => {
  // A second click would take a second place in the balanced order.
  target.disabled = true;
  await ask('/listeners', {}).then(show, complain);
  target.disabled = false;
};
byId('again').onclick = welcome;
byId('trial').oninput = allowNext;
byId('trial').onsubmit = (event) => {
  event.preventDefault();
  ask(`/listeners/${screen.listener}`, { trial: screen.trial, answer: answerGiven() }).then(show, complain);
};

const known = localStorage.getItem(STORED);
if (known) ask(`/listeners/${known}`).then(show, (error) => (error.status === 404 ? welcome() : complain(error)));
else welcome();
