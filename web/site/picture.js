// @ts-check
// The program's window on the page: its frames, at the screen's own resolution, and the corner that resizes it.
// The program and its events count in the window's pixels, whatever size the page shows it in.

import { byId, element } from './elements.js';

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {{labels: (Point & {text: string, color: string})[], notes: {text: string, corner: string}[]}} Texts
 */

const smallestReadableScale = 0.85;

export class Picture {
  /** @type {HTMLCanvasElement} */
  canvas = byId('picture');
  width = 640;
  height = 480;
  #traits;
  #send;
  /** @type {string | undefined} as the run has been told it; undefined until its first frame */
  #view;

  /**
   * @param {{isAboutPixels?: boolean, isWide?: boolean}} traits
   * @param {(message: object, isAction?: boolean) => void} send
   */
  constructor(traits, send) {
    this.#traits = traits;
    this.#send = send;
    new ResizeObserver(() => this.#tellView()).observe(this.canvas);
    addEventListener('resize', () => this.#tellView()); // the screen may be another one
    this.#listenAtCorner(byId('corner'));
  }

  /** How many of the page's pixels one of the window's takes. */
  get scale() {
    return this.canvas.getBoundingClientRect().width / this.width;
  }

  /** A large window is made smaller for a small screen, so that its panels stay readable. */
  get sizeOption() {
    const { clientWidth } = byId('stage');
    if (!this.#traits.isWide || clientWidth >= 900) return [];
    const width = Math.max(clientWidth, 460);
    const shape = innerWidth < innerHeight ? 0.9 : Math.min(0.75, (innerHeight - 64) / clientWidth);
    return ['--size', `${width}x${Math.max(Math.round(width * shape), 240)}`];
  }

  /**
   * @param {{clientX: number, clientY: number}} event
   * @returns {Point}
   */
  pixelAt({ clientX, clientY }) {
    const { left, top } = this.canvas.getBoundingClientRect();
    return { x: Math.floor((clientX - left) / this.scale), y: Math.floor((clientY - top) / this.scale) };
  }

  /**
   * @param {HTMLElement} thing
   * @param {Point} pixel
   */
  place(thing, { x, y }) {
    thing.style.left = `${(100 * (x + 0.5)) / this.width}%`;
    thing.style.top = `${(100 * (y + 0.5)) / this.height}%`;
  }

  /** For a new run. */
  reset() {
    this.#view = undefined;
    this.write({ labels: [], notes: [] });
  }

  /** @param {{frame: ImageBitmap, width: number, height: number}} message */
  show({ frame, width, height }) {
    const { canvas } = this;
    if (canvas.width !== frame.width || canvas.height !== frame.height) {
      Object.assign(canvas, { width: frame.width, height: frame.height });
    }
    canvas.getContext('2d')?.drawImage(frame, 0, 0);
    frame.close();
    if (this.#view === undefined || width !== this.width || height !== this.height) {
      Object.assign(this, { width, height });
      document.body.style.setProperty('--width', String(width));
      document.body.style.setProperty('--height', String(height));
      this.#view = '';
      this.#tellView();
    }
  }

  /**
   * The program's text, where it would be too small or too coarse in the picture itself.
   * @param {Texts} texts
   */
  write({ labels, notes }) {
    const shown = labels.filter(({ x, y }) => x >= 0 && y >= 0 && x < this.width && y < this.height);
    byId('labels').replaceChildren(...shown.map((label) => {
      const made = element('span', {}, label.text);
      made.style.color = label.color;
      this.place(made, label);
      return made;
    }));
    byId('notes').replaceChildren();
    byId(this.scale < smallestReadableScale ? 'notes' : 'labels')
      .append(...notes.map(({ text, corner }) => element('pre', { className: corner }, text)));
  }

  #tellView() {
    const { isAboutPixels, isWide } = this.#traits;
    const { scale } = this;
    if (scale === 0 || this.#view === undefined) return;
    const wanted = scale * devicePixelRatio;
    const most = isAboutPixels ? 1 : Math.min(isWide ? 2 : 3, 4096 / Math.max(this.width, this.height));
    const density = wanted < 1.01 ? 1 : Math.min(wanted, most);
    const writesText = scale < smallestReadableScale || (Boolean(isAboutPixels) && wanted >= 1.01);
    this.canvas.classList.toggle('pixels', Boolean(isAboutPixels) && wanted > 1);
    const view = `${density.toFixed(3)} ${writesText}`;
    if (view !== this.#view) this.#send({ type: 'view', density, writesText });
    this.#view = view;
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  #resize(width, height) {
    const size = [width, height].map((side) => Math.min(Math.max(Math.round(side), 100), 2048));
    this.#send({ type: 'resize', size }, true);
  }

  /** @param {HTMLElement} corner */
  #listenAtCorner(corner) {
    corner.onpointerdown = (down) => {
      const { width, height, scale } = this;
      corner.setPointerCapture(down.pointerId);
      corner.onpointermove = ({ pageX, pageY }) =>
        this.#resize(width + (pageX - down.pageX) / scale, height + (pageY - down.pageY) / scale);
    };
    corner.onlostpointercapture = () => (corner.onpointermove = null);
    corner.onkeydown = (event) => {
      const step = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] }[event.key];
      if (!step || event.altKey) return;
      event.preventDefault();
      event.stopPropagation();
      this.#resize(this.width + step[0], this.height + step[1]);
    };
  }
}
