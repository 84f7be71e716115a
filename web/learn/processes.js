// @ts-check
// The other side of common/system/browser/process.cpp. A worker cannot wait for another one, so a process is
// a second instance of WebAssembly in the same worker, which runs to its end inside the call that starts it.

/** @typedef {{cause: string, detail: string}} Said */

/** @type {any} */
const scope = self;
const mostPrinted = 1 << 24; // bytes of one stream; of more, the start and the end are kept

/** @type {Map<string, WebAssembly.Module>} a program's name changes when the program does */
const compiled = new Map();

/**
 * As common/system/last_words.hpp has them: the cause, the address of each call, and a line of detail.
 * @param {any} error what has ended the program
 * @param {Said} [said]
 */
export function lastWordsOf(error, said) {
  const isThrown = error instanceof /** @type {any} */ (WebAssembly).Exception;
  const cause = isThrown ? 'throw'
    : /unreachable|Aborted/i.test(error.message) ? 'abort'
      : /divi\w+ by zero/i.test(error.message) ? 'division' : 'crash';
  const [ownCalls] = /(.*wasm-function.*\n?)+/.exec(error.stack) ?? ['']; // those of its parent come after a gap
  const addresses = [...ownCalls.matchAll(/wasm-function\[\d+\]:(0x\w+)/g)].map(([, address]) => address);
  return `${[said?.cause ?? cause, ...addresses].join(' ')}\n${said?.detail ?? (isThrown ? error.message?.[1] ?? '' : '')}`;
}

class Stream {
  bytes = new Uint8Array(256);
  size = 0;

  /** @param {number} byte */
  add = (byte) => {
    if (this.size === mostPrinted) {
      this.bytes.copyWithin(mostPrinted / 4, mostPrinted * 0.75);
      this.size = mostPrinted / 2;
    } else if (this.size === this.bytes.length) {
      const old = this.bytes;
      (this.bytes = new Uint8Array(2 * old.length)).set(old);
    }
    this.bytes[this.size++] = byte;
  };
}

/**
 * Starts Emscripten's runtime around a program, at once. A call to the worker that `calls` lacks does nothing.
 * @param {(settings: object) => Promise<unknown>} load
 * @param {WebAssembly.Module} module
 * @param {any} program the runtime's settings, to which it adds its functions and `exports`
 * @param {Record<string, Function>} calls
 */
export function instantiate(load, module, program, calls) {
  const worker = new Proxy(calls, { get: (known, name) => known[String(name)] ?? (() => 0) });
  // An error in the start comes only as a rejected promise, which is too late. So the constructors wait.
  /** @type {any} */
  let failure;
  program.instantiateWasm = (/** @type {any} */ imports, /** @type {Function} */ done) => {
    try {
      program.exports = new WebAssembly.Instance(module, { ...imports, worker }).exports;
    } catch (error) {
      failure = error;
      return {};
    }
    return done({ exports: { ...program.exports, __wasm_call_ctors() {} } });
  };
  load(program);
  if (failure) throw failure;
}

/**
 * @param {any} parent the runtime whose files it shares
 * @param {string[]} command
 * @param {string[]} environment names and values
 * @param {string} folder
 * @param {string} input
 */
