// node web/make_site.js BUILD SITE puts the pages, the data and the programs that are built in SITE.

import fs from 'node:fs';
import path from 'node:path';
import { exercises, programs } from './programs.js';
import { addressOf, writeAddress } from './site/address.js';

const [build, finished] = process.argv.slice(2);
const site = `${finished}.new`;
const built = programs.filter(({ name }) => fs.existsSync(`${build}/bin/${name}.wasm`));

const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const link = (address, text) => `<a href="${escaped(address)}">${escaped(text)}</a>`;

function filesUnder(folder) {
  return fs.readdirSync(folder).sort().map((name) => `${folder}/${name}`)
    .flatMap((file) => (fs.statSync(file).isDirectory() ? filesUnder(file) : [file]));
}

function copy(file, url) {
  fs.mkdirSync(path.dirname(`${site}/${url}`), { recursive: true });
  fs.copyFileSync(file, `${site}/${url}`);
  return { url, size: fs.statSync(file).size };
}

function fill(template, title, values, policy = '') {
  const head = `<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'self'; script-src 'self' 'wasm-unsafe-eval'${policy}">
<title>${escaped(title)}</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="style.css">`;
  return fs.readFileSync(`web/${template}`, 'utf8').replace(/{{(\w+)}}/g, (_, name) => ({ head, ...values })[name]);
}

/** Each gets the path at which a program looks for it. */
function copyData() {
  const shipped = `${build}/share/irg-labs`;
  const fonts = '/usr/share/fonts/truetype/dejavu';
  return [
    ...filesUnder(shipped).filter((file) => !/README\.md$|irg-labs\/(learn\/|check)/.test(file)).map((file) =>
      ({ ...copy(file, `data${file.slice(shipped.length)}`), path: file.slice(build.length) })),
    ...['DejaVuSans.ttf', 'DejaVuSansMono.ttf', 'DejaVuSans-Bold.ttf'].map((name) =>
      ({ ...copy(`${fonts}/${name}`, `data/fonts/${name}`), path: `${fonts}/${name}` })),
  ];
}

function pageFor(program, files) {
  const { name, title, summary, isConsole, isWide, opens, examples = [], fetchesFirst = [] } = program;
  copy(`${build}/bin/${name}.js`, `programs/${name}.js`);
  const code = copy(`${build}/bin/${name}.wasm`, `programs/${name}.wasm`);
  const neighbour = (step, text) => {
    const other = built[built.indexOf(program) + step];
    return other ? link(`${other.name}.html`, text) : '';
  };
  return fill('page.html', `${title} | IRG Labs`, {
    name,
    title: escaped(title),
    summary: escaped(summary),
    classes: [isConsole && 'console', isWide && 'wide', opens && 'opens', opens === 'scene' && 'scene'].filter(Boolean).join(' '),
    neighbours: neighbour(-1, 'Previous') + neighbour(1, 'Next'),
    examples: ['Try:', ...[...examples, '--help'].map((words) => link(writeAddress(addressOf(words.split(' '))), words))].join(' '),
    hint: isWide ? 'Tab goes to the program while the picture has the keyboard. To leave the picture, press Esc and then Tab.' : 'With no mouse: on the picture, Enter brings up a pointer. The arrow keys move it, Enter is its button, and Esc puts it away.',
    json: JSON.stringify({ ...program, code, files, fetchesFirst: [`questions/${name}`, ...fetchesFirst] })
      .replaceAll('<', '\\u003c'),
  });
}

function cardFor({ name, title, summary, picture, isConsole }) {
  const { url } = copy(`docs/pictures/${picture}.png`, `pictures/${name}.png`);
  return `<li${isConsole ? ' class="text"' : ''}><a href="${name}.html"><img src="${url}" alt="">` +
    `<h2>${escaped(title)}</h2><p>${escaped(summary)}</p></a></li>`;
}

fs.rmSync(site, { recursive: true, force: true });
for (const file of filesUnder('web/site')) copy(file, path.basename(file));
const files = copyData();
for (const program of built) fs.writeFileSync(`${site}/${program.name}.html`, pageFor(program, files));
const learn = fs.existsSync(`${build}/bin/learn_runtime.wasm`) && (await import('./make_learn.js')).makeLearn(build, site);
if (learn) {
  const { packs, others, guides } = learn;
  // CodeMirror writes its own styles, and a check's pictures are blobs.
  fs.writeFileSync(`${site}/learn.html`, fill('learn/page.html', 'Exercises | IRG Labs', { guides, json: JSON.stringify({ packs, others }) },
    "; style-src 'self' 'unsafe-inline'; img-src 'self' blob: data:"));
}
const cards = [...(learn ? [exercises] : []), ...built].map(cardFor).join('\n');
fs.writeFileSync(`${site}/index.html`, fill('index.html', 'IRG Labs', { cards }));
fs.writeFileSync(`${site}/licences.txt`, [...filesUnder('/opt/irg-web/licences'), '/usr/share/doc/emscripten/copyright', ...learn.licences ?? []]
  .map((file) => `==== ${path.basename(path.dirname(file))} ====\n\n${fs.readFileSync(file)}`).join('\n'));
fs.rmSync(finished, { recursive: true, force: true });
fs.renameSync(site, finished);
