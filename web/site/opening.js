// @ts-check
// What to start once the visitor has picked some files. A name only suggests what a file is. The program's
// readers decide: the page tries each way in turn, until the program starts.

import { addressOf } from './address.js';
import { settingsIn } from './run.js';

/**
 * @typedef {import('./address.js').Address} Address
 * @typedef {import('./run.js').Run} Run
 */

/** @param {string} name */
const isPicture = (name) => /\.(png|jpe?g|bmp|tga|gif|ppm|psd)$/i.test(name);
/** @param {string} name */
const isNote = (name) => /^(read.?me|licen[cs]e|copying)|\.(md|pdf|html?)$/i.test(name);
/** @param {string} name */
const asWord = (name) => (name.startsWith('-') ? `./${name}` : name);
const maps = ['--diffuse', '--specular', '--normal'];

/**
 * The ways in which a program that opens this kind of file may take this one.
 * @param {string} kind
 * @param {string} name
 * @returns {{subcommand: string[], words: string[]}[]}
 */
function waysFor(kind, name) {
  const isJson = /\.json$/i.test(name);
  if (isPicture(name) || /\.mtl$/i.test(name)) return [];
  if ((kind === 'scene' && /\.obj$/i.test(name)) || (kind === 'json' && !isJson)) return [];
  const words = isJson && ['json', 'anything'].includes(kind) ? ['--scene', asWord(name)] : [asWord(name)];
  return (kind === 'fractal' ? [['ifs'], ['lsystem']] : [[]]).map((subcommand) => ({ subcommand, words }));
}

/**
 * An address for each picked file that may be the main one, the likeliest first. The options in use stay.
 * @param {string} kind
 * @param {Map<string, Blob>} picked
 * @param {Run} run
 * @returns {Address[]}
 */
export function addressesToTry(kind, picked, run) {
  /** @param {string} name */
  const rank = (name) => [/\.json$/i, /\.(obj|gltf|glb|ply|stl)$/i, /^/].findIndex((ending) => ending.test(name));
  const own = [...new Set([...run.address.own, ...picked.keys()])];
  const { subcommand, options } = run.command;
  return [...picked]
    .filter(([name]) => picked.size === 1 || !isNote(name))
    .sort(([a, first], [b, second]) => rank(a) - rank(b) || second.size - first.size)
    .flatMap(([name]) => waysFor(kind, name))
    .map((way) => {
      const isSameProgram = way.subcommand.join() === subcommand.join();
      const kept = options.filter(({ name, isKnown }) =>
        isKnown && (isSameProgram ? !['', '--scene', '--entry', '--help'].includes(name) : name === '--size'));
      return addressOf([...way.subcommand, ...way.words, ...settingsIn(kept)], { own });
    });
}

/**
 * The studio puts a picture on the model only if no material names that picture. So it is first started
 * without the pictures, to see which of them it reads. This takes them out, and adds the picked ones.
 * @param {Address} address
 * @param {Map<string, Blob>} picked
 * @returns {{address: Address, pictures: string[][]}} each picture is an option and a name
 */
export function setPicturesAside(address, picked) {
  const words = [...address.words];
  const pictures = [];
  for (let i = words.length - 2; i >= 0; i--) {
    if (maps.includes(words[i]) && address.own.includes(words[i + 1])) pictures.unshift(words.splice(i, 2));
  }
  for (const name of [...picked.keys()].filter(isPicture)) {
    pictures.push([`--${/normal|specular/i.exec(name)?.[0].toLowerCase() ?? 'diffuse'}`, name]);
  }
  return { address: { ...address, words }, pictures };
}

/**
 * The options for those of the pictures that the run has not read: the last one for each map.
 * @param {string[][]} pictures
 * @param {Run} run
 */
export function optionsForUnread(pictures, run) {
  const unread = pictures.filter(([, name]) => !run.filesRead.has(name));
  return [...new Map(unread.map(([option, name]) => [option, asWord(name)]))].flat();
}

/**
 * What to say of the picked files that the run has not read.
 * @param {string} kind
 * @param {Map<string, Blob>} picked
 * @param {Run} run
 */
export function noticeOfUnread(kind, picked, run) {
  const unread = [...picked.keys()].filter((name) => !run.filesRead.has(name) && !isNote(name));
  const mesh = kind === 'scene' && unread.find((name) => /\.obj$/i.test(name));
  if (mesh) return `To show the mesh, add a line to the scene:\no m ${mesh}  0 0 0  4  90 0 0  1 0.6 0.2  1 0.6 0.2  0 0 0  1 0`;
  return unread.length > 0 ? `Kept, but not in use yet: ${unread.join(', ')}.` : '';
}
