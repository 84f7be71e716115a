// A program's page. It starts a worker for what the address says, and shows what that sends.

import { joinWords, pairsForRecording, readAddress, splitWords, writeAddress } from './address.js';
import { Editor } from './editor.js';
import { byId, element } from './elements.js';
import { download, fetchAll, listenForFiles, textOf, wordsToOpen } from './files.js';
import { Input } from './input.js';
import { showKeys } from './keys.js';
import { showQuestions } from './questions.js';

const page = JSON.parse(byId('page').textContent); // its row of web/programs.js, and the site's files
const canvas = byId('picture');
const dropped = new Map();
let address;
let lines = []; // typed at the console
let run = {}; // the worker, and what it has told

const input = new Input(canvas, byId('marker'), (event) => run.isOpen && run.worker.postMessage(event));
const editor = page.opens === 'scene' && new Editor((bytes) => {
  if (run.isOpen) run.worker.postMessage({ type: 'write', path: run.scenePath, bytes });
  else start(bytes);
});

// Starting

function stop() {
  run.worker?.terminate();
  run.isOpen = false;
  input.hold(false);
  canvas.ariaBusy = 'false';
}

/** Puts the scene into the editor, and returns the file that is to stand in its place. */
async function openScene(edited) {
  const shippedAs = (name) => page.files.find(({ path }) => path.endsWith(`/models/scenes/${name}`));
  const name = address.words.find((word) => dropped.has(word.replace('./', '')) || shippedAs(word)) ?? 'manual.txt';
  const own = dropped.get(name.replace('./', ''));
  const shipped = !own && shippedAs(name);
  const original = own ?? (await fetchAll([shipped])).get(shipped.url);
  const bytes = edited ?? (address.text === undefined ? original : new TextEncoder().encode(address.text));
  editor.open(name, textOf(bytes), own ? undefined : textOf(original));
  return [own ? name : shipped.path, bytes];
}

async function start(editedScene) {
  stop();
  const mine = (run = {});
  canvas.ariaBusy = 'true';
  for (const id of ['notice', 'failure', 'modes']) byId(id).textContent = '';
  try {
    const needed = page.files.filter(({ url }) => page.fetchesFirst.some((start) => url.startsWith(`data/${start}`)));
    const bytes = await fetchAll([page.code, ...needed]);
    const scene = editor && (await openScene(editedScene));
    if (run !== mine) return;
    Object.assign(run, { worker: new Worker('worker.js'), scenePath: scene?.[0], isFresh: true });
    run.worker.onmessage = ({ data }) => run === mine && messages[data.type](data);
    run.worker.onerror = (event) => showFailure(event.message ?? 'The program could not be loaded.');
    run.worker.postMessage({
      type: 'start', name: page.name, hasWindow: !page.isConsole, ...address, lines,
      code: bytes.get(page.code.url),
      shipped: page.files.map((file) => ({ ...file, bytes: bytes.get(file.url) })),
      own: [...dropped, ...(scene ? [scene] : [])],
    });
  } catch (error) {
    showFailure(error.message);
  }
}

function followAddress() {
  address = readAddress(location);
  lines = [];
  document.documentElement.classList.toggle('bare', address.isBare);
  document.documentElement.classList.toggle('console', Boolean(page.isConsole));
  byId('arguments').value = joinWords(address.words);
  start();
}

function goTo(words) {
  history.pushState(null, '', location.pathname + writeAddress(words, address.isBare ? [['bare', '']] : []));
  followAddress();
  (page.isConsole ? byId('console') : canvas).scrollIntoView({ block: 'nearest' });
  if (!page.isConsole) canvas.focus({ preventScroll: true });
}

// What the worker tells

function showFailure(text) {
  stop();
  byId('failure').textContent = text;
}

