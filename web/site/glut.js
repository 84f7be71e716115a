// GLUT in the worker: the window is a canvas off the screen, whose frames go to the page.
'use strict';

const glut = (() => {
  const longestSide = 4096;
  const callbacks = {};
  const timers = new Set();
  let canvas;
  let stack; // as main() left it
  let nextSize;
  let needsDisplay = true;
  let pageIsReady = true; // it has shown the last frame
  let isButtonDown = false;
  let secondsToSkip = 0;

  // The program's clock can be put forward, and stopped.
  const realNow = performance.now.bind(performance);
  let ahead = 0;
  let stoppedAt;
  performance.now = () => (stoppedAt ?? realNow()) + ahead;

  async function call(callback, ...values) {
    program.stackRestore(stack);
    await callback(...values);
  }

  /** Runs them before their time, which the shell allows. */
  async function runTimers(milliseconds = 0) {
    ahead += milliseconds;
    for (const timer of [...timers]) await timer();
    await settle();
  }

  async function settle() {
    while (nextSize) {
      if (Math.max(...nextSize) > longestSide) {
        throw new Error(`A page draws at most ${longestSide}x${longestSide} pixels.`);
      }
      [canvas.width, canvas.height] = nextSize;
      nextSize = undefined;
      needsDisplay = true;
      await call(callbacks.Reshape, canvas.width, canvas.height);
    }
    if (needsDisplay && pageIsReady) {
      pageIsReady = false;
      nextTurn().then(() => later(display)); // after the events that are waiting
    }
  }

  async function display() {
    needsDisplay = false;
    await call(callbacks.Display);
    for (; secondsToSkip > 0 && !isOver; secondsToSkip -= 0.25) {
      await runTimers(1000 * Math.min(secondsToSkip, 0.25));
    }
    await settle();
  }

  const events = {
    open() {},
    shown: () => (pageIsReady = true),
    key({ isDown, character, special, x, y }) {
      const name = (special ? 'Special' : 'Keyboard') + (isDown ? '' : 'Up');
      return call(callbacks[name], special ?? character, x, y);
    },
    button({ isDown, button, x, y }) {
      isButtonDown = isDown;
      return call(callbacks.Mouse, button, isDown ? 0 : 1, x, y);
    },
    move: ({ x, y }) => call(callbacks[isButtonDown ? 'Motion' : 'PassiveMotion'], x, y),
    enter: () => call(callbacks.Entry, 1),
  };

  const setTitle = () => program._tellModes();
  const setSize = (...size) => (nextSize = size);
  const functions = {
    glutInitWindowSize: setSize,
    glutReshapeWindow: setSize,
    glutCreateWindow: setTitle,
    glutSetWindowTitle: setTitle,
    glutSetCursor: (shape) => send({ type: 'pointer', isHeld: shape === 101 }),
    glutPostRedisplay: () => (needsDisplay = true),
    glutTimerFunc(delay, callback, value) {
      const timer = () => timers.delete(timer) && call(functionAt(callback), value);
      timers.add(timer);
      setTimeout(() => later(async () => (await timer(), settle())), delay);
    },
    beginLoop: () => (stack = program.stackSave()),
    showFrame() {
      const frame = canvas.transferToImageBitmap();
      const isLast = !needsDisplay && !nextSize && secondsToSkip <= 0;
      send({ type: 'frame', frame, isLast }, [frame]);
    },
  };
  for (const name of ['Display', 'Reshape', 'Keyboard', 'KeyboardUp', 'Special', 'SpecialUp', 'Mouse',
    'Motion', 'PassiveMotion', 'Entry']) {
    functions[`glut${name}Func`] = (callback) => (callbacks[name] = functionAt(callback));
  }

  return {
    functions,
    runTimers,
    isLooping: () => stack !== undefined,
    openCanvas(seconds) {
      secondsToSkip = seconds;
      canvas = self.OffscreenCanvas && new OffscreenCanvas(1, 1);
      const context = canvas?.getContext('webgl2', { antialias: false });
      if (!context) {
        throw new Error('This program needs WebGL 2, which this browser lacks or has turned off. ' +
          'Try a current Chrome, Edge, Firefox or Safari, with hardware acceleration on.');
      }
      canvas.addEventListener('webglcontextlost', () => fail('The browser has taken WebGL away.'));
      // The renderer spares itself on a driver that works in software, if it may know the name.
      const names = context.getExtension('WEBGL_debug_renderer_info');
      const ask = context.getParameter.bind(context);
      context.getParameter = (name) => ask(name === context.RENDERER ? names?.UNMASKED_RENDERER_WEBGL ?? name : name);
      const { GL } = program;
      GL.makeContextCurrent(GL.registerContext(context, { majorVersion: 2 }));
    },
    async handle(event) {
      await events[event.type](event);
      await settle();
    },
    async withClockStopped(action) {
      stoppedAt = realNow();
      await action();
      stoppedAt = undefined;
    },
  };
})();
