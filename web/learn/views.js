// @ts-check
// The parts of learn.html that only show something. The student's text and output get in as text alone.

import { byId, element } from '../site/elements.js';

/**
 * @typedef {{name: string, progress: 'blank' | 'begun' | 'done'}} Step
 * @typedef {{lab: string, number: number, title: string, tasks: Step[]}} Week
 * @typedef {object} Task as requests.cpp describes it
 * @property {string} name
 * @property {Week} week
 * @property {string} cited
 * @property {string} statement
 * @property {string[]} files
 * @property {number} line
 * @property {string[]} hints those that the student has asked for
 * @property {number} hintCount
 * @property {string} solution
 * @property {boolean} isProgram
 * @property {string} argument
 * @property {any[]} questions
 * @typedef {object} Verdict
 * @property {Task} task
 * @property {'passed' | 'failed' | 'unwritten' | 'unchecked'} result
 * @property {string} report
 * @property {string} [warnings]
 * @property {Map<string, Uint8Array>} [pictures]
 */

/** @param {Step} step */
export const taskLink = ({ name, progress }, isOpen = false) => element('li', { className: progress },
  element('a', { href: `?task=${name}`, ariaCurrent: isOpen ? 'page' : null, ariaLabel: `${name}, ${progress}` }, name));

/** @param {Week} week */
export function weekCard({ number, title, tasks }) {
  const value = tasks.filter(({ progress }) => progress === 'done').length;
  return element('li', {}, element('h2', {}, `${number}. ${title}`),
    element('p', { className: 'row faint' }, element('progress', { value, max: tasks.length, ariaHidden: 'true' }), `${value} of ${tasks.length}`),
    element('ol', { className: 'steps' }, ...tasks.map((step) => taskLink(step))));
}

/**
 * A command of the terminal in the guide becomes a button that does the same.
 * @param {string} lab
 * @param {{run: (words: string) => void, export: () => void}} actions
 */
export function showGuide(lab, actions) {
  byId('guide').replaceChildren(byId(lab).content.cloneNode(true));
  for (const code of byId('guide').querySelectorAll('code')) {
    const [, command, words] = /^\.\/irg_learn\s+(run|export)\s+(?:\d+|shaders)\s*(.*)/s.exec(code.textContent) ?? [];
    if (command === 'run') code.replaceWith(element('button', { onclick: () => actions.run(words) }, `▶ the lab${words && ` with ${words}`}`));
    if (command === 'export') code.replaceWith(element('button', { onclick: actions.export }, 'Export the week'));
  }
}

/**
 * @param {Verdict | undefined} verdict
 * @param {(file: string) => boolean} exists
 * @param {(file: string, line?: number) => void} showFile
 */
export function showVerdict(verdict, exists = () => false, showFile = () => {}) {
  const box = byId('verdict');
  for (const { src } of box.querySelectorAll('img')) URL.revokeObjectURL(src);
  Object.assign(box, { ariaBusy: 'false', className: verdict?.result ?? '' });
  if (!verdict) return box.replaceChildren(element('p', { className: 'faint' }, 'Your code is checked whenever you stop typing, and when you press Check.'));

  const linked = (/** @type {string} */ text) => element('pre', {}, ...text.trimEnd().split(/([\w/-]+\.[a-z]+(?::\d+)?)/).map((part) => {
    const [file, line] = part.replace('/home/irg/', '').split(':');
    const name = file.startsWith('/') ? file.slice(file.lastIndexOf('/') + 1) : part.replace('/home/irg/', '');
    return exists(file) ? element('button', { onclick: () => showFile(file, Number(line)) }, name) : part;
  }));
  const { task, result, report, warnings, pictures = new Map() } = verdict;
  const next = task.week.tasks.find(({ progress }) => progress !== 'done');
  const onward = element('a', { href: next ? `?task=${next.name}` : 'learn.html' }, next ? `Next: ${next.name}` : 'The week is done');
  const figures = ['yours', 'expected', 'difference'].flatMap((kind) => {
    const bytes = pictures.get(`${task.name}-${kind}.png`);
    const src = bytes && URL.createObjectURL(new Blob([bytes], { type: 'image/png' }));
    return src ? element('figure', {}, element('a', { href: src, target: '_blank' }, element('img', { src, alt: kind })), element('figcaption', {}, kind)) : [];
  });
  box.replaceChildren(
    element('h2', { className: 'row' }, `${task.name} ${{ passed: 'passes', failed: 'fails', unwritten: 'is not written yet', unchecked: 'could not be checked' }[result]}`, result === 'passed' ? onward : ''),
    report && linked(report), element('div', { className: 'figures' }, ...figures), warnings ? linked(`The compiler warns:\n${warnings}`) : '');
}
