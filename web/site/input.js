// The user's keys, mouse and fingers, as GLUT's events.

const specials = {
  left: 100, up: 101, right: 102, down: 103, pageup: 104, pagedown: 105, home: 106, end: 107,
  insert: 108, shift: 112, ctrl: 114, alt: 116,
};
const characters = {
  esc: 27, space: 32, enter: 13, tab: 9, backspace: 8, delete: 127, semicolon: 59, hash: 35,
};
const ourNames = { escape: 'esc', ' ': 'space', control: 'ctrl', ';': 'semicolon', '#': 'hash' };
const arrows = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] };

/** GLUT's code for a key that is named as in a script; undefined for any other word. */
export function codeOf(name) {
  if (Object.hasOwn(specials, name)) return { special: specials[name] };
  if (Object.hasOwn(characters, name)) return { character: characters[name] };
  if (/^f([1-9]|1[0-2])$/.test(name)) return { special: Number(name.slice(1)) };
  if (/^ctrl\+[a-z]$/.test(name)) return { character: name.charCodeAt(5) - 96 };
  return /^[!-~]$/.test(name) ? { character: name.charCodeAt(0) } : undefined;
}

export class Input {
  /** What a finger or the left button stands for. */
  touchButton = 0;
  #canvas;
  #marker;
  #send;
  #bound = new Set();
  #hasPanels = false;
  #position = { x: 0, y: 0 };
  #keysDown = new Map(); // by their place on the keyboard
  #buttonDown;
  #isHeld = false;
  #wheel = 0;

