// @ts-check
// The lab's program on the student's code, or the student's own program, in the page's window.

import { addressOf, splitWords } from '../site/address.js';
import { Console } from '../site/console.js';
import { byId, element } from '../site/elements.js';
import { download } from '../site/files.js';
import { Input } from '../site/input.js';
import { showKeys } from '../site/keys.js';
import { Picture } from '../site/picture.js';
import { Run } from '../site/run.js';

/** @typedef {{task: string, lab: string, isOwn: boolean, isConsole: boolean, shaders?: Files}} Choice */
/** @typedef {[string, Uint8Array][]} Files */

const mostPrinted = 5e6; // characters

const fileOf = (/** @type {Files[0]} */ [path, bytes]) => ({ url: path, path, size: bytes.length, bytes });
const atHome = (/** @type {Files} */ files) => /** @type {Files} */ (files.map(([name, bytes]) => [`/home/${name}`, bytes]));

/**
 * One of the site's own programs, on the student's shaders. Nothing is compiled.
 * @param {string[]} given the first may choose the program
 * @param {Files} shaders
 */
async function companionFor(given, shaders) {
  const names = ['effects', 'studio', 'outpost'];
  const [name, ...words] = /^[^-]/.test(given[0] ?? '') ? given : [names[0], ...given];
  if (!names.includes(name)) throw new Error(`'${name}' is not effects, studio or outpost.`);
  const response = await fetch(`lab09_${name}.html`).catch(() => undefined);
  if (!response?.ok) throw new Error(`lab09_${name} could not be downloaded. Check your connection.`);
  const page = JSON.parse(new DOMParser().parseFromString(await response.text(), 'text/html').getElementById('page')?.textContent ?? '');
  page.files.push(...atHome(shaders).map(fileOf));
  return { page, program: '', words: ['--shaders', 'shaders', '--size', '960x540', ...words], examples: names };
}

export class Live {
  /** @type {Run | undefined} */
  #run;
  /** @type {{page: import('../site/run.js').Page, program: string, key: string} | undefined} */
  #built;
  /** @type {import('../site/address.js').Address | undefined} where the last run has come to */
  #address;
  #turn = 0;
  #followsShaders = false;
  #send = (/** @type {object} */ message) => this.#run?.send(message);
  #picture = new Picture({ isAboutPixels: true }, this.#send);
  #input = new Input(this.#picture, byId('marker'), this.#send);
  #output = new Console({});
  #teacher;
  /** The student has started it, so it starts again after each check. */
  isWanted = false;

