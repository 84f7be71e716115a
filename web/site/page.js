// A program's page. It starts a run for what the address says, or for the work that was left there, and shows
// what the run tells.

import { addressOf, joinWords, lastText, questionIn, readAddress, splitWords, writeAddress } from './address.js';
import { Console } from './console.js';
import { Editor } from './editor.js';
import { byId } from './elements.js';
import { download, listenForFiles } from './files.js';
import { Input } from './input.js';
import { showKeys } from './keys.js';
import { addressesToTry, noticeOfUnread, optionsForUnread, setPicturesAside } from './opening.js';
import { Picture } from './picture.js';
import { showQuestions } from './questions.js';
import { hidesShipped, Run } from './run.js';
import { addressIn, Shelf } from './shelf.js';

const page = JSON.parse(byId('page').textContent); // its row of web/programs.js, and the site's files
let run = new Run(page, addressOf([]));
let isBare = false;
let isWorkedOn = false; // the visitor has done something here that is worth keeping
let saving; // the timer of a save that can wait

function send(message, isAction = false) {
  isWorkedOn ||= isAction && run.isOpen;
  run.send(message);
}

const picture = new Picture(page, send);
const input = new Input(picture, byId('marker'), send);
const output = new Console(page.answersSavedAs ?? {});
const editor = page.scene && new Editor({
  onInput(text) {
    run.draft = text;
    keep();
  },
  onPause(text) {
    if (run.isOpen) send({ type: 'edit', text });
    else start(run.errors ? { ...run.address, text, steps: [] } : run.address); // with no scene there was no view
  },
});
const shelf = new Shelf(page.name, {
  work: (saved) => goTo(addressOf([]), saved),
  file: (name) => open(new Map([[name, shelf.files.get(name)]])),
});

const say = (text) => (byId('notice').textContent = text);

// Keeping the work

function save() {
  clearTimeout(saving);
  saving = undefined;
  if (isWorkedOn && !isBare) shelf.save(run.address);
}

function keep() {
  isWorkedOn = true;
  save();
}

/** Before the run gives way to another work's. */
function leave() {
  if (saving) save();
  isWorkedOn = false;
  run.stop();
}

// Starting

/** Resolves to whether the program has come to wait for the visitor. */
async function start(address) {
  run.stop();
  const mine = (run = new Run(page, address));
  picture.reset();
  input.reset();
  picture.canvas.ariaBusy = 'true';
  if (address.lines.length === 0) output.clear();
  for (const id of ['notice', 'failure', 'modes']) byId(id).textContent = '';
  byId('link').hidden = byId('resumed').hidden = true;
  byId('take-back').hidden = address.lines.length === 0;
  byId('to-lab').hidden = !questionIn(address);
  byId('arguments').value = joinWords(address.words);
  document.documentElement.classList.toggle('console', Boolean(page.isConsole));
  if (editor) editor.show(lastText(address));
  const size = isBare || address.words.includes('--size') ? [] : picture.sizeOption;
  const isReady = await mine.start(shelf.files, size, (message) => messages[message.type]?.(message));
  // Whoever waits for a run that another has replaced has nothing more to do.
  return run === mine ? isReady : new Promise(() => {});
}

/** Shows this entry of the browser's history. A first visit to the plain page goes on with the latest work. */
async function arrive(chosen) {
  let address = readAddress(location);
  isBare = address.isBare;
  document.documentElement.classList.toggle('bare', isBare);
  picture.canvas.ariaBusy = 'true';
  if (!isBare) await shelf.refresh();
  const isReturn = !chosen && !history.state && writeAddress(address) === '';
  const saved = chosen ?? (isReturn ? shelf.latest : shelf.ofThisEntry);
  shelf.begin(saved);
  const starting = start(saved ? addressIn(saved) : address);
  byId('resumed').hidden = !(isReturn && saved?.address);
  if (await starting) return true;

  // Mail programs and social sites add names of their own to a link.
  const unknown = run.command.options.filter(({ isKnown }) => !isKnown).map(({ name }) => name);
  if (saved || unknown.length === 0 || history.state.isTyped) return false;
  address = readAddress(location, unknown);
  history.replaceState(history.state, '', location.pathname + writeAddress(address));
  const again = start(address);
  say(`This program has no ${unknown.join(', ')}, so that part of the link is left out.`);
  return again;
}

function bringIntoView() {
  byId('stage').scrollIntoView({ block: byId('stage').getBoundingClientRect().top < 0 ? 'start' : 'nearest' });
  picture.canvas.focus({ preventScroll: true });
}

function goTo(address, saved, state = { isTyped: true }) {
  leave();
  history.pushState(state, '', location.pathname + writeAddress({ ...address, isBare }));
  bringIntoView();
  return arrive(saved);
}

async function startAnew(address) {
  if (await goTo(address)) keep();
}

/** The editor's scene stays, unless the words ask for another one. */
function startAgain(words) {
  const { address, scene } = run;
  const own = address.own.filter((name) => hidesShipped(page, name));
  const isAnother = (word) => word !== scene?.name && (/\.txt$|^--question/i.test(word) || shelf.files.has(word));
  const text = words.some(isAnother) ? undefined : lastText(address);
  const name = text !== undefined && scene && scene.name !== page.scene && !words.includes(scene.name) ? [scene.name] : [];
  startAnew(addressOf([...name, ...words], { own, text }));
}