  constructor(canvas, marker, send) {
    this.#canvas = canvas;
    this.#marker = marker;
    this.#send = send;
    addEventListener('keydown', (event) => this.#keyDown(event));
    addEventListener('keyup', (event) => this.#release(event.code));
    addEventListener('blur', () => this.#keysDown.forEach((_, place) => this.#release(place)));
    canvas.onpointerenter = () => send({ type: 'enter' });
    canvas.onpointermove = (event) => event.isPrimary && this.#follow(event);
    canvas.onpointerdown = (event) => event.isPrimary && this.#pointerDown(event);
    canvas.onpointerup = canvas.onpointercancel = (event) => event.isPrimary && this.#pointerUp();
    canvas.oncontextmenu = (event) => event.preventDefault();
    canvas.onblur = () => (marker.hidden = true);
    canvas.addEventListener('wheel', (event) => this.#turnWheel(event), { passive: false });
    // Esc frees the pointer without our hearing of the key. The programs' own key for that is Tab.
    document.addEventListener('pointerlockchange', () => {
      if (this.#isHeld && !document.pointerLockElement) this.tap('tab');
    });
  }

  describe({ keys, hasPanels }) {
    this.#bound = new Set(keys.flatMap((row) => row.controls).map(({ kind, name }) => (kind === 'key' ? name : kind)));
    this.#hasPanels = hasPanels;
    this.hold(false);
  }

  hold(isHeld) {
    this.#isHeld = isHeld;
    if (isHeld && this.usesMouse) this.#canvas.requestPointerLock?.()?.catch(() => {});
    if (!isHeld) document.exitPointerLock?.();
  }

  key(name, isDown) {
    const event = { type: 'key', isDown, ...codeOf(name), ...this.#position };
    this.#send(isDown ? { type: 'gesture', event } : event);
  }

  tap(name) {
    this.key(name, true);
    this.key(name, false);
  }

  wheel(isUp, position = this.#middle()) {
    for (const isDown of [true, false]) this.#send({ type: 'button', button: isUp ? 3 : 4, isDown, ...position });
  }

  #middle() {
    return { x: this.#canvas.width >> 1, y: this.#canvas.height >> 1 };
  }

  #button(button, isDown) {
    this.#send({ type: 'gesture', event: { type: 'button', button, isDown, ...this.#position } });
  }

  #moveTo(x, y) {
    if (x !== this.#position.x || y !== this.#position.y) {
      this.#position = { x, y };
      this.#send({ type: 'move', x, y });
    }
  }

  #follow(event) {
    const box = this.#canvas.getBoundingClientRect();
    const scale = this.#canvas.width / box.width;
    this.#marker.hidden = true;
    if (document.pointerLockElement) {
      this.#moveTo(this.#position.x + Math.round(event.movementX), this.#position.y + Math.round(event.movementY));
    } else {
      this.#moveTo(Math.floor((event.clientX - box.left) * scale), Math.floor((event.clientY - box.top) * scale));
    }
  }

  #pointerDown(event) {
    this.usesMouse = event.pointerType === 'mouse';
    if (!document.pointerLockElement) this.#canvas.setPointerCapture(event.pointerId);
    this.#canvas.focus({ preventScroll: true });
    this.#follow(event);
    if (event.button <= 2) {
      this.#buttonDown = event.button || this.touchButton;
      this.#button(this.#buttonDown, true);
    }
  }

  #pointerUp() {
    if (this.#buttonDown !== undefined) this.#button(this.#buttonDown, false);
    this.#buttonDown = undefined;
  }

  /** A touchpad sends many small steps, which add up to notches. */
  #turnWheel(event) {
    if (event.ctrlKey || !(this.#bound.has('wheel') || this.#hasPanels)) return;
    event.preventDefault();
    this.#wheel += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 50 * event.deltaY;
    if (Math.abs(this.#wheel) >= 50) {
      this.#follow(event);
      this.wheel(this.#wheel < 0, this.#position);
      this.#wheel = 0;
    }
  }

  #keyDown(event) {
    const lower = event.key.toLowerCase().replace('arrow', '');
    const isControlled = event.ctrlKey && !event.altKey && lower.length === 1; // both are AltGr
    const name = (isControlled ? 'ctrl+' : '') + (ourNames[lower] ?? lower);
    const isOnCanvas = event.target === this.#canvas;
    if (event.metaKey || !codeOf(name) || event.target.matches('input, textarea')) return;
    // Elsewhere on the page, only the listed keys that do not work its buttons go to the program.
    if (!isOnCanvas && (!this.#bound.has(name) || ['space', 'enter', 'tab'].includes(name))) return;
    if (name === 'tab' && !document.pointerLockElement) return; // it leads on to the next control
    if (this.#bound.has(name) || !/^(f\d|ctrl\+[^acvxyz])/.test(name)) event.preventDefault();
    if (!this.#hasPanels && this.#pointWithKey(name, event)) return;

    // With Shift as a key of its own, a digit's key stays that digit.
    const digit = this.#bound.has('shift') && /^Digit(\d)$/.exec(event.code)?.[1];
    const typed = digit || (event.key.length === 1 && codeOf(event.key) && !isControlled ? event.key : name);
    if (this.#keysDown.get(event.code) !== typed) this.#release(event.code);
    this.#keysDown.set(event.code, typed);
    this.key(typed, true);
  }

  #release(place) {
    if (this.#keysDown.has(place)) this.key(this.#keysDown.get(place), false);
    if (place.endsWith('Enter')) this.#pointerUp();
    this.#keysDown.delete(place);
  }

  /** With no mouse, Enter brings up a marker, and then is its button. True if the key is used up. */
  #pointWithKey(name, event) {
    if (this.#marker.hidden) {
      if (name === 'enter') this.#mark(this.#middle());
      return false;
    }
    if (Object.hasOwn(arrows, name)) {
      const step = event.shiftKey ? 1 : 10;
      this.#mark({ x: this.#position.x + step * arrows[name][0], y: this.#position.y + step * arrows[name][1] });
    } else if (name === 'enter' && !event.repeat) {
      this.#buttonDown = this.touchButton;
      this.#button(this.touchButton, true);
    }
    this.#marker.hidden = name === 'esc';
    return Object.hasOwn(arrows, name) || name === 'enter' || name === 'esc';
  }

  #mark({ x, y }) {
    const { width, height } = this.#canvas;
    this.#moveTo(Math.min(Math.max(x, 0), width - 1), Math.min(Math.max(y, 0), height - 1));
    this.#marker.style.left = `${(100 * (this.#position.x + 0.5)) / width}%`;
    this.#marker.style.top = `${(100 * (this.#position.y + 0.5)) / height}%`;
    this.#marker.hidden = false;
  }
}
