// @ts-check
// irg_learn in a worker. Each message brings the student's files and a request for requests.cpp, and each answer
// brings back the files that the request has changed.

import { unzipSync } from 'fflate';
import { decompress } from 'fzstd';
import { areSame, folderOf, isWork, marker } from './places.js';
import { instantiate, processCalls } from './processes.js';
import { toolsOn } from './tools.js';

/** @typedef {Map<string, Uint8Array>} Files */

/** @type {any} */
const scope = self;
scope.importScripts('learn/irg_learn.js', 'learn/runtime.js');

let said = '';
/** @type {any} */
const learn = { print: (/** @type {string} */ line) => (said += `${line}\n`) };
learn.printErr = learn.print;
/** @type {ReturnType<typeof toolsOn>} */
let tools = {};
/** @type {Files} the folder of a new student */
let original;

/**
 * @param {string} path
 * @param {Uint8Array} bytes
 */
function write(path, bytes) {
  learn.FS.mkdirTree(path.slice(0, path.lastIndexOf('/')));
  learn.FS.writeFile(path, bytes, { canOwn: true });
}

/**
 * @param {string} folder
 * @param {(name: string) => boolean} isWanted
 * @returns {Files} by their names in the folder
 */
function filesIn(folder, isWanted = () => true, prefix = '') {
  const { FS } = learn;
  return new Map(Object.entries(FS.analyzePath(folder).object?.contents ?? {}).flatMap(([name, { mode }]) => {
    if (FS.isDir(mode)) return [...filesIn(`${folder}/${name}`, isWanted, `${prefix}${name}/`)];
    return FS.isFile(mode) && isWanted(prefix + name) ? [[prefix + name, FS.readFile(`${folder}/${name}`)]] : [];
  }));
}

/** @param {string} folder */
function takeFilesFrom(folder) {
  const files = filesIn(folder);
  for (const name of files.keys()) learn.FS.unlink(`${folder}/${name}`);
  return files;
}

/** @param {object} request */
function ask(request) {
  said = '';
  const text = learn.stringToNewUTF8(JSON.stringify(request));
  const answer = JSON.parse(learn.UTF8ToString(learn.exports.answer(text)));
  learn._free(text);
  return { ...answer, said };
}

/** @param {Uint8Array} pack */
async function unpack(pack) {
  const { 'bin/irg_learn': program, 'bin/llvm': llvm, ...files } = unzipSync(decompress(pack));
  if (program) {
    instantiate(scope.loadLearn, await WebAssembly.compile(/** @type {BufferSource} */ (program)), learn,
      processCalls(() => learn, () => tools, () => postMessage({ isAtWork: true })));
    learn.exports.__wasm_call_ctors();
    learn.FS.symlink('/bin/irg_learn', '/proc/self/exe');
    learn.FS.mkdirTree(folderOf());
    learn.FS.chdir(folderOf());
  }
  if (llvm) tools = toolsOn(await WebAssembly.compile(/** @type {BufferSource} */ (llvm)), learn.FS);
  for (const [name, bytes] of Object.entries(files)) write(`/${name}`, bytes);
  if (program) {
    ask({ command: 'admit', folder: folderOf() });
    original = filesIn(folderOf(), (name) => !name.startsWith('.irg/'));
  }
}

/**
 * The files with which a built program runs in the page's window. Ours is there for the comparison.
 * @param {string} program
 */
function filesToRun(program) {
  const ours = [...filesIn(folderOf('.irg/ours'))];
  const examples = filesIn('/share/irg-labs', (name) => /^(models|checks\/inputs)\/.*\.(obj|txt)$/.test(name));
  return {
    code: learn.FS.readFile(program),
    ours: ours.flatMap(([lab, path]) => [[`/ours/${lab}`, path], [new TextDecoder().decode(path), learn.FS.readFile(new TextDecoder().decode(path))]]),
    shipped: ['/share/irg-labs/models', '/share/irg-labs/questions', '/usr/share/fonts']
      .flatMap((folder) => [...filesIn(folder, undefined, `${folder}/`)]),
    examples: [...examples].map(([name, bytes]) => [name.slice(name.lastIndexOf('/') + 1), bytes]),
  };
}

/** @param {{packs: Uint8Array[], files: Files, request: any}} message */
async function answer({ packs, files, request }) {
  for (const pack of packs) await unpack(pack);
  const { command } = request;
  if (command === 'start') return { original, inputs: filesIn('/share/irg-labs/checks/inputs', undefined, '/share/irg-labs/checks/inputs/') };
  if (command === 'admit') write(`/tmp/folder/${marker}`, request.marker);

  const before = new Map([...original, ...files]);
  for (const name of filesIn(folderOf(), (each) => isWork(each) && !before.has(each)).keys()) learn.FS.unlink(name);
  for (const [name, bytes] of before) if (isWork(name)) write(folderOf(name), bytes.slice());
  const result = ask({ ...request, marker: undefined, folder: '/tmp/folder' });
  return {
    ...result,
    changed: new Map([...filesIn(folderOf(), isWork)].filter(([name, bytes]) => !areSame(bytes, before.get(name)))),
    pictures: takeFilesFrom(folderOf('pictures')),
    written: takeFilesFrom('/tmp/folder'),
    run: command === 'build' && result.words && filesToRun(result.words[0]),
  };
}

onmessage = ({ data }) => answer(data).then(postMessage, (error) => postMessage({ isBroken: true, error: String(error.message ?? error) }));
