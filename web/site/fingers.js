// @ts-check
// Touches on the picture. A finger that comes down may yet become a tap, a drag or half of a pinch, so the
// program hears of it only once that is clear.

/**
 * @typedef {{clientX: number, clientY: number}} Place
 * @typedef {object} Mouse what the fingers work
 * @property {(place: Place) => void} moveTo
 * @property {() => void} press
 * @property {() => void} release
 * @property {(isUp: boolean, place: Place) => void} turnWheelAt
 * @property {boolean} drags whether a drag means something to the program; otherwise a finger only points
 */

const tremble = 10; // pixels
const notch = 1.2; // how much a pinch spreads for each notch of the wheel

/**
 * @param {Place} a
 * @param {Place} b
 */
const distance = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

export class Fingers {
  /** @type {Map<number, Place>} */
  #down = new Map();
  /** @type {'tap' | 'drag' | 'pinch'} */
  #gesture = 'tap';
  #spread = 0;
  #mouse;

  /** @param {Mouse} mouse */
  constructor(mouse) {
    this.#mouse = mouse;
  }

  get areDown() {
    return this.#down.size > 0;
  }

  /** @param {PointerEvent} event */
  land(event) {
    this.#down.set(event.pointerId, event);
    const [first, second] = this.#down.values();
    this.#gesture = second ? 'pinch' : 'tap';
    if (second) {
      this.#mouse.release();
      this.#spread = Math.max(distance(first, second), 1);
    }
  }

  /** @param {PointerEvent} event */
  move(event) {
    const from = this.#down.get(event.pointerId);
    if (!from || (this.#gesture === 'tap' && distance(from, event) <= tremble)) return;
    if (this.#gesture === 'tap') {
      this.#gesture = 'drag';
      this.#mouse.moveTo(from);
      if (this.#mouse.drags) this.#mouse.press();
    }
    this.#down.set(event.pointerId, event);
    if (this.#gesture === 'drag') this.#mouse.moveTo(event);
    else this.#pinch();
  }

  /** @param {PointerEvent} event */
  lift(event) {
    const place = this.#down.get(event.pointerId);
    this.#down.delete(event.pointerId);
    if (place && this.#gesture === 'tap' && event.type === 'pointerup') {
      this.#mouse.moveTo(place);
      this.#mouse.press();
    }
    this.#mouse.release();
  }

  #pinch() {
    const [a, b] = this.#down.values();
    if (!b) return;
    const notches = Math.trunc(Math.log(Math.max(distance(a, b), 1) / this.#spread) / Math.log(notch));
    const middle = { clientX: (a.clientX + b.clientX) / 2, clientY: (a.clientY + b.clientY) / 2 };
    for (let i = 0; i < Math.abs(notches); i++) this.#mouse.turnWheelAt(notches > 0, middle);
    this.#spread *= notch ** notches;
  }
}
