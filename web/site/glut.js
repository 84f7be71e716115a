// GLUT in the worker: the window is a canvas off the screen, whose frames go to the page.
'use strict';

const glut = (() => {
  const longestSide = 4096;
  const callbacks = {};
  const timers = new Set();
  let canvas;
  let stack; // as main() left it
  let size; // the window's; the canvas has `view.density` times as many pixels each way
  let nextSize = [300, 300];
  let isDouble = false;
  let framesOnTheirWay = 0;
  let view = { density: 1, writesText: false };
  let needsDisplay = true;
  let pageIsReady = false; // it has shown the last frame
  let idling;
  let isButtonDown = false;

  // The program's clock can be stopped.
  const realNow = performance.now.bind(performance);
  let stoppedAt;
  performance.now = () => stoppedAt ?? realNow();

  async function call(callback, ...values) {
    program.stackRestore(stack);
    await callback?.(...values);
  }

  /** Runs them before their time, which the shell allows. */
  async function runTimers() {
    for (const timer of [...timers]) await timer();
    await settle();
  }

  async function useView({ density, writesText }) {
    [canvas.width, canvas.height] = size.map((side) => Math.min(Math.round(side * density), longestSide));
    needsDisplay = true;
    await call(exported.setView, density, writesText);
  }

  async function settle() {
    while (nextSize) {
      if (Math.max(...nextSize) > longestSide) {
        throw new Error(`A page draws at most ${longestSide}x${longestSide} pixels.`);
      }
      const isFirst = !size;
      [size, nextSize] = [nextSize, undefined];
      await useView(view);
      if (isFirst || !callbacks.Reshape) await call(exported.fitViewport, ...size);
      await call(callbacks.Reshape, ...size);
    }
    if (needsDisplay && pageIsReady) {
      pageIsReady = false;
      nextTurn().then(() => later(display)); // after the events that are waiting
    }
  }

  async function display() {
    needsDisplay = false;
    // A browser clears a new frame at its first draw call. A blit is none, and the late clear would wipe it.
    const context = canvas.getContext('webgl2');
    context.clear(context.COLOR_BUFFER_BIT);
    await call(callbacks.Display);
    if (!isDouble) await call(exported.glutSwapBuffers);
    await settle();
  }

  const events = {
    view: (wanted) => useView((view = wanted)),
    resize: (wanted) => (nextSize = wanted.size),
    shown: () => ([pageIsReady, framesOnTheirWay] = [true, 0]),
    async key({ isDown, character, special, x, y }) {
      const name = (special ? 'Special' : 'Keyboard') + (isDown ? '' : 'Up');
      const savesPicture = special === 12 && isDown; // as the native program does, on any screen
      if (savesPicture) await useView({ density: 1, writesText: false });
      await call(callbacks[name], special ?? character, x, y);
      if (savesPicture) await useView(view);
    },
    button({ isDown, button, x, y }) {
      isButtonDown = isDown;
      return call(callbacks.Mouse, button, isDown ? 0 : 1, x, y);
    },
    move: ({ x, y }) => call(callbacks[isButtonDown ? 'Motion' : 'PassiveMotion'], x, y),
    enter: () => call(callbacks.Entry, 1),
  };

  const setSize = (...wanted) => (nextSize = wanted);
  const functions = {
    glutInitDisplayMode: (mode) => (isDouble = (mode & 2) !== 0),
    glutCreateWindow: () => 1,
    glutGetWindow: () => 1,
    glutGet: (what) => ({ 102: (size ?? nextSize)[0], 103: (size ?? nextSize)[1], 700: performance.now() })[what] ?? 0,
    glutInitWindowSize: setSize,
    glutReshapeWindow: setSize,
    glutSetCursor: (shape) => send({ type: 'pointer', isHeld: shape === 101 }),
    glutPostRedisplay: () => (needsDisplay = true),
    glutPostWindowRedisplay: () => (needsDisplay = true),
    glutTimerFunc(delay, callback, value) {
      const timer = () => timers.delete(timer) && call(functionAt(callback), value);
      timers.add(timer);
      setTimeout(() => later(async () => (await timer(), settle())), delay);
    },
    glutIdleFunc(callback) {
      clearInterval(idling);
      if (callback) idling = setInterval(() => later(async () => (await call(functionAt(callback)), settle())), 16);
    },
    beginLoop: () => (stack = program.stackSave()),
    showFrame() {
      const frame = canvas.transferToImageBitmap();
      const [width, height] = size ?? nextSize;
      if (isOpen && ++framesOnTheirWay < 100) send({ type: 'frame', frame, width, height, isLast: !needsDisplay && !nextSize }, [frame]);
      else frame.close();
    },
  };
  for (const name of ['Display', 'Reshape', 'Keyboard', 'KeyboardUp', 'Special', 'SpecialUp', 'Mouse',
    'Motion', 'PassiveMotion', 'Entry']) {
    functions[`glut${name}Func`] = (callback) => (callbacks[name] = callback ? functionAt(callback) : undefined);
  }
  // A call that is in neither list does nothing, and nobody misses it. These would be missed.
  for (const name of ['glutBitmapCharacter', 'glutBitmapString', 'glutAttachMenu', 'glutMouseWheelFunc', 'glutGetModifiers']) {
    let isTold = false;
    functions[name] = () => {
      if (!isTold) print('error', `${name} has no effect on this page.\n`);
      isTold = true;
    };
  }

  return {
    functions,
    call,
    runTimers,
    isLooping: () => stack !== undefined,
    openCanvas() {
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
      // What is flat in our shaders is the same at all corners, so either convention draws the same picture.
      // Direct3D and Metal have the first one, and the other is emulated there.
      const provoking = context.getExtension('WEBGL_provoking_vertex');
      provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
      const { GL } = program;
      GL.makeContextCurrent(GL.registerContext(context, { majorVersion: 2 }));
    },
    /** The first display plays the command line's events. The page gets no frame of it. */
    async open() {
      await settle();
      await display();
      needsDisplay = true;
    },
    async run(callback, ...values) {
      await call(callback, ...values);
      await settle();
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
