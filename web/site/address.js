// A command line and what was done after it, as a page's address, and back: `teddy.obj --size 400x300 --mask`
// is `?arg=teddy.obj&size=400x300&mask`. Links and stored work both have this form; web/README.md lists it.

/**
 * @typedef {{script: string, text?: undefined} | {text: string, script?: undefined}} Step
 *   events, or the scene's text after an edit
 * @typedef {object} Address
 * @property {string[]} words the command line
 * @property {string} [played] a question whose demonstration is already in the words and the steps
 * @property {string[]} own the names of the visitor's files that it needs
 * @property {string} [text] the scene's, before the steps
 * @property {Step[]} steps
 * @property {string[]} lines typed at the console
 * @property {boolean} isBare
 */

const isNumber = (word) => /^[-+]?\.?\d[\d.e+-]*$/i.test(word);
const isOption = (word) => word.startsWith('--');

/** @returns {Address} */
export const addressOf = (words, more = {}) => ({ words, own: [], steps: [], lines: [], isBare: false, ...more });

/**
 * The scene's text after all the steps.
 * @param {Address} address
 */
export const lastText = ({ text, steps }) => steps.findLast((step) => step.text !== undefined)?.text ?? text;

/** @param {Address} address */
export function questionIn({ words, played }) {
  const asked = words.lastIndexOf('--question');
  return asked < 0 ? played : words[asked + 1];
}

/** An edit is "FIRST COUNT", and then the lines that take the place of those. */
function editBetween(before, after) {
  const [old, fresh] = [before.split('\n'), after.split('\n')];
  let first = 0;
  while (first < old.length && old[first] === fresh[first]) first++;
  while (Math.min(old.length, fresh.length) > first && old.at(-1) === fresh.at(-1)) [old, fresh].forEach((all) => all.pop());
  return [`${first} ${old.length - first}`, ...fresh.slice(first)].join('\n');
}

function edited(text, edit) {
  const [place, ...fresh] = edit.split('\n');
  const [first, count] = place.split(' ').map(Number);
  const old = text.split('\n');
  return old.slice(0, first).concat(fresh, old.slice(first + count)).join('\n');
}

/**
 * What follows # counts too. No server sees that part, so it can be of any length.
 * @returns {Address}
 */
export function readAddress({ search, hash = '' }, ignored = /** @type {string[]} */ ([])) {
  const address = addressOf([]);
  const pairs = new URLSearchParams(`${search.slice(1)}&${hash.slice(1)}`);
  for (const [name, value] of pairs) {
    const parts = value.trim().split(/\s+/);
    const values = name !== 'do' && parts.every(isNumber) ? parts : value ? [value] : [];
    if (name === 'bare') address.isBare = true;
    else if (name === 'text') address.text = value;
    else if (name === 'replay') address.steps.push({ script: value });
    else if (name === 'edit') address.steps.push({ text: edited(lastText(address) ?? '', value) });
    else if (name === 'own') address.own.push(value);
    else if (name === 'line') address.lines.push(value);
    else if (name === 'arg') address.words.push(...values);
    else if (name === 'question' && pairs.has('played')) address.played = value;
    else if (name !== 'played' && !ignored.includes(`--${name}`)) address.words.push(`--${name}`, ...values);
  }
  return address;
}

function pairsFor(words) {
  const pairs = [];
  for (const word of words.filter(Boolean)) {
    const last = pairs.at(-1);
    if (isOption(word)) {
      const [name, ...value] = word.slice(2).split('=');
      pairs.push([name, value.join('=')]);
    } else if (last?.[1] === '') {
      last[1] = word;
    } else if (last && last[0] !== 'do' && isNumber(word) && last[1].split(' ').every(isNumber)) {
      last[1] += ` ${word}`;
    } else {
      pairs.push(['arg', word]);
    }
  }
  return pairs;
}

/** @param {Address} address */
export function writeAddress({ words, played, own, text, steps, lines, isBare }) {
  const pairs = [...(played ? [['question', played], ['played', '']] : []), ...pairsFor(words)];
  pairs.push(...own.map((name) => ['own', name]), ...lines.map((line) => ['line', line]));
  if (isBare) pairs.push(['bare', '']);
  if (text !== undefined) pairs.push(['text', text]);
  for (const step of steps) {
    pairs.push(step.text === undefined ? ['replay', step.script] : ['edit', editBetween(text ?? '', step.text)]);
    text = step.text ?? text;
  }
  const query = new URLSearchParams(pairs).toString().replace(/=(?=&|$)/g, '');
  return query && (query.length > 2000 ? '#' : '?') + query;
}

/** Words as a shell would read them, with single or double quotes. */
export function splitWords(line) {
  return [...line.matchAll(/'([^']*)'|"([^"]*)"|\S+/g)].map((found) => found[1] ?? found[2] ?? found[0]);
}

export function joinWords(words) {
  const quoted = (word) => (word.includes("'") ? `"${word}"` : /\s/.test(word) ? `'${word}'` : word);
  return words.map((word) => quoted(word.replaceAll('\n', ';'))).join(' ');
}
