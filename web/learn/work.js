// @ts-check
// The student's files in this browser. Each visit writes records of its own, so no tab overwrites another's text.
// web/README.md describes the records.

import * as store from '../site/store.js';
import { areSame } from './places.js';

/**
 * @typedef {object} Saved
 * @property {string} name
 * @property {Uint8Array} bytes
 * @property {string} visit
 * @property {number} savedAt
 * @property {Record<string, number>} knew the latest `savedAt` of each other visit whose text this one goes on from
 */

export class Work {
  /** @type {Map<string, Uint8Array>} the folder of a new student */
  original = new Map();
  /** @type {Map<string, Saved>} */
  #latest = new Map();
  #visit = `${Date.now().toString(36)}${Math.random().toString(36).slice(2)}`;
  #tabs = new BroadcastChannel('irg-learn');
  /** @type {Set<string>} */
  #unstored = new Set();
  #asksToPersist = true;
  #hear;

  /** @param {{changed: (name: string) => void, kept: (copy: string) => void, stored: (isAll: boolean) => void}} hear */
  constructor(hear) {
    this.#hear = hear;
    this.#tabs.onmessage = ({ data }) => this.#merge(data);
  }

  /** Those that are not as in a new folder. A file that the student has added is gone once it is empty. */
  get files() {
    const present = [...this.#latest].filter(([name, { bytes }]) => bytes.length > 0 || this.original.has(name));
    return new Map(present.map(([name, { bytes }]) => [name, bytes]));
  }

  get folder() {
    return new Map([...this.original, ...this.files]);
  }

  get isStored() {
    return this.#unstored.size === 0;
  }

  /** @param {string} name */
  bytesOf(name) {
    return this.#latest.get(name)?.bytes ?? this.original.get(name);
  }

  /** Takes in what is stored, and deletes the records that later ones go on from. */
  async load() {
    try {
      /** @type {Saved[]} */
      const records = await store.all(['learn']);
      for (const record of records.sort((a, b) => b.savedAt - a.savedAt)) this.#merge(record);
      for (const { name, visit, savedAt } of records) {
        if (records.some((other) => other.name === name && other.knew[visit] >= savedAt)) {
          await store.remove(['learn', name, visit], (now) => now.savedAt === savedAt);
        }
      }
    } catch {
      this.#hear.stored(false);
    }
  }

  /**
   * @param {string} name
   * @param {Uint8Array} bytes
   */
  save(name, bytes) {
    const before = this.#latest.get(name);
    const knew = before ? { ...before.knew, [before.visit]: before.savedAt } : {};
    this.#write({ name, bytes, visit: this.#visit, savedAt: Math.max(Date.now(), (before?.savedAt ?? 0) + 1), knew });
    this.#hear.changed(name);
    if (this.#asksToPersist) navigator.storage?.persist?.();
    this.#asksToPersist = false;
  }

  /**
   * Returns the copy's name.
   * @param {string} name
   */
  keepCopy(name, bytes = this.bytesOf(name) ?? new Uint8Array()) {
    let copy = `kept/${name}`;
    for (let i = 2; this.#latest.has(copy) && !areSame(this.bytesOf(copy), bytes); i++) copy = `kept/${name}`.replace(/(\.\w+)?$/, `-${i}$1`);
    this.save(copy, bytes);
    return copy;
  }

  /** @param {Saved} record */
  async #write(record) {
    this.#latest.set(record.name, record);
    this.#tabs.postMessage(record);
    const again = [...this.#unstored].filter((name) => name !== record.name);
    await Promise.all([record.name, ...again].map((name) => store.put(['learn', name, this.#visit], { ...this.#latest.get(name), visit: this.#visit })
      .then(() => this.#unstored.delete(name), () => this.#unstored.add(name))));
    this.#hear.stored(this.isStored);
  }

  /**
   * The later text wins. If it was written with no knowledge of the earlier one, that is kept as a copy.
   * @param {Saved} record
   */
  #merge(record) {
    const { name } = record;
    const known = this.#latest.get(name) ?? record;
    const isLater = record.savedAt > known.savedAt || (record.savedAt === known.savedAt && record.visit > known.visit);
    const [later, earlier] = isLater ? [record, known] : [known, record];
    this.#latest.set(name, later);
    if (later.visit !== earlier.visit && !(later.knew[earlier.visit] >= earlier.savedAt)) {
      if (!name.startsWith('.irg/') && !areSame(later.bytes, earlier.bytes)) this.#hear.kept(this.keepCopy(name, earlier.bytes));
      this.#latest.set(name, { ...later, knew: { ...earlier.knew, ...later.knew, [earlier.visit]: earlier.savedAt } });
      this.save(name, later.bytes);
    } else if (later === record) {
      this.#hear.changed(name);
    }
  }
}
