// The user's keys, mouse and fingers, as GLUT's events.

import { Fingers } from './fingers.js';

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
function codeOf(name) {
  if (Object.hasOwn(specials, name)) return { special: specials[name] };
  if (Object.hasOwn(characters, name)) return { character: characters[name] };
  if (/^f([1-9]|1[0-2])$/.test(name)) return { special: Number(name.slice(1)) };
  if (/^ctrl\+[a-z]$/.test(name)) return { character: name.charCodeAt(5) - 96 };
  return /^[!-~]$/.test(name) ? { character: name.charCodeAt(0) } : undefined;
}

export class Input {
  #picture;
  #canvas;
  #marker;
  #send;
  #fingers = new Fingers(this);
  #program = { controls: [] };
  #state = {};
  #touchButton = 0; // what a finger or the left button stands for
  #position = { x: 0, y: 0 };
  #rest; // where the pointer goes back to when the mouse leaves
  #keysDown = new Map(); // by their place on the keyboard
  #buttonDown;
  #pressedBy; // mouse, touch or keys
  #isHeld = false;
  #tabLeaves = false;
  #wheel = 0;

  /** `send` also learns whether the event is one that the program acts on. */
  constructor(picture, marker, send) {
    const { canvas } = picture;
    this.#picture = picture;
    this.#canvas = canvas;
    this.#marker = marker;
    this.#send = send;
    addEventListener('keydown', (event) => this.#keyDown(event));
    addEventListener('keyup', (event) => this.#release(event.code));
    addEventListener('blur', () => this.#keysDown.forEach((_, place) => this.#release(place)));
    // A button that kept the keyboard after a click would take Space for itself.
    addEventListener('click', ({ detail, target }) => {
      const isKept = detail > 0 && target.closest('button, summary') === document.activeElement;
      if (isKept) canvas.focus({ preventScroll: true });
    });
    const isTouch = (event) => event.pointerType === 'touch';
    canvas.onpointerenter = () => this.#enter();
    canvas.onpointerleave = (event) => isTouch(event) || this.#leave();
    canvas.onpointermove = (event) => (isTouch(event) ? this.#fingers.move(event) : this.moveTo(event));
    canvas.onpointerdown = (event) => this.#pointerDown(event);
    canvas.onpointerup = canvas.onpointercancel = (event) => {
      if (!isTouch(event)) return this.release();
      this.#fingers.lift(event);
      this.hold(this.#isHeld);
    };
    canvas.oncontextmenu = (event) => event.preventDefault();
    canvas.onblur = () => (marker.hidden = true);
    canvas.addEventListener('wheel', (event) => this.#turnWheel(event), { passive: false });
    // Esc frees the pointer without our hearing of the key.
    document.addEventListener('pointerlockchange', () => document.pointerLockElement || this.#free());
  }

  /** For a new run. */
  reset() {
    this.#pressedBy = this.#rest = undefined;
    this.#position = { x: 0, y: 0 };
    this.#state = {};
    this.hold(false);
  }

  describe({ keys, hasPanels, looksAround }) {
    this.#program = { controls: keys.flatMap((row) => row.controls), hasPanels, looksAround };
    this.touchButton = 0;
  }

  follow(state) {
    this.#state = state;
    this.hold(this.#isHeld);
  }

  get touchButton() {
    return this.#touchButton;
  }

  /** The browser scrolls and zooms with those touches that the program has no use for. */
  set touchButton(button) {
    this.#touchButton = button;
    const isFollowed = this.drags || this.#uses('move');
    this.#canvas.style.touchAction = this.#uses('wheel') ? 'none' : isFollowed ? 'pinch-zoom' : 'manipulation';
  }

  get drags() {
    const { controls, hasPanels, looksAround } = this.#program;
    return hasPanels || looksAround || controls.some(({ kind, button }) => kind === 'drag' && button === this.#touchButton);
  }

  /** The program holds the pointer. It may do so for the mouse, and for a finger until that is lifted. */
  hold(isHeld) {
    const isNew = isHeld && !this.#isHeld;
    this.#isHeld = isHeld;
    if (!isHeld && document.pointerLockElement) document.exitPointerLock();
    if (this.#pressedBy === 'mouse' && isNew) this.#canvas.requestPointerLock?.()?.catch(() => {});
    const isLetGo = this.#pressedBy === 'touch' ? !this.#fingers.areDown : !this.#pressedBy;
    if (isLetGo && this.#state.type) this.#free();
  }

  key(name, isDown) {
    const event = { type: 'key', isDown, ...codeOf(name), ...this.#position };
    this.#send(isDown ? { type: 'gesture', event } : event, isDown && this.#takes(name.toLowerCase()));
  }

  wheel(isUp, position = this.#middle()) {
    for (const isDown of [true, false]) this.#send({ type: 'button', button: isUp ? 3 : 4, isDown, ...position }, true);
  }

  turnWheelAt(isUp, place) {
    if (this.#uses('wheel')) this.wheel(isUp, this.#picture.pixelAt(place));
  }

  moveTo(event) {
    this.#marker.hidden = true;
    const { x, y } = this.#position;
    this.#point(document.pointerLockElement
      ? { x: x + Math.round(event.movementX), y: y + Math.round(event.movementY) }
      : this.#picture.pixelAt(event));
  }

  press(button = this.#touchButton) {
    this.#buttonDown = button;
    this.#button(true);
  }

  release() {
    if (this.#buttonDown === undefined) return;
    this.#button(false);
    this.#buttonDown = undefined;
    this.#rest = this.#position;
  }

  #uses(wanted) {
    return this.#program.controls.some(({ kind }) => kind === wanted);
  }

  #listed(wanted) {
    return this.#program.controls.find(({ kind, name }) => kind === 'key' && name === wanted);
  }

  /** Whether the key does something in the program now, and so nothing in the browser. */
  #takes(name) {
    const { isTyping, showsAnswers } = this.#state;
    return Boolean(this.#listed(name) || (isTyping && !/^(f\d|ctrl\+[^acvxyz]|page)/.test(name)) ||
      (showsAnswers && ['pageup', 'pagedown', 'enter'].includes(name)));
  }

  /** Tab is the programs' own key for that. */
  #free() {
    if (!this.#isHeld) return;
    this.#isHeld = false;
    for (const isDown of [true, false]) this.#send({ type: 'key', isDown, ...codeOf('tab'), ...this.#position });
  }

  #middle() {
    return { x: this.#picture.width >> 1, y: this.#picture.height >> 1 };
  }

  #button(isDown) {
    this.#send({ type: 'gesture', event: { type: 'button', button: this.#buttonDown, isDown, ...this.#position } }, true);
  }

  #point({ x, y }) {
    if (x !== this.#position.x || y !== this.#position.y) {
      this.#position = { x, y };
      this.#send({ type: 'move', x, y });
    }
  }

  #enter() {
    this.#rest ??= this.#state.pointer;
    this.#send({ type: 'enter' });
  }

  /** The mouse must cross the picture to reach a button, and that must not leave a preview at the edge. */
  #leave() {
    const { hasPanels, looksAround } = this.#program;
    if (this.#rest && this.#uses('move') && !hasPanels && !looksAround) this.#point(this.#rest);
  }

  #pointerDown(event) {
    this.#pressedBy = event.pointerType === 'mouse' ? 'mouse' : 'touch';
    if (!document.pointerLockElement) this.#canvas.setPointerCapture(event.pointerId);
    this.#canvas.focus({ preventScroll: true });
    if (event.pointerType === 'touch') return this.#fingers.land(event);
    this.moveTo(event);
    if (event.button <= 2) this.press(event.button || this.#touchButton);
  }

  /** A touchpad sends many small steps, which add up to notches. */
  #turnWheel(event) {
    if (event.ctrlKey || !(this.#uses('wheel') || this.#program.hasPanels || this.#state.showsAnswers)) return;
    event.preventDefault();
    this.#wheel += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 50 * event.deltaY;
    if (Math.abs(this.#wheel) >= 50) {
      this.moveTo(event);
      this.wheel(this.#wheel < 0, this.#position);
      this.#wheel = 0;
    }
  }

  /** Whether the key is the browser's or a control's alone. */
  #isForPage(name, { target, altKey, metaKey, shiftKey, key }) {
    if (metaKey || (altKey && key.length > 1 && name !== 'alt') || target.matches('input, textarea, select, [contenteditable]')) return true;
    if (name === 'tab') return target !== this.#canvas || !this.#listed(name) || (!this.#isHeld && (shiftKey || this.#tabLeaves));
    if (target === this.#canvas || target === document.body) return false;
    return !this.#listed(name) || ['space', 'enter'].includes(name);
  }

  #keyDown(event) {
    const lower = event.key.toLowerCase().replace('arrow', '');
    const isControlled = event.ctrlKey && !event.altKey && lower.length === 1; // both are AltGr
    const name = (isControlled ? 'ctrl+' : '') + (ourNames[lower] ?? lower);
    const isForPage = !codeOf(name) || this.#isForPage(name, event);
    this.#tabLeaves = name === 'esc';
    if (isForPage) return;
    if (name === 'esc') this.#free();
    const isPointing = event.target === this.#canvas && !this.#program.hasPanels && this.#pointWithKey(name, event);
    if (isPointing || this.#takes(name)) event.preventDefault();
    if (isPointing || this.#listed(name)?.quits) return; // a page is left by closing it
    if (this.#takes(name) && event.target === document.body && name !== 'shift') this.#canvas.focus({ preventScroll: true });

    // With Shift as a key of its own, a digit's key stays that digit.
    const digit = this.#listed('shift') && /^Digit(\d)$/.exec(event.code)?.[1];
    const typed = digit || (event.key.length === 1 && codeOf(event.key) && !isControlled ? event.key : name);
    if (this.#keysDown.get(event.code) !== typed) this.#release(event.code);
    this.#keysDown.set(event.code, typed);
    this.key(typed, true);
  }

  #release(place) {
    if (this.#keysDown.has(place)) this.key(this.#keysDown.get(place), false);
    if (place.endsWith('Enter')) this.release();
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
      this.#pressedBy = 'keys';
      this.press();
    }
    this.#marker.hidden = name === 'esc';
    return Object.hasOwn(arrows, name) || name === 'enter' || name === 'esc';
  }

  #mark({ x, y }) {
    const { width, height } = this.#picture;
    this.#point({ x: Math.min(Math.max(x, 0), width - 1), y: Math.min(Math.max(y, 0), height - 1) });
    this.#picture.place(this.#marker, this.#position);
    this.#marker.hidden = false;
  }
}
