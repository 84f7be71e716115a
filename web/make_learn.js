// @ts-check
// Makes learn.html's scripts, guides and packs. make_site.js calls it; learn/README.md explains them.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Directory, File } from '@bjorn3/browser_wasi_shim';
import esbuild from 'esbuild';
import { zipSync } from 'fflate';
import { marked } from 'marked';
import { folderOf } from './learn/places.js';
import { runLlvm } from './learn/tools.js';

/** @typedef {Record<string, Uint8Array>} Files by their paths in the worker, without the first slash */

const llvm = 'web/node_modules/@yowasp/clang/gen';
const sysroot = '/usr/share/emscripten/cache/sysroot';
const shipped = 'share/irg-labs';

/**
 * @param {string} from a file or a folder
 * @param {string} to
 * @param {RegExp} leftOut
 * @returns {Files}
 */
function filesOf(from, to, leftOut = /^$/) {
  if (leftOut.test(from)) return {};
  if (!fs.statSync(from).isDirectory()) return { [to]: fs.readFileSync(from) };
  return Object.assign({}, ...fs.readdirSync(from).sort().map((name) => filesOf(`${from}/${name}`, `${to}/${name}`, leftOut)));
}

/**
 * @param {Files} files
 * @param {string[]} options
 */
function precompilePrelude(files, options) {
  const root = new Directory([]);
  for (const [name, bytes] of Object.entries(files)) {
    let folder = root;
    for (const part of path.dirname(name).split('/')) {
      if (!folder.contents.has(part)) folder.contents.set(part, new Directory([]));
      folder = /** @type {Directory} */ (folder.contents.get(part));
    }
    folder.contents.set(path.basename(name), new File(bytes));
  }
  const module = new WebAssembly.Module(fs.readFileSync(`${llvm}/llvm.core.wasm`));
  const { status, errors } = runLlvm(module, root, ['clang++', ...options, `-I${folderOf()}/headers`,
    '-x', 'c++-header', '/lib/irg-labs/prelude.hpp', '-o', '/prelude']);
  if (status !== 0) throw new Error(errors);
  return /** @type {File} */ (root.contents.get('prelude')).data;
}

/**
 * What the page compiles and links with, and the programs that draw the expected pictures.
 * @param {string} build
 * @returns {Files}
 */
function kitOf(build) {
  const scratch = `${build}/clang`;
  fs.mkdirSync(scratch, { recursive: true });
  execFileSync('tar', ['-xf', `${llvm}/llvm-resources.tar`, '-C', scratch, '--wildcards',
    'include/std*.h', 'include/__std*.h', 'include/*float*.h', 'include/limits.h', 'include/inttypes.h']);
  const lines = fs.readFileSync(`${build}/lib/irg-labs/kit.txt`, 'utf8').split('\n').map((line) => line.split(' '));
  const valuesOf = (/** @type {string} */ keyword) => lines.filter(([first]) => first === keyword).map(([, value]) => value);
  const runtime = new WebAssembly.Module(fs.readFileSync(`${build}/bin/learn_runtime.wasm`));
  const imports = WebAssembly.Module.imports(runtime).filter(({ module }) => module === 'env').map(({ name }) => name);
  const exports = WebAssembly.Module.exports(runtime).map(({ name }) => name)
    .filter((name) => /^(_|emscripten_|main|malloc|free|fflush|setThrew)/.test(name) && name !== '__indirect_function_table');
  /** @type {Files} */
  const kit = {
    ...filesOf(`${scratch}/include`, 'clang/include'),
    ...filesOf(`${sysroot}/include`, 'sysroot/include', /\/(SDL|X11|AL|EGL|GLES\d?|GLFW|webgl|webgpu|sanitizer)$/),
    ...filesOf('/opt/irg-web/include/glm', 'opt/irg-web/include/glm'),
    ...filesOf('/opt/irg-web/include/fmt', 'opt/irg-web/include/fmt'),
    ...filesOf('web/include', 'web/include'),
    ...filesOf('web/gl/wrapped.hpp', 'web/gl/wrapped.hpp'),
    ...filesOf('common/system/browser/worker.hpp', 'web/include/system/browser/worker.hpp'),
    ...filesOf(`${build}/lib/irg-labs`, 'lib/irg-labs'),
    ...filesOf('tools/learn/student/prelude.hpp', 'lib/irg-labs/prelude.hpp'),
    'lib/irg-labs/imports.txt': Buffer.from(imports.join('\n')),
    'lib/irg-labs/exports.txt': Buffer.from([...exports, 'main', '__funcs_on_exit'].map((name) => `--export-if-defined=${name}`).join('\n')),
  };
  // It would undo an option that asks for the checks of indexes.
  const config = 'sysroot/include/c++/v1/__config_site';
  kit[config] = Buffer.from(kit[config].toString().replace('_HARDENING_MODE_NONE', '_HARDENING_MODE_EXTENSIVE'));
  const unwritten = filesOf('tools/learn/student/unwritten.hpp', `${folderOf().slice(1)}/headers/unwritten.hpp`);
  return {
    ...kit,
    'lib/irg-labs/prelude.hpp.gch': precompilePrelude({ ...kit, ...unwritten }, valuesOf('compile')),
    ...Object.assign({}, ...valuesOf('link').filter((word) => word.endsWith('.a'))
      .map((name) => filesOf(name.replace(/^\/sysroot/, sysroot), name.slice(1)))),
    ...Object.assign({}, ...fs.readdirSync(`${build}/${shipped}/learn/guides`).filter((lab) => !['lab01_math', 'shaders'].includes(lab))
      .map((lab) => filesOf(`${build}/bin/${lab}.wasm`, `bin/${lab}`))),
    ...filesOf('/usr/share/fonts/truetype/dejavu', 'usr/share/fonts/truetype/dejavu', /Serif|Mono-Bold/),
  };
}