function runProgram(parent, command, environment, folder, input) {
  if (compiled.size > 8) compiled.clear();
  const module = compiled.get(command[0]) ?? new WebAssembly.Module(parent.FS.readFile(command[0]));
  compiled.set(command[0], module);
  const [output, errors] = [new Stream(), new Stream()];
  const typed = new TextEncoder().encode(input).values();
  /** @type {any} */
  const child = { stdin: () => typed.next().value ?? null, stdout: output.add, stderr: errors.add, printErr() {} };
  /** @type {Said | undefined} */
  let said;
  /** @type {WebGL2RenderingContext | null | undefined} */
  let context;
  instantiate(scope.loadProgram, module, child, {
    hearLastWords: (/** @type {number} */ cause, /** @type {number} */ detail) =>
      (said = { cause: child.UTF8ToString(cause), detail: child.UTF8ToString(detail) }),
    runOnStack: (/** @type {number} */ work) => child.exports.__indirect_function_table.get(work)(),
    hasFrames: () => true,
    useFrame(/** @type {number} */ width, /** @type {number} */ height) {
      if (!context) {
        context = scope.OffscreenCanvas && new OffscreenCanvas(width, height).getContext('webgl2', { antialias: false });
        if (context) child.GL.makeContextCurrent(child.GL.registerContext(context, { majorVersion: 2 }));
      } else if (context.canvas.width !== width || context.canvas.height !== height) {
        Object.assign(context.canvas, { width, height });
      }
      return Boolean(context);
    },
  });
  const { FS, exports } = child;
  for (const root of ['/home', '/tmp', '/share', '/usr']) {
    FS.mkdirTree(root);
    FS.mount(child.PROXYFS, { root, fs: parent.FS }, root);
  }
  FS.symlink('/bin/program', '/proc/self/exe');
  FS.chdir(folder || parent.FS.cwd());
  for (let i = 0; i < environment.length; i += 2) child.ENV[environment[i]] = environment[i + 1];

  let [status, lastWords] = [0, ''];
  const stack = child.stackSave();
  const attempt = (/** @type {() => void} */ step) => {
    try {
      step();
    } catch (/** @type {any} */ error) {
      status = error.status ?? 3; // exit() throws too
      lastWords ||= error.status === undefined ? lastWordsOf(error, said) : '';
      child.stackRestore(stack);
    }
  };
  attempt(() => {
    exports.__wasm_call_ctors();
    const argv = child._malloc(4 * command.length + 4);
    const words = command.map(child.stringToNewUTF8);
    child.HEAPU32.set([...words, 0], argv / 4);
    status = (exports.__main_argc_argv ?? exports.main)(command.length, argv);
  });
  if (!lastWords) attempt(() => exports.__funcs_on_exit?.());
  attempt(() => exports.fflush?.(0));
  context?.getExtension('WEBGL_lose_context')?.loseContext(); // a worker may have only a few
  return { status, printed: [output, errors].map(({ bytes, size }) => bytes.subarray(0, size)).concat(new TextEncoder().encode(lastWords)) };
}

/**
 * The calls by which a program starts others.
 * @param {() => any} runtime the program's
 * @param {() => Record<string, (words: string[], folder: string) => import('./tools.js').Outcome>} tools
 * @param {() => void} onStart
 */
export function processCalls(runtime, tools = () => ({}), onStart = () => {}) {
  Error.stackTraceLimit = 60;
  /** @type {Uint8Array[]} */
  let printed = [];
  const wordsAt = (/** @type {number} */ pointer) => {
    const rest = runtime().HEAPU32.subarray(pointer / 4);
    return Array.from(rest.subarray(0, rest.indexOf(0)), (word) => runtime().UTF8ToString(word));
  };
  return {
    hasProcesses: () => true,
    /** @param {number[]} pointers */
    runProcess(...pointers) {
      const { FS, ERRNO_CODES, UTF8ToString } = runtime();
      // PROXYFS expects errors to have names, which they have only in a build for debugging.
      Object.defineProperty(FS.ErrnoError.prototype, 'code', { configurable: true,
        get() { return Object.keys(ERRNO_CODES).find((name) => ERRNO_CODES[name] === this.errno); } });
      const [command, environment] = pointers.slice(0, 2).map(wordsAt);
      const [folder, input] = pointers.slice(2).map((pointer) => UTF8ToString(pointer));
      onStart();
      const told = tools()[command[0]]?.(command.slice(1), folder);
      const outcome = told ? { ...told, printed: [told.output, told.errors, ''].map((text) => new TextEncoder().encode(text)) }
        : runProgram(runtime(), command, environment, folder, input);
      printed = outcome.printed;
      return outcome.status;
    },
    copyPrinted(/** @type {number} */ stream, /** @type {number} */ place) {
      if (place !== 0) runtime().HEAPU8.set(printed[stream], place);
      return printed[stream].length;
    },
  };
}
