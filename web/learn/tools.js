// @ts-check
// The compiler, the linker, nm and addr2line. All are one program of LLVM's, and here they are made to answer as
// the GNU tools do, for which irg_learn is written.

import { ConsoleStdout, Directory, File, OpenFile, PreopenDirectory, WASI } from '@bjorn3/browser_wasi_shim';

/** @typedef {{status: number, output: string, errors: string}} Outcome */

/**
 * @param {WebAssembly.Module} llvm
 * @param {Directory} root
 * @param {string[]} command
 * @returns {Outcome}
 */
export function runLlvm(llvm, root, command) {
  const printed = ['', ''];
  const streams = printed.map((_, i) => ConsoleStdout.lineBuffered((line) => (printed[i] += `${line}\n`)));
  const files = [new OpenFile(new File([])), ...streams, new PreopenDirectory('/', root.contents)];
  const wasi = new WASI(['llvm', ...command], [], files, { debug: false });
  try {
    const instance = new WebAssembly.Instance(llvm, { wasi_snapshot_preview1: wasi.wasiImport });
    return { status: wasi.start(/** @type {any} */ (instance)), output: printed[0], errors: printed[1] };
  } catch (error) {
    return { status: 1, output: '', errors: `${printed[1]}error: the compiler has stopped (${error})\n` };
  }
}

/**
 * A view of Emscripten's files, which shares their bytes.
 * @param {any} FS
 * @param {any} node
 * @returns {Directory}
 */
function viewOf(FS, node) {
  return new Directory(Object.entries(node.contents).flatMap(([name, child]) => {
    if (FS.isDir(child.mode)) return [/** @type {[string, Directory | File]} */ ([name, viewOf(FS, child)])];
    const data = child.contents?.subarray(0, child.usedBytes) ?? new Uint8Array();
    return FS.isFile(child.mode) ? [[name, Object.assign(new File([]), { data })]] : [];
  }));
}

/**
 * Where a program's code begins. Its debugging information counts from there, and a trap's stack does not.
 * @param {Uint8Array} program
 */
function startOfCode(program) {
  const codeSection = 10;
  for (let at = 8; at < program.length;) {
    const kind = program[at++];
    let size = 0;
    for (let shift = 0; shift === 0 || program[at - 1] >= 128; shift += 7) size += (program[at++] & 127) << shift;
    if (kind === codeSection) return at;
    at += size;
  }
  return 0;
}

/**
 * The tools by their names. Each takes its arguments and its folder.
 * @param {WebAssembly.Module} llvm
 * @param {any} FS
 * @returns {Record<string, (words: string[], folder: string) => Outcome>}
 */
export function toolsOn(llvm, FS) {
  /** @param {string[]} command */
  function run(...command) {
    const root = viewOf(FS, FS.root);
    const outcome = runLlvm(llvm, root, command);
    for (const product of outcome.status === 0 ? command.filter((_, i) => ['-o', '-MF'].includes(command[i - 1])) : []) {
      const file = product.slice(1).split('/').reduce((/** @type {any} */ folder, name) => folder.contents.get(name), root);
      FS.writeFile(product, file.data, { canOwn: true });
    }
    return outcome;
  }

  /**
   * LLVM's linker names the object, and not the line. Its nm knows the line.
   * @param {string} message
   */
  function withPlace(message) {
    const [, object, name] = /^wasm-ld: error: (.*): undefined symbol: (.*)/.exec(message) ?? [];
    if (!object) return message;
    const place = run('nm', '-C', '-l', '-u', object).output.split('\n').find((line) => line.includes(` U ${name}\t`))?.split('\t')[1];
    const lack = /^glu?t?[A-Z]/.test(name)
      ? `${name} is not among the calls of OpenGL and GLUT that this page has. It has all that the manual names.`
      : `undefined reference to \`${name}'`;
    return `${place?.replace(/^\/home\/irg\//, '') ?? object}: error: ${lack}`;
  }

  return {
    'c++'(words, folder) {
      if (words.includes('-c')) return run('clang++', `-working-directory=${folder}`, ...words);
      const outcome = run('wasm-ld', ...words.filter((word) => word !== '-pipe').map((word) => word.replace(/^-Wl,/, '')));
      const exports = outcome.status === 0 && WebAssembly.Module.exports(new WebAssembly.Module(FS.readFile(words[words.indexOf('-o') + 1])));
      if (exports && !exports.some(({ name }) => ['main', '__main_argc_argv'].includes(name))) {
        return { status: 1, output: '', errors: "error: undefined reference to `main'\n" };
      }
      return { ...outcome, errors: [...new Set(outcome.errors.split('\n'))].slice(0, 3).map(withPlace).join('\n') };
    },
    /** LLVM's finds no line for a function, since its address is that of its size. Nor does it tell one from data. */
    nm(words) {
      const object = words[words.length - 1];
      const outcome = run('nm', ...words.filter((word) => word !== '-l'));
      const table = words.includes('-l') ? run('objdump', '-t', '-C', object).output : '';
      const functions = [...table.matchAll(/^(\w+) .* F CODE\s+\w+ (?:\.hidden )?(.*)/gm)];
      const addresses = functions.map(([, address]) => (parseInt(address, 16) + 3).toString(16));
      const lines = functions.length > 0 ? run('addr2line', '-e', object, ...addresses).output.split('\n') : [];
      // In some objects addr2line finds no line. A function that is not inline is then taken to be the source file's.
      const source = object.replace(/\.irg\/objects\/(.*)\/[^/]*$/, '$1:?');
      const places = new Map(functions.map(([row, , name], i) =>
        [name, `\t${lines[i].startsWith('??') && /^\w+ g/.test(row) ? source : lines[i]}`]));
      const output = outcome.output.replace(/^(\w+ \w )(.*)/gm, (_, start, name) =>
        start + (name === '__main_argc_argv' ? 'main' : name) + (places.get(name) ?? ''));
      return { ...outcome, output };
    },
    addr2line(words) {
      const start = startOfCode(FS.readFile(words[words.indexOf('-e') + 1]));
      return run('addr2line', ...words.map((word) => (word.startsWith('0x') ? (Number(word) - start).toString(16) : word)));
    },
  };
}
