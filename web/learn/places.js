// @ts-check
// Where things are in the workers' file system, and which of a folder's files are the student's.

/** The student's folder, or a file in it. */
export const folderOf = (name = '') => `/home/irg${name && '/'}${name}`;

export const marker = 'irg-learn.txt';

/**
 * Whether a file is worth keeping. The others come from the release, or are made by a check.
 * @param {string} name from the top of the folder
 */
export const isWork = (name) => !/^(headers\/|pictures\/|\.irg\/(?!passed\/|hints\/))/.test(name);

/**
 * @param {Uint8Array | undefined} one
 * @param {Uint8Array | undefined} other
 */
export const areSame = (one, other) =>
  one === other || (one?.length === other?.length && Boolean(one?.every((byte, i) => byte === other?.[i])));
