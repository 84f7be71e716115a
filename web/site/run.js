// @ts-check
// One run of the page's program: its worker, and the state that the run has come to.

import { lastText, questionIn } from './address.js';
import { fetchAll, textOf } from './files.js';
import { Recording } from './recording.js';

/**
 * @typedef {import('./address.js').Address} Address
 * @typedef {{url: string, size: number, path: string, bytes?: Uint8Array}} Shipped
 * @typedef {object} Page its row of web/programs.js, and the site's files
 * @property {string} name
 * @property {Shipped} code
 * @property {Shipped[]} files
 * @property {string[]} fetchesFirst
 * @property {string} [worker] its script
 * @property {string} [opens]
 * @property {string} [scene]
 * @property {boolean} [isConsole]
 * @typedef {object} Command the command line as the program has read it, with a demonstration's arguments
 * @property {string[]} subcommand
 * @property {{name: string, values: string[], isKnown: boolean}[]} options the name is empty for an argument
 */

/**
 * Whether one of the visitor's files would take the place of a shipped one.
 * @param {Page} page
 * @param {string} name
 */
export const hidesShipped = (page, name) => page.files.some(({ path }) => path.endsWith(`/${name}`));

/**
 * The words of these options, without those that play events or open a question.
 * @param {Command['options']} options
 */
export const settingsIn = (options) => options
  .filter(({ name }) => !['--do', '--script', '--question'].includes(name))
  .flatMap(({ name, values }) => (name ? [name, ...values] : values));

export class Run {
  /** @type {Command} */
  command = { subcommand: [], options: [] };
  /** @type {{name: string, text: string, isShipped: boolean} | undefined} as it was at the start */
  scene;
  /** @type {string | undefined} the scene as it stands in the editor, once that is edited */
  draft;
  /** @type {Set<string>} the visitor's files that the program has read */
  filesRead = new Set();
  /** @type {Set<number>} the typed lines that it has asked for again */
  refused = new Set();
  errors = '';
  isOpen = false;
  #page;
  #address;
  #recording = new Recording();
  #hasGoneOn = false;
  /** @type {Worker | undefined} */
  #worker;
  #isStopped = false;
  /** @type {(isReady: boolean) => void} */
  #settle = () => {};
  #hasCaughtUp = () => {};

  /**
   * @param {Page} page
   * @param {Address} address
   */
  constructor(page, address) {
    this.#page = page;
    this.#address = address;
  }

  /**
   * Resolves to whether the program has come to wait for the visitor.
   * @param {Map<string, Blob>} files all that the visitor has opened
   * @param {string[]} defaults words that go before the address's
   * @param {(message: any) => void} listen hears all that the worker tells
   * @returns {Promise<boolean>}
   */
  start(files, defaults, listen) {
    /** @param {any} message */
    const hear = (message) => {
      if (this.#isStopped) return;
      this.#note(message);
      listen(message);
    };
    return new Promise((resolve) => {
      this.#settle = resolve;
      this.#launch(files, defaults, hear).catch((error) => hear({ type: 'end', status: 1, cause: error.message }));
    });
  }

  /** @param {object} message */
  send(message) {
    if (this.isOpen) this.#worker?.postMessage(message);
  }

  /** Resolves once the program has taken all that was sent to it. */
  async catchUp() {
    if (!this.isOpen) return;
    this.send({ type: 'echo' });
    await new Promise((resolve) => (this.#hasCaughtUp = () => resolve(undefined)));
  }

  stop() {
    this.#worker?.terminate();
    this.isOpen = false;
    this.#isStopped = true;
    this.#settle(false);
    this.#hasCaughtUp();
  }

  /**
   * The address that brings a new run to this one's state.
   * @returns {Address}
   */
  get address() {
    const { scene, draft, command } = this;
    const now = { ...this.#address, text: this.#address.text ?? scene?.text };
    if (this.#hasGoneOn) {
      now.words = [...command.subcommand, ...settingsIn(command.options)];
      now.played = questionIn(this.#address);
      now.text = this.#recording.text;
      now.steps = this.#recording.steps;
    }
    if (draft !== undefined && draft !== lastText(now)) {
      if (this.isOpen || now.steps.length > 0) now.steps = [...now.steps, { text: draft }];
      else now.text = draft;
    }
    if (scene?.isShipped && now.text === scene.text && now.steps.every(({ script }) => script)) now.text = undefined;
    const stays = now.own.filter((name) => !this.#worker || hidesShipped(this.#page, name));
    now.own = [...new Set([...stays, ...this.filesRead])].filter((name) => name !== scene?.name.replace('./', ''));
    return now;
  }

  /**
   * @param {Map<string, Blob>} files
   * @param {string[]} defaults
   * @param {(message: any) => void} hear
   */
  async #launch(files, defaults, hear) {
    const [page, address] = [this.#page, this.#address];
    const missing = address.own.filter((name) => !files.has(name));
    if (missing.length > 0) {
      throw new Error(`This needs ${missing.join(', ')}, which a link cannot hold. Open your copy here to go on.`);
    }
    const needed = page.files.filter(({ url }) => page.fetchesFirst.some((start) => url.startsWith(`data/${start}`)));
    const bytes = page.code.bytes ? new Map() : await fetchAll([page.code, ...needed]);
    if (this.#isStopped) return;
    this.#worker = new Worker(page.worker ?? 'worker.js');
    this.#worker.onmessage = ({ data }) => hear(data);
    this.#worker.onerror = ({ message }) =>
      hear({ type: 'end', status: 1, cause: message ?? 'The program could not be downloaded. Check your connection.' });
    this.#worker.postMessage({
      ...address, type: 'start', name: page.name, hasWindow: !page.isConsole, scene: page.scene,
      words: [...defaults, ...address.words],
      code: page.code.bytes ?? bytes.get(page.code.url),
      shipped: page.files.map((file) => ({ bytes: bytes.get(file.url), ...file })),
      own: [...files].filter(([name]) => address.own.includes(name) || !hidesShipped(page, name)),
    });
  }

  /** @param {any} message */
  #note(message) {
    switch (message.type) {
      case 'command':
        this.command = message;
        break;
      case 'program':
        this.#recording.keepsEveryMove = message.looksAround;
        break;
      case 'scene':
        this.scene = { name: message.name, text: textOf(message.bytes), isShipped: message.isShipped };
        this.#recording.text = this.scene.text;
        break;
      case 'step':
        if (message.text === undefined) this.#recording.add(message.statement);
        else this.#recording.edit(message.text);
        this.#hasGoneOn ||= this.isOpen;
        break;
      case 'echo':
        this.#hasCaughtUp();
        break;
      case 'read':
        this.filesRead.add(message.name);
        break;
      case 'refused':
        this.refused.add(message.line);
        break;
      case 'output':
        for (const { kind, text } of message.runs) {
          if (kind === 'error') this.errors = (this.errors + text).slice(-2000);
        }
        break;
      case 'open':
        this.isOpen = true;
        this.draft ??= lastText(this.#address);
        this.#settle(true);
        break;
      case 'reading':
        this.#settle(true);
        this.stop();
        break;
      case 'end':
        this.stop();
    }
  }
}