  /** @param {import('./teacher.js').Teacher} teacher */
  constructor(teacher) {
    this.#teacher = teacher;
    byId('compare').onclick = () => [true, false].forEach((isDown) => this.#input.key('f3', isDown));
    byId('typing').onsubmit = (/** @type {Event} */ event) => {
      event.preventDefault();
      if (this.#address) this.#start({ ...this.#address, lines: [...this.#address.lines, byId('line').value] });
      byId('line').value = '';
    };
  }

  /**
   * Returns whether an open window has taken them. It then needs no new start.
   * @param {Files} shaders
   */
  takeShaders(shaders) {
    if (!this.#followsShaders || !this.#run?.isOpen) return false;
    this.#send({ type: 'write', files: atHome(shaders) });
    return true;
  }

  /** A program that never ends must not slow the compiler down. Its last picture stays. */
  pause() {
    this.#turn++;
    if (this.#run?.isOpen) this.#address = this.#run.address;
    this.#run?.stop();
    byId('picture').ariaBusy = 'false';
    byId('typing').hidden = true;
  }

  /** @param {string} reason is shown in the picture's place */
  stop(reason) {
    this.pause();
    this.isWanted = false;
    byId('failure').textContent = reason;
  }

  /** For another program. */
  forget() {
    this.stop('Press Run to see the program on your code.');
    this.#address = undefined;
    this.#output.clear();
    for (const id of ['keys', 'modes']) byId(id).replaceChildren();
  }

  /**
   * @param {Choice} choice
   * @param {boolean} goesOn with the clicks, keys and lines of the last run
   */
  async build(choice, goesOn) {
    const { lab, isOwn, isConsole, shaders } = choice;
    this.pause();
    const turn = this.#turn;
    this.isWanted = true;
    byId('compare').hidden = isOwn || isConsole || Boolean(shaders);
    byId('run').classList.toggle('console', isConsole);
    byId('picture').ariaBusy = 'true';
    byId('modes').textContent = 'Building...';
    const given = splitWords(byId('arguments').value);
    /** @type {any} */
    const answer = await (shaders ? companionFor(given, shaders) : this.#compile(choice, given)).catch((error) => ({ error }));
    if (turn !== this.#turn) return;
    byId('modes').textContent = '';
    if (answer.error) {
      byId('picture').ariaBusy = 'false';
      byId('failure').textContent = `${answer.error.said ?? ''}${answer.error.message}`;
      return;
    }
    const { page, program, words, examples } = answer;
    const key = `${lab} ${isOwn} ${byId('arguments').value}`;
    const last = goesOn && key === this.#built?.key ? this.#address : undefined;
    this.#built = { page, program, key };
    this.#followsShaders = Boolean(shaders);
    byId('examples').replaceChildren(...examples.map((/** @type {string} */ value) => element('option', { value })));
    byId('keys').replaceChildren();
    this.#input.describe({ keys: [], hasPanels: isOwn, looksAround: false });
    this.#start(addressOf(words, { steps: last?.steps ?? [], lines: last?.lines ?? [] }), isOwn);
  }

  /**
   * @param {Choice} choice
   * @param {string[]} given
   */
  async #compile({ task, lab, isOwn, isConsole }, given) {
    const { run: { code, ours, shipped, examples }, words: [program, ...words] } = await this.#teacher.ask({ command: 'build', task, isOwn });
    const files = [...ours, ...shipped, ...atHome(isOwn ? examples : [])].map(fileOf);
    const page = { name: lab, isConsole, worker: 'learn-run.js', fetchesFirst: [], code: fileOf(['', code]), files };
    return { page, program, words: [...given, ...words], examples: examples.map((/** @type {[string]} */ [name]) => name) };
  }

  /** @param {import('../site/address.js').Address} address */
  #start(address, takesAllKeys = false) {
    if (!this.#built) return;
    const { page, program } = this.#built;
    this.#run?.stop();
    const run = (this.#run = new Run(page, (this.#address = address)));
    const [picture, input] = [this.#picture, this.#input];
    picture.reset();
    input.reset();
    input.follow({ isTyping: takesAllKeys });
    this.#output.clear();
    byId('failure').textContent = '';
    let printed = 0;
    /** @type {Record<string, (message: any) => void>} */
    const messages = {
      program: (message) => (input.describe(message), showKeys(message.keys, input)),
      state(state) {
        byId('modes').textContent = state.modes;
        input.follow(state);
        picture.write(state.texts);
      },
      frame(message) {
        picture.show(message);
        picture.canvas.ariaBusy = String(!message.isLast);
        requestAnimationFrame(() => run.send({ type: 'shown' }));
      },
      output: ({ runs }) => {
        for (const { text } of runs) printed += text.length;
        this.#output.print(runs, true);
        if (printed > mostPrinted) this.stop(`It was stopped, since it has printed more than ${mostPrinted / 1e6} MB. Does a loop never end?`);
      },
      reading() {
        picture.canvas.ariaBusy = 'false';
        byId('typing').hidden = false;
      },
      end: async ({ status, cause, lastWords }) => {
        const told = lastWords && await this.#teacher.ask({ command: 'explain', program, words: lastWords }).catch((error) => error);
        if (run !== this.#run) return;
        picture.canvas.ariaBusy = 'false';
        byId('typing').hidden = true;
        byId('failure').textContent = told?.message ?? cause ?? `The program has ended${status === 0 ? '' : `, with the status ${status}`}.`;
      },
      pointer: ({ isHeld }) => input.hold(isHeld),
      download: ({ name, bytes }) => download(name, bytes),
    };
    run.start(new Map(), [], (message) => messages[message.type]?.(message));
  }
}
