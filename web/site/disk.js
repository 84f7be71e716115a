// The files that a program sees. They are in memory, and end with the run.
'use strict';

const home = '/home';
const shipped = '/share/irg-labs';

/** Its bytes are asked for when it is first read. */
function addFile(FS, path, size, bytesOf) {
  FS.mkdirTree(path.slice(0, path.lastIndexOf('/')));
  FS.writeFile(path, '');
  const { node } = FS.lookupPath(path);
  let contents;
  node.usedBytes = size;
  Object.defineProperty(node, 'contents', {
    get: () => (contents ??= bytesOf()),
    set: (value) => (contents = value),
  });
}

function fetchNow(FS, url) {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.responseType = 'arraybuffer';
  try {
    request.send();
  } catch {
    // The status says that it failed.
  }
  const inputOutputError = 29;
  if (request.status === 200) return new Uint8Array(request.response);
  print('error', `${url.split('/').at(-1)} could not be downloaded. Check your connection.\n`);
  throw new FS.ErrnoError(inputOutputError);
}

function mountDisk(FS, run) {
  for (const { url, path, size, bytes } of run.shipped) addFile(FS, path, size, () => bytes ?? fetchNow(FS, url));
  FS.symlink(`/bin/${run.name}`, '/proc/self/exe');
  FS.rmdir(`${home}/web_user`);
  FS.chdir(home);
  for (const [name, blob] of run.own) {
    addFile(FS, `${home}/${name}`, blob.size, () => {
      send({ type: 'read', name });
      return new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob));
    });
  }
}

/** A message names a file as the visitor does, who knows nothing of these folders. */
function withoutFolders(message) {
  return message.replaceAll(`${shipped}/`, '').replace(new RegExp(`${home}/(?![^\\s/]*/)`, 'g'), '');
}

/** Puts the scene that the program is about to read among the visitor's files, where edits can replace it. */
function mountScene(FS, name, text) {
  const path = [name, `${shipped}/models/scenes/${name}`].find((each) => FS.analyzePath(each).exists);
  try {
    const bytes = text === undefined ? FS.readFile(path) : new TextEncoder().encode(text);
    FS.writeFile(name, bytes);
    send({ type: 'scene', name, bytes, isShipped: text === undefined && path !== name });
  } catch {
    // There is no such file, and the program will say so.
  }
}

let edits = 0;

/** The program notices a save by the file's time, which two quick edits could share. */
function saveScene(FS, name, text) {
  FS.writeFile(name, text);
  FS.utime(name, 1000 * ++edits, 1000 * edits);
}

/** A program saves by moving a new file into the old one's place, in whatever folder. */
async function filesSavedDuring(FS, action) {
  const { rename } = FS;
  const saved = [];
  FS.rename = (from, to) => {
    rename(from, to);
    saved.push({ name: to.split('/').at(-1), bytes: FS.readFile(to) });
  };
  await action();
  FS.rename = rename;
  return saved;
}
