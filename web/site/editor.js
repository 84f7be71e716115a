// A scene's text beside its picture.

import { byId } from './elements.js';

export class Editor {
  #area = byId('text');
  #name;
  #pause;

  /** Both get the text: one at each change, and one after each pause in the typing. */
  constructor({ onInput, onPause }) {
    this.#area.oninput = () => {
      this.#number();
      onInput(this.#area.value);
      clearTimeout(this.#pause);
      this.#pause = setTimeout(() => {
        this.#mark();
        onPause(this.#area.value);
      }, 120);
    };
    this.#area.onscroll = () => (byId('numbers').scrollTop = this.#area.scrollTop);
  }

  /** With no text, it waits for the program to name its scene. */
  show(text, name) {
    if (name) this.#name = byId('file-name').textContent = name;
    else clearTimeout(this.#pause);
    this.#area.disabled = text === undefined;
    if (this.#area.value !== text) this.#area.value = text ?? '';
    this.#number();
    this.#mark();
  }

  /** Looks in the program's messages for "FILE:LINE: cause", or "FILE: cause". */
  showErrorIn(messages) {
    const start = messages.lastIndexOf(`${this.#name}:`);
    const found = start >= 0 && /^:(?:(\d+):)? (.*)/.exec(messages.slice(start + this.#name.length));
    if (found) this.#mark(found[1] && Number(found[1]), found[2]);
  }

  #number() {
    const count = this.#area.value.split('\n').length;
    byId('numbers').firstChild.textContent = Array.from({ length: count + 2 }, (_, i) => (i < count ? i + 1 : ' ')).join('\n');
  }

  #mark(line, cause = '') {
    byId('fault').textContent = line ? `Line ${line}: ${cause}` : cause;
    byId('sheet').style.setProperty('--line', line ?? -9);
    this.#area.ariaInvalid = String(cause !== '');
  }
}
