// @ts-check
// The page's way to irg_learn: fetches and keeps its packs, and puts one request at a time to its worker.

import { fetchAll } from '../site/files.js';
import { areSame } from './places.js';

/** @typedef {{url: string, size: number}} Pack */

const patience = 90_000; // ms for one process. A student's code stops by itself long before.
const needsCompiler = ['check', 'build', 'export', 'explain'];

export class Teacher {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Set<Pack>} those that the worker has */
  #given = new Set();
  /** @type {Map<Pack, Promise<Uint8Array>>} */
  #fetched = new Map();
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #site;
  #work;
  /** Only a page that is served over https, or from this computer, has one. */
  #cache = Promise.resolve(self.caches?.open(`irg-learn ${location.pathname}`)).catch(() => undefined);

  /**
   * @param {{packs: Record<'course' | 'kit' | 'compiler', Pack>, others: string[]}} site
   * @param {import('./work.js').Work} work
   */
  constructor(site, work) {
    this.#site = site;
    this.#work = work;
  }

  /** Resolves, once the compiler is here, to whether the page will also open with no network. */
  async fetchCompiler() {
    const { packs, others } = this.#site;
    await this.#bytesOf(Object.values(packs));
    try {
      const cache = /** @type {Cache} */ (await this.#cache);
      const urls = Object.values(packs).map(({ url }) => url);
      await navigator.serviceWorker.register('learn-offline.js', { scope: 'learn' });
      await cache.addAll(others);
      for (const old of await cache.keys()) if (![...urls, ...others].some((url) => new URL(url, location.href).href === old.url)) cache.delete(old);
      return (await Promise.all(urls.map((url) => cache.match(url)))).every(Boolean);
    } catch {
      return false;
    }
  }

  /**
   * Rejects with a message for the student. The files that the request changes are stored.
   * @param {{command: string} & Record<string, unknown>} request
   * @returns {Promise<any>}
   */
  async ask(request) {
    const { course, kit, compiler } = this.#site.packs;
    const needed = needsCompiler.includes(request.command) ? [course, kit, compiler] : [course];
    const bytes = await this.#bytesOf(needed);
    const turn = this.#queue.then(async () => {
      const files = new Map(this.#work.files);
      const packs = bytes.filter((_, i) => !this.#given.has(needed[i]));
      for (const pack of needed) this.#given.add(pack);
      const answer = await this.#exchange({ packs, files, request });
      for (const [name, changed] of answer.changed ?? []) {
        if (!areSame(files.get(name), this.#work.files.get(name))) this.#work.keepCopy(name); // typed meanwhile
        this.#work.save(name, changed);
      }
      if (answer.error) throw Object.assign(new Error(answer.error), { said: answer.said });
      return answer;
    });
    this.#queue = turn.catch(() => {});
    return turn;
  }

  /** @param {Pack[]} packs */
  #bytesOf(packs) {
    const missing = packs.filter((pack) => !this.#fetched.has(pack));
    const all = (async () => {
      const cache = await this.#cache;
      const kept = await Promise.all(missing.map(({ url }) => cache?.match(url).then((found) => found?.arrayBuffer()).catch(() => {})));
      const wanted = missing.filter((_, i) => !kept[i]);
      const fetched = wanted.length > 0 ? await fetchAll(wanted) : new Map();
      await Promise.allSettled(wanted.map(({ url }) => cache?.put(url, new Response(fetched.get(url)))));
      return missing.map(({ url }, i) => (kept[i] ? new Uint8Array(kept[i]) : fetched.get(url)));
    })();
    all.catch(() => missing.forEach((pack) => this.#fetched.delete(pack))); // the next request tries again
    missing.forEach((pack, i) => this.#fetched.set(pack, all.then((bytes) => bytes[i])));
    return Promise.all(packs.map((pack) => /** @type {Promise<Uint8Array>} */ (this.#fetched.get(pack))));
  }

  /**
   * @param {object} message
   * @returns {Promise<any>}
   */
  #exchange(message) {
    const worker = (this.#worker ??= new Worker('learn-worker.js'));
    return new Promise((resolve) => {
      /** @type {ReturnType<typeof setTimeout> | undefined} */
      let timer;
      const hear = (/** @type {any} */ answer) => {
        clearTimeout(timer);
        if (answer.isAtWork) {
          timer = setTimeout(hear, patience, { isBroken: true, error: 'It did not finish. Is there a loop that never ends?' });
          return;
        }
        if (answer.isBroken) {
          worker.terminate();
          this.#worker = undefined;
          this.#given.clear();
        }
        resolve(answer);
      };
      worker.onmessage = ({ data }) => hear(data);
      worker.onerror = ({ message: cause }) => hear({ isBroken: true, error: cause ?? 'irg_learn could not be downloaded. Check your connection.' });
      worker.postMessage(message);
    });
  }
}
