// One run of one program, away from the page, which therefore never waits for it. This is what
// common/system/browser calls on. The page's first message starts it.
'use strict';

importScripts('disk.js', 'glut.js');

let program; // Emscripten's runtime
let exported; // what the WebAssembly exports
let isOver = false;
let isOpen = false; // the window is up, and the address's steps have been played
let sceneName;
const { forStudents } = self; // see learn/live_worker.js

// Where the browser can suspend WebAssembly, a picture's painter takes turns with the events.
// Elsewhere the events wait until the picture is done.
const canPause = 'Suspending' in WebAssembly;
const enter = (wasmFunction) => (canPause ? WebAssembly.promising(wasmFunction) : wasmFunction);
const functionAt = (pointer) => enter(exported.__indirect_function_table.get(pointer));

function send(message, transferred) {
  if (!isOver) {
    sendOutput();
    postMessage(message, transferred);
  }
}

function end(status, lastWords) {
  send({ type: 'end', status, lastWords, hadWindow: glut.isLooping() });
  isOver = true;
}

function fail(error) {
  if (error.name === 'ExitStatus') return end(error.status);
  const lastWords = forStudents?.lastWordsOf(error);
  if (lastWords) return end(3, lastWords);
  print('error', `${error.message ?? error}\n`);
  end(1);
}

// The console

let output = []; // runs of {kind, text}
let sentAt = 0;
let complaints = 0; // whole lines on the error stream, which a prompt is not

function print(kind, text) {
  if (output.at(-1)?.kind !== kind) output.push({ kind, text: '' });
  output.at(-1).text += text;
  if (!text.endsWith('\n') && output.at(-1).text.length % 100_000 !== 0) return;
  if (kind === 'error') complaints++;
  if (Date.now() > sentAt + 200) sendOutput();
}

function sendOutput() {
  const runs = output.map(({ kind, text }) => ({ kind, text: kind === 'error' ? withoutFolders(text) : text }));
  if (runs.length > 0 && !isOver) postMessage({ type: 'output', runs });
  output = [];
  sentAt = Date.now();
}

function stream(kind) {
  const decoder = new TextDecoder();
  return (byte) => print(kind, decoder.decode(Uint8Array.of(byte), { stream: true }));
}

// A worker cannot wait for the user. So the run ends where the lines do, and the page starts it
// again with one more.
function keyboardOf(lines) {
  let bytes = [];
  let typed = 0;
  let complaintsBefore;
  return () => {
    if (bytes.length === 0) {
      if (complaints > complaintsBefore) send({ type: 'refused', line: typed - 1 });
      complaintsBefore = complaints;
      if (typed === lines.length) {
        send({ type: 'reading' });
        isOver = true;
        return null;
      }
      const line = `${lines[typed++]}\n`;
      print('typed', line);
      bytes = [...new TextEncoder().encode(line), null];
    }
    return bytes.shift();
  };
}

// Starting

/** Resolves once the messages and timers that are due have had their turn. */
function nextTurn() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

function systemFor(run) {
  let lastState;
  const pause = async () => {
    const stack = program.stackSave();
    await nextTurn();
    program.stackRestore(stack);
  };
  return {
    tellPage(pointer) {
      const json = program.UTF8ToString(pointer);
      const message = JSON.parse(json);
      if (message.type === 'state' && json === lastState) return;
      if (message.type === 'state') lastState = json;
      send(message);
      if (message.type === 'command' && run.scene) {
        sceneName = message.options.find(({ name }) => name === '')?.values[0] ?? run.scene;
        mountScene(program.FS, sceneName, run.text);
      }
    },
    pageShowsAnswers: () => !run.isBare,
    endLoop: end,
    pauseBriefly: canPause ? new WebAssembly.Suspending(pause) : () => {},
    runOnStack(work, top) {
      send({ type: 'busy' });
      const stack = program.stackSave();
      program.stackRestore(top);
      functionAt(work)()?.catch(fail);
      program.stackRestore(stack);
    },
    startAgain(command) {
      const words = [];
      for (let i = command / 4 + 1; program.HEAPU32[i] !== 0; i++) {
        words.push(program.UTF8ToString(program.HEAPU32[i]));
      }
      send({ type: 'again', words });
    },
  };
}

async function start(run) {
  try {
    importScripts(forStudents?.script ?? `programs/${run.name}.js`);
  } catch {
    return send({ type: 'end', status: 1, cause: `${run.name}.js could not be downloaded. Check your connection.` });
  }
  const calls = { ...systemFor(run), ...glut.functions, ...forStudents?.calls(() => program) };
  const imports = { worker: new Proxy(calls, { get: (known, name) => known[name] ?? (() => 0) }) };
  const compiled = await WebAssembly.compile(run.code);
  program = await loadProgram({
    stdin: keyboardOf(run.lines),
    stdout: stream('output'),
    stderr: stream('error'),
    instantiateWasm(runtime, done) {
      WebAssembly.instantiate(compiled, { ...runtime, ...imports }).then((instance) => {
        exported = instance.exports;
        done(instance);
      }).catch(fail);
      return {};
    },
  });
  mountDisk(program.FS, run);
  exported.introduce?.(program.stringToNewUTF8(run.name));
  if (run.hasWindow) glut.openCanvas();

  const words = [run.name, ...run.words].map(program.stringToNewUTF8);
  const argv = program._malloc(4 * words.length + 4);
  program.HEAPU32.set([...words, 0], argv / 4);
  try {
    end(await enter(exported.__main_argc_argv ?? exported.main)(words.length, argv));
  } catch (error) {
    if (!glut.isLooping()) throw error; // otherwise it is glutMainLoop's way out
    await glut.open();
    for (const step of run.steps) await (step.script === undefined ? edit(step) : play(step.script));
    isOpen = true;
    send({ type: 'open' });
    await glut.handle({ type: 'shown' });
  }
}

/** At once, whatever waits the script holds. */
async function play(script) {
  if (isOver) return;
  const text = program.stringToNewUTF8(script);
  await glut.run(enter(exported.play), text);
  program._free(text);
}

/** An edit that the program complains of leaves the picture as it was, and so is no step. */
async function edit({ text }) {
  if (!sceneName) return;
  const complaintsBefore = complaints;
  saveScene(program.FS, sceneName, text);
  await play('wait 0');
  if (complaints === complaintsBefore) send({ type: 'step', text });
}

// The page's messages, one at a time

const handlers = {
  start,
  edit,
  echo: send,
  write: ({ files }) => files.forEach(([path, bytes]) => program.FS.writeFile(path, bytes)),
  // Only what the user's own key or click saves is a download, never what a link's events save.
  // So those that are due go first, and then the clock stands still.
  gesture: ({ event }) => glut.withClockStopped(async () => {
    await glut.runTimers();
    const saved = await filesSavedDuring(program.FS, () => glut.handle(event));
    for (const file of saved) send({ type: 'download', ...file });
  }),
};

let queue = Promise.resolve();

async function report() {
  if (isOpen && !isOver) await glut.call(exported.tellState);
  sendOutput();
}

function later(task) {
  queue = queue.then(() => isOver || task()).then(report).catch(fail);
}

onmessage = ({ data }) => later(() => (handlers[data.type] ?? glut.handle)(data));
