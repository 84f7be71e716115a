// Files on their way to a program, and from it.

import { byId, element } from './elements.js';

const fetched = new Map();

async function fetchCounting(url, count) {
  const response = await fetch(url);
  if (!response.ok) throw new RangeError(`The server answers ${response.status}.`);
  const parts = [];
  const reader = response.body.getReader();
  for (let read; !(read = await reader.read()).done; count(read.value.length)) parts.push(read.value);
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

/** Each of `files` has a url and a size. Resolves to a map from urls to bytes. */
export async function fetchAll(files) {
  const missing = files.filter(({ url }) => !fetched.has(url));
  const bar = byId('progress');
  Object.assign(bar, { value: 0, max: missing.reduce((sum, { size }) => sum + size, 1), hidden: missing.length === 0 });
  try {
    await Promise.all(missing.map(async ({ url }) => {
      fetched.set(url, await fetchCounting(url, (count) => (bar.value += count)).catch((error) => {
        const cause = error instanceof RangeError ? error.message : 'Check your connection.';
        throw new Error(`${url.split('/').at(-1)} could not be downloaded. ${cause}`);
      }));
    }));
  } finally {
    bar.hidden = true;
  }
  return fetched;
}

export function download(name, bytes) {
  const link = element('a', { download: name, href: URL.createObjectURL(new Blob([bytes])) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** As the programs read text: UTF-16 if it is marked so, and otherwise UTF-8. Lines end as in a text area. */
export function textOf(bytes) {
  const encoding = { 255: 'utf-16le', 254: 'utf-16be' }[bytes[0]];
  return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
}

/** `open` gets the files that are dropped on the page or picked by its button. */
export function listenForFiles(open) {
  const read = async (list) => {
    const entries = await Promise.all([...list].map(async (file) => [file.name, new Blob([await file.arrayBuffer()])]));
    if (entries.length > 0) open(new Map(entries));
  };
  const take = (list) => read(list).catch(() => (byId('notice').textContent = 'That cannot be read. Drop files, not a folder.'));
  const hasFiles = (event) => event.dataTransfer.types.includes('Files');
  document.ondragover = (event) => void (hasFiles(event) && event.preventDefault());
  document.ondrop = (event) => {
    if (hasFiles(event)) {
      event.preventDefault();
      take(event.dataTransfer.files);
    }
  };
  byId('open').onclick = () => byId('picker').click();
  byId('picker').onchange = ({ target }) => take(target.files).then(() => (target.value = ''));
}