function print(runs) {
  const mostCharacters = 100_000;
  const lines = byId('console');
  if (run.isFresh) lines.replaceChildren();
  run.isFresh = false;
  lines.append(...runs.map(({ kind, text }) => element('span', { className: kind }, text.slice(-mostCharacters))));
  for (let left = mostCharacters, i = lines.childElementCount - 1; i >= 0; i--) {
    if (left <= 0) lines.children[i].remove();
    else left -= lines.children[i].textContent.length + 50;
  }
  lines.scrollTop = page.isConsole && lines.querySelector('.typed') === null ? 0 : lines.scrollHeight;
}

async function copyLink({ script = '' }) {
  const text = editor ? editor.changedText : undefined;
  const words = run.words ?? [...address.words, ...(page.name === 'lab05_objtest' && lines.length > 0 ? ['--do', lines.join(';')] : lines)];
  const shared = text === undefined ? words : words.filter((word) => !dropped.has(word.replace('./', '')));
  const link = new URL(location.pathname + writeAddress(shared, [...pairsForRecording(script), ...(text === undefined ? [] : [['text', text]])]), location);
  Object.assign(byId('link'), { value: link, hidden: false });
  const isCopied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
  byId('notice').textContent = (isCopied ? 'The link is copied.' : 'Copy the link from here.') +
    (shared.some((word) => dropped.has(word)) ? ' It does not hold your own file.' : '');
}

const messages = {
  questions({ questions }) {
    const asked = address.words.lastIndexOf('--question');
    showQuestions(questions, asked < 0 ? undefined : address.words[asked + 1], (number) => goTo(['--question', number]));
    print([]);
  },
  program(program) {
    run.words = [...program.name.split(' ').slice(1), ...program.options];
    input.describe(program);
    showKeys(program.keys, input);
  },
  modes({ modes }) {
    byId('modes').textContent = modes;
    run.isOpen = true;
  },
  busy: () => (canvas.ariaBusy = 'true'),
  frame({ frame, isLast }) {
    if (canvas.width !== frame.width || canvas.height !== frame.height) {
      Object.assign(canvas, { width: frame.width, height: frame.height });
    }
    canvas.getContext('2d').drawImage(frame, 0, 0);
    frame.close();
    run.hasDrawn = true;
    canvas.ariaBusy = String(!isLast);
    const { worker } = run;
    requestAnimationFrame(() => worker.postMessage({ type: 'shown' }));
  },
  output({ runs }) {
    print(runs);
    const errors = runs.filter(({ kind }) => kind === 'error').map(({ text }) => text).join('');
    run.errors = ((run.errors ?? '') + errors).slice(-2000);
    if (editor) editor.showErrorIn(errors);
  },
  reading() {
    stop();
    byId('typing').hidden = false;
  },
  end({ status }) {
    stop();
    byId('typing').hidden = true;
    if (!page.isConsole) showFailure(status === 0 ? 'The program has ended.' : run.errors);
    // It has only printed, as for --help, so the console takes the picture's place.
    if (!page.isConsole && status === 0 && !run.hasDrawn) {
      byId('failure').textContent = '';
      document.documentElement.classList.add('console');
      byId('console').scrollTop = 0;
    }
  },
  pointer: ({ isHeld }) => input.hold(isHeld),
  again: ({ words }) => goTo(words.slice(0, 2)), // the rest places a second window
  download: ({ name, bytes }) => download(name, bytes),
  recording: copyLink,
};

// The page's own controls

byId('command').onsubmit = (event) => {
  event.preventDefault();
  goTo(splitWords(byId('arguments').value));
};
byId('typing').onsubmit = (event) => {
  event.preventDefault();
  lines.push(byId('line').value);
  byId('line').value = '';
  start();
};
byId('copy').onclick = () => (run.isOpen ? run.worker.postMessage({ type: 'recording' }) : copyLink({}));
byId('save-text').onclick = () => download(byId('file-name').textContent, editor.bytes);
listenForFiles((files) => {
  if (!page.opens) {
    byId('notice').textContent = 'This program opens no files.';
    return;
  }
  files.forEach((bytes, name) => dropped.set(name, bytes));
  goTo(wordsToOpen(page.opens, files));
});
onpopstate = followAddress;
followAddress();
if (self === top && !page.isConsole) canvas.focus({ preventScroll: true });