/**
 * Its name changes with its contents, so a browser may keep it for good.
 * @param {string} site
 * @param {string} name
 * @param {Files} files
 */
function pack(site, name, files) {
  const input = zipSync(files, { level: 0, mtime: '2000-01-01' });
  // The files repeat each other. fzstd can look back for 2^25 bytes.
  const bytes = execFileSync('zstd', ['-9', '--long=25', `--stream-size=${input.length}`], { input, maxBuffer: input.length });
  const url = `learn/${name}-${createHash('sha256').update(bytes).digest('hex').slice(0, 12)}.pack`;
  fs.writeFileSync(`${site}/${url}`, bytes);
  return { url, size: bytes.length };
}

/**
 * Returns the packs and the further files that the page needs, and the guides as HTML.
 * @param {string} build
 * @param {string} site
 */
export function makeLearn(build, site) {
  fs.cpSync('tools/learn/guides', `${site}/learn`, { recursive: true, filter: (name) => !name.endsWith('.md') });
  const { metafile } = esbuild.buildSync({
    entryPoints: { 'learn': 'web/learn/page.js', 'learn-worker': 'web/learn/worker.js', 'learn-run': 'web/learn/live_worker.js',
      'learn-offline': 'web/learn/offline.js', 'learn-style': 'web/learn/style.css' },
    bundle: true, minify: true, outdir: site, metafile: true, logLevel: 'error',
  });
  fs.copyFileSync(`${build}/bin/irg_learn.js`, `${site}/learn/irg_learn.js`);
  fs.copyFileSync(`${build}/bin/learn_runtime.js`, `${site}/learn/runtime.js`);
  const others = [...Object.keys(filesOf(`${site}/learn`, 'learn')), ...Object.keys(metafile.outputs).map((name) => path.basename(name)),
    'learn.html', 'style.css', 'icon.svg', 'served.js', 'worker.js', 'disk.js', 'glut.js'];

  const packs = {
    course: pack(site, 'course', {
      ...filesOf(`${build}/bin/irg_learn.wasm`, 'bin/irg_learn'),
      ...filesOf(`${build}/${shipped}`, shipped, /irg-labs\/\w*-?shaders$|\/(fonts|effects|helicopter|motorcycle|outpost|stages|tank|textures)$/),
    }),
    kit: pack(site, 'kit', kitOf(build)),
    compiler: pack(site, 'compiler', filesOf(`${llvm}/llvm.core.wasm`, 'bin/llvm')),
  };
  const guides = fs.readdirSync('tools/learn/guides').map((lab) => {
    const text = fs.readFileSync(`tools/learn/guides/${lab}/GUIDE.md`, 'utf8').replaceAll('](guide/', `](learn/${lab}/guide/`);
    return `<template id="${lab}">${marked.parse(text.replace(/^#/gm, '##'))}</template>`;
  });
  const licences = Object.keys(metafile.inputs).map((name) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(name)?.[0] ?? [])
    .flat().flatMap((folder) => fs.readdirSync(folder).filter((name) => /^licen/i.test(name)).map((name) => `${folder}/${name}`));
  return { packs, others, guides: guides.join('\n'), licences: [...new Set(licences), '/usr/share/doc/libllvm19/copyright'] };
}
