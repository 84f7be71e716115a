// @ts-check
// What a visitor has made and opened on one page: kept in the store, and listed under the picture.

import { joinWords, lastText, questionIn, readAddress, writeAddress } from './address.js';
import { byId, element } from './elements.js';
import { download } from './files.js';
import * as store from './store.js';

/**
 * @typedef {import('./address.js').Address} Address
 * @typedef {{id: string, origin: string, savedAt: number, address: string}} Saved
 *   `origin` is the id under which this work was first saved
 */

const newId = () => crypto.getRandomValues(new Uint32Array(2)).join('-');

/** @param {Saved} saved */
export const addressIn = (saved) => readAddress({ search: saved.address });

/** @param {Saved} saved */
function titleOf(saved) {
  const address = addressIn(saved);
  const time = new Date(saved.savedAt).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
  const question = questionIn(address);
  return [time, question ? `question ${question}` : joinWords(address.words), lastText(address) && 'your scene']
    .filter(Boolean).join(', ');
}

/**
 * @param {string} title
 * @param {Record<string, () => unknown>} actions
 */
function row(title, actions) {
  return element('li', { className: 'row' }, element('span', {}, title), ...Object.entries(actions)
    .map(([name, onclick]) => element('button', { onclick, ariaLabel: `${name} ${title}` }, name)));
}

export class Shelf {
  /** @type {Map<string, Blob>} */
  files = new Map();
  /** @type {Saved[]} newest first */
  #works = [];
  /** @type {Saved | undefined} what the present work goes on from */
  #resumed;
  #id = '';
  #origin = '';
  #page;
  #open;

  /**
   * @param {string} page
   * @param {{work: (saved: Saved) => unknown, file: (name: string) => unknown}} open what "Open" does
   */
  constructor(page, open) {
    this.#page = page;
    this.#open = open;
    byId('shelf').ontoggle = () => this.#list();
  }

  /** Other tabs may have added to it. */
  async refresh() {
    await this.#attempt(async () => {
      for (const { name, blob } of await store.all([this.#page, 'file'])) this.files.set(name, blob);
      this.#works = (await store.all([this.#page, 'work'])).sort((a, b) => b.savedAt - a.savedAt);
    });
  }

  /** The work of this entry in the browser's history, which another tab may have taken further. */
  get ofThisEntry() {
    return this.#works.find(({ id }) => id === history.state?.id) ??
      this.#works.find(({ origin }) => origin === history.state?.origin);
  }

  /** The newest work that is not a demonstration. */
  get latest() {
    return this.#works.find((saved) => !questionIn(addressIn(saved)));
  }

  /**
   * Marks this entry of the history as a new work's, or as going on from a saved one.
   * @param {Saved} [resumed]
   */
  begin(resumed) {
    this.#id = newId();
    this.#resumed = resumed;
    this.#origin = resumed?.origin ?? this.#id;
    history.replaceState({ ...history.state, id: resumed?.id ?? this.#id, origin: this.#origin }, '');
  }

  /**
   * Each visit saves under an id of its own, so two tabs never overwrite each other. The record that it went
   * on from is then removed, unless another tab has changed that record.
   * @param {Address} address
   */
  async save(address) {
    const [id, origin, resumed] = [this.#id, this.#origin, this.#resumed];
    const saved = { id, origin, savedAt: Date.now(), address: writeAddress(address) };
    if (resumed && history.state?.origin === origin) history.replaceState({ id, origin }, '');
    this.#resumed = undefined;
    this.#works = [saved, ...this.#works.filter((other) => other.id !== id && other.id !== resumed?.id)];
    await this.#attempt(async () => {
      await store.put([this.#page, 'work', id], saved);
      if (resumed) await store.remove([this.#page, 'work', resumed.id], (now) => now.savedAt === resumed.savedAt);
    });
  }

  /** @param {Map<string, Blob>} files */
  async add(files) {
    files.forEach((blob, name) => this.files.set(name, blob));
    await this.#attempt(() =>
      Promise.all([...files].map(([name, blob]) => store.put([this.#page, 'file', name], { name, blob }))));
  }

  /**
   * @param {'work' | 'file'} kind
   * @param {string} name
   * @param {string} title
   */
  async #remove(kind, name, title) {
    if (!confirm(`Remove "${title}" from this browser?`)) return;
    if (kind === 'file') this.files.delete(name);
    else this.#works = this.#works.filter(({ id }) => id !== name);
    await this.#attempt(() => store.remove([this.#page, kind, name]));
  }

  /** @param {() => Promise<unknown>} use */
  async #attempt(use) {
    await use().catch(() => (byId('unsaved').hidden = false));
    this.#list();
  }

  #list() {
    const works = this.#works.filter(({ address }) => address);
    byId('shelf').hidden = works.length + this.files.size === 0;
    if (!byId('shelf').open) return;
    byId('kept').replaceChildren(
      ...works.map((saved) => row(titleOf(saved), {
        Open: () => this.#open.work(saved),
        Remove: () => this.#remove('work', saved.id, titleOf(saved)),
      })),
      ...[...this.files].map(([name, blob]) => row(name, {
        Open: () => this.#open.file(name),
        Download: () => download(name, blob),
        Remove: () => this.#remove('file', name, name),
      })));
  }
}