/** The picked files join those that were opened before. If the program takes none of them, it goes on as it was. */
async function open(picked) {
  if (!page.opens) return say('This program opens no files.');
  const before = run.address;
  const wasMissing = before.own.some((name) => picked.has(name) && !shelf.files.has(name));
  const tries = wasMissing ? [] : addressesToTry(page.opens, picked, run);
  // A scene with a fault opens all the same, so that it can be mended in the editor.
  const last = (editor && tries[0]) || { ...before, own: [...new Set([...before.own, ...picked.keys()])] };
  leave();
  history.pushState(null, '');
  shelf.begin();
  picture.canvas.ariaBusy = 'true';
  await shelf.add(picked);
  const refusals = new Set();
  for (const each of [...tries, last]) {
    if (await startWithPictures(each, picked)) {
      if (each !== last) refusals.clear();
      break;
    }
    if (!editor) refusals.add(run.errors.trim());
  }
  history.replaceState(history.state, '', location.pathname + writeAddress({ ...run.address, steps: [], isBare }));
  keep();
  say([...refusals].join('\n') || noticeOfUnread(page.opens, picked, run));
  bringIntoView();
}

async function startWithPictures(wanted, picked) {
  if (page.opens !== 'anything') return start(wanted);
  const { address, pictures } = setPicturesAside(wanted, picked);
  if (!(await start(address))) return false;
  const options = optionsForUnread(pictures, run);
  return options.length === 0 || (await start({ ...address, words: [...address.words, ...options] })) || start(address);
}

function typeLines(lines) {
  start({ ...run.address, lines });
  keep();
}

async function copyLink() {
  byId('link').hidden = true;
  await run.catchUp();
  const { address } = run;
  const own = run.isOpen || page.isConsole ? address.own.filter((name) => run.filesRead.has(name)) : address.own;
  const lines = address.lines.filter((_, i) => !run.refused.has(i));
  const link = new URL(location.pathname + writeAddress({ ...address, own, lines }), location);
  Object.assign(byId('link'), { value: link, hidden: false });
  const isCopied = await navigator.clipboard?.writeText(link).then(() => true, () => false);
  say((isCopied ? 'The link is copied.' : 'Copy the link from here.') +
    (own.length > 0 ? ` It does not hold your own files, so send these with it: ${own.join(', ')}.` : ''));
}

// What the run tells

const messages = {
  questions({ questions }) {
    showQuestions(questions, questionIn(run.address), (number) => goTo(addressOf(['--question', number])));
    output.clear();
  },
  scene: () => editor.show(lastText(run.address) ?? run.scene.text, run.scene.name),
  program(program) {
    input.describe(program);
    showKeys(program.keys, input);
  },
  state(state) {
    if (byId('modes').textContent !== state.modes) byId('modes').textContent = state.modes;
    input.follow(state);
    picture.write(state.texts);
  },
  step({ isPassing }) {
    if (!isWorkedOn || !run.isOpen) return;
    if (isPassing) saving ??= setTimeout(save, 1000);
    else save();
  },
  busy: () => (picture.canvas.ariaBusy = 'true'),
  frame(message) {
    picture.show(message);
    picture.canvas.ariaBusy = String(!message.isLast);
    const shown = run;
    requestAnimationFrame(() => shown.send({ type: 'shown' }));
  },
  output({ runs }) {
    output.print(runs, !page.isConsole);
    if (editor) editor.showErrorIn(runs.filter(({ kind }) => kind === 'error').map(({ text }) => text).join(''));
  },
  reading() {
    picture.canvas.ariaBusy = 'false';
    byId('typing').hidden = false;
  },
  end({ status, cause, hadWindow }) {
    input.reset();
    picture.canvas.ariaBusy = 'false';
    byId('typing').hidden = true;
    if (cause || (status !== 0 && !page.isConsole)) {
      byId('failure').textContent = cause ?? run.errors;
    } else if (hadWindow) {
      byId('failure').textContent = 'The program has ended.';
    } else if (!page.isConsole) {
      // It has only printed, as for --help, so the console takes the picture's place.
      document.documentElement.classList.add('console');
      byId('console').scrollTop = 0;
    }
  },
  pointer: ({ isHeld }) => input.hold(isHeld),
  again: ({ words }) => goTo(addressOf(words.slice(0, 2))), // the rest places a second window
  download: ({ name, bytes }) => download(name, bytes),
};

// The page's own controls

byId('command').onsubmit = (event) => {
  event.preventDefault();
  startAgain(splitWords(byId('arguments').value));
};
byId('typing').onsubmit = (event) => {
  event.preventDefault();
  typeLines([...run.address.lines, byId('line').value]);
  byId('line').value = '';
};
byId('take-back').onclick = () => {
  const { lines } = run.address;
  byId('line').value = lines.at(-1);
  typeLines(lines.slice(0, -1));
  byId('typing').hidden = false;
  byId('line').focus();
};
byId('retry').onclick = () => start(run.address);
byId('to-lab').onclick = () => goTo(addressOf([]), undefined, null);
for (const button of document.querySelectorAll('.anew')) button.onclick = () => startAnew(addressOf([]));
byId('copy').onclick = copyLink;
byId('save-text').onclick = () => download(byId('file-name').textContent, byId('text').value);
listenForFiles(open);
document.onvisibilitychange = () => saving && save();
onpopstate = () => {
  leave();
  arrive();
};
arrive();
