// @ts-check
// What the program prints. Of a very long answer it shows the start and the end, and offers all as a download.

import { byId, element } from './elements.js';
import { download } from './files.js';

const mostShown = 100_000; // characters of one answer
const mostPieces = 500;

/** @typedef {{kind: string, text: string}} Piece `kind` is output, error or typed */

/** @param {string} text */
function shortened(text) {
  if (text.length <= mostShown) return text;
  const start = text.slice(0, mostShown / 2).replace(/\n.*$/, '');
  const end = text.slice(-mostShown / 2).replace(/^.*\n/, '');
  return `${start}\n[The middle is left out here. The download has all of it.]\n${end}`;
}

export class Console {
  #box = byId('console');
  /** @type {Piece} */
  #last = { kind: '', text: '' };
  /** @type {string | undefined} */
  #fileName;
  #answersSavedAs;

  /** @param {Record<string, string>} answersSavedAs for the typed lines whose answer is a file, its name */
  constructor(answersSavedAs) {
    this.#answersSavedAs = new Map(Object.entries(answersSavedAs));
  }

  clear() {
    this.#box.replaceChildren();
    this.#last = { kind: '', text: '' };
    this.#fileName = undefined;
    byId('answer').replaceChildren();
  }

  /**
   * @param {Piece[]} pieces
   * @param {boolean} followsEnd whether to scroll there even though nothing was typed
   */
  print(pieces, followsEnd) {
    for (const { kind, text } of pieces) {
      if (kind !== this.#last.kind) {
        this.#last = { kind, text: '' };
        this.#box.append(element('span', { className: kind }));
      }
      this.#last.text += text;
      this.#box.lastChild.textContent = shortened(this.#last.text);
      if (kind === 'typed') this.#fileName = this.#answersSavedAs.get(text.trim().toLowerCase());
      if (kind === 'output') this.#offer(this.#last);
    }
    while (this.#box.childElementCount > mostPieces) this.#box.firstChild.remove();
    this.#box.scrollTop = followsEnd || this.#box.querySelector('.typed') ? this.#box.scrollHeight : 0;
  }

  /** @param {Piece} answer */
  #offer(answer) {
    const isCut = answer.text.length > mostShown;
    const name = this.#fileName ?? (isCut && 'output.txt');
    if (!name) return;
    byId('answer').replaceChildren(element('button', { onclick: () => download(name, answer.text) }, `Download ${name}`),
      isCut ? 'The answer is long, so the console shows only its start and its end.' : '');
  }
}
