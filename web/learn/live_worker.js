// @ts-check
// The worker of a lab's page, with what a student's program needs beyond it.

import { lastWordsOf, processCalls } from './processes.js';

/** @type {any} */
const scope = self;
/** @type {import('./processes.js').Said | undefined} */
let said;

scope.forStudents = {
  script: 'learn/runtime.js',
  /** @param {() => any} runtime */
  calls: (runtime) => ({
    ...processCalls(runtime),
    hearLastWords: (/** @type {number} */ cause, /** @type {number} */ detail) =>
      (said = { cause: runtime().UTF8ToString(cause), detail: runtime().UTF8ToString(detail) }),
  }),
  /** Undefined for an error that is not the program's. */
  lastWordsOf: (/** @type {any} */ error) => (said || /wasm-function/.test(error.stack) || !(error instanceof Error) ? lastWordsOf(error, said) : undefined),
};
scope.importScripts('worker.js');
