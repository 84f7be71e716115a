// @ts-check
// The student's folder on its way out of the browser as a zip file, and on its way in.

import { unzipSync, zipSync } from 'fflate';
import { byId, element } from '../site/elements.js';
import { download, textOf } from '../site/files.js';
import { areSame, isWork, marker } from './places.js';

/** @typedef {Map<string, Uint8Array>} Files */

const mostBytes = 50e6;
/** What Git, editors, builds and macOS leave in a folder. */
const litter = /(^|\/)(\.git|\.vs|\.vscode|\.idea|\.cache|__MACOSX|out|build([-_][^/]*)?|cmake-build-[^/]*|\.irg\/(objects|bin|share))\/|(^|\/)(\.DS_Store|\._[^/]*)$/;
const tooLarge = `That holds more than ${mostBytes / 1e6} MB, which is too much for a folder of exercises.`;

/**
 * @param {string} name of the folder in the zip file too
 * @param {Files} files
 */
export function downloadZip(name, files) {
  const unix = (/** @type {string} */ file) => ({ os: 3, attrs: (file === 'irg_learn' ? 0o100755 : 0o100644) * 0x10000 });
  download(`${name}.zip`, zipSync(Object.fromEntries([...files].map(([file, bytes]) => [`${name}/${file}`, [bytes, unix(file)]]))));
}

/**
 * The files in what was dropped. Call it during the event.
 * @param {any} entry of a file or a folder
 * @returns {Promise<[string, File][]>}
 */
export async function filesUnder(entry) {
  if (entry.isFile) return [[entry.fullPath.slice(1), await new Promise((resolve, reject) => entry.file(resolve, reject))]];
  const reader = entry.createReader();
  const files = [];
  while (!litter.test(`${entry.fullPath}/`)) {
    const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) break;
    for (const each of some) files.push(...await filesUnder(each));
  }
  return files;
}

/**
 * By their names from the top of the folder of exercises. Throws a message for the student.
 * @param {[string, File][]} given
 * @returns {Promise<Files>}
 */
async function readFolder(given) {
  let total = 0;
  const isTaken = (/** @type {string} */ name, /** @type {number} */ size) => {
    if (litter.test(name.replaceAll('\\', '/')) || /[/\\]$/.test(name)) return false;
    if ((total += size) > mostBytes) throw new RangeError(tooLarge);
    return true;
  };
  /** @type {[string, Uint8Array][]} */
  let all = [];
  if (given.length === 1 && /\.zip$/i.test(given[0][0])) {
    try {
      const zip = new Uint8Array(await given[0][1].arrayBuffer());
      all = Object.entries(unzipSync(zip, { filter: ({ name, originalSize }) => isTaken(name, originalSize) }));
    } catch (error) {
      throw total > mostBytes ? error : new Error(`${given[0][0]} cannot be read as a zip file.`);
    }
  } else {
    for (const [name, file] of given) if (isTaken(name, file.size)) all.push([name, new Uint8Array(await file.arrayBuffer())]);
  }
  all = all.map(([name, bytes]) => [name.replaceAll('\\', '/'), bytes]);
  const tops = all.filter(([name]) => `/${name}`.endsWith(`/${marker}`)).map(([name]) => name.slice(0, -marker.length));
  if (tops.length !== 1) {
    throw new Error(tops.length === 0 ? `That is not a folder of exercises, since it has no ${marker}. Drop the whole folder, or its zip file.`
      : `That holds several folders of exercises: ${tops.join(', ')}. Drop one of them.`);
  }
  const inside = all.filter(([name]) => name.startsWith(tops[0])).map(([name, bytes]) => /** @type {const} */ ([name.slice(tops[0].length), bytes]));
  const folders = new Set(inside.flatMap(([name]) => [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index))));
  const stray = inside.find(([name]) => folders.has(name) || name.split('/').some((part) => ['', '.', '..'].includes(part)));
  if (stray) throw new Error(`That holds the name ${stray[0]}, which no file in a folder can have.`);
  return new Map(inside);
}

/**
 * Resolves to 'dropped', 'browser', or nothing if the student cancels.
 * @param {string[]} names
 * @returns {Promise<string>}
 */
function askWhichWins(names) {
  const dialog = byId('clash');
  byId('clashing').replaceChildren(...names.map((name) => element('li', {}, name)));
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue)));
}

/**
 * Goes on from the given folder, and returns what the student should know. No text is lost, on either side.
 * @param {[string, File][]} given
 * @param {import('./work.js').Work} work
 * @param {import('./teacher.js').Teacher} teacher
 */
export async function takeFolder(given, work, teacher) {
  const files = await readFolder(given);
  await teacher.ask({ command: 'admit', marker: files.get(marker) }).catch((error) => {
    throw new Error(error.message.replace('/tmp/folder/', ''));
  });
  const readsAs = (/** @type {Uint8Array} */ one, /** @type {Uint8Array | undefined} */ other) =>
    areSame(one, other) || (other !== undefined && textOf(one) === textOf(other));
  // The guides and the launcher are the release's. The files of the tasks, and all added files, are the student's.
  const isStudents = (/** @type {string} */ name) => isWork(name) && (/\.(cpp|glsl)$/.test(name) || !work.original.has(name));
  const isInTheWay = (/** @type {string} */ name) => [...work.folder.keys(), 'headers/', '.irg/passed/', '.irg/hints/', '.irg/lock', 'pictures/']
    .some((other) => other.startsWith(`${name}/`) || name.startsWith(`${other}/`));
  const news = [...files].filter(([name, bytes]) =>
    isStudents(name) && bytes.length > 0 && !readsAs(bytes, work.original.get(name)) && !readsAs(bytes, work.bytesOf(name)));
  const blocked = news.find(([name]) => isInTheWay(name));
  if (blocked) throw new Error(`${blocked[0]} is a file in one of the two folders, and a folder in the other. Rename it, and drop the folder again.`);
  const isEdited = (/** @type {string} */ name) => work.files.has(name) && !readsAs(/** @type {Uint8Array} */ (work.bytesOf(name)), work.original.get(name));
  const clashing = news.map(([name]) => name).filter((name) => isEdited(name) && !/^(\.irg|kept)\//.test(name));
  const winner = clashing.length > 0 ? await askWhichWins(clashing) : 'none';
  if (!winner) return 'Nothing has changed.';
  for (const [name, bytes] of news) {
    if (name.startsWith('kept/')) {
      work.keepCopy(name.slice('kept/'.length), bytes);
    } else if (!isEdited(name) || winner === 'dropped') {
      if (clashing.includes(name)) work.keepCopy(name);
      work.save(name, bytes);
    } else if (clashing.includes(name)) {
      work.keepCopy(name, bytes);
    }
  }
  const count = news.filter(([name]) => !name.startsWith('.irg/')).length;
  return count === 0 ? 'That folder has nothing that this browser lacks.'
    : `Read ${count} file${count === 1 ? '' : 's'} of that folder.${clashing.length > 0 ? ' The other texts are in kept/, under "Other files".' : ''}`;
}
